package org.shiftwave.acoustics.wall;

/**
 * A wall as it is run, and the band in which it is the wall that was asked for.
 *
 * @param liner the wall
 * @param from the lowest angular frequency of the band
 * @param to the highest, or infinity if the mesh ends the band first
 * @param mach the largest Mach number along the wall
 */
record Design(Liner liner, double from, double to, double mach) {}
