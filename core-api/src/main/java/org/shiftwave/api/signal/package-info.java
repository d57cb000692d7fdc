/** The transform by which a run's one pulse gives the response at each frequency. */
package org.shiftwave.api.signal;
