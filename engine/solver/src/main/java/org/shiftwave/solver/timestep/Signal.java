package org.shiftwave.solver.timestep;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.solver.diagnostics.FieldEvaluator;
import org.shiftwave.solver.diagnostics.SteepestPoints;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Points;

/**
 * A formula of position and time, followed over the run at one point of the mesh. Every rank finds the same signals.
 *
 * @param formula its values at any times
 * @param events the times at which it is steepest, however brief that is
 * @param share its size over that of the largest signal of the same formula
 */
record Signal(UnaryOperator<double[]> formula, List<Double> events, double share) {
    /** A formula is tried at so many scattered points, and at so many times. */
    private static final int POINTS = 64;

    private static final int TIMES = 16;

    /** It is followed at its largest and at its steepest points, so many of each. */
    private static final int LARGEST = 2;

    private static final int STEEPEST = 3;
    private static final int EVENTS = 12;

    /** The box of the scattered points is widened by this share, so that it reaches the boundaries. */
    private static final double MARGIN = 0.1;

    /** Returns the signals of a formula. There is none if it is zero wherever it is tried. */
    static List<Signal> of(Domain domain, Field field, double end) {
        boolean varies = varies(field);
        SplittableRandom random = new SplittableRandom(1);
        List<ElementPoint> spots = Stream.generate(() -> new ElementPoint(
                        random.nextLong(domain.topology().elements()),
                        random.doubles(domain.dimension(), -1, 1).toArray()))
                .limit(varies ? POINTS : 1)
                .toList();
        double[] times = random.doubles(TIMES, 0, end).toArray();
        FieldEvaluator evaluator = new FieldEvaluator(domain, List.of(field));
        double[] sizes = spots.stream()
                .mapToDouble(spot -> largest(evaluator.overTime(spot).apply(times)))
                .toArray();

        List<SteepestPoints.Place> steep = SteepestPoints.of(field, boxAround(domain, spots), end, largest(sizes));
        List<Double> events = steep.stream()
                .map(SteepestPoints.Place::time)
                .distinct()
                .limit(EVENTS)
                .toList();
        List<ElementPoint> followed = new ArrayList<>(IntStream.range(0, spots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .limit(LARGEST)
                .map(spots::get)
                .toList());
        steep.stream()
                .limit(varies ? EVENTS : 0)
                .flatMap(place -> place.in(domain).stream())
                .limit(STEEPEST)
                .forEach(followed::add);

        double[] tried = Doubles.concat(times, Doubles.toArray(events));
        List<Signal> signals = followed.stream()
                .map(evaluator::overTime)
                .map(formula -> new Signal(formula, events, largest(formula.apply(tried))))
                .toList();
        double size = signals.stream().mapToDouble(Signal::share).max().orElse(0);
        return signals.stream()
                .filter(signal -> signal.share > 0)
                .map(signal -> new Signal(signal.formula, events, signal.share / size))
                .toList();
    }

    /** Returns whether a formula depends on position. */
    static boolean varies(Field field) {
        return IntStream.range(0, 3).anyMatch(axis -> field.dependsOn(Variable.coordinate(axis)))
                || !field.regions().isEmpty();
    }

    private static BoundingBox boxAround(Domain domain, List<ElementPoint> spots) {
        Points points = domain.geometry().points(spots.size());
        IntStream.range(0, spots.size())
                .forEach(i ->
                        points.place(i, spots.get(i).element(), spots.get(i).xi()));
        BoundingBox box = new BoundingBox(domain.dimension());
        for (int axis = 0; axis < domain.dimension(); axis++) {
            var range = Arrays.stream(points.position(axis), 0, spots.size()).summaryStatistics();
            box.include(axis, range.getMin() - MARGIN * (range.getMax() - range.getMin()));
            box.include(axis, range.getMax() + MARGIN * (range.getMax() - range.getMin()));
        }
        return box;
    }

    /** Returns the largest magnitude among the finite values. */
    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
        }
        return largest;
    }

    /** Returns its values at some times. Where it is not defined, as it need not be outside the run, they are 0. */
    double[] at(double... times) {
        double[] values = formula.apply(times);
        Arrays.setAll(values, i -> Double.isFinite(values[i]) ? values[i] : 0);
        return values;
    }

    /** Returns times that close in on one from both sides, in ascending order, so that they meet a pulse of any width there. */
    static double[] around(double time, double reach) {
        int side = 64;
        return IntStream.rangeClosed(-side, side)
                .mapToDouble(i -> time + Integer.signum(i) * reach * StrictMath.pow(2, (Math.abs(i) - side) / 2.0))
                .toArray();
    }

    /** Returns the time near each event at which its magnitude is largest. */
    List<Double> peaks(double end) {
        List<Double> peaks = new ArrayList<>();
        for (double event : events) {
            double[] times = Arrays.stream(around(event, end))
                    .filter(time -> time >= 0 && time <= end)
                    .toArray();
            double[] values = at(times);
            IntStream.range(0, times.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(values[i])))
                    .ifPresent(i -> peaks.add(times[i]));
        }
        return peaks;
    }
}
