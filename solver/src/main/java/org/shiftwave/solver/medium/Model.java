package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Separation;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.problem.Problem;

/** A problem's equation, with its source resolved and the variables of each field checked. */
public final class Model {
    private final Problem problem;
    private final Coefficients coefficients;
    private final Map<String, Field> positive;
    private final Field source;
    private final Separation sourceParts;

    /** Joins what the equation plugin and the problem say. */
    public Model(Problem problem, Equation equation) {
        this.problem = problem;
        coefficients = equation.coefficients();
        positive = new TreeMap<>(equation.mustBePositive());
        if (coefficients.a().size() != dimension()) {
            throw new InputException(
                    "equation",
                    "the equation is " + coefficients.a().size() + "D but the mesh is " + dimension() + "D",
                    "Give the shift one entry for each axis.");
        }
        fields().forEach(field -> Fields.allow("equation", "a coefficient", field));

        problem.exact().ifPresent(exact -> Fields.allow("exact.u", "the exact solution", exact, Variable.T));
        Field own = coefficients.source();
        source = problem.isManufactured() ? own.plus(manufacture()) : own.plus(problem.source());
        Fields.allow("equation.source", "the source", source, Variable.T, Variable.U);
        sourceParts = Separation.of(source);
    }

    private Field manufacture() {
        Field exact = problem.exact()
                .orElseThrow(() -> new InputException(
                        "equation.source",
                        "a manufactured source needs an exact solution",
                        "Add [exact] with u, or give the source as a formula."));
        return terms(exact).stream()
                .reduce(Field.ZERO, Field::plus)
                .minus(coefficients.source().substitute(Variable.U, exact));
    }

    /** Returns the terms whose sum is the source that would make a field solve the equation. */
    public List<Field> terms(Field u) {
        List<Field> gradient = IntStream.range(0, dimension())
                .mapToObj(axis -> Fields.derivative("exact.u", u, Variable.coordinate(axis)))
                .toList();
        Field w = rho().times(Fields.derivative("exact.u", u, Variable.T)
                .minus(dot(coefficients.a(), gradient))
                .plus(damping().times(u)));
        List<Field> terms = new ArrayList<>(List.of(
                Fields.derivative("exact.u", w, Variable.T),
                potential().times(u),
                damping().times(w)));
        for (int axis = 0; axis < dimension(); axis++) {
            Variable along = Variable.coordinate(axis);
            terms.add(Fields.derivative("exact.u", shift(axis).times(w), along).negate());
            terms.add(Fields.derivative("exact.u", dot(coefficients.b().get(axis), gradient), along)
                    .negate());
        }
        return terms;
    }

    private static Field dot(List<Field> left, List<Field> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> left.get(i).times(right.get(i)))
                .reduce(Field.ZERO, Field::plus);
    }

    /** Returns a, the rows of b, rho, the potential, the damping, and then the fields that must be positive. */
    List<Field> fields() {
        List<Field> all = new ArrayList<>(coefficients.a());
        coefficients.b().forEach(all::addAll);
        all.addAll(List.of(rho(), potential(), damping()));
        all.addAll(positive.values());
        return all;
    }

    List<String> positiveOptions() {
        return List.copyOf(positive.keySet());
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the number of axes. */
    public int dimension() {
        return problem.mesh().dimension();
    }

    /** Returns whether local coordinates differ from physical ones, as they do on all but an unmapped box. */
    public boolean hasMetric() {
        return !problem.mesh().isBox() || !problem.mesh().map().isEmpty();
    }

    /** Returns whether a, b and rho are the same everywhere, in local coordinates. */
    public boolean hasUniformFlow() {
        return !hasMetric()
                && fields().subList(0, dimension() * (dimension() + 1) + 1).stream()
                        .allMatch(Field::isConstant);
    }

    /** Returns a component of a. */
    public Field shift(int axis) {
        return coefficients.a().get(axis);
    }

    /** Returns an entry of b. */
    public Field b(int row, int column) {
        return coefficients.b().get(row).get(column);
    }

    /** Returns rho. */
    public Field rho() {
        return coefficients.rho();
    }

    /** Returns the potential. */
    public Field potential() {
        return coefficients.potential();
    }

    /** Returns the damping. */
    public Field damping() {
        return problem.damping().plus(coefficients.damping());
    }

    /** Returns the whole source: the equation's and the problem's. */
    public Field source() {
        return source;
    }

    /** Returns the source, split into what can be sampled once and the rest. */
    public Separation sourceParts() {
        return sourceParts;
    }
}
