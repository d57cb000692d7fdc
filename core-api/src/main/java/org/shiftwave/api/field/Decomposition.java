package org.shiftwave.api.field;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Fields of the solution, taken apart for a compiler that knows only the four operations. What remains of each is
 * arithmetic on constants and names. A name is a quantity of the solution, a {@linkplain #steady() steady part}, or a
 * {@linkplain #functions() function} that a {@link Sampler} has to evaluate.
 */
public final class Decomposition {
    /**
     * The four operations, on values of any kind.
     *
     * @param <T> the kind of value
     */
    public interface Algebra<T> {
        /** Returns a number. */
        T constant(double value);

        /** Returns what a name stands for. */
        T named(String name);

        /** Returns the sum. */
        T add(T a, T b);

        /** Returns the difference. */
        T subtract(T a, T b);

        /** Returns the product. */
        T multiply(T a, T b);

        /** Returns the quotient. */
        T divide(T a, T b);
    }

    private static final int CHANGING =
            Field.NAMED | Field.bit(Variable.T) | Field.bit(Variable.U) | Field.bit(Variable.W);
    private static final Set<Operation> ARITHMETIC =
            Set.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.DIVIDE, Operation.NEGATE);

    private final Twins twins = new Twins();
    private final Map<Field, Field> names = new HashMap<>();
    private final Map<String, Field> steady = new LinkedHashMap<>();
    private final Map<String, Field> functions = new LinkedHashMap<>();
    private final List<Field> arithmetic;

    private Decomposition(List<Field> fields, int largest) {
        arithmetic = fields.stream().map(field -> reduce(field, largest)).toList();
    }

    /** Takes fields apart. One whose {@linkplain Field#size() size} is above the largest becomes a function as a whole. */
    public static Decomposition of(List<Field> fields, int largest) {
        return new Decomposition(fields, largest);
    }

    private Field reduce(Field field, int largest) {
        Field changing = cut(field, node -> (node.variables & CHANGING) == 0, steady, "#steady");
        boolean whole = twins.distinct(List.of(changing)).size() > largest;
        return cut(
                changing,
                node -> node.operation != Operation.NAMED
                        && (whole || !ARITHMETIC.contains(node.operation) || (node.variables & Field.NAMED) == 0),
                functions,
                "#function");
    }

    /** Gives a name to each outermost part that passes a test, other than a constant, and puts it in that part's place. */
    private Field cut(Field root, Predicate<Field> isPart, Map<String, Field> parts, String prefix) {
        Map<Field, Field> kept = new HashMap<>();
        UnaryOperator<Field> replace = node -> node.isConstant() || !isPart.test(node)
                ? kept.getOrDefault(node, node)
                : names.computeIfAbsent(twins.first(node), part -> {
                    String name = prefix + parts.size();
                    parts.put(name, part);
                    return Field.named(name);
                });
        for (Field node : isPart.test(root) ? List.<Field>of() : Expressions.inOrder(List.of(root), isPart)) {
            if (!node.operands.isEmpty()) {
                List<Field> operands = node.operands.stream().map(replace).toList();
                kept.put(
                        node,
                        node.lambda == null
                                ? Field.node(node.operation, operands)
                                : Field.call(node.lambda, operands, Map.of()));
            }
        }
        return replace.apply(root);
    }

    /** Returns the parts that depend on position alone, by their names. */
    public Map<String, Field> steady() {
        return Collections.unmodifiableMap(steady);
    }

    /** Returns the other parts that are not arithmetic, by their names. They depend on t, quantities and steady parts. */
    public Map<String, Field> functions() {
        return Collections.unmodifiableMap(functions);
    }

    /** Returns the number of distinct names, constants and operations in what remains of the fields. */
    public int size() {
        return twins.distinct(arithmetic).size();
    }

    /** Works out what remains of the fields from one index up to another. A part that they share is worked out once. */
    public <T> List<T> evaluate(int from, int to, Algebra<T> algebra) {
        Map<Field, T> values = new HashMap<>();
        Function<Field, T> valueOf = node -> Objects.requireNonNull(values.get(twins.first(node)));
        for (Field node : twins.distinct(arithmetic.subList(from, to))) {
            List<T> in = node.operands.stream().map(valueOf).toList();
            values.put(
                    node,
                    switch (node.operation) {
                        case CONSTANT -> algebra.constant(node.constant);
                        case ADD -> algebra.add(in.get(0), in.get(1));
                        case SUBTRACT -> algebra.subtract(in.get(0), in.get(1));
                        case MULTIPLY -> algebra.multiply(in.get(0), in.get(1));
                        case NEGATE -> algebra.subtract(algebra.constant(0), in.get(0));
                        case DIVIDE ->
                            node.operands.get(1).isConstant()
                                    ? algebra.multiply(in.get(0), algebra.constant(1 / node.operands.get(1).constant))
                                    : algebra.divide(in.get(0), in.get(1));
                        default -> algebra.named(node.name);
                    });
        }
        return arithmetic.subList(from, to).stream().map(valueOf).toList();
    }
}
