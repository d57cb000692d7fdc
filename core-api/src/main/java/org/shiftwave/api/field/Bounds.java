package org.shiftwave.api.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.internal.Operation;

/**
 * Bounds a field over a range of each variable, by interval arithmetic and without allocating. The bounds may be far too
 * wide, but if they are equal the field is constant. One thread may use it at a time. Variables start unbounded.
 */
public final class Bounds {
    /** One subexpression and its bounds. They are NaN if its value may be. */
    private static final class Slot {
        final Field node;
        final Slot[] operands;
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;

        Slot(Field node, Slot[] operands) {
            this.node = node;
            this.operands = operands;
        }

        void span(double one, double other) {
            lower = Math.min(one, other);
            upper = Math.max(one, other);
        }

        void include(double value) {
            span(Math.min(lower, value), Math.max(upper, value));
        }

        void widen() {
            span(lower * (lower > 0 ? 1 - SLACK : 1 + SLACK), upper * (upper > 0 ? 1 + SLACK : 1 - SLACK));
        }

        boolean mayBeZero() {
            return lower <= 0 && upper >= 0;
        }
    }

    /** The solver's kernels compute functions of named quantities, and may differ from {@link Math} by a few ulps. */
    private static final double SLACK = 0x1p-48;

    private final Slot[] slots;
    private final Slot[] variables;
    private final Map<String, Slot> named = new HashMap<>();
    private int stale = -1;

    /** Prepares to bound a field. */
    public Bounds(Field field) {
        CommonSubexpressions common = new CommonSubexpressions();
        Map<Field, Slot> distinct = new LinkedHashMap<>();
        for (Field node : common.distinct(List.of(field))) {
            Slot[] operands =
                    node.operands.stream().map(common::first).map(distinct::get).toArray(Slot[]::new);
            Slot slot = new Slot(node, operands);
            distinct.put(node, slot);
            if (node.operation == Operation.NAMED && node.variables == Field.NAMED) {
                named.put(node.name, slot);
            }
        }
        slots = distinct.values().toArray(new Slot[0]);
        variables = Arrays.stream(slots)
                .filter(slot -> slot.node.operation == Operation.VARIABLE)
                .toArray(Slot[]::new);
    }

    /** Gives a variable a range. Its ends may be infinite. */
    public void set(Variable variable, double lower, double upper) {
        for (Slot slot : variables) {
            if (slot.node.dependsOn(variable) && (slot.lower != lower || slot.upper != upper)) {
                slot.span(lower, upper);
                stale |= slot.node.variables;
            }
        }
    }

    /** Gives a {@linkplain Field#named named quantity} a range. */
    public void set(String name, double lower, double upper) {
        Slot slot = named.get(name);
        if (slot != null && (slot.lower != lower || slot.upper != upper)) {
            slot.span(lower, upper);
            stale |= Field.NAMED;
        }
    }

    /** Returns a number that the field is not below, or NaN if the field may be undefined. */
    public double lower() {
        return result().lower;
    }

    /** Returns a number that the field is not above, or NaN if the field may be undefined. */
    public double upper() {
        return result().upper;
    }

    private Slot result() {
        for (int i = 0; stale != 0 && i < slots.length; i++) {
            Slot slot = slots[i];
            if (slot.node.isConstant()) {
                slot.span(slot.node.constant, slot.node.constant);
            } else if (slot.operands.length > 0 && (stale == -1 || (slot.node.variables & stale) != 0)) {
                compute(slot, slot.operands[0], slot.operands[slot.operands.length - 1]);
                if (slot.node.operation.isTranscendental() && (slot.node.variables & Field.NAMED) != 0) {
                    slot.widen();
                }
            }
        }
        stale = 0;
        return slots[slots.length - 1];
    }

    /** Rounding keeps the order of numbers, so the ends of a range bound even the rounded values within it. */
    private static void compute(Slot slot, Slot a, Slot b) {
        Operation operation = slot.node.operation;
        if (slot.node.lambda instanceof Lambdas.OfWaveform applied) {
            Slot argument = slot.operands[Lambdas.TIME];
            Waveform.Range range = Double.isNaN(argument.lower)
                    ? new Waveform.Range(Double.NaN, Double.NaN)
                    : applied.waveform().range(argument.lower, argument.upper);
            slot.span(range.lower(), range.upper());
        }
        if (operation == Operation.LAMBDA) {
            return;
        }
        if (operation == Operation.WHERE && a.lower == 0 && a.upper == 0) {
            slot.span(0, 0);
            return;
        }
        if (Double.isNaN(a.lower) || Double.isNaN(b.lower) || (a.lower == a.upper && b.lower == b.upper)) {
            double value = operation.apply(a.lower, b.lower);
            slot.span(value, Double.isNaN(a.lower) || Double.isNaN(b.lower) ? Double.NaN : value);
            return;
        }
        switch (operation) {
            case SUBTRACT -> slot.span(a.lower - b.upper, a.upper - b.lower);
            case MULTIPLY -> multiply(slot, a, b);
            case DIVIDE -> corners(slot, a, b, !b.mayBeZero());
            case POWER -> corners(slot, a, b, a.lower >= 0);
            case WHERE -> slot.span(Math.min(0, b.lower), Math.max(0, b.upper));
            case SIN, COS -> sinusoid(slot, a, operation == Operation.SIN ? Math.PI / 2 : 0);
            case TAN, ATAN2 -> slot.span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case ABS, COSH -> {
                slot.span(operation.apply(a.lower, 0), operation.apply(a.upper, 0));
                slot.include(a.mayBeZero() ? operation.apply(0, 0) : slot.lower);
            }
            // The others are monotonic.
            default -> slot.span(operation.apply(a.lower, b.lower), operation.apply(a.upper, b.upper));
        }
    }

    /** Bounds a sine or a cosine by its values at the ends, and by any crest or trough between them. */
    private static void sinusoid(Slot slot, Slot angle, double crest) {
        Operation operation = slot.node.operation;
        double margin = 1e-9 * (1 + Math.abs(angle.lower) + Math.abs(angle.upper));
        double first = Math.ceil((angle.lower - margin - crest) / Math.PI);
        double last = Math.floor((angle.upper + margin - crest) / Math.PI);
        if (!(last <= first) || Double.isInfinite(margin)) {
            slot.span(-1, 1);
            return;
        }
        slot.span(operation.apply(angle.lower, 0), operation.apply(angle.upper, 0));
        if (last == first) {
            slot.include(first % 2 == 0 ? 1 : -1);
        }
    }

    private static void multiply(Slot slot, Slot a, Slot b) {
        slot.span(times(a.lower, b.lower), times(a.upper, b.upper));
        if (a != b) {
            slot.include(times(a.lower, b.upper));
            slot.include(times(a.upper, b.lower));
        } else if (a.mayBeZero()) {
            slot.include(0);
        }
    }

    /** An infinite bound stands for values that are finite but of any size. */
    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private static void corners(Slot slot, Slot a, Slot b, boolean defined) {
        Operation operation = slot.node.operation;
        slot.span(operation.apply(a.lower, b.lower), operation.apply(a.upper, b.upper));
        slot.include(operation.apply(a.lower, b.upper));
        slot.include(defined ? operation.apply(a.upper, b.lower) : Double.NaN);
    }
}
