package org.shiftwave.analysis.modes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A quantity at ascending times. */
public final class Samples {
    private static final int STENCIL = 8;

    private final double[] times;
    private final double[] values;

    /** Copies the times and their values. */
    public Samples(double[] times, double[] values) {
        this.times = times.clone();
        this.values = values.clone();
    }

    /** Returns their number. */
    public int size() {
        return times.length;
    }

    /** Returns the times. */
    public double[] times() {
        return times.clone();
    }

    /** Returns the values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns those from one time to another, both included up to rounding. */
    public Samples between(double from, double to) {
        int first = (int)
                Arrays.stream(times).filter(t -> t + 4 * Math.ulp(t) < from).count();
        int end = (int)
                Arrays.stream(times).filter(t -> t - 4 * Math.ulp(t) <= to).count();
        return range(first, Math.max(first, end));
    }

    Samples range(int first, int end) {
        return new Samples(Arrays.copyOfRange(times, first, end), Arrays.copyOfRange(values, first, end));
    }

    double meanInterval() {
        return (times[size() - 1] - times[0]) / (size() - 1);
    }

    /** Returns samples at equal intervals: these, these without a run's shorter last interval, or interpolated ones. */
    Samples evenlySpaced() {
        if (isEvenlySpaced()) {
            return this;
        }
        Samples allButLast = range(0, size() - 1);
        if (allButLast.isEvenlySpaced()) {
            return allButLast;
        }
        double[] even = new double[size()];
        Arrays.setAll(even, i -> times[0] + i * meanInterval());
        return new Samples(even, Arrays.stream(even).map(this::interpolate).toArray());
    }

    private boolean isEvenlySpaced() {
        double interval = meanInterval();
        return IntStream.range(0, size()).allMatch(i -> Math.abs(times[i] - times[0] - i * interval) < 1e-9 * interval);
    }

    private double interpolate(double time) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        int first = Math.max(0, Math.min(next - STENCIL / 2, size() - STENCIL));
        double sum = 0;
        for (int i = first; i < first + STENCIL; i++) {
            double term = values[i];
            for (int j = first; j < first + STENCIL; j++) {
                term *= i == j ? 1 : (time - times[j]) / (times[i] - times[j]);
            }
            sum += term;
        }
        return sum;
    }
}
