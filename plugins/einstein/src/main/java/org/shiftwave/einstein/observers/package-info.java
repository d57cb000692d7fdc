/** The observers of gravitational waves and of a black hole's horizon. */
package org.shiftwave.einstein.observers;
