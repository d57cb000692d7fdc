package org.shiftwave.api.field;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the nodes that compute the same thing in the same way. The first that it sees stands for the others. */
final class Twins {
    private record Shape(
            Operation operation,
            String name,
            List<Field> operands,
            double constant,
            int variables,
            Field.@Nullable OfSolution lambda) {}

    private final Map<Shape, Field> byShape = new HashMap<>();
    private final Map<Field, Field> firsts = new HashMap<>();
    private final Map<Field, Integer> numbers = new HashMap<>();

    /** Returns the node that stands for one. */
    Field first(Field node) {
        if (!firsts.containsKey(node)) {
            Expressions.inOrder(List.of(node), firsts::containsKey).forEach(this::add);
        }
        return Objects.requireNonNull(firsts.get(node));
    }

    /** Returns the nodes that stand for those below some roots, each after its operands. */
    List<Field> distinct(List<Field> roots) {
        return Expressions.inOrder(roots).stream().map(this::add).distinct().toList();
    }

    /** Returns the order in which the first nodes were seen. */
    Comparator<Field> order() {
        return Comparator.comparingInt(first -> Objects.requireNonNull(numbers.get(first)));
    }

    private Field add(Field node) {
        List<Field> operands = node.operands.stream().map(firsts::get).toList();
        Shape shape = new Shape(node.operation, node.name, operands, node.constant, node.variables, node.lambda);
        Field first = byShape.computeIfAbsent(shape, unused -> node);
        firsts.put(node, first);
        numbers.putIfAbsent(first, numbers.size());
        return first;
    }
}
