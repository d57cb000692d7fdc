package org.shiftwave.solver.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Spot;
import org.shiftwave.solver.problem.Choice;

/** Warns of coefficients that the mesh cannot hold, or that jump inside an element. A jump on a face is exact. */
final class MediumResolution {
    /** A wave averages over the medium, so it forgives more here than in its own shape. */
    private static final double LIMIT = 0.05;
    /** Computed data have small spikes of their own, as at a sharp edge. */
    private static final double LIMIT_OF_DATA = 0.1;

    /** A jump spoils the order of convergence however small it is, but under this share it hardly echoes. */
    private static final double LEAST_JUMP = 0.002;

    private static final int LINES_SEARCHED_FOR_A_JUMP = 8;

    /** A coefficient, and the field that a miss of it is a share of. That is 0 if only its own largest value counts. */
    private record Coefficient(Field field, Field scale) {}

    private record Reading(Coefficient coefficient, Transect line, Miss miss, double scale) {
        double share() {
            return scale > 0 ? miss.amount() / scale : 0;
        }
    }

    private final ProblemView view;
    private final Objections objections;

    MediumResolution(ProblemView view, Objections objections) {
        this.view = view;
        this.objections = objections;
    }

    private List<Coefficient> varyingCoefficients() {
        Model model = view.model;
        List<Coefficient> all = new ArrayList<>(List.of(new Coefficient(model.rho(), model.rho())));
        for (int row = 0; row < view.dimension(); row++) {
            Field sound = model.b(row, row).dividedBy(model.rho()).sqrt();
            all.add(new Coefficient(model.shift(row), sound.max(model.shift(row).abs())));
            for (int column = row; column < view.dimension(); column++) {
                all.add(new Coefficient(
                        model.b(row, column),
                        model.b(row, row).times(model.b(column, column)).sqrt()));
            }
        }
        all.add(new Coefficient(model.potential(), Field.ZERO));
        all.add(new Coefficient(model.damping(), Field.ZERO));
        Set<Field> seen = new HashSet<>();
        return all.stream()
                .filter(one -> !one.field().isConstant() && seen.add(one.field()))
                .toList();
    }

    void check() {
        List<Coefficient> coefficients = varyingCoefficients();
        if (coefficients.isEmpty()) {
            return;
        }
        List<Reading> readings = measure(coefficients, Transect.spread(view, false));
        for (Coefficient one : coefficients) {
            // The least scale, so that a feature in air is not overlooked beside water.
            double size = readings.stream()
                    .filter(reading -> reading.coefficient().equals(one))
                    .mapToDouble(Reading::scale)
                    .min()
                    .orElse(0);
            readings.addAll(measure(List.of(one), Sounding.linesThroughNarrows(view, one.field(), size)));
        }
        List<Reading> worst = withWholeScales(readings).stream()
                .filter(reading -> reading.share() > LEAST_JUMP)
                .sorted(Comparator.comparingDouble(Reading::share).reversed())
                .toList();
        worst.stream()
                .filter(reading -> reading.share() > LIMIT)
                .forEach(reading -> objections.noteMiss(reading.line().through().element(), reading.share()));
        worst.stream()
                .limit(LINES_SEARCHED_FOR_A_JUMP)
                .filter(this::warnsOf)
                .findFirst()
                .ifPresent(
                        reading -> objections.noteMiss(reading.line().through().element(), reading.share()));
    }

    private List<Reading> measure(List<Coefficient> coefficients, List<Transect> lines) {
        Evaluator evaluator = new Evaluator(
                view.domain,
                coefficients.stream()
                        .flatMap(one -> Stream.of(one.field(), one.scale()))
                        .toList());
        List<Reading> readings = new ArrayList<>();
        for (Transect line : lines) {
            List<Miss> misses = line.measure(view.span, evaluator);
            for (int i = 0; i < coefficients.size(); i++) {
                Miss miss = misses.get(2 * i);
                readings.add(new Reading(
                        coefficients.get(i),
                        line,
                        miss,
                        Math.max(miss.largest(), misses.get(2 * i + 1).largest())));
            }
        }
        return readings;
    }

    /** Gives each coefficient that has no scale of its own its largest value anywhere. */
    private static List<Reading> withWholeScales(List<Reading> readings) {
        Map<Coefficient, Double> largest = new HashMap<>();
        readings.stream()
                .filter(reading -> reading.coefficient().scale().isZero())
                .forEach(reading -> largest.merge(reading.coefficient(), reading.scale(), Math::max));
        return readings.stream()
                .map(reading -> new Reading(
                        reading.coefficient(),
                        reading.line(),
                        reading.miss(),
                        largest.getOrDefault(reading.coefficient(), reading.scale())))
                .toList();
    }

    private boolean warnsOf(Reading reading) {
        Evaluator evaluator =
                new Evaluator(view.domain, List.of(reading.coefficient().field()));
        UnaryOperator<double[]> function = along -> reading.line().values(evaluator, along)[0];
        double leastJump = LEAST_JUMP * reading.scale();
        Miss finest = reading.miss().refined(view.span, function, leastJump);
        if (finest.amount() > leastJump) {
            Spot spot = reading.line().at(finest.at());
            String key = keyOf(reading);
            objections.warn(
                    key,
                    Concern.MESH,
                    "The coefficient jumps inside an element, at " + view.place(spot)
                            + ". The error then falls only at first order, at any degree. Put a face between elements on the jump"
                            + (view.domain.mesh().isBox()
                                    ? ", as with mesh.edges"
                                    : ", and give each region its own value")
                            + ", or smooth it over an element or two.");
            return true;
        }
        boolean sampled = view.isSampled(reading.coefficient().field());
        boolean unresolved = reading.share() > (sampled ? LIMIT_OF_DATA : LIMIT);
        if (unresolved) {
            Miss finer = reading.miss().refined(view.span, function, FieldResolution.MARGIN * LIMIT * reading.scale());
            objections.warn(
                    keyOf(reading),
                    Concern.MESH,
                    "The mesh does not resolve the medium: the nodes miss " + Words.percent(reading.share())
                            + " of a coefficient at "
                            + view.place(reading.line().at(reading.miss().at())) + ". "
                            + Words.finerMesh(reading.miss().half() / finer.half())
                            + (sampled
                                    ? " If that is a spike or a boundary layer in data from a file, and much thinner than the waves, smooth the data instead."
                                    : ""));
        }
        return unresolved;
    }

    /** Returns the key to blame: that of the equation's option which is least resolved on the same line. */
    private String keyOf(Reading reading) {
        if (reading.coefficient().field().equals(view.model.damping())) {
            return "equation.damping";
        }
        String key = "equation";
        double worst = 0;
        for (Map.Entry<String, Object> option : new TreeMap<>(
                        view.problem.choice(Equation.class).map(Choice::options).orElse(Map.of()))
                .entrySet()) {
            List<Field> fields = fieldsIn(option.getValue()).toList();
            List<Miss> misses = fields.isEmpty()
                    ? List.of()
                    : reading.line().measure(view.span, new Evaluator(view.domain, fields));
            double share = misses.stream().mapToDouble(Miss::amount).max().orElse(0)
                    / misses.stream().mapToDouble(Miss::largest).max().orElse(1);
            if (share > worst) {
                worst = share;
                key = "equation." + option.getKey();
            }
        }
        return key;
    }

    private static Stream<Field> fieldsIn(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().flatMap(MediumResolution::fieldsIn);
        }
        return value instanceof Field field ? Stream.of(field) : Stream.empty();
    }
}
