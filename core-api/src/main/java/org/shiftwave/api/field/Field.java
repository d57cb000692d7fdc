package org.shiftwave.api.field;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.Operation;

/**
 * An immutable real function of position, time and the solution.
 *
 * <p>Build one from {@link #X}, {@link #T} and the like by arithmetic, and it has exact derivatives; or wrap a lambda,
 * which has only those that you attach. A field knows what it depends on, so that the solver keeps constants out of
 * memory and evaluates a steady field only once.
 */
public final class Field {
    /** The constant 0. */
    public static final Field ZERO = of(0);
    /** The constant 1. */
    public static final Field ONE = of(1);
    /** The first coordinate. */
    public static final Field X = of(Variable.X);
    /** The second coordinate. */
    public static final Field Y = of(Variable.Y);
    /** The third coordinate. */
    public static final Field Z = of(Variable.Z);
    /** The time. */
    public static final Field T = of(Variable.T);
    /** The solution, for sources and outputs. The solver takes it as another name for {@code named("u")}. */
    public static final Field U = of(Variable.U);
    /** The momentum, for outputs. */
    public static final Field W = of(Variable.W);

    /** A pure function of position. Coordinates beyond the mesh's dimension are 0. */
    @FunctionalInterface
    public interface OfPosition {
        /** Returns the value at a point. */
        double at(double x, double y, double z);
    }

    /** A pure function of position and time. */
    @FunctionalInterface
    public interface OfTime {
        /** Returns the value at a point and time. */
        double at(double x, double y, double z, double t);
    }

    /** A pure function of position, time and the solution. */
    @FunctionalInterface
    public interface OfSolution {
        /** Returns the value at a point and time where the solution is {@code u}. */
        double at(double x, double y, double z, double t, double u);
    }

    /** The bit of {@link #variables} that the indicators of all components share. */
    static final int COMPONENT = 1 << 28;

    /** The bit of {@link #variables} that the indicators of all regions share. */
    static final int REGION = 1 << 29;

    /** The bit of {@link #variables} that all named quantities share. */
    static final int NAMED = 1 << 30;

    static final int COORDINATES = bit(Variable.X) | bit(Variable.Y) | bit(Variable.Z);
    static final int SOLUTION = bit(Variable.U) | bit(Variable.W) | NAMED;

    static {
        Internals.registerFieldMethods(CommonSubexpressions::graph, Expressions::mayJump);
    }

    final Operation operation;
    /** The name of a named quantity, and otherwise empty. */
    final String name;

    final List<Field> operands;
    final double constant;
    /** One bit for each variable that it depends on. */
    final int variables;

    final @Nullable OfSolution lambda;
    /** Derivatives that were attached to a lambda. */
    final Map<Variable, Field> attached;

    private Field(
            Operation operation,
            List<Field> operands,
            double constant,
            int ownVariable,
            @Nullable OfSolution lambda,
            Map<Variable, Field> attached) {
        this(operation, "", operands, constant, ownVariable, lambda, attached);
    }

    private Field(
            Operation operation,
            String name,
            List<Field> operands,
            double constant,
            int ownVariable,
            @Nullable OfSolution lambda,
            Map<Variable, Field> attached) {
        this.name = name;
        int all = ownVariable;
        for (Field operand : operands) {
            all |= operand.variables;
        }
        this.operation = operation;
        this.operands = operands;
        this.constant = constant;
        this.variables = all;
        this.lambda = lambda;
        this.attached = attached;
    }

    /** Returns a constant. */
    public static Field of(double value) {
        return new Field(Operation.CONSTANT, List.of(), value, 0, null, Map.of());
    }

    /** Returns a variable. */
    public static Field of(Variable variable) {
        return new Field(Operation.VARIABLE, List.of(), 0, bit(variable), null, Map.of());
    }

    /**
     * Returns a quantity of the solution by its name, such as {@code "u_t"} or an output of the equation. It is a
     * variable of its own, for sources, for outputs, and for the integrals and maxima of a {@code Solution}.
     */
    public static Field named(String name) {
        return new Field(Operation.NAMED, name, List.of(), 0, NAMED, null, Map.of());
    }

    /** Wraps a function of position. */
    public static Field of(OfPosition function) {
        return call((x, y, z, t, u) -> function.at(x, y, z), List.of(X, Y, Z, ZERO, ZERO), Map.of());
    }

    /** Wraps a function of position and time. */
    public static Field of(OfTime function) {
        return call((x, y, z, t, u) -> function.at(x, y, z, t), List.of(X, Y, Z, T, ZERO), Map.of());
    }

    /** Wraps a function of position, time and the solution. */
    public static Field of(OfSolution function) {
        return call(function, List.of(X, Y, Z, T, U), Map.of());
    }

    static Field call(OfSolution function, List<Field> arguments, Map<Variable, Field> attached) {
        return new Field(Operation.LAMBDA, arguments, 0, 0, function, attached);
    }

    static Field node(Operation operation, List<Field> operands) {
        return new Field(operation, operands, 0, 0, null, Map.of());
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this package.
    static int bit(Variable variable) {
        return 1 << variable.ordinal();
    }

    /** Returns this lambda with a derivative attached, which boundary data and maps need. */
    public Field withDerivative(Variable variable, Field derivative) {
        if (lambda == null) {
            throw new IllegalStateException("only a field that wraps a lambda takes attached derivatives");
        }
        Map<Variable, Field> all = new HashMap<>(attached);
        all.put(variable, derivative);
        return call(lambda, operands, Map.copyOf(all));
    }

    /**
     * Returns this lambda with a likeness that is quick at scattered places and times, where the lambda itself is not. The
     * checks before a run and the choice of its step sample that, so it should have the same size, lengths and frequencies.
     */
    public Field withEstimate(Field estimate) {
        if (lambda == null) {
            throw new IllegalStateException("only a field that wraps a lambda takes an estimate");
        }
        return call(new Lambdas.Estimated(lambda, estimate), operands, attached);
    }

    /** Returns this field with each lambda's {@linkplain #withEstimate estimate} in its place, if it has one. */
    public Field estimate() {
        return Lambdas.estimate(this);
    }

    /** Returns a waveform's value at this field. */
    public Field through(Waveform waveform) {
        return isConstant()
                ? of(waveform.at(constant))
                : call(new Lambdas.OfWaveform(waveform), List.of(ZERO, ZERO, ZERO, this, ZERO), Map.of());
    }

    /** Returns whether the value may change with a variable. */
    public boolean dependsOn(Variable variable) {
        return (variables & bit(variable)) != 0;
    }

    /** Returns the names of the {@linkplain #named named quantities} that it depends on, in alphabetical order. */
    public List<String> names() {
        return Expressions.leafNames(this, NAMED);
    }

    /**
     * Returns a field that is another in each named region of the mesh. Each element sees its own side of a jump between them.
     *
     * @param values by the name or number of a region; where regions overlap, the first in the map's order counts
     * @param elsewhere the value outside them all, and wherever no element is known, as in {@link #at}
     */
    public static Field byRegion(Map<String, Field> values, Field elsewhere) {
        Field sum = ZERO;
        Field left = ONE;
        for (Map.Entry<String, Field> region : values.entrySet()) {
            String name = Normalizer.normalize(region.getKey(), Normalizer.Form.NFC);
            Field indicator = new Field(Operation.NAMED, name, List.of(), 0, REGION, null, Map.of()).times(left);
            sum = sum.plus(Simplifier.apply(Operation.WHERE, indicator, region.getValue()));
            left = left.minus(indicator);
        }
        return sum.plus(Simplifier.apply(Operation.WHERE, left, elsewhere));
    }

    /** Returns the regions that it {@linkplain #byRegion tells apart}, in alphabetical order. */
    public List<String> regions() {
        return Expressions.leafNames(this, REGION);
    }

    /**
     * Returns one field for each of several coupled unknowns, by their names. It serves wherever a problem takes a source,
     * a start, an exact solution, boundary data or a signal. An unknown that is left out gets 0. Only a {@link #component}
     * has values.
     */
    public static Field ofComponents(Map<String, Field> components) {
        Field sum = ZERO;
        for (Map.Entry<String, Field> component : new TreeMap<>(components).entrySet()) {
            Field indicator = new Field(Operation.NAMED, component.getKey(), List.of(), 0, COMPONENT, null, Map.of());
            sum = sum.plus(node(Operation.WHERE, List.of(indicator, component.getValue())));
        }
        return sum;
    }

    /** Returns the names of its {@linkplain #ofComponents components}, in alphabetical order. A plain field has none. */
    public List<String> components() {
        return Expressions.leafNames(this, COMPONENT);
    }

    /** Returns one of its {@linkplain #ofComponents components}, or 0 if that was left out. A plain field returns itself. */
    public Field component(String name) {
        Field chosen = this;
        for (String each : components()) {
            chosen = Expressions.substitute(chosen, COMPONENT, Map.of(each, each.equals(name) ? ONE : ZERO));
        }
        return chosen;
    }

    /** Returns whether it is a plain number. */
    public boolean isConstant() {
        return operation == Operation.CONSTANT;
    }

    /** Returns whether it is the constant 0. */
    public boolean isZero() {
        return is(0);
    }

    boolean is(double value) {
        return isConstant() && constant == value;
    }

    /** Returns the value of a field that {@link #isConstant()}. */
    public double constantValue() {
        if (!isConstant()) {
            throw new IllegalStateException("the field is not constant");
        }
        return constant;
    }

    /** Returns the value at one point and time, with u and w at 0. For many points use a {@link Sampler}. */
    public double at(double x, double y, double z, double t) {
        Sampler sampler = new Sampler(List.of(this), 1);
        sampler.set(Variable.X, x).set(Variable.Y, y).set(Variable.Z, z).set(Variable.T, t);
        return sampler.values(0)[0];
    }

    /**
     * Returns the exact partial derivative, unless it would need one that a lambda lacks. The solution depends on position
     * and time, so {@code U.derivative(T)} is the {@linkplain #named named quantity} {@code u_t}, and so on by the chain rule.
     */
    public Optional<Field> derivative(Variable variable) {
        return Expressions.differentiate(this, variable);
    }

    /** Returns the exact partial derivative by a {@linkplain #named named quantity}, unless that passes through a lambda. */
    public Optional<Field> derivative(String name) {
        return Expressions.differentiate(this, name);
    }

    /** Returns this field with another in the place of a variable. */
    public Field substitute(Variable variable, Field replacement) {
        return Expressions.substitute(this, bit(variable), Map.of("", replacement));
    }

    /** Returns this field with another in the place of a {@linkplain #named named quantity}. */
    public Field substitute(String name, Field replacement) {
        return Expressions.substitute(this, NAMED, Map.of(name, replacement));
    }

    /** Returns this field with others in the place of several {@linkplain #named named quantities}, all at once. */
    public Field substitute(Map<String, Field> replacements) {
        return Expressions.substitute(this, NAMED, replacements);
    }

    /** Returns the number of nodes in its expression, which measures the cost of evaluating it. */
    public int size() {
        return Expressions.inOrder(List.of(this)).size();
    }

    /** Returns the sum. */
    public Field plus(Field other) {
        return Simplifier.apply(Operation.ADD, this, other);
    }

    /** Returns the sum. */
    public Field plus(double other) {
        return plus(of(other));
    }

    /** Returns the difference. */
    public Field minus(Field other) {
        return Simplifier.apply(Operation.SUBTRACT, this, other);
    }

    /** Returns the difference. */
    public Field minus(double other) {
        return minus(of(other));
    }

    /** Returns the product. */
    public Field times(Field other) {
        return Simplifier.apply(Operation.MULTIPLY, this, other);
    }

    /** Returns the product. */
    public Field times(double other) {
        return times(of(other));
    }

    /** Returns the quotient. */
    public Field dividedBy(Field other) {
        return Simplifier.apply(Operation.DIVIDE, this, other);
    }

    /** Returns the quotient. */
    public Field dividedBy(double other) {
        return dividedBy(of(other));
    }

    /** Returns this to the power of another. */
    public Field pow(Field other) {
        return Simplifier.apply(Operation.POWER, this, other);
    }

    /** Returns this to the power of another. */
    public Field pow(double other) {
        return pow(of(other));
    }

    /** Returns the smaller of this and another. */
    public Field min(Field other) {
        return Simplifier.apply(Operation.MIN, this, other);
    }

    /** Returns the larger of this and another. */
    public Field max(Field other) {
        return Simplifier.apply(Operation.MAX, this, other);
    }

    /** Returns the angle of the point ({@code x}, this), as {@link Math#atan2} does. */
    public Field atan2(Field x) {
        return Simplifier.apply(Operation.ATAN2, this, x);
    }

    /** Returns the negative. */
    public Field negate() {
        return Simplifier.apply(Operation.NEGATE, this);
    }

    /** Returns the square root. */
    public Field sqrt() {
        return Simplifier.apply(Operation.SQRT, this);
    }

    /** Returns the exponential. */
    public Field exp() {
        return Simplifier.apply(Operation.EXP, this);
    }

    /** Returns the natural logarithm. */
    public Field log() {
        return Simplifier.apply(Operation.LOG, this);
    }

    /** Returns the sine. */
    public Field sin() {
        return Simplifier.apply(Operation.SIN, this);
    }

    /** Returns the cosine. */
    public Field cos() {
        return Simplifier.apply(Operation.COS, this);
    }

    /** Returns the tangent. */
    public Field tan() {
        return Simplifier.apply(Operation.TAN, this);
    }

    /** Returns the inverse sine. */
    public Field asin() {
        return Simplifier.apply(Operation.ASIN, this);
    }

    /** Returns the inverse cosine. */
    public Field acos() {
        return Simplifier.apply(Operation.ACOS, this);
    }

    /** Returns the inverse tangent. */
    public Field atan() {
        return Simplifier.apply(Operation.ATAN, this);
    }

    /** Returns the hyperbolic sine. */
    public Field sinh() {
        return Simplifier.apply(Operation.SINH, this);
    }

    /** Returns the hyperbolic cosine. */
    public Field cosh() {
        return Simplifier.apply(Operation.COSH, this);
    }

    /** Returns the hyperbolic tangent. */
    public Field tanh() {
        return Simplifier.apply(Operation.TANH, this);
    }

    /** Returns the absolute value. */
    public Field abs() {
        return Simplifier.apply(Operation.ABS, this);
    }

    /** Returns the sign: -1, 0 or 1. */
    public Field sign() {
        return Simplifier.apply(Operation.SIGN, this);
    }

    @Override
    public String toString() {
        if (isConstant()) {
            return Double.toString(constant);
        }
        return Stream.concat(
                        Arrays.stream(Variable.values())
                                .filter(this::dependsOn)
                                .map(variable -> variable.name().toLowerCase(Locale.ROOT)),
                        names().stream())
                .collect(Collectors.joining(", ", "a function of ", ""));
    }
}
