package org.shiftwave.data.signal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.field.Waveform;

/** Samples as a smooth function of time, which is zero before the first and after the last. */
public final class SampledSignal implements Waveform.Smooth {
    /** The samples whose extremes are kept together. It exceeds the reach of any polynomial. */
    private static final int BLOCK = 64;

    /** Between two samples the function leaves their chord by less than this many times the bend of any nearby. */
    private static final double OVERSHOOT = 4;

    private final TimeGrid grid;
    private final IntToDoubleFunction values;
    private final double start;
    private final double end;

    /** By block: the least and the greatest sample, and how far any lies from the chord of its neighbours. */
    private final double[] least;

    private final double[] greatest;
    private final double[] bends;

    /** Takes a value for each time of a grid. */
    public SampledSignal(TimeGrid grid, IntToDoubleFunction values) {
        this(grid, values, 0);
    }

    /** Takes values of which so many at each end only guide the interpolation. */
    SampledSignal(TimeGrid grid, IntToDoubleFunction values, int margin) {
        this.grid = grid;
        this.values = values;
        start = grid.time(margin);
        end = grid.time(grid.size() - 1 - margin);
        least = new double[1 + (grid.size() - 1) / BLOCK];
        greatest = new double[least.length];
        bends = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < grid.size(); i++) {
            double value = values.applyAsDouble(i);
            least[i / BLOCK] = Math.min(least[i / BLOCK], value);
            greatest[i / BLOCK] = Math.max(greatest[i / BLOCK], value);
            if (i > 0 && i + 1 < grid.size()) {
                double share = (grid.time(i) - grid.time(i - 1)) / (grid.time(i + 1) - grid.time(i - 1));
                double chord = (1 - share) * values.applyAsDouble(i - 1) + share * values.applyAsDouble(i + 1);
                bends[i / BLOCK] = Math.max(bends[i / BLOCK], Math.abs(value - chord));
            }
        }
    }

    /** Returns the time before which it is zero. */
    public double start() {
        return start;
    }

    /** Returns the time after which it is zero. */
    public double end() {
        return end;
    }

    @Override
    public double at(double time, int order) {
        double rounding = 1e-9 * grid.meanInterval();
        return time >= start - rounding && time <= end + rounding ? grid.interpolate(values, time, order) : 0;
    }

    @Override
    public Range range(double from, double to) {
        double lower = Math.min(at(from), at(to));
        double upper = Math.max(at(from), at(to));
        if (from == to || to < start || from > end) {
            return new Range(lower, upper);
        }
        int first = grid.before(from);
        int last = grid.before(to) + 1;
        for (int i = first; i <= last; i++) {
            if (i % BLOCK == 0 && i > first && i + BLOCK <= last) {
                lower = Math.min(lower, least[i / BLOCK]);
                upper = Math.max(upper, greatest[i / BLOCK]);
                i += BLOCK - 1;
            } else if (grid.time(i) >= from && grid.time(i) <= to) {
                lower = Math.min(lower, values.applyAsDouble(i));
                upper = Math.max(upper, values.applyAsDouble(i));
            }
        }
        double bend = 0;
        for (int block = Math.max(0, first / BLOCK - 1); block < Math.min(bends.length, last / BLOCK + 2); block++) {
            bend = Math.max(bend, bends[block]);
        }
        double share =
                last > first + 2 ? 1 : Math.min(1, (to - from) * (last - first) / (grid.time(last) - grid.time(first)));
        return new Range(lower - OVERSHOOT * bend * share, upper + OVERSHOOT * bend * share);
    }
}
