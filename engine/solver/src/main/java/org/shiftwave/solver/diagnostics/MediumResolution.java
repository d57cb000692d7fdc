package org.shiftwave.solver.diagnostics;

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
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.subject.Subject;

/** Warns of coefficients that the mesh does not resolve, or that jump inside an element. A jump on a face is exact. */
record MediumResolution(ProblemView view, Findings findings) {
    /** A wave averages over the medium, so the medium may be less well resolved than the wave itself. */
    private static final double LIMIT = 0.05;
    /** Computed data have small spikes of their own, as at a sharp edge. */
    private static final double LIMIT_OF_DATA = 0.1;

    /** A jump spoils the order of convergence however small it is, but under this share it hardly echoes. */
    private static final double LEAST_JUMP = 0.002;

    private static final int LINES_SEARCHED_FOR_A_JUMP = 8;

    /** A coefficient, and the field that its error is relative to. That is 0 if only its own largest value counts. */
    private record Coefficient(Field field, Field scale) {}

    private record Sample(Coefficient coefficient, SampleLine line, InterpolationError error, double scale) {
        double share() {
            return scale > 0 ? error.amount() / scale : 0;
        }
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
        all.add(new Coefficient(model.statedPotential(), Field.ZERO));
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
        List<Sample> samples = measure(coefficients, SampleLine.spread(view, false));
        for (Coefficient one : coefficients) {
            // The least scale, so that a feature in air is not overlooked beside water.
            double size = samples.stream()
                    .filter(sample -> sample.coefficient().equals(one))
                    .mapToDouble(Sample::scale)
                    .min()
                    .orElse(0);
            samples.addAll(measure(List.of(one), FieldSamples.linesThroughSteepestPoints(view, one.field(), size)));
        }
        List<Sample> worst = withWholeScales(samples).stream()
                .filter(sample -> sample.share() > LEAST_JUMP)
                .sorted(Comparator.comparingDouble(Sample::share).reversed())
                .toList();
        worst.stream()
                .filter(sample -> sample.share() > LIMIT)
                .forEach(sample -> findings.recordError(sample.line().through().element(), sample.share()));
        worst.stream()
                .limit(LINES_SEARCHED_FOR_A_JUMP)
                .filter(this::warnsOf)
                .findFirst()
                .ifPresent(
                        sample -> findings.recordError(sample.line().through().element(), sample.share()));
    }

    private List<Sample> measure(List<Coefficient> coefficients, List<SampleLine> lines) {
        FieldEvaluator evaluator = new FieldEvaluator(
                view.domain,
                coefficients.stream()
                        .flatMap(one -> Stream.of(one.field(), one.scale()))
                        .toList());
        List<Sample> samples = new ArrayList<>();
        for (SampleLine line : lines) {
            List<InterpolationError> errors = line.measure(view.stencil, evaluator);
            for (int i = 0; i < coefficients.size(); i++) {
                InterpolationError error = errors.get(2 * i);
                samples.add(new Sample(
                        coefficients.get(i),
                        line,
                        error,
                        Math.max(error.largest(), errors.get(2 * i + 1).largest())));
            }
        }
        return samples;
    }

    /** Gives each coefficient that has no scale of its own its largest value anywhere. */
    private static List<Sample> withWholeScales(List<Sample> samples) {
        Map<Coefficient, Double> largest = new HashMap<>();
        samples.stream()
                .filter(sample -> sample.coefficient().scale().isZero())
                .forEach(sample -> largest.merge(sample.coefficient(), sample.scale(), Math::max));
        return samples.stream()
                .map(sample -> new Sample(
                        sample.coefficient(),
                        sample.line(),
                        sample.error(),
                        largest.getOrDefault(sample.coefficient(), sample.scale())))
                .toList();
    }

    private boolean warnsOf(Sample sample) {
        FieldEvaluator evaluator =
                new FieldEvaluator(view.domain, List.of(sample.coefficient().field()));
        UnaryOperator<double[]> function = along -> sample.line().values(evaluator, along)[0];
        double leastJump = LEAST_JUMP * sample.scale();
        InterpolationError finest = sample.error().refined(view.stencil, function, leastJump);
        if (finest.amount() > leastJump) {
            ElementPoint spot = sample.line().at(finest.at());
            findings.warn(
                    keyOf(sample),
                    Topic.MESH,
                    "The coefficient jumps inside an element, at " + view.place(spot)
                            + ". The error then falls only at first order, at any degree. Put a face between elements on the jump"
                            + (view.domain.mesh().isBox()
                                    ? ", as with " + Subject.EDGES
                                    : ", and give each region its own value")
                            + ", or smooth it over an element or two.");
            return true;
        }
        boolean sampled = view.isSampled(sample.coefficient().field());
        boolean unresolved = sample.share() > (sampled ? LIMIT_OF_DATA : LIMIT);
        if (unresolved) {
            InterpolationError finer =
                    sample.error().refined(view.stencil, function, FieldResolution.MARGIN * LIMIT * sample.scale());
            findings.warn(
                    keyOf(sample),
                    Topic.MESH,
                    "The mesh does not resolve the medium: the interpolation error of a coefficient is "
                            + Phrases.percent(sample.share())
                            + " at "
                            + view.place(sample.line().at(sample.error().at())) + ". "
                            + Phrases.finerMesh(sample.error().half() / finer.half())
                            + (sampled
                                    ? " If that is a spike or a boundary layer in data from a file, and much thinner than the waves, smooth the data instead."
                                    : ""));
        }
        return unresolved;
    }

    /** Returns the key to blame: that of the equation's option which is least resolved on the same line. */
    private String keyOf(Sample sample) {
        if (sample.coefficient().field().equals(view.model.damping())) {
            return Subject.DAMPING.key();
        }
        String key = Subject.EQUATION.key();
        double worst = 0;
        for (Map.Entry<String, Object> option : new TreeMap<>(
                        view.problem.choice(Equation.class).map(Choice::options).orElse(Map.of()))
                .entrySet()) {
            List<Field> fields = fieldsIn(option.getValue()).toList();
            if (fields.isEmpty()) {
                continue;
            }
            double amount = 0;
            double size = 0;
            for (InterpolationError error :
                    sample.line().measure(view.stencil, new FieldEvaluator(view.domain, fields))) {
                amount = Math.max(amount, error.amount());
                size = Math.max(size, error.largest());
            }
            double share = amount / size;
            if (share > worst) {
                worst = share;
                key = Subject.EQUATION.key(option.getKey());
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
