package org.shiftwave.api.field;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.internal.MeshFunction;
import org.shiftwave.api.internal.Operation;

/** Walks over a field's expression. No walk recurses, and each visits a shared node once. */
final class Expressions {
    private Expressions() {}

    /** Returns the distinct nodes below the roots, each after its operands. */
    static List<Field> inOrder(List<Field> roots) {
        return inOrder(roots, node -> false);
    }

    /** Returns them without the operands that are known already, or what lies below those. */
    static List<Field> inOrder(List<Field> roots, Predicate<Field> known) {
        List<Field> order = new ArrayList<>();
        Set<Field> listed = new HashSet<>();
        Deque<Field> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Field node = pending.getFirst();
            int before = pending.size();
            for (Field operand : node.operands) {
                if (!listed.contains(operand) && !known.test(operand)) {
                    pending.push(operand);
                }
            }
            if (pending.size() == before && listed.add(pending.pop())) {
                order.add(node);
            }
        }
        return order;
    }

    /** Replaces the leaves that have a variable's bit, by their names. A plain variable's name is empty. */
    static Field substitute(Field root, int bit, Map<String, Field> replacements) {
        Map<Field, Field> changed = new HashMap<>();
        for (Field node : inOrder(List.of(root), operand -> (operand.variables & bit) == 0)) {
            if ((node.variables & bit) != 0) {
                List<Field> operands = node.operands.stream()
                        .map(old -> changed.getOrDefault(old, old))
                        .toList();
                changed.put(
                        node,
                        operands.isEmpty() ? replacements.getOrDefault(node.name, node) : withOperands(node, operands));
            }
        }
        return changed.getOrDefault(root, root);
    }

    /** Returns a node's operation on other operands, simplified. */
    static Field withOperands(Field node, List<Field> operands) {
        if (node.lambda instanceof Lambdas.OfWaveform applied) {
            return operands.get(Lambdas.TIME).through(applied.waveform());
        }
        if (node.lambda != null) {
            return Field.call(node.lambda, operands, Map.of());
        }
        return switch (operands.size()) {
            case 0 -> node;
            case 1 -> Simplifier.apply(node.operation, operands.get(0));
            default -> Simplifier.apply(node.operation, operands.get(0), operands.get(1));
        };
    }

    static Optional<Field> differentiate(Field root, Variable variable) {
        // The solution changes with position and time, so whatever holds it changes too.
        boolean total = variable != Variable.U && variable != Variable.W;
        int changing = Field.bit(variable) | (total ? Field.SOLUTION : 0);
        String along = "_" + variable.name().toLowerCase(Locale.ROOT);
        Map<Field, Field> derivatives = new HashMap<>();
        for (Field node : inOrder(List.of(root))) {
            if ((node.variables & changing) == 0) {
                continue;
            }
            Field derivative = switch (node.operation) {
                case VARIABLE ->
                    node.dependsOn(variable)
                            ? Field.ONE
                            : Field.named((node.dependsOn(Variable.U) ? "u" : "w") + along);
                case NAMED -> Field.named(node.name + along);
                case LAMBDA ->
                    node.lambda instanceof Lambdas.OfWaveform applied
                            ? derivativeOfWaveform(applied.waveform(), node.operands.get(Lambdas.TIME), derivatives)
                            : derivativeOfLambda(
                                    node,
                                    variable,
                                    total ? derivatives.getOrDefault(node.operands.get(4), Field.ZERO) : Field.ZERO);
                default -> chainRule(node, derivatives);
            };
            if (derivative == null) {
                return Optional.empty();
            }
            derivatives.put(node, derivative);
        }
        return Optional.of(derivatives.getOrDefault(root, Field.ZERO));
    }

    static Optional<Field> differentiate(Field root, String name) {
        Map<Field, Field> derivatives = new HashMap<>();
        for (Field node : inOrder(List.of(root))) {
            if (node.variables == Field.NAMED && node.name.equals(name)) {
                derivatives.put(node, Field.ONE);
            } else if (node.operands.stream().anyMatch(derivatives::containsKey)) {
                if (node.lambda != null) {
                    return Optional.empty();
                }
                derivatives.put(node, chainRule(node, derivatives));
            }
        }
        return Optional.of(derivatives.getOrDefault(root, Field.ZERO));
    }

    private static @Nullable Field derivativeOfWaveform(
            Waveform waveform, Field argument, Map<Field, Field> derivatives) {
        return waveform.derivative()
                .map(slope -> argument.through(slope).times(derivatives.getOrDefault(argument, Field.ZERO)))
                .orElse(null);
    }

    /** Returns null if a derivative that it needs was not attached. A lambda's last argument is u. */
    private static @Nullable Field derivativeOfLambda(Field node, Variable variable, Field derivativeOfU) {
        Field direct = node.dependsOn(variable) ? node.attached.get(variable) : Field.ZERO;
        Field throughU = derivativeOfU.isZero() ? Field.ZERO : node.attached.get(Variable.U);
        return direct == null || throughU == null ? null : direct.plus(throughU.times(derivativeOfU));
    }

    private static Field chainRule(Field node, Map<Field, Field> derivatives) {
        Field a = node.operands.get(0);
        Field b = node.operands.get(node.operands.size() - 1);
        Field da = derivatives.getOrDefault(a, Field.ZERO);
        Field db = derivatives.getOrDefault(b, Field.ZERO);
        return switch (node.operation) {
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY -> da.times(b).plus(a.times(db));
            case DIVIDE -> da.minus(node.times(db)).dividedBy(b);
            case POWER ->
                b.times(a.pow(b.minus(1)))
                        .times(da)
                        .plus(db.isZero() ? db : node.times(a.log()).times(db));
            case MIN -> da.plus(db).minus(a.minus(b).sign().times(da.minus(db))).times(0.5);
            case MAX -> da.plus(db).plus(a.minus(b).sign().times(da.minus(db))).times(0.5);
            case ATAN2 -> da.times(b).minus(a.times(db)).dividedBy(a.pow(2).plus(b.pow(2)));
            case WHERE -> Simplifier.apply(Operation.WHERE, a, db);
            case NEGATE -> da.negate();
            case SQRT -> da.dividedBy(node.times(2));
            case EXP -> node.times(da);
            case LOG -> da.dividedBy(a);
            case SIN -> a.cos().times(da);
            case COS -> a.sin().negate().times(da);
            case TAN -> node.pow(2).plus(1).times(da);
            case ASIN -> da.dividedBy(Field.ONE.minus(a.pow(2)).sqrt());
            case ACOS -> da.negate().dividedBy(Field.ONE.minus(a.pow(2)).sqrt());
            case ATAN -> da.dividedBy(a.pow(2).plus(1));
            case SINH -> a.cosh().times(da);
            case COSH -> a.sinh().times(da);
            case TANH -> Field.ONE.minus(node.pow(2)).times(da);
            case ABS -> a.sign().times(da);
            case SIGN, CONSTANT, VARIABLE, NAMED, LAMBDA -> Field.ZERO;
        };
    }

    /** Returns the names of the quantities, regions or components in a field, by their bit, in alphabetical order. */
    static List<String> leafNames(Field root, int bit) {
        return (root.variables & bit) == 0
                ? List.of()
                : inOrder(List.of(root)).stream()
                        .filter(node -> node.operation == Operation.NAMED && node.variables == bit)
                        .map(node -> node.name)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** Returns whether a field has a sign or a lambda of position alone. */
    static boolean mayJump(Field root) {
        return inOrder(List.of(root)).stream()
                .anyMatch(node -> (node.operation == Operation.SIGN || node.operation == Operation.LAMBDA)
                        && !(node.lambda instanceof Lambdas.OfWaveform || node.lambda instanceof MeshFunction)
                        && (node.variables & ~Field.COORDINATES) == 0);
    }
}
