package org.shiftwave.solver.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.shiftwave.solver.code.Code;
import org.shiftwave.solver.code.Index;
import org.shiftwave.solver.code.Value;

/** The coefficients that are the same everywhere. Kernels hold these in registers, and read the others from memory. */
public final class Uniforms {
    private final Map<Integer, Double> values;

    /** Takes the values by slot. */
    public Uniforms(Map<Integer, Double> values) {
        this.values = Map.copyOf(values);
    }

    /** Returns these and others. */
    public Uniforms and(Uniforms others) {
        Map<Integer, Double> all = new HashMap<>(values);
        all.putAll(others.values);
        return new Uniforms(all);
    }

    /** Returns the value of a slot, if it is uniform. */
    public OptionalDouble value(int slot) {
        Double value = values.get(slot);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns whether a slot is zero everywhere. */
    public boolean isZero(int slot) {
        return value(slot).orElse(1) == 0;
    }

    /** Records the reading of a coefficient. */
    Value read(Code code, int slot, Index at, int displacement) {
        Double value = values.get(slot);
        return value != null ? code.parameter(value) : code.slot(slot).plus(at).load(displacement);
    }
}
