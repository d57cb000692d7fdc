package org.shiftwave.codegen.pointwise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;

/**
 * Formulas with their largest subexpressions of position alone taken out, so that those can be sampled once.
 *
 * @param parts those subexpressions, by names that no quantity can have
 * @param formulas the formulas, with a named quantity in the place of each part
 */
public record SteadyParts(Map<String, Field> parts, List<Field> formulas) {
    /** Takes the steady parts out of some formulas. */
    public static SteadyParts of(List<Field> formulas) {
        return of(formulas, name -> false);
    }

    /** Does so where some named quantities are functions of position too. */
    public static SteadyParts of(List<Field> formulas, Predicate<String> isOfPosition) {
        Graph<Field> graph = Internals.graph(formulas);
        Map<String, Field> parts = new LinkedHashMap<>();
        List<Field> rewritten = new ArrayList<>();
        BitSet ofPosition = new BitSet();
        BitSet changes = new BitSet();
        Function<Integer, Field> operand = index -> {
            if (!ofPosition.get(index) || changes.get(index)) {
                return rewritten.get(index);
            }
            parts.put("#steady" + index, graph.nodes().get(index).field());
            return Field.named("#steady" + index);
        };
        for (Graph.Node<Field> node : graph.nodes()) {
            int index = rewritten.size();
            if (node.operands().isEmpty()) {
                boolean supplied = node.field().names().stream().anyMatch(isOfPosition);
                ofPosition.set(index, node.ofPosition() || supplied);
                changes.set(
                        index, (node.ofSolution() && !supplied) || node.field().dependsOn(Variable.T));
            } else {
                ofPosition.set(index, node.operands().stream().anyMatch(ofPosition::get));
                changes.set(index, node.operands().stream().anyMatch(changes::get));
            }
            rewritten.add(
                    ofPosition.get(index) && changes.get(index)
                            ? node.withOperands()
                                    .apply(node.operands().stream().map(operand).toList())
                            : node.field());
        }
        return new SteadyParts(parts, graph.roots().stream().map(operand).toList());
    }
}
