package org.shiftwave.acoustics.port;

import org.shiftwave.api.field.Field;

/**
 * What a port is asked to send in.
 *
 * @param mode the mode, counted from 0
 * @param signal its largest pressure, or its largest u if the equation is not one of sound
 * @param amplitude the factor on the pulse of a frequency response, or NaN without one
 */
record Drive(int mode, Field signal, double amplitude) {}
