package org.shiftwave.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shiftwave.data.signal.SampledSignal;
import org.shiftwave.data.signal.TimeGrid;

/**
 * A product of a shape and a signal, which has about the lengths, the frequencies and the strength of a series. The checks
 * before a run sample all times in any order, and would else read each frame many times over.
 *
 * @param shape the frame with the largest value
 * @param signal what the series does at the place of that value, as a share of it
 */
record SeriesLikeness(DataField shape, SampledSignal signal) {

    /** A point stands for the series if it has this share of the peak. */
    private static final double ENOUGH = 0.5;

    /** A signal's strength is its largest value within so many frames. */
    private static final int NEARBY = 16;

    /**
     * Reads every frame, which also finds a damaged one before the run.
     *
     * @param points three coordinates for each, all over the mesh
     */
    static SeriesLikeness of(TimeGrid grid, IntFunction<DataField> frames, double[] points) {
        double[] strengths = new double[grid.size()];
        double[] history = follow(frames, peakOf(frames.apply(grid.size() / 2), points), strengths);
        int loudest = IntStream.range(0, grid.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> strengths[frame]))
                .orElseThrow();
        DataField shape = frames.apply(loudest);
        double[] place = peakOf(shape, points);
        double peak = Math.abs(shape.at(place)[SpatialFunction.VALUE]);
        if (largest(history, 0, history.length) < ENOUGH * peak) {
            history = follow(frames, place, strengths);
        }
        double[] elsewhere = elsewhere(history, strengths, peak / strengths[loudest]);
        double[] own = history;
        return new SeriesLikeness(
                shape, new SampledSignal(grid, frame -> peak > 0 ? (own[frame] + elsewhere[frame]) / peak : 0));
    }

    private static double[] follow(IntFunction<DataField> frames, double[] place, double[] strengths) {
        double[] history = new double[strengths.length];
        for (int frame = 0; frame < history.length; frame++) {
            DataField data = frames.apply(frame);
            history[frame] = data.at(place)[SpatialFunction.VALUE];
            strengths[frame] = Math.max(-data.least(), data.greatest());
        }
        return history;
    }

    private static double[] peakOf(DataField data, double[] points) {

        double[] peak = Arrays.copyOf(points, 3);
        double largest = 0;
        for (int point = 0; point < points.length / 3; point++) {
            double[] place = Arrays.copyOfRange(points, 3 * point, 3 * point + 3);
            double size = Math.abs(data.at(place)[SpatialFunction.VALUE]);
            if (size > largest) {
                largest = size;
                peak = place;
            }
        }
        return peak;
    }

    /** Returns, smoothed, the strength that the series has only at other places, as a source that moves on does. */
    private static double[] elsewhere(double[] history, double[] strengths, double seen) {
        double[] rest = new double[history.length];
        Arrays.setAll(
                rest,
                frame -> Math.max(
                        0, ENOUGH * seen * strengths[frame] - largest(history, frame - NEARBY, frame + NEARBY + 1)));
        for (int pass = 0; pass < 4 * NEARBY; pass++) {
            double[] rough = rest.clone();
            Arrays.setAll(
                    rest,
                    i -> (rough[Math.max(0, i - 1)] + 2 * rough[i] + rough[Math.min(rough.length - 1, i + 1)]) / 4);
        }
        return rest;
    }

    private static double largest(double[] values, int from, int to) {
        return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
