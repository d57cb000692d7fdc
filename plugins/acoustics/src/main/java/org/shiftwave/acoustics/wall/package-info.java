/** Walls that move: pistons, and walls with an impedance. */
package org.shiftwave.acoustics.wall;
