package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.method.Oscillator;

/**
 * How a coefficient changes in time, as a tone that the steps must follow. It is fitted to differences of the coefficient within
 * the run. A Fourier transform would see the ends of the run, or a pole beyond them, as fast changes.
 *
 * @param frequency the tone's
 * @param amplitude its share of the coefficient
 * @param duration how long it lasts
 */
record Modulation(double frequency, double amplitude, double duration) {
    private static final int TIMES = 32;
    private static final int AROUND_AN_EVENT = 4;

    /** A wave's side bands are faster than the modulation itself. */
    private static final double SIDE_BAND = 1.5;

    /** Returns the coefficients that depend on t, each as a positive formula whose changes count as shares of its size. */
    static List<Field> signals(MovingCoefficients medium, double typicalFrequency) {
        Map<Field, Field> offsets = new LinkedHashMap<>();
        offsets.put(medium.rho(), Field.ZERO);
        for (int row = 0; row < medium.dimension(); row++) {
            Field diagonal = medium.b(row, row);
            offsets.put(diagonal, Field.ZERO);
            offsets.putIfAbsent(
                    medium.shift(row), diagonal.dividedBy(medium.rho()).sqrt());
            for (int column = 0; column < row; column++) {
                offsets.putIfAbsent(medium.b(row, column), diagonal.plus(medium.b(column, column)));
            }
        }
        offsets.putIfAbsent(medium.potential(), medium.rho().times(typicalFrequency * typicalFrequency));
        return offsets.entrySet().stream()
                .filter(entry -> entry.getKey().dependsOn(Variable.T))
                .map(entry -> medium.withStartFields(entry.getKey()).plus(medium.frozenAt(0, entry.getValue())))
                .toList();
    }

    /** Returns those of a signal: over the whole run, and at each of its events. */
    static List<Modulation> in(Signal signal, double band, double end) {
        double interval = Math.min(0.5 / band, end / 16);
        List<Modulation> all = new ArrayList<>(
                fit(signal, new SplittableRandom(1).doubles(TIMES, 0, end).toArray(), interval, end));
        for (double event : signal.events()) {
            double[] times = IntStream.rangeClosed(-AROUND_AN_EVENT, AROUND_AN_EVENT)
                    .mapToDouble(i -> event + i * interval)
                    .toArray();
            for (Modulation brief : fit(signal, times, interval, end)) {
                all.add(new Modulation(brief.frequency, brief.amplitude, Math.min(end, Math.PI / brief.frequency)));
            }
        }
        return all;
    }

    /** Returns a trend and an oscillation, from the mean squares of the first, second and fourth differences. */
    private static List<Modulation> fit(Signal signal, double[] times, double interval, double end) {
        double size = Signal.largest(signal.at(times));
        double[] squares = new double[3];
        for (double time : times) {
            double middle = Math.max(2 * interval, Math.min(end - 2 * interval, time));
            double[] c = signal.at(IntStream.rangeClosed(-2, 2)
                    .mapToDouble(i -> middle + i * interval)
                    .toArray());
            // A shift or a potential may take the signal through zero, where a share of its value would mean nothing.
            double unit = Math.max(Signal.largest(c), c[2] > 0 ? 0.05 * size : size);
            squares[0] += square((c[3] - c[1]) / (2 * unit)) / times.length;
            squares[1] += square((c[3] - 2 * c[2] + c[1]) / unit) / times.length;
            squares[2] += square((c[4] - 4 * c[3] + 6 * c[2] - 4 * c[1] + c[0]) / unit) / times.length;
        }
        double angleSquared = Math.min(4, Math.sqrt(squares[2] / squares[1]));
        return Stream.of(
                        new Modulation(Math.sqrt(squares[0]) / interval, 1, end),
                        new Modulation(
                                Math.sqrt(angleSquared) / interval,
                                Math.min(1, Math.sqrt(squares[1]) / angleSquared),
                                end))
                .filter(tone -> tone.frequency > 0 && tone.amplitude > 0)
                .toList();
    }

    private static double square(double value) {
        return value * value;
    }

    /** Returns it as it acts on waves of some frequency, if it is the same everywhere: it then makes only weak side bands. */
    Modulation ofUniformMedium(double ofWaves) {
        double ratio = 2 * ofWaves / frequency;
        return new Modulation(frequency, amplitude * Math.min(1, Math.max(ratio * ratio, 0.01 * ratio)), duration);
    }

    /** Returns the error of steps of some length. */
    double error(Oscillator oscillator, double step) {
        return amplitude * oscillator.freeError(SIDE_BAND * frequency * step, Math.max(1, duration / step));
    }
}
