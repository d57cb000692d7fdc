package org.shiftwave.solver.timestep;

import java.util.List;
import org.shiftwave.solver.method.SpectralRadius;
import org.shiftwave.solver.parts.Unknowns;

/**
 * What local fields make of a wave. With all slopes frozen, one mode of the waves and the local fields are a small linear
 * system, of second order in time for the former and of first order for the latter.
 *
 * @param unknowns the fields
 * @param slopes the derivatives of all sources and rates
 */
record LocalResponses(Unknowns unknowns, List<Slope> slopes) {
    private static final double PRECISION = 1e-4;

    /**
     * One derivative. That of a source is over the inertia, and that by a gradient over the speed of sound.
     *
     * @param field whose source or rate it is
     * @param quantity what that responds to
     * @param value the derivative where it is largest, with its sign
     * @param room the factor by which it may grow with the solution
     */
    record Slope(int field, Unknowns.Quantity quantity, double value, double room) {}

    /**
     * Bounds the magnitude of the eigenvalues, whatever the signs are.
     *
     * @param free the mode's frequency without the sources
     * @param waves the part of that which comes from the derivatives
     * @param least a rate that is too slow to matter
     */
    double fastest(double free, double waves, double least) {
        double low = Math.max(free, least);
        double high = 2 * low;
        while (gain(high, free, waves) > 1) {
            high *= 2;
        }
        while (high > low * (1 + PRECISION)) {
            double middle = Math.sqrt(low * high);
            if (gain(middle, free, waves) > 1) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns the most that a solution with some exponent gains round the loops of responses. An eigenvalue needs 1. */
    private double gain(double exponent, double free, double waves) {
        double[][] matrix = new double[unknowns.total()][unknowns.total()];
        for (Slope slope : slopes) {
            Unknowns.Aspect aspect = slope.quantity.aspect();
            double factor = aspect == Unknowns.Aspect.VALUE ? 1 : aspect == Unknowns.Aspect.RATE ? exponent : waves;
            double inertia = unknowns.isLocal(slope.field) ? exponent : (exponent - free) * (exponent + free);
            matrix[slope.field][slope.quantity.field()] += Math.abs(slope.value) * slope.room * factor / inertia;
        }
        return SpectralRadius.of(matrix);
    }

    /**
     * Returns the highest frequency of a mode that has some frequency without the sources. Here the signs count, since a
     * quick relaxation has large slopes and yet does not oscillate.
     */
    double frequency(double free) {
        int size = unknowns.total() + unknowns.count();
        // A gradient is imaginary, so the matrix holds the real parts and then the imaginary ones.
        double[][] matrix = new double[2 * size][2 * size];
        for (int part = 0; part < 2 * size; part += size) {
            for (int field = 0; field < unknowns.count(); field++) {
                matrix[part + field][part + rateOf(field)] = 1;
                matrix[part + rateOf(field)][part + field] = -free * free;
            }
            for (Slope slope : slopes) {
                int row = part + (unknowns.isLocal(slope.field) ? slope.field : rateOf(slope.field));
                int field = slope.quantity.field();
                switch (slope.quantity.aspect()) {
                    case VALUE -> matrix[row][part + field] += slope.value;
                    case RATE -> matrix[row][part + rateOf(field)] += slope.value;
                    default -> matrix[row][size - part + field] += (part == 0 ? -free : free) * slope.value;
                }
            }
        }
        return SpectralRadius.ofImaginaryParts(matrix);
    }

    private int rateOf(int field) {
        return unknowns.total() + field;
    }
}
