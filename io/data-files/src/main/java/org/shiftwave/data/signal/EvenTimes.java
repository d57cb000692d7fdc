package org.shiftwave.data.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells whether ascending times are evenly spaced, if only but for the digits that were printed. */
public final class EvenTimes {
    private EvenTimes() {}

    private static double meanInterval(double[] times) {
        return (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    /** Returns how far any of them lies from where it would if they were even. */
    public static double unevenness(double[] times) {
        double interval = meanInterval(times);
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(times[i] - times[0] - i * interval))
                .max()
                .orElse(0);
    }

    /** Returns whether they are even to rounding. */
    public static boolean areEven(double[] times) {
        return unevenness(times) <= 1e-9 * meanInterval(times) + 4 * Math.ulp(times[times.length - 1]);
    }

    /** Returns the even times that they were before they were rounded in print, or else the same array. */
    public static double[] restored(double[] times) {
        double unevenness = unevenness(times);
        return unevenness > 1e-9 * meanInterval(times) && unevenness <= lastDigit(times) ? fitted(times) : times;
    }

    /** Returns the unit of the last decimal of the latest times, if that is well below their interval; or else 0. */
    private static double lastDigit(double[] times) {
        double latest = Math.max(Math.abs(times[0]), Math.abs(times[times.length - 1]));
        double decade = Math.pow(10, Math.ceil(Math.log10(latest)) - 1);
        double[] late =
                Arrays.stream(times).filter(time -> Math.abs(time) >= decade).toArray();
        for (double unit = Math.pow(10, Math.floor(Math.log10(0.6 * meanInterval(times))));
                unit > 1e-11 * latest;
                unit /= 10) {
            double tried = unit;
            if (Arrays.stream(late).allMatch(time -> Math.abs(time / tried - Math.rint(time / tried)) < 1e-4)) {
                return unit;
            }
        }
        return 0;
    }

    /** Returns the even times that are nearest to these, by least squares. */
    private static double[] fitted(double[] times) {
        int size = times.length;
        double middle = (size - 1) / 2.0;
        double mean = Arrays.stream(times).average().orElseThrow();
        double interval = IntStream.range(0, size)
                        .mapToDouble(i -> (i - middle) * (times[i] - mean))
                        .sum()
                / (size * ((double) size * size - 1) / 12);
        return IntStream.range(0, size)
                .mapToDouble(i -> mean + (i - middle) * interval)
                .toArray();
    }
}
