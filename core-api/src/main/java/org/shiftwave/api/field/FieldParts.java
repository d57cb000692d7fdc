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
import org.shiftwave.api.internal.Decomposition;

/** Takes fields apart into steady parts, functions and the arithmetic that joins them. */
final class FieldParts implements Decomposition<Field> {
    private static final int CHANGING =
            Field.NAMED | Field.bit(Variable.T) | Field.bit(Variable.U) | Field.bit(Variable.W);
    private static final Set<Operation> ARITHMETIC =
            Set.of(Operation.ADD, Operation.SUBTRACT, Operation.MULTIPLY, Operation.DIVIDE, Operation.NEGATE);

    private final Twins twins = new Twins();
    private final Map<Field, Field> names = new HashMap<>();
    private final Map<String, Field> steady = new LinkedHashMap<>();
    private final Map<String, Field> functions = new LinkedHashMap<>();
    private final List<Field> arithmetic;

    FieldParts(List<Field> fields, int largest) {
        arithmetic = fields.stream().map(field -> reduce(field, largest)).toList();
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

    @Override
    public Map<String, Field> steady() {
        return Collections.unmodifiableMap(steady);
    }

    @Override
    public Map<String, Field> functions() {
        return Collections.unmodifiableMap(functions);
    }

    @Override
    public int size() {
        return twins.distinct(arithmetic).size();
    }

    @Override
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
