package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Fluid;
import org.shiftwave.api.spi.Monopole;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * A problem's equation, with its source resolved and the variables of each field checked. Its coefficients and sources
 * are those of the state, which has the equation's {@link Scale}.
 *
 * <p>Its coefficients are functions of position. If they {@linkplain #moving move}, they are those of the start.
 */
public final class Model {
    private final Problem problem;
    private final Equation equation;
    private final Scale scale;
    private final Optional<AroundAxis> aroundAxis;

    /** The coefficients as the equation states them, and as they are at the start. */
    private final Coefficients stated;

    private final Coefficients coefficients;
    private final Optional<MovingCoefficients> moving;
    private final Map<String, Field> positive;
    private final Unknowns unknowns;
    private final LocalRates localRates;
    private final List<SourceTerm> sources;
    private final List<SourceTerm> allTerms;

    /** Joins what the equation plugin and the problem say, without a scale. */
    public Model(Problem problem, Equation equation) {
        this(
                problem,
                equation,
                Scale.NONE,
                equation.axisymmetry().map(symmetry -> new AroundAxis(symmetry.azimuthal(), 0)),
                0);
    }

    private Model(Problem problem, Equation equation, Scale scale, Optional<AroundAxis> aroundAxis, double time) {
        this.aroundAxis = aroundAxis;
        this.problem = problem;
        this.equation = equation;
        this.scale = scale;
        Coefficients given = equation.coefficients();
        positive = new TreeMap<>(equation.mustBePositive());
        if (given.a().size() != dimension()) {
            throw new InputException(
                    Subject.EQUATION.key(),
                    "the equation is " + given.a().size() + "D but the mesh is " + dimension() + "D",
                    "Give the shift one entry for each axis.");
        }
        unknowns = Unknowns.of(problem, equation);
        Coefficients named = CoefficientVariables.map(given, this::inTermsOfState);
        stated = scale.exists() ? scale.of(named) : named;
        positive.replaceAll(this::inTermsOfState);
        requireSteadyDamping();
        moving = Optional.of(fieldsOf(stated))
                .filter(all -> all.stream().anyMatch(MovingCoefficients::moves))
                .map(all -> MovingCoefficients.of(dimension(), all, unknowns, field -> scale.ofValue(start(field))));
        coefficients = moving.map(all -> CoefficientVariables.map(stated, (name, field) -> all.frozenAt(time, field)))
                .orElse(stated);
        moving.ifPresent(all -> positive.replaceAll((name, field) -> all.frozenAt(time, field)));
        checkMonopole();
        for (int field = 0; field < unknowns.total(); field++) {
            Fields.allow(exactKey(field), "the exact solution", exact(field), Variable.T);
        }
        if (problem.isManufactured() && problem.exact().isEmpty()) {
            throw new InputException(
                    Subject.SOURCE.key(),
                    "a manufactured source needs an exact solution",
                    "Add " + Subject.EXACT.statement() + " with " + String.join(", ", unknowns.names())
                            + ", or give the source as a formula.");
        }
        localRates = new LocalRates(this, equation.coefficients().locals());
        sources = IntStream.range(0, unknowns.count()).mapToObj(this::sourceOf).toList();
        allTerms = Stream.concat(sources.stream(), localRates.terms().stream()).toList();
        aroundAxis.ifPresent(around -> around.check(this));
    }

    /** Returns this model as it is on a mesh, where the reference element's derivative has some norm. */
    public Model on(Domain domain, DoubleSupplier derivativeNorm) {
        Scale found = Scale.of(equation, domain);
        return found.exists() || aroundAxis.isPresent()
                ? new Model(
                        problem,
                        equation,
                        found,
                        aroundAxis.map(around -> around.on(domain, derivativeNorm.getAsDouble())),
                        0)
                : this;
    }

    /** Returns this model without its scale, in the terms in which a solution is read. */
    public Model asStated() {
        return scale.exists() ? new Model(problem, equation, Scale.NONE, aroundAxis, 0) : this;
    }

    /** Returns this model with the coefficients of a later time, and the fields still at their start. */
    public Model frozenAt(double time) {
        return new Model(problem, equation, scale, aroundAxis, time);
    }

    /** Returns the medium, if the equation is one of sound. */
    public Optional<Fluid> fluid() {
        return equation.fluid();
    }

    /** Returns its scale. */
    public Scale scale() {
        return scale;
    }

    /** Returns what the signal of a point source adds to the state. */
    public Monopole monopole() {
        Monopole given = equation.monopole();
        return new Monopole(scale.ofMomentum(given.factor()), given.differentiated());
    }

    private Field inTermsOfState(String name, Field coefficient) {
        String key = unfit(name, "", "").key();
        String what = key.equals(Subject.EQUATION_PLUGIN.key()) ? "the model's " + name : name;
        return scale.ofFields(CoefficientVariables.checked(key, what, coefficient, unknowns));
    }

    private void requireSteadyDamping() {
        Fields.allow(Subject.EQUATION_PLUGIN.key(), "the model's damping", stated.damping());
        Fields.allow(Subject.DAMPING.key(), "damping", problem.damping());
    }

    /** A point source is weighed once, with the medium of the start. */
    private void checkMonopole() {
        if (problem.pointSources().isEmpty()) {
            return;
        }
        Monopole monopole = monopole();
        Field factor = monopole.factor();
        if (MovingCoefficients.moves(factor)
                || factor.dependsOn(Variable.U)
                || (monopole.differentiated()
                        && moving.filter(MovingCoefficients::shiftMoves).isPresent())) {
            throw new InputException(
                    Subject.POINT_SOURCE.key(0),
                    "this model weighs a point source by a part of its medium that moves",
                    "Give a narrow source as a formula, in " + Subject.SOURCE + ".");
        }
        Fields.allow(Subject.EQUATION_PLUGIN.key(), "the model's monopole", factor);
    }

    /** Returns the coefficients as formulas of time and of the fields' values, if they depend on either. */
    public Optional<MovingCoefficients> moving() {
        return moving;
    }

    /** Returns the coefficients as the equation states them, whether or not they move. */
    public Coefficients statedCoefficients() {
        return stated;
    }

    private Field statedByEquation(int field) {
        return localRates.resolve(scale.ofSource(SourceTerm.checked(
                Subject.EQUATION_PLUGIN.key(),
                "the model's source",
                coefficients.source(),
                field,
                unknowns,
                dimension())));
    }

    /** Returns the part of a field's source that the equation plugin gives, so that an error can name its origin. */
    public SourceTerm equationSource(int field) {
        return SourceTerm.of(statedByEquation(field), Field.ZERO);
    }

    private SourceTerm sourceOf(int field) {
        Field own = statedByEquation(field);
        Field given = scale.ofSource(
                SourceTerm.checked(Subject.SOURCE.key(), "the source", problem.source(), field, unknowns, dimension()));
        Field manufactured = problem.isManufactured()
                ? terms(field).stream().reduce(Field.ZERO, Field::plus).minus(atExact(own))
                : Field.ZERO;
        return SourceTerm.of(own.plus(localRates.resolve(given)), manufactured);
    }

    /** Returns the fields that are solved for. */
    public Unknowns unknowns() {
        return unknowns;
    }

    /** Returns a field's exact solution as it is stated, or the background without one. */
    public Field exact(int field) {
        return orBackground(Subject.EXACT.key(), problem.exact().orElse(Field.ZERO), field);
    }

    /** Returns one field's part of values that are given for all, or the equation's background if they leave it out. */
    public Field orBackground(String key, Field all, int field) {
        Field given = unknowns.part(key, all, field);
        String name = unknowns.name(field);
        boolean isLeftOut = given.isZero() && !all.components().contains(name);
        return isLeftOut ? equation.background().component(name) : given;
    }

    /** Returns whether the equation works about a state other than 0. */
    public boolean hasBackground() {
        return !equation.background().isZero();
    }

    /** Returns what the equation adds to a field's start. */
    public Field perturbation(int field) {
        return unknowns.part(Subject.EQUATION_PLUGIN.key(), equation.perturbation(), field);
    }

    /** Returns a field's start as it is stated. It may depend on t. */
    public Field start(int field) {
        return problem.initialValue()
                .map(all -> orBackground(Subject.INITIAL.key(), all, field))
                .orElseGet(() -> exact(field))
                .plus(perturbation(field));
    }

    /** Returns the key that blames an aspect of a field's start. */
    public String startKey(int field, Unknowns.Aspect aspect) {
        if (problem.initialValue().isPresent()) {
            return Subject.INITIAL.key(unknowns.name(field, aspect));
        }
        return perturbation(field).isZero() ? exactKey(field) : Subject.EQUATION.key("perturbation");
    }

    /** Returns what a field's source is while the fields are at rest, which a background is taken to be. */
    public Field forcing(int field) {
        SourceTerm source = allTerms.get(field);
        return hasBackground() ? source.forcing() : SourceTerm.withoutFields(source.whole());
    }

    /** Returns whether the problem has an exact solution of a field. That of a local field must be stated by name. */
    public boolean hasExact(int field) {
        return problem.exact()
                .filter(all -> !unknowns.isLocal(field) || all.components().contains(unknowns.name(field)))
                .isPresent();
    }

    /** Returns the key that blames a local field's rate. */
    public String localKey(int field) {
        String name = unknowns.name(field);
        return problem.locals().containsKey(name) ? Subject.LOCAL.key(name) : Subject.EQUATION_PLUGIN.key();
    }

    /** Returns the key that blames a field's exact solution. */
    public String exactKey(int field) {
        return Subject.EXACT.key(unknowns.name(field));
    }

    /** Returns a source with the exact solution in the place of each field, rate and gradient. */
    public Field atExact(Field source) {
        Field result = source;
        for (String name : source.names()) {
            Unknowns.Quantity quantity = unknowns.find(name).orElseThrow();
            if (unknowns.isLocal(quantity.field()) && !hasExact(quantity.field())) {
                throw new InputException(
                        Subject.EXACT.key(),
                        "the exact solution lacks the local field " + name + ", on which it depends",
                        "Give " + exactKey(quantity.field()) + " too.");
            }
            Field exact = scale.ofValue(exact(quantity.field()));
            if (quantity.aspect() != Unknowns.Aspect.VALUE) {
                int axis = quantity.aspect().axis();
                exact = Fields.derivative(
                        exactKey(quantity.field()), exact, axis < 0 ? Variable.T : Variable.coordinate(axis));
            }
            result = result.substitute(name, exact);
        }
        return result;
    }

    /** Returns the terms whose sum is the source that would make a field's exact solution solve the equation. */
    public List<Field> terms(int field) {
        Coefficients along = CoefficientVariables.map(stated, (name, coefficient) -> atExact(coefficient));
        Field u = scale.ofValue(exact(field));
        String key = exactKey(field);
        List<Field> gradient = IntStream.range(0, dimension())
                .mapToObj(axis -> Fields.derivative(key, u, Variable.coordinate(axis)))
                .toList();
        Field w = along.rho()
                .times(Fields.derivative(key, u, Variable.T)
                        .minus(dot(along.a(), gradient))
                        .plus(damping().times(u)));
        List<Field> terms = new ArrayList<>(List.of(
                Fields.derivative(key, w, Variable.T),
                along.potential().times(u),
                damping().times(w)));
        for (int axis = 0; axis < dimension(); axis++) {
            Variable variable = Variable.coordinate(axis);
            terms.add(Fields.derivative(key, along.a().get(axis).times(w), variable)
                    .negate());
            terms.add(Fields.derivative(key, dot(along.b().get(axis), gradient), variable)
                    .negate());
        }
        aroundAxis.ifPresent(around -> terms.addAll(around.terms(
                along.b().get(1).get(1),
                u,
                along.a().get(1).times(w).plus(dot(along.b().get(1), gradient)))));
        return terms;
    }

    private static Field dot(List<Field> left, List<Field> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> left.get(i).times(right.get(i)))
                .reduce(Field.ZERO, Field::plus);
    }

    /** Returns a, the rows of b, rho, the potential, the damping, and then the fields that must be positive. */
    List<Field> fields() {
        return fieldsOf(coefficients);
    }

    private List<Field> fieldsOf(Coefficients some) {
        List<Field> all = new ArrayList<>(some.a());
        some.b().forEach(all::addAll);
        all.addAll(List.of(some.rho(), potentialOf(some), damping()));
        all.addAll(positive.values());
        return all;
    }

    /** Refuses a coefficient: at its own key if the problem states it, and else as the equation plugin's work. */
    InputException unfit(String name, String reason, String cure) {
        boolean isOption = name.equals("damping")
                ? !problem.damping().isZero()
                : positive.containsKey(name)
                        || problem.choice(Equation.class)
                                .filter(choice -> choice.options().containsKey(name))
                                .isPresent();
        return isOption
                ? new InputException(Subject.EQUATION.key(name), reason, cure)
                : new InputException(
                        Subject.EQUATION_PLUGIN.key(),
                        "the model's " + reason,
                        "The equation plugin computes it, so check the options that it is given, or its code.");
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

    /** Returns whether local coordinates differ from physical ones, as they do on all but a plain box. */
    public boolean hasMetric() {
        return !problem.mesh().isBox() || !problem.mesh().map().isEmpty() || aroundAxis.isPresent();
    }

    /** Returns whether a, b and rho are the same everywhere, in local coordinates. */
    public boolean hasUniformFlow() {
        return !hasMetric()
                && moving.isEmpty()
                && fields().subList(0, dimension() * (dimension() + 1) + 1).stream()
                        .allMatch(Field::isConstant);
    }

    /** Returns whether the damping may jump on a face. */
    public boolean mayDampingJump() {
        return Internals.mayJump(damping()) || !damping().regions().isEmpty();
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

    /** Returns the potential, with what waves around the axis of a body of revolution add to it. */
    public Field potential() {
        return potentialOf(coefficients);
    }

    private Field potentialOf(Coefficients some) {
        return aroundAxis
                .map(around ->
                        some.potential().plus(around.potential(some.b().get(1).get(1))))
                .orElseGet(some::potential);
    }

    /** Returns the equation's own potential. */
    public Field statedPotential() {
        return coefficients.potential();
    }

    /** Returns the damping. */
    public Field damping() {
        return problem.damping().plus(stated.damping());
    }

    /** Returns the source of each field: the equation's and the problem's. */
    public List<SourceTerm> sources() {
        return sources;
    }

    /** Returns the sources, and then the rates of the local fields. */
    public List<SourceTerm> sourcesAndRates() {
        return allTerms;
    }

    /** Returns whether a source or a local field's rate depends on a field, a rate or a gradient. */
    public boolean hasInteraction() {
        return allTerms.stream().anyMatch(source -> !source.interaction().isZero());
    }

    /** Returns whether a source uses the rate of a field, so that the right-hand side of w depends on w. */
    public boolean sourceUsesRate() {
        return sources.stream()
                .flatMap(source -> source.interaction().names().stream())
                .anyMatch(name -> unknowns.find(name).orElseThrow().aspect() == Unknowns.Aspect.RATE);
    }

    /** Returns whether the shift is zero everywhere and always. */
    public boolean isAtRest() {
        return stated.a().stream().allMatch(Field::isZero);
    }
}
