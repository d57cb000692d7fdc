/** Recordings and tables as functions of time. */
package org.shiftwave.data.signal;
