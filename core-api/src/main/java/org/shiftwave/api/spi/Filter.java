package org.shiftwave.api.spi;

/**
 * Damps the high Legendre modes of each element, into which products of fields alias. After a step of length h, the solver
 * multiplies each mode of u and w, along each axis, by exp(-h rate). So the damping does not depend on the step.
 */
@FunctionalInterface
public interface Filter {
    /**
     * Returns the rate at which a mode decays: at least 0, and infinite to remove it. The mean, mode 0, must be left alone.
     *
     * @param mode the degree of its polynomial, from 0 to that of the elements
     * @param highestFrequency the angular frequency of the fastest wave that the mesh holds at the start
     */
    double rate(int mode, double highestFrequency);
}
