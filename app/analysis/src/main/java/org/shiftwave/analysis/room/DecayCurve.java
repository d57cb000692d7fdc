package org.shiftwave.analysis.room;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Schroeder's backward integral of a squared impulse response.
 *
 * <p>The integral begins where the decay meets the noise, or else at the last row. The noise is subtracted, and what
 * would have followed is taken from the slope of the late decay.
 */
final class DecayCurve {
    private static final int BLOCKS = 100;
    private static final int ITERATIONS = 4;

    /** The late slope is fitted from this far above the noise, in dB, down to {@link #LATE_TO} above it. */
    private static final double LATE_FROM = 30;

    private static final double LATE_TO = 7;

    private final double interval;

    /** The energy from each row on, up to the row at which the integral begins. */
    private final double[] remaining;

    /** Integrates the energies of rows that are an interval apart. */
    DecayCurve(double[] energies, double interval) {
        this.interval = interval;
        int rows = energies.length;
        double floor = mean(energies, rows - rows / 10 - 1, rows);
        int end = rows;
        SimpleRegression late = lateDecay(energies, end, floor);
        for (int i = 0; i < ITERATIONS && late.getSlope() < 0; i++) {
            double crossing = (decibels(floor) - late.getIntercept()) / late.getSlope();
            end = (int) Math.max(2, Math.min(rows, crossing));
            late = lateDecay(energies, Math.min(rows, 2 * end), floor);
        }
        // The floor is noise if the decay would have been well below it by the end.
        boolean isNoise = late.predict(0.95 * rows) < decibels(floor) - 10;
        end = isNoise ? end : rows;
        double noise = isNoise ? floor : 0;
        double rate = -late.getSlope() * Math.log(10) / 10;
        double last = isNoise ? floor : floor * Math.exp(-rate * 0.05 * rows);
        remaining = new double[end + 1];
        remaining[end] = rate > 0 ? last / rate : Double.NaN;
        for (int i = end - 1; i >= 0; i--) {
            remaining[i] = Math.max(remaining[end], remaining[i + 1] + energies[i] - noise);
        }
    }

    /** Fits a line, by the row, to the levels of the blocks that lie a little above the floor. */
    private static SimpleRegression lateDecay(double[] energies, int rows, double floor) {
        int size = Math.max(1, rows / BLOCKS);
        double[] levels = IntStream.range(0, rows / size)
                .mapToDouble(block -> decibels(mean(energies, block * size, (block + 1) * size)))
                .toArray();
        int first = 0;
        int last = 0;
        for (int block = 0; block < levels.length; block++) {
            first = levels[block] > decibels(floor) + LATE_FROM ? block : first;
            last = levels[block] > decibels(floor) + LATE_TO ? block : last;
        }
        SimpleRegression line = new SimpleRegression();
        for (int block = Math.max(0, Math.min(first, last - 2)); block <= last; block++) {
            line.addData((block + 0.5) * size, levels[block]);
        }
        return line;
    }

    private static double mean(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).average().orElseThrow();
    }

    private static double decibels(double energy) {
        return 10 * Math.log10(energy + Double.MIN_NORMAL);
    }

    /** Returns by how many decibels it falls before the noise or the end of the rows; 0 if it does not decay. */
    double range() {
        double range = -level(remaining.length - 1);
        return range > 0 ? range : 0;
    }

    /** Returns its level in each row, from 0 dB. */
    double[] levels() {
        return IntStream.range(0, remaining.length).mapToDouble(this::level).toArray();
    }

    private double level(int row) {
        return decibels(remaining[row] / remaining[0]);
    }

    /** Returns the time for 60 dB at the slope that fits best between two falls in decibels. */
    double reverberationTime(double from, double to) {
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < remaining.length && level(row) >= -to; row++) {
            if (level(row) <= -from) {
                line.addData(row * interval, level(row));
            }
        }
        return -60 / line.getSlope();
    }

    /** Returns the share of the energy that comes after a time, or NaN if the curve ends before that. */
    double shareAfter(double time) {
        // A row stands for half an interval to each side.
        double place = time / interval + 0.5;
        int row = (int) place;
        return row + 1 < remaining.length
                ? (remaining[row] + (place - row) * (remaining[row + 1] - remaining[row])) / remaining[0]
                : Double.NaN;
    }
}
