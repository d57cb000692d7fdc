package org.shiftwave.codegen.pointwise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.Operation;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Value;

/**
 * A short formula of named quantities and time, recorded inside another kernel at the place that reads it. That saves the
 * pass and the scratch of a {@link PointwiseProgram}, but is repeated wherever the value is read.
 */
public final class InlineFormula {
    /** A division or a root takes about as long as this many other operations. */
    private static final int SLOW = 4;

    private final Graph<Field> graph;
    private final int timeSlot;

    /** By node: the slot of a quantity, or the entry of a function of time in the slot of those. */
    private final int[] places;

    /**
     * Prepares a formula of finite {@link #cost}.
     *
     * @param slots gives the slot of each named quantity
     * @param timeSlot the slot that holds the functions of time alone
     * @param timeEntries gives the entry of each of those in it
     */
    public InlineFormula(Field formula, ToIntFunction<String> slots, int timeSlot, ToIntFunction<Field> timeEntries) {
        graph = Internals.graph(List.of(formula));
        this.timeSlot = timeSlot;
        places = new int[graph.nodes().size()];
        for (int index = 0; index < places.length; index++) {
            Graph.Node<Field> node = graph.nodes().get(index);
            if (node.operation() == Operation.NAMED) {
                places[index] = slots.applyAsInt(node.field().names().get(0));
            }
            for (int operand : node.ofSolution() ? node.operands() : List.<Integer>of()) {
                Graph.Node<Field> read = graph.nodes().get(operand);
                if (!read.ofSolution() && !read.field().isConstant()) {
                    places[operand] = timeEntries.applyAsInt(read.field());
                }
            }
        }
    }

    /** Returns about how many operations a formula takes at each point, or infinity if it needs a call. */
    public static double cost(Field formula) {
        return Internals.graph(List.of(formula)).nodes().stream()
                .filter(node -> node.ofSolution() && !node.operands().isEmpty())
                .mapToDouble(node -> switch (node.operation()) {
                    case ADD, SUBTRACT, MULTIPLY, NEGATE, ABS, MIN, MAX -> 1;
                    case DIVIDE, SQRT, SIGN -> SLOW;
                    default -> Double.POSITIVE_INFINITY;
                })
                .sum();
    }

    /** Records it, given how the kernel reads a slot at its present points. */
    public Value record(Code code, IntFunction<Value> read) {
        return record(graph.roots().get(0), code, read, new HashMap<>());
    }

    private Value record(int index, Code code, IntFunction<Value> read, Map<Integer, Value> known) {
        Graph.Node<Field> node = graph.nodes().get(index);
        if (!node.ofSolution()) {
            Field uniform = node.field();
            return uniform.isConstant() ? code.parameter(uniform.constantValue()) : code.entry(timeSlot, places[index]);
        } else if (node.operands().isEmpty()) {
            return read.apply(places[index]);
        } else if (!known.containsKey(index)) {
            List<Value> operands = node.operands().stream()
                    .map(operand -> record(operand, code, read, known))
                    .toList();
            known.put(
                    index,
                    new ElementaryFunctions(code)
                            .apply(node.operation(), operands.get(0), operands.get(operands.size() - 1), code.zero()));
        }
        return Objects.requireNonNull(known.get(index));
    }
}
