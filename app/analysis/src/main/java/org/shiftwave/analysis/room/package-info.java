/** The measures of ISO 3382-1 of a room's impulse response. */
package org.shiftwave.analysis.room;
