package org.shiftwave.data.signal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Ascending times, and the smooth interpolation of values at them. Each time has the polynomial through its neighbours,
 * and between two times their two polynomials are blended. The result has two continuous derivatives, and depends on
 * nearby values alone.
 */
public final class TimeGrid {
    /** A polynomial stops short of an interval that is this many times another of its own, where it would swing. */
    private static final double MOST_RATIO = 3;

    /** Near an end a polynomial has all its neighbours on one side, and magnifies noise unless they are this few. */
    private static final int MOST_AT_AN_END = 5;

    /** The blend 10 s³ − 15 s⁴ + 6 s⁵, from the highest power down. */
    private static final double[] BLEND = {6, -15, 10, 0, 0, 0};

    private final int size;
    private final int reach;
    private final double first;
    private final double interval;

    /** The times, unless they are even. */
    private final double[] uneven;

    private TimeGrid(int size, int reach, double first, double interval, double[] uneven) {
        this.size = size;
        this.reach = reach;
        this.first = first;
        this.interval = interval;
        this.uneven = uneven;
    }

    /** Returns even times, whose polynomials take so many neighbours on each side. */
    static TimeGrid even(double first, double interval, int size, int reach) {
        return new TimeGrid(size, reach, first, interval, new double[0]);
    }

    /** Returns two times or more, whose polynomials take up to so many neighbours on each side. */
    public static TimeGrid of(double[] times, int reach) {
        double[] tidy = EvenTimes.restored(times);
        double interval = (tidy[tidy.length - 1] - tidy[0]) / (tidy.length - 1);
        // The first time keeps its place, so that a signal which starts at 0 is there at 0.
        return EvenTimes.areEven(tidy)
                ? even(times[0], interval, times.length, reach)
                : new TimeGrid(times.length, reach, times[0], interval, times.clone());
    }

    /** Returns these times, each later by a delay. */
    public TimeGrid delayed(double delay) {
        return new TimeGrid(
                size,
                reach,
                first + delay,
                interval,
                Arrays.stream(uneven).map(time -> time + delay).toArray());
    }

    /** Returns the number of times. */
    public int size() {
        return size;
    }

    /** Returns one of them. */
    public double time(int index) {
        return isEven() ? first + index * interval : uneven[index];
    }

    boolean isEven() {
        return uneven.length == 0;
    }

    double meanInterval() {
        return interval;
    }

    /** Returns whether a time lies between the first and the last, to rounding. */
    public boolean spans(double time) {
        double rounding = 1e-9 * interval;
        return time >= first - rounding && time <= time(size - 1) + rounding;
    }

    /** Returns the index of the time that begins the interval in which another lies, or the nearest interval. */
    public int before(double time) {
        double index = (time - first) / interval;
        if (!isEven()) {
            int found = Arrays.binarySearch(uneven, time);
            index = found >= 0 ? found : -found - 2;
        }
        return (int) Math.max(0, Math.min(size - 2, index));
    }

    /** Returns the indices of the values that count at a time, in ascending order. */
    public int[] support(double time) {
        int before = before(time);
        return IntStream.concat(Arrays.stream(stencil(before)), Arrays.stream(stencil(before + 1)))
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns a derivative of some order, or with 0 the value, of the function that has a value at each index. */
    public double interpolate(IntToDoubleFunction values, double time, int order) {
        int before = before(time);
        double length = time(before + 1) - time(before);
        double[] early = polynomial(before, values, time, length, order);
        double[] late = polynomial(before + 1, values, time, length, order);
        double[] blend = new double[order + 1];
        for (double coefficient : BLEND) {
            hornerStep(blend, (time - time(before)) / length, coefficient);
        }
        double result = early[order];
        for (int k = 0; k <= order; k++) {
            result += blend[k] * (late[order - k] - early[order - k]);
        }
        for (int k = 1; k <= order; k++) {
            result *= k / length;
        }
        return result;
    }

    /** Returns Taylor's coefficients, in units of a length, of the polynomial of one index. */
    private double[] polynomial(int centre, IntToDoubleFunction values, double time, double length, int order) {
        int[] stencil = stencil(centre);
        double[] nodes = new double[stencil.length];
        double[] differences = new double[stencil.length];
        for (int i = 0; i < stencil.length; i++) {
            nodes[i] = isEven() ? stencil[i] - centre : (time(stencil[i]) - time(centre)) / length;
            differences[i] = values.applyAsDouble(stencil[i]);
        }
        for (int level = 1; level < stencil.length; level++) {
            for (int i = stencil.length - 1; i >= level; i--) {
                differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - level]);
            }
        }
        double[] taylor = new double[order + 1];
        for (int i = stencil.length - 1; i >= 0; i--) {
            hornerStep(taylor, (time - time(centre)) / length - nodes[i], differences[i]);
        }
        return taylor;
    }

    /** Multiplies Taylor's series by its variable plus an offset, and adds a constant. */
    private static void hornerStep(double[] taylor, double offset, double constant) {
        for (int k = taylor.length - 1; k >= 0; k--) {
            taylor[k] = taylor[k] * offset + (k > 0 ? taylor[k - 1] : constant);
        }
    }

    /** Returns the indices through which one's polynomial goes, the nearest first, which keeps Newton's form stable. */
    private int[] stencil(int centre) {
        int[] stencil = new int[2 * reach + 1];
        stencil[0] = centre;
        int count = 1;
        double shortest = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int distance = 1; distance <= 2 * reach; distance++) {
            boolean isCentred = distance <= Math.min(centre, size - 1 - centre);
            int grown = count;
            for (int index = centre - distance; index <= centre + distance; index += 2 * distance) {
                if (index >= 0
                        && index < size
                        && grown < (isCentred ? stencil.length : Math.min(stencil.length, MOST_AT_AN_END))) {
                    double gap = Math.abs(time(index) - time(index + Integer.signum(centre - index)));
                    shortest = Math.min(shortest, gap);
                    longest = Math.max(longest, gap);
                    stencil[grown++] = index;
                }
            }
            if (grown == count || longest > MOST_RATIO * shortest) {
                break;
            }
            count = grown;
        }
        return Arrays.copyOf(stencil, count);
    }
}
