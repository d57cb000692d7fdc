package org.shiftwave.analysis.room;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.shiftwave.analysis.series.Fourier;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;

/** An impulse response at equal intervals, with its onset, ready to be filtered. */
final class ImpulseResponse {
    /** The response begins where it first comes within 20 dB of its peak. */
    private static final double ONSET = 0.1;

    /** A smooth pulse is timed far down its flank, which is so steep that the strength of the direct sound matters little. */
    private static final double ONSET_OF_PULSE = 0.003;

    /** This share of the end is faded out and not measured, since an abrupt end would ring in every band. */
    private static final double FADED = 0.04;

    /** A pulse is divided out down to this share of its spectrum at the edges of its band. */
    private static final double LEAST_GAIN = 0.05;

    /** The time between rows. */
    final double interval;

    /** The row at which the direct sound arrives. */
    final int onset;

    /** The time of the onset in the series. */
    final double onsetTime;

    /** The rows before the faded end. */
    final int rows;

    private final int length;
    private final double[] transform;

    ImpulseResponse(Samples given, Optional<Response> pulse) {
        Samples samples = given.denselySpaced();
        interval = samples.meanInterval();
        double[] values = withoutOffset(withoutPadding(samples.values()));
        double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (peak == 0) {
            throw new InputException("", "the column is constant, so it holds no sound", "Choose another column.");
        }
        int rise = IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) >= (pulse.isPresent() ? ONSET_OF_PULSE : ONSET) * peak)
                .findFirst()
                .orElseThrow();
        // An impulse would have arrived with the middle of the pulse.
        onset = (int) Math.min(
                values.length - 1,
                rise + Math.round(pulse.map(ImpulseResponse::riseTime).orElse(0.0) / interval));
        onsetTime = samples.times()[onset];
        rows = values.length - (int) (FADED * (values.length - onset));
        Arrays.setAll(
                values,
                i -> values[i]
                        / peak
                        * (i < rows
                                ? 1
                                : Math.pow(Math.cos(Math.PI / 2 * (i + 1 - rows) / (values.length - rows)), 2)));
        length = Fourier.powerOfTwoFrom(2 * values.length);
        transform = Fourier.transform(new double[][] {values}, length);
        pulse.ifPresent(this::equalise);
    }

    /** Returns the time from where a pulse would count as begun to its middle. */
    private static double riseTime(Response pulse) {
        Field shape = pulse.pulse();
        return pulse.timeOfPeak()
                - DoubleStream.iterate(0, time -> time + pulse.sampleInterval() / 8)
                        .filter(time -> Math.abs(shape.at(0, 0, 0, time)) >= ONSET_OF_PULSE)
                        .findFirst()
                        .orElseThrow();
    }

    /** Divides by the pulse's spectrum. Well beyond its band that would raise the run's errors, so the gain falls again. */
    private void equalise(Response pulse) {
        double least = LEAST_GAIN * Math.min(pulse.gain(pulse.from()), pulse.gain(pulse.to()));
        for (int k = 0; k < length / 2; k++) {
            double gain = pulse.gain(k / (length * interval));
            double factor = gain * least / (gain * gain + least * least);
            transform[2 * k] *= factor;
            transform[2 * k + 1] *= factor;
        }
    }

    /** Zeros at the end of a recording would hide its noise. */
    private static double[] withoutPadding(double[] values) {
        int end = values.length;
        while (end > 1 && values[end - 1] == 0) {
            end--;
        }
        return Arrays.copyOf(values, end);
    }

    /** A run starts from rest, though it may end at another pressure. A recording may have an offset throughout. */
    private static double[] withoutOffset(double[] values) {
        double median = new Median().evaluate(values);
        double offset = Math.abs(values[0]) < 1e-3 * Math.abs(median) ? 0 : median;
        return Arrays.stream(values).map(value -> value - offset).toArray();
    }

    /** Returns the time from the onset to the last row that is measured. */
    double duration() {
        return (rows - onset) * interval;
    }

    /** Returns the energy of the spectrum under a real gain, which is a function of the frequency. */
    double energy(DoubleUnaryOperator powerGain) {
        return IntStream.range(1, length / 2)
                .mapToDouble(k -> powerGain.applyAsDouble(k / (length * interval))
                        * (transform[2 * k] * transform[2 * k] + transform[2 * k + 1] * transform[2 * k + 1]))
                .sum();
    }

    /**
     * Returns the squared envelope of the response after a filter, from the onset on. What the filter spreads to before
     * the onset is added to the first row.
     *
     * @param filter its gain by frequency, for the time factor e^(iωt)
     */
    double[] squaredEnvelope(DoubleFunction<Complex> filter) {
        // The transform of the conjugate has the magnitudes of the inverse transform.
        double[][] conjugate = new double[2][length / 2];
        for (int k = 1; k < length / 2; k++) {
            Complex line =
                    filter.apply(k / (length * interval)).multiply(new Complex(transform[2 * k], transform[2 * k + 1]));
            conjugate[0][k] = line.getReal();
            conjugate[1][k] = -line.getImaginary();
        }
        double[] all = Fourier.power(conjugate, length);
        double[] measured = Arrays.copyOfRange(all, onset, rows);
        // Negative times wrap round to the end.
        measured[0] += Arrays.stream(all, 0, onset).sum()
                + Arrays.stream(all, length - length / 4, length).sum();
        return measured;
    }
}
