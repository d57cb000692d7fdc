package org.shiftwave.solver.source;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;

/** The derivative of a point source's signal, for an equation that takes that. */
final class SignalRate {
    private static final int INTERVALS = 1024;
    private static final int HALVINGS = 30;

    /** A jump below this fraction of the signal's size does no harm. */
    private static final double LEAST_JUMP = 1e-3;

    /** The half width of a difference, as a fraction of the run. */
    private static final double DIFFERENCE = 1e-9;

    /** The derivative. For a lambda it is a central difference. */
    final Field rate;

    /** The signal's value at time 0, to which it jumps from silence; or 0 if that does no harm. */
    final double jumpAtStart;

    private final Sampler sampler;

    /**
     * Differentiates a signal.
     *
     * @throws InputException if it jumps between the start and the end, which its derivative would miss
     */
    SignalRate(String key, Field signal, double end) {
        rate = derivative(signal, DIFFERENCE * end);
        sampler = new Sampler(List.of(signal, rate), INTERVALS);
        double[] times = IntStream.range(0, INTERVALS)
                .mapToDouble(i -> end * i / INTERVALS)
                .toArray();
        double[] values = at(0, times, 0);
        double harmless =
                LEAST_JUMP * Arrays.stream(values).map(Math::abs).max().orElseThrow();
        double first = signal.at(0, 0, 0, Double.MIN_NORMAL);
        jumpAtStart = Math.abs(first) > harmless ? first : 0;
        refuseJump(key, times, end, harmless);
    }

    /** Returns the derivative of a field by t, or for a lambda a central difference of some half width. */
    static Field derivative(Field signal, double width) {
        return signal.derivative(Variable.T)
                .orElseGet(() -> signal.substitute(Variable.T, Field.T.plus(width))
                        .minus(signal.substitute(Variable.T, Field.T.minus(width)))
                        .dividedBy(2 * width));
    }

    /** Finds jumps by bisecting each interval, keeping the half whose change differs more from what the rate predicts. */
    private void refuseJump(String key, double[] from, double end, double harmless) {
        double length = end / INTERVALS;
        for (int halving = 0; halving < HALVINGS; halving++) {
            length /= 2;
            double[] early = residual(from, 0, length);
            double[] late = residual(from, length, length);
            for (int i = 0; i < INTERVALS; i++) {
                from[i] += late[i] > early[i] ? length : 0;
            }
        }

        // The samples are wider apart than the interval, since sign(t) is 0 at its jump.
        double[] before = at(0, from, -length);
        double[] after = at(0, from, 2 * length);
        for (int i = 0; i < INTERVALS; i++) {
            double time = from[i] + length;
            if (from[i] > length && time < end - length && harmless > 0 && Math.abs(after[i] - before[i]) > harmless) {
                throw new InputException(
                        key,
                        "the signal jumps at t = " + Numbers.brief(time) + ", but this equation needs its derivative",
                        "Switch it smoothly, as with (1 + tanh((t - t0)/T))/2.");
            }
        }
    }

    private double[] residual(double[] from, double offset, double length) {
        double[] first = at(0, from, offset);
        double[] last = at(0, from, offset + length);
        double[] rate = at(1, from, offset + length / 2);
        Arrays.setAll(last, i -> Math.abs(last[i] - first[i] - length * rate[i]));
        return last;
    }

    private double[] at(int field, double[] times, double offset) {
        double[] shifted = Arrays.stream(times).map(time -> time + offset).toArray();
        return sampler.set(Variable.T, shifted, 0).values(field).clone();
    }
}
