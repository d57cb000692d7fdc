package org.shiftwave.solver.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.mesh.ElementPoint;

/** Something that feeds the solution over time: the source, a point source, or the data on one boundary. */
final class Excitation {
    /** The run is cut into this many equal periods, in each of which it has one amplitude. */
    private static final int PERIODS = 512;

    private static final int MOST_SAMPLES = 1 << 16;

    final String key;
    /** What warnings call it. */
    final String name;

    /** Whether it is u itself, given on a boundary. */
    final boolean isData;

    /** Whether it is an incident wave that is on a body at the start, which then sends out a front. */
    boolean meetsABodyAbruptly;

    private final ProblemView view;
    private final FieldEvaluator evaluator;
    private final List<ElementPoint> spots;
    private final double[] amplitudes = new double[PERIODS];
    /** The sum of the amplitudes over all earlier periods. It is computed only if a run seems to grow. */
    private double[] supplied = {};

    /** The energy of its rate by frequency, once that has been asked for. */
    private double[] spectrum = {};

    /** Creates one whose field acts at some spots, or at places for which they stand. */
    Excitation(ProblemView view, String key, String name, boolean isData, Field field, List<ElementPoint> spots) {
        this.isData = isData;
        this.view = view;
        this.key = key;
        this.name = name;
        this.spots = spots;
        evaluator = new FieldEvaluator(view.domain, List.of(field));
    }

    UnaryOperator<double[]> overTime(ElementPoint spot) {
        return evaluator.overTime(spot);
    }

    /** Notes an absolute value that the field was seen to have at a time. */
    void record(double time, double value) {
        int period = period(time);
        amplitudes[period] = value > amplitudes[period] && Double.isFinite(value) ? value : amplitudes[period];
    }

    private int period(double time) {
        return (int) Math.max(0, Math.min(PERIODS - 1, time / view.problem.end() * PERIODS));
    }

    double largest() {
        return Doubles.max(amplitudes);
    }

    /** Returns whether it is still strong in the last quarter of the run. */
    boolean lasts() {
        return Arrays.stream(amplitudes, PERIODS * 3 / 4, PERIODS).anyMatch(late -> late > largest() / 2);
    }

    /** Returns whether it jumps from 0 at time 0. */
    boolean startsAbruptly() {
        return Arrays.stream(evaluator.at(spots.size(), spots::get, unused -> 0)[0])
                .anyMatch(value -> Math.abs(value) > 0.1 * largest());
    }

    /**
     * Returns the time until which the solution has a front that says nothing of its resolution, or 0. A tone that starts as
     * a sine does sends out a kink, which no mesh resolves, and which leaves an open domain ahead of the steady wave.
     */
    double frontExitTime() {
        double brief = 1e-3 * view.step;
        double[] first = overTime(spots.get(0)).apply(new double[] {0, brief, 2 * brief});
        boolean kink =
                !isData && Math.abs(first[2] / first[1] - 2) < 0.1 && Math.abs(first[0]) < 0.1 * Math.abs(first[1]);
        if (!(kink || meetsABodyAbruptly) || !lasts()) {
            return 0;
        }
        return view.alongAxes(axis -> view.bounds().diagonal() / view.slowestSpeed(spots.get(0), axis))
                .max()
                .orElseThrow();
    }

    /** Returns the time by which it has nearly reached its largest amplitude, and its wave has crossed two stencils. */
    double timeOfFullAmplitude() {
        double high = 0.7 * largest();
        int period = IntStream.range(0, PERIODS)
                .filter(one -> amplitudes[one] >= high)
                .findFirst()
                .orElseThrow();
        return (period + 1) * view.problem.end() / PERIODS + 2 * view.crossingTime(spots.get(0), false);
    }

    /** Returns what it supplies between two times, as a multiple of what it had supplied before. It errs upward. */
    double gain(double from, double to) {
        if (supplied.length == 0) {
            sampleWholeRun();
            supplied = new double[PERIODS + 1];
            for (int period = 0; period < PERIODS; period++) {
                // A tone may be caught at a zero, but hardly in two periods running.
                supplied[period + 1] =
                        supplied[period] + Math.max(amplitudes[period], amplitudes[Math.max(0, period - 1)]);
            }
        }
        double between = supplied[Math.min(PERIODS, period(to) + 2)] - supplied[period(from)];
        return between == 0 ? 0 : between / supplied[period(from)];
    }

    /** Returns the share of its rate's energy that lies outside a band of frequencies. Of a long run it takes the beginning. */
    double shareOutside(double from, double to) {
        if (spectrum.length == 0) {
            int samples = (int) Math.min(MOST_SAMPLES - 1, Math.ceil(view.problem.end() / view.step));
            double[] values = overTime(spots.get(0))
                    .apply(IntStream.rangeClosed(0, samples)
                            .mapToDouble(i -> i * view.step)
                            .toArray());
            double[][] parts = new double[2][2 * Integer.highestOneBit(samples)];
            for (int i = 0; i < samples; i++) {
                // The signal fades out, since its end at the end of the run is none of its own.
                double fade = Math.sin(Math.PI / 2 * Math.min(1, 4 * (samples - i - 0.5) / samples));
                parts[0][i] = fade * fade * (values[i + 1] - values[i]);
            }
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            spectrum = IntStream.range(0, parts[0].length / 2)
                    .mapToDouble(i -> parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i])
                    .toArray();
        }
        // A tone that lasts through the run is about this wide.
        double blur = 2 / (spectrum.length * view.step);
        double outside = IntStream.range(0, spectrum.length)
                .filter(i -> i * blur / 4 < from - blur || i * blur / 4 > to + blur)
                .mapToDouble(i -> spectrum[i])
                .sum();
        return outside > 0 ? outside / Arrays.stream(spectrum).sum() : 0;
    }

    /** Samples it at all its spots in every period. */
    void sampleWholeRun() {
        IntToDoubleFunction time =
                period -> (period + GoldenSequence.share(period + 1L)) * view.problem.end() / PERIODS;
        for (ElementPoint spot : spots) {
            double[] values = evaluator.at(PERIODS, unused -> spot, time)[0];
            IntStream.range(0, PERIODS).forEach(period -> record(time.applyAsDouble(period), Math.abs(values[period])));
        }
    }
}
