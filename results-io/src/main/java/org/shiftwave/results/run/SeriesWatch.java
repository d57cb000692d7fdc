package org.shiftwave.results.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.results.series.Columns;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.control.Warning;

/**
 * Notices a series too sparse for its signal. The rows alone cannot tell, since a fast wave may pass for a slow one. So
 * it also reads the probes at irregular steps between the rows, and compares that with a polynomial through the rows
 * on both sides. All is collective.
 */
final class SeriesWatch {
    /** The share of a column's size that the rows may miss. A tone misses this much at about three rows a period. */
    private static final double LIMIT = 0.1;
    /** A column under this share of its whole field is the scheme's noise at a quiet probe. */
    private static final double QUIET = 0.02;

    private static final int MOST_PROBES = 32;
    private static final int ROWS_A_SIDE = 6;
    private static final int FEWEST_ROWS_A_SIDE = 4;
    /** From here on, a miss of half a loud column is told at once, since no later row will excuse it. */
    private static final int ROWS_FOR_EARLY_WARNING = 64;

    private static final double GOLDEN = 0.6180339887498949;

    @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
    private record Sample(double time, double[] values) {}

    private final Engine engine;
    private final List<String> quantities;
    private final List<Probe> probes = new ArrayList<>();
    /** The number, from 1, of each probe that it watches. */
    private final List<Integer> numbers = new ArrayList<>();

    private final double interval;
    private final double stepsBetweenLooks;
    private final List<Sample> rows = new ArrayList<>();
    private final Deque<Sample> between = new ArrayDeque<>();

    /** By column: the range of its values, and the most that the rows missed, and when. */
    private final double[] least;

    private final double[] greatest;
    private final double[] missed;
    private final double[] missedAt;

    private final double[] fieldSizes;
    private double largestU;
    private double largestRate;
    private long rowCount;
    private long looks;
    private long nextLook;

    /** Watches the probes of a series whose rows are an interval apart, or infinitely far if none are written. */
    SeriesWatch(Engine engine, List<Probe> all, List<String> quantities, double interval) {
        this.engine = engine;
        this.quantities = quantities;
        this.interval = interval;
        double stepsARow = interval / engine.progress().step();
        // Rows at every step leave nothing out, and whoever asks for the start and the end alone wants no signal.
        int count = stepsARow < 1.5 || interval >= engine.problem().end() ? 0 : Math.min(MOST_PROBES, all.size());
        for (int i = 0; i < count; i++) {
            numbers.add(i * all.size() / count + 1);
            probes.add(all.get(numbers.get(i) - 1));
        }
        // Each look ends a call of the engine, and on a large mesh the steps of one call share the cache.
        double fewest = engine.facts().nodes() < Timetable.LARGE_MESH ? 5 : 64;
        stepsBetweenLooks = Math.max(Math.max(fewest, Math.min(16, stepsARow)), stepsARow / 16);
        least = new double[count * quantities.size()];
        greatest = new double[least.length];
        missed = new double[least.length];
        missedAt = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
        fieldSizes = new double[quantities.size()];
        planLook();
    }

    private void planLook() {
        nextLook = engine.progress().steps() + Math.round(stepsBetweenLooks * (0.5 + (++looks * GOLDEN) % 1));
    }

    long stepsToNextLook() {
        return probes.isEmpty() ? Long.MAX_VALUE : nextLook - engine.progress().steps();
    }

    /** Reads the probes after the last whole step, if that is due. */
    void look() {
        if (stepsToNextLook() <= 0) {
            between.add(read(engine.frame(), engine.progress().time()));
            planLook();
        }
    }

    /** Takes a row, and returns a warning if the series is plainly too sparse already. */
    Optional<Warning> row(Frame frame, double time) {
        if (probes.isEmpty()) {
            return Optional.empty();
        }
        rows.add(read(frame, time));
        if (rows.size() > 2 * ROWS_A_SIDE) {
            rows.remove(0);
        }
        if (rows.size() == 2 * ROWS_A_SIDE) {
            compareUntil(rows.get(ROWS_A_SIDE).time());
        }
        if (Long.bitCount(++rowCount) > 1) {
            return Optional.empty();
        }
        measureFields(frame);
        return rowCount < ROWS_FOR_EARLY_WARNING ? Optional.empty() : verdict(0.5, 0.25);
    }

    /** Returns a warning, after the last row, if the series was too sparse. */
    Optional<Warning> finish() {
        if (probes.isEmpty() || rows.size() < 2) {
            return Optional.empty();
        }
        compareUntil(Double.POSITIVE_INFINITY);
        measureFields(engine.frame());
        return verdict(LIMIT, QUIET);
    }

    private Sample read(Frame frame, double time) {
        double[] values = quantities.stream()
                .flatMapToDouble(quantity -> Arrays.stream(frame.valuesAt(quantity, probes)))
                .toArray();
        for (int column = 0; column < values.length; column++) {
            least[column] = Math.min(least[column], values[column]);
            greatest[column] = Math.max(greatest[column], values[column]);
        }
        return new Sample(time, values);
    }

    private void measureFields(Frame frame) {
        for (int i = 0; i < fieldSizes.length; i++) {
            fieldSizes[i] = Math.max(
                    fieldSizes[i], frame.maximum(Field.named(quantities.get(i)).abs()));
        }
        for (String field : frame.fields()) {
            largestU = Math.max(largestU, frame.maximum(Field.named(field).abs()));
            largestRate = Math.max(
                    largestRate, frame.maximum(Field.named(field + "_t").abs()));
        }
    }

    private void compareUntil(double time) {
        while (!between.isEmpty() && between.getFirst().time() <= time) {
            Sample sample = between.removeFirst();
            int before = (int)
                    rows.stream().filter(row -> row.time() < sample.time()).count();
            int aSide = Math.min(before, rows.size() - before);
            // A polynomial swings near the ends of its points, so the ends are judged only if there is no middle.
            if (aSide >= FEWEST_ROWS_A_SIDE) {
                compare(sample, rows.subList(before - aSide, before + aSide));
            } else if (aSide > 0 && rows.size() < 2 * FEWEST_ROWS_A_SIDE) {
                compare(sample, rows);
            }
        }
    }

    private void compare(Sample sample, List<Sample> around) {
        double[] miss = sample.values().clone();
        for (int row = 0; row < around.size(); row++) {
            double weight = 1;
            for (int other = 0; other < around.size(); other++) {
                double time = around.get(other).time();
                weight *= other == row
                        ? 1
                        : (sample.time() - time) / (around.get(row).time() - time);
            }
            for (int column = 0; column < miss.length; column++) {
                miss[column] -= weight * around.get(row).values()[column];
            }
        }
        for (int column = 0; column < miss.length; column++) {
            if (Math.abs(miss[column]) > missed[column]) {
                missed[column] = Math.abs(miss[column]);
                missedAt[column] = sample.time();
            }
        }
    }

    private Optional<Warning> verdict(double limit, double quiet) {
        int worst = -1;
        double worstShare = limit;
        for (int column = 0; column < missed.length; column++) {
            double size = Math.min(greatest[column] - least[column], Math.max(greatest[column], -least[column]));
            double share = missed[column] / Math.max(size, quiet * fieldSizes[column / probes.size()]);
            if (share > worstShare) {
                worst = column;
                worstShare = share;
            }
        }
        if (worst < 0) {
            return Optional.empty();
        }
        String column = Columns.ofProbe(quantities.get(worst / probes.size()), numbers.get(worst % probes.size()));
        // The field's size over its rate is the time of a radian, which gives six rows a period.
        double enough = Math.max(engine.progress().step(), Math.min(interval / 3, largestU / largestRate));
        return Optional.of(new Warning(
                "output.series_every",
                "The series is too sparse for its signal: rows " + Numbers.brief(interval, 3) + " apart miss "
                        + Math.round(100 * Math.min(1, worstShare)) + " % of " + column + " at t = "
                        + Numbers.brief(missedAt[worst], 4)
                        + ". Peaks are lost, and a fast wave can pass for a slow one. Set output.series_every to about "
                        + Numbers.brief(enough, 2) + " or less."));
    }
}
