package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.subject.Subject;

/** Knows what must stay positive in a moving medium, and says in the user's terms what has gone wrong at a node. */
final class MediumFailures {
    /** A formula that must be positive, the option that it comes from, and what it means if it is not. */
    private record Requirement(String name, Field formula, String broken) {}

    private static final String NOT_POSITIVE = "stops being positive";

    private final Grid grid;
    private final Model model;
    private final MovingCoefficients coefficients;
    private final List<Requirement> requirements = new ArrayList<>();

    MediumFailures(Grid grid, Model model, MovingCoefficients coefficients) {
        this.grid = grid;
        this.model = model;
        this.coefficients = coefficients;
        for (int option = 0; option < model.positiveOptions().size(); option++) {
            require(
                    model.positiveOptions().get(option),
                    coefficients.positiveOptions().get(option),
                    NOT_POSITIVE);
        }
        require("rho", coefficients.rho(), NOT_POSITIVE);
        require("b", coefficients.b(0, 0), NOT_POSITIVE);
        for (int row = 1; !coefficients.areIsotropic() && row < grid.dimension(); row++) {
            require("b", coefficients.leadingMinor(row + 1), NOT_POSITIVE + " definite");
            for (int column = 0; column < row; column++) {
                Field below = coefficients.b(row, column);
                Field above = coefficients.b(column, row);
                Field rounding = coefficients
                        .b(row, row)
                        .plus(coefficients.b(column, column))
                        .times(1e-12);
                if (!below.equals(above)) {
                    require("b", rounding.minus(below.minus(above).abs()), "stops being symmetric");
                }
            }
        }
    }

    private void require(String name, Field formula, String broken) {
        if (MovingCoefficients.moves(formula)) {
            requirements.add(new Requirement(name, formula, broken));
        }
    }

    /** Returns a formula that is positive as long as all is well, unless nothing can go wrong. */
    Optional<Field> leastOfWhatMustBePositive() {
        return requirements.stream().map(Requirement::formula).distinct().reduce(Field::min);
    }

    /**
     * Returns what is wrong at a node, if anything may be.
     *
     * @param values those of the coefficients' inputs
     * @param invalid positive, or not a number, if a requirement is broken
     * @param speedUp how many times as fast as at the start its waves are
     */
    Optional<Failure> at(long element, int node, double time, double[] values, double invalid, double speedUp) {
        Spot spot = new Spot(element, node, time, values);
        long place = element * grid.layout().nodes() + node;
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            return Optional.of(new Failure(time, Failure.Kind.OVERFLOW, 0, place, spot::overflow));
        } else if (!(invalid <= 0)) {
            double severity = Double.isNaN(invalid) ? 0 : invalid;
            return Optional.of(new Failure(time, Failure.Kind.INVALID, severity, place, spot::invalid));
        }
        return speedUp > 1e3
                ? Optional.of(new Failure(time, Failure.Kind.FAST, speedUp, place, () -> spot.fast(speedUp)))
                : Optional.empty();
    }

    /** One node at one time. */
    private final class Spot {
        private final long element;
        private final int node;
        private final double time;
        private final double[] values;

        Spot(long element, int node, double time, double[] values) {
            this.element = element;
            this.node = node;
            this.time = time;
            this.values = values;
        }

        InputException overflow() {
            return new InputException(
                    Subject.EQUATION_PLUGIN.key(),
                    "the solution blew up at " + place(),
                    "If the equation does not do that by itself, refine the mesh there, or shorten the step.");
        }

        InputException invalid() {
            // The kernels round differently, so a value at the very edge may come out positive here.
            Requirement worst = requirements.stream()
                    .filter(requirement -> !(valueOf(requirement.formula) > 0))
                    .findFirst()
                    .orElseGet(() -> Collections.min(
                            requirements, Comparator.comparingDouble(requirement -> valueOf(requirement.formula))));
            String broken = Double.isNaN(valueOf(worst.formula)) ? "has no value" : worst.broken;
            return new InputException(
                    model.unfit(worst.name, "", "").key(),
                    worst.name + " " + broken + " at " + place() + fields(worst.formula),
                    "The equation has no waves beyond that. "
                            + (worst.formula.names().isEmpty()
                                    ? "Change the formula, or end the run sooner."
                                    : "Make the waves weaker, or refine the mesh if it does not resolve them there."));
        }

        InputException fast(double speedUp) {
            return new InputException(
                    model.unfit("rho", "", "").key(),
                    "the waves at " + place() + " are " + Numbers.brief(speedUp, 2)
                            + " times as fast as at the start, with rho = "
                            + Numbers.brief(valueOf(coefficients.rho()), 3)
                            + " and b = " + Numbers.brief(valueOf(coefficients.b(0, 0)), 3)
                            + ", and no step can follow them",
                    "Keep rho positive, and a and b finite, or end the run sooner.");
        }

        private String fields(Field formula) {
            List<String> used = formula.names();
            String listed = IntStream.range(0, values.length)
                    .filter(input ->
                            used.contains(coefficients.inputs().get(input).name()))
                    .mapToObj(input -> coefficients.inputs().get(input).name() + " = "
                            + Numbers.brief(
                                    values[input] / valueOf(model.scale().factor()), 4))
                    .collect(Collectors.joining(", "));
            return listed.isEmpty() ? "" : ", where " + listed;
        }

        private Points point() {
            double[] xi = new double[grid.dimension()];
            Arrays.setAll(xi, axis -> grid.operator().node(grid.layout().along(node, axis)));
            Points point = grid.geometry().points(1);
            point.place(0, element, xi);
            return point;
        }

        private String place() {
            return Numbers.point(point().physicalPoint(0));
        }

        private double valueOf(Field formula) {
            PointSampler sampler = PointSampler.careful(List.of(formula), point());
            sampler.follow();
            sampler.set(Variable.T, time);
            for (int input = 0; input < values.length; input++) {
                sampler.set(coefficients.inputs().get(input).name(), new double[] {values[input]});
            }
            return sampler.values(0)[0];
        }
    }
}
