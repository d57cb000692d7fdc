package org.shiftwave.solver.medium;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Separation;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.Operation;
import org.shiftwave.solver.parts.Unknowns;

/**
 * Coefficients that depend on time or on the fields' values, as formulas of the state. They may be large, so nothing here
 * expands or differentiates them.
 *
 * @param dimension the number of axes
 * @param all in the order of {@link Model#fields()}; equal formulas are one object
 * @param inputs the fields whose values they use
 */
public record MovingCoefficients(int dimension, List<Field> all, List<Input> inputs) {
    private static final int TIMES = 24;

    /**
     * A field that the coefficients depend on.
     *
     * @param name its name in the formulas
     * @param field its place among the unknowns
     * @param start its value at time 0, as a function of position
     */
    public record Input(String name, int field, Field start) {}

    /** Takes the formulas of a model, with each field's start. */
    static MovingCoefficients of(int dimension, List<Field> formulas, Unknowns unknowns, IntFunction<Field> starts) {
        Graph<Field> graph = Internals.graph(formulas);
        List<Input> inputs = formulas.stream()
                .flatMap(formula -> formula.names().stream())
                .distinct()
                .sorted()
                .map(name -> {
                    int field = unknowns.find(name).orElseThrow().field();
                    return new Input(name, field, starts.apply(field).substitute(Variable.T, Field.ZERO));
                })
                .toList();
        return new MovingCoefficients(
                dimension,
                graph.roots().stream()
                        .map(root -> graph.nodes().get(root).field())
                        .toList(),
                inputs);
    }

    /** Returns whether a formula depends on time or on a field. */
    public static boolean moves(Field formula) {
        return formula.dependsOn(Variable.T)
                || formula.names().stream().anyMatch(name -> !BlockProgram.isSampled(name));
    }

    /** Returns a formula with the fields held at their start. It may still depend on time. */
    public Field withStartFields(Field formula) {
        return formula.substitute(inputs.stream().collect(Collectors.toMap(Input::name, Input::start)));
    }

    /** Returns a formula at some time, with the fields held at their start. */
    public Field frozenAt(double time, Field formula) {
        return withStartFields(formula).substitute(Variable.T, Field.of(time));
    }

    /** Returns these coefficients with each formula replaced. */
    public MovingCoefficients map(UnaryOperator<Field> replacement) {
        Map<Field, Field> known = new HashMap<>();
        return with(all.stream()
                .map(formula -> known.computeIfAbsent(formula, replacement))
                .toList());
    }

    /** Returns other formulas of the same fields. */
    public MovingCoefficients with(List<Field> formulas) {
        return new MovingCoefficients(dimension, formulas, inputs);
    }

    /** Returns a component of a. */
    public Field shift(int axis) {
        return all.get(axis);
    }

    /** Returns an entry of b. */
    public Field b(int row, int column) {
        return all.get(dimension * (1 + row) + column);
    }

    /** Returns rho. */
    public Field rho() {
        return all.get(dimension * (1 + dimension));
    }

    /** Returns the potential. */
    public Field potential() {
        return all.get(dimension * (1 + dimension) + 1);
    }

    /** Returns the damping, which is steady. */
    public Field damping() {
        return all.get(dimension * (1 + dimension) + 2);
    }

    /** Returns the fields that the equation wants positive. */
    List<Field> positiveOptions() {
        return all.subList(dimension * (1 + dimension) + 3, all.size());
    }

    /** Returns whether any of them depends on t itself. */
    public boolean dependOnTime() {
        return all.stream().anyMatch(formula -> formula.dependsOn(Variable.T));
    }

    /** Returns whether a, b or rho depends on a field, so that waves may steepen. */
    public boolean areNonlinear() {
        return all.subList(0, dimension * (1 + dimension) + 1).stream()
                .anyMatch(formula -> !formula.names().isEmpty());
    }

    /** Returns whether the shift moves. */
    public boolean shiftMoves() {
        return all.subList(0, dimension).stream().anyMatch(MovingCoefficients::moves);
    }

    /** Returns whether the shift is zero at all times. */
    public boolean areAtRest() {
        return all.subList(0, dimension).stream().allMatch(Field::isZero);
    }

    /** Returns whether b is a multiple of the identity. */
    public boolean areIsotropic() {
        return IntStream.range(0, dimension * dimension).allMatch(entry -> {
            Field formula = b(entry / dimension, entry % dimension);
            return entry / dimension == entry % dimension ? formula.equals(b(0, 0)) : formula.isZero();
        });
    }

    /** Returns whether they may jump on a face between elements: by region, or as sign(x), x/abs(x) and data can. */
    public boolean mayJump() {
        return all.stream().anyMatch(formula -> !formula.regions().isEmpty() || Internals.mayJump(formula))
                || Internals.graph(all).nodes().stream()
                        .anyMatch(node -> node.operation() == Operation.ABS && !moves(node.field()));
    }

    /**
     * Returns, as a function of position, the largest share by which the flow, b or rho departs from the start at some times
     * up to an end. The fields are held at their start.
     */
    public Field changeInTime(double end) {
        MovingCoefficients start = map(formula -> frozenAt(0, formula));
        Field speed = start.b(0, 0).dividedBy(start.rho()).sqrt();
        Field change = rho().dividedBy(start.rho()).minus(1).abs();
        for (int row = 0; row < dimension; row++) {
            change = change.max(shift(row).minus(start.shift(row)).abs().dividedBy(speed));
            for (int column = 0; column <= row; column++) {
                change = change.max(
                        b(row, column).minus(start.b(row, column)).abs().dividedBy(start.b(row, row)));
            }
        }
        Field held = withStartFields(change);
        return DoubleStream.concat(DoubleStream.of(end), new SplittableRandom(1).doubles(TIMES, 0, end))
                .filter(time -> dependOnTime())
                .mapToObj(time -> held.substitute(Variable.T, Field.of(time)))
                .reduce(Field.ZERO, Field::max);
    }

    /** Returns the sum over the axes of some terms. */
    public Field sum(IntFunction<Field> term) {
        return IntStream.range(0, dimension).mapToObj(term).reduce(Field.ZERO, Field::plus);
    }

    /** Returns a·n. */
    public Field shiftAlong(IntFunction<Field> n) {
        // Components that are multiples of one function of time share it, so that their steady factors add up.
        List<Separation> parts =
                all.subList(0, dimension).stream().map(Separation::of).toList();
        if (shiftMoves()
                && parts.stream()
                        .allMatch(part -> part.rest().isZero() && part.ofTime().size() <= 1)) {
            List<Field> factors =
                    parts.stream().flatMap(part -> part.ofTime().stream()).toList();
            if (Set.copyOf(Internals.graph(factors).roots()).size() == 1) {
                return sum(axis -> parts.get(axis).ofPosition().stream()
                                .reduce(n.apply(axis), Field::times)
                                .times(parts.get(axis).ofTime().size()))
                        .times(factors.get(0));
            }
        }
        return sum(axis -> n.apply(axis).times(shift(axis)));
    }

    /** Returns √(b/rho) for a b that is isotropic, as a steady factor times one of time if it is such a product. */
    public Field isotropicSpeed() {
        Field squared = b(0, 0).dividedBy(rho());
        Separation parts = Separation.of(squared);
        return parts.rest().isZero() && parts.ofTime().size() == 1
                ? parts.ofPosition()
                        .get(0)
                        .abs()
                        .sqrt()
                        .times(parts.ofTime().get(0).abs().sqrt())
                : squared.sqrt();
    }

    /** Returns a component of b n. */
    public Field conormal(int axis, IntFunction<Field> n) {
        return sum(k -> b(Math.max(axis, k), Math.min(axis, k)).times(n.apply(k)));
    }

    /** Returns nᵀ b n, for a unit vector n. */
    public Field normalB(IntFunction<Field> n) {
        return areIsotropic() ? b(0, 0) : sum(axis -> n.apply(axis).times(conormal(axis, n)));
    }

    /** Returns rho aᵀ b⁻¹ a. */
    public Field machSquared() {
        if (areIsotropic()) {
            return rho().times(shiftAlong(this::shift)).dividedBy(b(0, 0));
        }
        return rho().times(shiftAlong(row -> sum(column -> cofactor(row, column).times(shift(column)))))
                .dividedBy(leadingMinor(dimension));
    }

    /** Returns the determinant of b's first few rows and columns. All are positive if b is positive definite. */
    Field leadingMinor(int size) {
        return switch (size) {
            case 1 -> b(0, 0);
            case 2 -> b(0, 0).times(b(1, 1)).minus(b(1, 0).times(b(1, 0)));
            default -> sum(column -> b(0, column).times(cofactor(0, column)));
        };
    }

    private Field cofactor(int row, int column) {
        if (dimension == 2) {
            return b(1 - row, 1 - column).times(row == column ? 1 : -1);
        }
        return b((row + 1) % 3, (column + 1) % 3)
                .times(b((row + 2) % 3, (column + 2) % 3))
                .minus(b((row + 1) % 3, (column + 2) % 3).times(b((row + 2) % 3, (column + 1) % 3)));
    }
}
