package org.shiftwave.api.field;

import java.util.Optional;

/**
 * A pure function of one number that no formula gives, such as a recording. {@link Field#through} applies it to any
 * field, so it may be delayed or made into a travelling wave, and keeps its derivatives. Any number of threads may use it.
 */
@FunctionalInterface
public interface Waveform {
    /**
     * Numbers between which it stays.
     *
     * @param lower one that it is not below
     * @param upper one that it is not above
     */
    record Range(double lower, double upper) {}

    /** A waveform that has every derivative. */
    @FunctionalInterface
    interface Smooth extends Waveform {
        /** Returns a derivative of some order, or with 0 the value. */
        double at(double argument, int order);

        @Override
        default double at(double argument) {
            return at(argument, 0);
        }

        @Override
        default Optional<Waveform> derivative() {
            return Optional.of(new Derivative(this, 1));
        }
    }

    /** Returns its value. */
    double at(double argument);

    /** Returns its derivative, if it has one. Equal waveforms are evaluated only once, so a record serves well. */
    default Optional<Waveform> derivative() {
        return Optional.empty();
    }

    /**
     * Bounds it between two arguments, which may be infinite. With bounds that close in as the arguments do, the solver
     * finds its briefest events before a run.
     */
    default Range range(double from, double to) {
        return new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
