package org.shiftwave.codegen.pointwise;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.codegen.Slice;

/**
 * Functions of time alone, evaluated into memory that kernels read. A wavefront comes back to each of a few times for
 * every tile, so their values are remembered. One thread uses it.
 */
public final class TimeSampler {
    private static final int BITS = 9;

    private final Sampler sampler;
    private final int count;
    private final Slice values;

    /** By the hash of a time: that time, and then the values at it. */
    private final double[] remembered;

    private double time = Double.NaN;

    /** Takes the memory for the values from an allocator. */
    public TimeSampler(List<Field> formulas, IntFunction<Slice> allocator) {
        sampler = new Sampler(formulas, 1);
        count = formulas.size();
        values = allocator.apply(count);
        boolean changes = formulas.stream().anyMatch(formula -> formula.dependsOn(Variable.T));
        remembered = new double[changes ? (count + 1) << BITS : 0];
        Arrays.fill(remembered, Double.NaN);
        for (int formula = 0; formula < count; formula++) {
            values.set(formula, sampler.values(formula)[0]);
        }
    }

    /** Returns where the values lie, in the order of the formulas. */
    public Slice values() {
        return values;
    }

    /** Puts the values at a time there. */
    public void set(double now) {
        if (remembered.length == 0 || Double.compare(now, time) == 0) {
            return;
        }
        time = now;
        int start = (int) ((Double.doubleToLongBits(now) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - BITS)) * (count + 1);
        if (Double.compare(now, remembered[start]) != 0) {
            remembered[start] = now;
            sampler.set(Variable.T, now);
            for (int formula = 0; formula < count; formula++) {
                remembered[start + 1 + formula] = sampler.values(formula)[0];
            }
        }
        System.arraycopy(remembered, start + 1, values.array(), values.offset(), count);
    }
}
