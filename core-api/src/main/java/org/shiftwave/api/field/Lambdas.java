package org.shiftwave.api.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lambdas of which a field knows more than their values. */
final class Lambdas {
    /** The place of the time among a lambda's five operands. */
    static final int TIME = 3;

    /** A waveform, whose argument takes the place of the time. */
    record OfWaveform(Waveform waveform) implements Field.OfSolution {
        @Override
        public double at(double x, double y, double z, double t, double u) {
            return waveform.at(t);
        }
    }

    /** A lambda that is slow at scattered places and times, and a likeness of it that is not. */
    record Estimated(Field.OfSolution exact, Field estimate) implements Field.OfSolution {
        @Override
        public double at(double x, double y, double z, double t, double u) {
            return exact.at(x, y, z, t, u);
        }
    }

    private Lambdas() {}

    /** Returns a field with the estimate in the place of each lambda that has one. */
    static Field estimate(Field root) {
        Map<Field, Field> changed = new HashMap<>();
        for (Field node : Expressions.inOrder(List.of(root))) {
            if (node.lambda instanceof Estimated slow) {
                Field estimate = slow.estimate();
                for (int operand = 0; operand <= TIME; operand++) {
                    Variable variable = operand < TIME ? Variable.coordinate(operand) : Variable.T;
                    estimate = estimate.substitute(variable, node.operands.get(operand));
                }
                changed.put(node, estimate);
            } else if (node.operands.stream().anyMatch(changed::containsKey)) {
                List<Field> operands = node.operands.stream()
                        .map(old -> changed.getOrDefault(old, old))
                        .toList();
                changed.put(node, Expressions.withOperands(node, operands));
            }
        }
        return changed.getOrDefault(root, root);
    }
}
