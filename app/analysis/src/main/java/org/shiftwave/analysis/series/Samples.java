package org.shiftwave.analysis.series;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.signal.EvenTimes;

/** A real or complex quantity at ascending times. */
public final class Samples {
    /** With fewer rows than this to a period, an oscillation may well be the alias of a faster one. */
    public static final int LEAST_ROWS_PER_PERIOD = 4;

    /** Fewer rows than this are not analysed. */
    public static final int LEAST_ROWS = 16;

    private static final int STENCIL = 8;

    /** Where the Lebesgue function exceeds this, as in a gap, a polynomial magnifies noise. A line is used there. */
    private static final double MOST_LEBESGUE = 20;

    private final double[] times;
    private final double[][] parts;

    /** Copies the times and their values: one array, or the real and the imaginary parts. */
    public Samples(double[] times, double[]... parts) {
        this.times = times.clone();
        this.parts = Arrays.stream(parts).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the number of samples. */
    public int size() {
        return times.length;
    }

    /** Returns the times. */
    public double[] times() {
        return times.clone();
    }

    /** Returns the values, or their real parts. */
    public double[] values() {
        return parts[0].clone();
    }

    /** Returns the values as one array, or as two if they are complex. */
    public double[][] parts() {
        return mapped(double[]::clone);
    }

    /** Returns whether the values have imaginary parts. */
    public boolean isComplex() {
        return parts.length == 2;
    }

    private double[][] mapped(UnaryOperator<double[]> change) {
        return Arrays.stream(parts).map(change).toArray(double[][]::new);
    }

    /**
     * Refuses a series that holds nothing to analyse.
     *
     * @throws InputException if there are too few samples, or all are zero
     */
    public void requireSignal() {
        if (size() < LEAST_ROWS) {
            throw new InputException(
                    "",
                    "there are " + size() + " rows to use, and it takes " + LEAST_ROWS,
                    "Widen --from and --to, or run with a smaller output.series_every.");
        }
        if (largest() == 0) {
            throw new InputException(
                    "", "the column is zero throughout", "Choose another column, or times that the wave has reached.");
        }
    }

    /** Returns the largest magnitude of any part. */
    public double largest() {
        return Arrays.stream(parts)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** Returns the samples from one time to another, both included up to rounding. */
    public Samples between(double from, double to) {
        int first = (int)
                Arrays.stream(times).filter(t -> t + 4 * Math.ulp(t) < from).count();
        int end = (int)
                Arrays.stream(times).filter(t -> t - 4 * Math.ulp(t) <= to).count();
        return range(first, Math.max(first, end));
    }

    /** Returns the samples from one index up to another. */
    public Samples range(int first, int end) {
        return new Samples(Arrays.copyOfRange(times, first, end), mapped(part -> Arrays.copyOfRange(part, first, end)));
    }

    /** Returns the time from the first to the last. */
    public double duration() {
        return times[size() - 1] - times[0];
    }

    /** Returns the mean time from one to the next. */
    public double meanInterval() {
        return duration() / (size() - 1);
    }

    /** Returns the samples without a run's shorter last interval, and with times that were rounded in print made even again. */
    public Samples tidied() {
        Samples allButLast = range(0, size() - 1);
        if (unevenness() > 1e-9 * meanInterval() && allButLast.unevenness() <= 1e-9 * meanInterval()) {
            return allButLast;
        }
        return new Samples(EvenTimes.restored(times), parts);
    }

    /** Returns samples at equal intervals: the tidied ones, interpolated if need be. */
    public Samples evenlySpaced() {
        return evenlySpaced(size());
    }

    /** Returns samples at equal intervals, as short as in the densest stretch, so that a burst there is not aliased. */
    public Samples denselySpaced() {
        int stretch = LEAST_ROWS - 1;
        double shortest = IntStream.range(stretch, size())
                .mapToDouble(i -> (times[i] - times[i - stretch]) / stretch)
                .min()
                .orElse(meanInterval());
        double most = Math.max(4.0 * size(), 1 << 16);
        return evenlySpaced(shortest < 0.8 * meanInterval() ? (int) Math.min(most, duration() / shortest + 2) : size());
    }

    private Samples evenlySpaced(int count) {
        Samples tidy = tidied();
        if (EvenTimes.areEven(tidy.times)) {
            return tidy;
        }
        double[] even = new double[count];
        Arrays.setAll(even, i -> times[0] + i * (duration() / (count - 1)));
        return new Samples(
                even,
                mapped(part ->
                        Arrays.stream(even).map(time -> interpolate(part, time)).toArray()));
    }

    private double unevenness() {
        return EvenTimes.unevenness(times);
    }

    private double interpolate(double[] values, double time) {
        int found = Arrays.binarySearch(times, time);
        int next = Math.max(1, Math.min(size() - 1, found >= 0 ? found : -found - 1));
        int first = Math.max(0, Math.min(next - STENCIL / 2, size() - STENCIL));
        double sum = 0;
        double lebesgue = 0;
        for (int i = first; i < first + STENCIL; i++) {
            double weight = 1;
            for (int j = first; j < first + STENCIL; j++) {
                weight *= i == j ? 1 : (time - times[j]) / (times[i] - times[j]);
            }
            sum += weight * values[i];
            lebesgue += Math.abs(weight);
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return lebesgue < MOST_LEBESGUE ? sum : (1 - share) * values[next - 1] + share * values[next];
    }
}
