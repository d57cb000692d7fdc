package org.shiftwave.api.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.MeshFunction;
import org.shiftwave.api.internal.Operation;

/**
 * Evaluates fields at many points at once, without allocating. One thread may use it at a time.
 *
 * <p>Subexpressions that the fields share are computed once. So are those whose variables are the same at all
 * points, and none is computed again until one of its variables changes. Variables start at 0.
 */
public final class Sampler {
    /** One distinct subexpression and its latest values. */
    private static final class Slot {
        final Field node;
        final Slot[] operands;
        final double[] values;

        Slot(Field node, List<Slot> operands, int capacity) {
            this.node = node;
            this.operands = operands.toArray(new Slot[0]);
            this.values = new double[capacity];
        }
    }

    static {
        Internals.registerSamplerMethods(Sampler::place);
    }

    private final Slot[] computed;
    private final Slot[] variables;
    private final Slot[] results;
    private final int capacity;
    private int stale = -1;
    private int varying;
    private final boolean hasMeshFunction;
    private @Nullable Object places;

    /**
     * Prepares to evaluate fields.
     *
     * @param fields what to evaluate
     * @param points how many points each evaluation has
     */
    public Sampler(List<Field> fields, int points) {
        if (fields.stream().anyMatch(field -> (field.variables & Field.COMPONENT) != 0)) {
            throw new IllegalArgumentException("a field with components has no value of its own: take one component");
        }
        CommonSubexpressions common = new CommonSubexpressions();
        Map<Field, Slot> distinct = new LinkedHashMap<>();
        for (Field node : common.distinct(fields)) {
            List<Slot> operands =
                    node.operands.stream().map(common::first).map(distinct::get).toList();
            distinct.put(node, new Slot(node, operands, points));
        }

        for (Slot slot : distinct.values()) {
            Arrays.fill(slot.values, slot.node.constant);
        }
        capacity = points;
        hasMeshFunction = distinct.keySet().stream().anyMatch(node -> node.lambda instanceof MeshFunction);
        computed = distinct.values().stream()
                .filter(slot -> slot.operands.length > 0)
                .toArray(Slot[]::new);
        variables = distinct.values().stream()
                .filter(slot -> slot.node.operation == Operation.VARIABLE || slot.node.operation == Operation.NAMED)
                .toArray(Slot[]::new);
        results = fields.stream().map(common::first).map(distinct::get).toArray(Slot[]::new);
    }

    /** Gives a variable one value at all points. */
    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    public Sampler set(Variable variable, double value) {
        int bit = Field.bit(variable);
        for (Slot slot : variables) {
            if (slot.node.variables == bit && ((varying & bit) != 0 || Double.compare(slot.values[0], value) != 0)) {
                Arrays.fill(slot.values, value);
                stale |= bit;
            }
        }
        varying &= ~bit;
        return this;
    }

    /** Gives a variable a value at each point, copied from {@code values} at {@code offset} and beyond. */
    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    public Sampler set(Variable variable, double[] values, int offset) {
        int bit = Field.bit(variable);
        for (Slot slot : variables) {
            if (slot.node.variables == bit
                    && !Arrays.equals(values, offset, offset + capacity, slot.values, 0, capacity)) {
                System.arraycopy(values, offset, slot.values, 0, capacity);
                stale |= bit;
            }
        }
        varying |= bit;
        return this;
    }

    /** Gives a {@linkplain Field#named named quantity} a value at each point, from {@code offset} and beyond. */
    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    public Sampler set(String name, double[] values, int offset) {
        setLeaf(Field.NAMED, name, values, offset);
        return this;
    }

    /** Says which points lie in a {@linkplain Field#byRegion region}: those whose indicator is 1, and not those with 0. */
    public void setRegion(String region, double[] indicators) {
        setLeaf(Field.REGION, region, indicators, 0);
    }

    private void setLeaf(int bit, String name, double[] values, int offset) {
        for (Slot slot : variables) {
            if (slot.node.variables == bit && slot.node.name.equals(name)) {
                System.arraycopy(values, offset, slot.values, 0, capacity);
                stale |= bit;
            }
        }
        varying |= bit;
    }

    /** Returns the values of the field at an index of the list. The array is the sampler's own: only read it. */
    public double[] values(int field) {
        if (stale != 0) {
            for (Slot slot : computed) {
                if (stale == -1 || (slot.node.variables & stale) != 0) {
                    compute(slot);
                }
            }
            stale = 0;
        }
        return results[field].values;
    }

    /** Points on the two faces of a thin wall differ only in their elements, so new places count as new coordinates. */
    private void place(Object points) {
        if (hasMeshFunction) {
            places = points;
            stale |= Field.COORDINATES;
            varying |= Field.COORDINATES;
        }
    }

    private boolean computeOnMesh(Slot slot) {
        return places != null
                && slot.node.lambda instanceof MeshFunction function
                && IntStream.range(0, 3)
                        .allMatch(axis -> slot.operands[axis].node.operation == Operation.VARIABLE
                                && slot.operands[axis].node.dependsOn(Variable.coordinate(axis)))
                && function.evaluate(places, slot.values);
    }

    private void compute(Slot slot) {
        int count = (slot.node.variables & varying) == 0 ? 1 : capacity;
        Slot[] in = slot.operands;
        Field.OfSolution lambda = slot.node.lambda;
        if (lambda == null) {
            slot.node.operation.apply(in[0].values, in[in.length - 1].values, slot.values, count);
        } else if (!computeOnMesh(slot)) {
            for (int i = 0; i < count; i++) {
                slot.values[i] =
                        lambda.at(in[0].values[i], in[1].values[i], in[2].values[i], in[3].values[i], in[4].values[i]);
            }
        }
        Arrays.fill(slot.values, count, capacity, slot.values[0]);
    }
}
