package org.shiftwave.api.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.api.internal.Internals;

/**
 * One stage of a time step, as data: evaluate the right-hand side k of one register, then overwrite some registers with linear
 * combinations of registers and of {@code step · k}. All the combinations of a stage read the old values.
 *
 * <p>Register 0 holds the solution at the start of a step and must hold the new one at its end. The others are scratch
 * and carry nothing from step to step, unless the method has a {@link Integrator#starter() starter}. The midpoint rule
 * is:
 *
 * <pre>{@code
 * Stage.at(0.0, 0).update(1, 0.5, 1),   // r1 = 0.5 step k + r0
 * Stage.at(0.5, 1).update(0, 1.0, 1)    // r0 = step k + r0
 * }</pre>
 *
 * <p>That is the short form of weights that are given by name:
 *
 * <pre>{@code
 * Stage.at(0.0, 0).update(1, Stage.slope(0.5), Stage.register(0, 1)),
 * Stage.at(0.5, 1).update(0, Stage.slope(1.0), Stage.register(0, 1))
 * }</pre>
 *
 * <p>A splitting method has instead a {@link #drift} and a {@link #kick} in turn, which each advance half of the state.
 */
public final class Stage {

    /** What a stage advances. */
    public enum Kind {
        /** The whole state. */
        WHOLE,
        /** u alone, by a right-hand side that depends on w alone. */
        DRIFT,
        /** w alone, by a right-hand side that depends on u alone. */
        KICK
    }

    /** One combination: {@code target = slope · step · k + Σ weight(r) · register r}. */
    public static final class Update {
        private final int target;
        private final double slope;
        private final double[] weights;

        private Update(int target, double slope, double[] weights) {
            this.target = target;
            this.slope = slope;
            this.weights = weights;
        }

        /** Returns the register that is overwritten. */
        public int target() {
            return target;
        }

        /** Returns the weight of {@code step · k}. */
        public double slope() {
            return slope;
        }

        /** Returns the weight of a register. */
        public double weight(int register) {
            return register < weights.length ? weights[register] : 0;
        }
    }

    /** One term of a combination: a weight, and what it multiplies. */
    public static final class Term {
        private static final int SLOPE = -1;

        private final int register;
        private final double weight;

        private Term(int register, double weight) {
            this.register = register;
            this.weight = weight;
        }
    }

    static {
        Internals.registerStageMethods(Stage::renumbered);
    }

    private final Kind kind;
    private final double time;
    private final int input;
    private final List<Update> updates;

    private Stage(Kind kind, double time, int input, List<Update> updates) {
        this.kind = kind;
        this.time = time;
        this.input = input;
        this.updates = updates;
    }

    /**
     * Begins a stage.
     *
     * @param time when the right-hand side is evaluated, as a fraction of the step
     * @param input the register whose right-hand side is evaluated
     */
    public static Stage at(double time, int input) {
        if (input < 0 || !Double.isFinite(time)) {
            throw new IllegalArgumentException("a stage needs a finite time and a register from 0 up");
        }
        return new Stage(Kind.WHOLE, time, input, List.of());
    }

    /**
     * Returns the stage that advances u by a share of the step, and holds w. The solver refuses a problem whose right-hand side
     * does not split so: one with a shift, damping or a radiating face.
     */
    public static Stage drift(double share) {
        return new Stage(Kind.DRIFT, 0, 0, at(0, 0).update(0, share, 1).updates);
    }

    /**
     * Returns the stage that advances w by a share of the step, and holds u.
     *
     * @param time how far the drifts before it have taken u, as a fraction of the step
     */
    public static Stage kick(double time, double share) {
        return new Stage(Kind.KICK, time, 0, at(time, 0).update(0, share, 1).updates);
    }

    /**
     * Returns this stage with one more combination.
     *
     * @param target the register to overwrite
     * @param slope the weight of {@code step · k}
     * @param weights the weights of registers 0, 1 and so on; the rest are 0
     */
    public Stage update(int target, double slope, double... weights) {
        if (kind != Kind.WHOLE) {
            throw new IllegalArgumentException("a drift or a kick makes no other combination");
        }
        if (target < 0 || updates.stream().anyMatch(update -> update.target == target)) {
            throw new IllegalArgumentException("register " + target + " is negative or written twice in one stage");
        }
        List<Update> all = new ArrayList<>(updates);
        all.add(new Update(target, slope, weights.clone()));
        return new Stage(kind, time, input, List.copyOf(all));
    }

    /** Returns the term {@code weight · step · k}. */
    public static Term slope(double weight) {
        return new Term(Term.SLOPE, weight);
    }

    /** Returns the term {@code weight · register}. */
    public static Term register(int register, double weight) {
        if (register < 0) {
            throw new IllegalArgumentException("registers count from 0, so there is none numbered " + register);
        }
        return new Term(register, weight);
    }

    /**
     * Returns this stage with one more combination, which is a sum of terms in any order.
     *
     * @param target the register to overwrite
     */
    public Stage update(int target, Term... terms) {
        if (Arrays.stream(terms).map(term -> term.register).distinct().count() < terms.length) {
            throw new IllegalArgumentException("the update of register " + target + " has two weights for one term");
        }
        double slope = 0;
        double[] weights = new double
                [Arrays.stream(terms).mapToInt(term -> term.register + 1).max().orElse(0)];
        for (Term term : terms) {
            if (term.register == Term.SLOPE) {
                slope = term.weight;
            } else {
                weights[term.register] = term.weight;
            }
        }
        return update(target, slope, weights);
    }

    /**
     * Makes this stage's combinations on a small system that is held in arrays, as for a test or an analysis of a method. Each
     * target gets a new array, so the old arrays keep their values. A drift changes only the first half of the entries, which
     * stands for u, and a kick only the second half.
     *
     * @param registers the registers. One that has no weight is not read, and may be null.
     * @param increment {@code step · k}, with as many entries as a register
     */
    public void apply(double[][] registers, double[] increment) {
        double[][] old = registers.clone();
        int first = kind == Kind.KICK ? increment.length / 2 : 0;
        int end = kind == Kind.DRIFT ? increment.length / 2 : increment.length;
        for (Update update : updates) {
            double[] sum = new double[increment.length];
            for (int i = first; i < end; i++) {
                sum[i] = update.slope * increment[i];
            }
            for (int register = 0; register < update.weights.length; register++) {
                for (int i = 0; update.weights[register] != 0 && i < sum.length; i++) {
                    sum[i] += update.weights[register] * old[register][i];
                }
            }
            registers[update.target] = sum;
        }
    }

    private Stage renumbered(IntUnaryOperator register) {
        Stage stage = at(time, register.applyAsInt(input));
        for (Update update : updates) {
            int[] read = IntStream.range(0, update.weights.length)
                    .filter(old -> update.weights[old] != 0)
                    .toArray();
            double[] weights = new double[IntStream.of(read).map(register).max().orElse(-1) + 1];
            for (int old : read) {
                weights[register.applyAsInt(old)] = update.weights[old];
            }
            stage = stage.update(register.applyAsInt(update.target), update.slope, weights);
        }
        return new Stage(kind, time, stage.input, stage.updates);
    }

    /**
     * Returns the stages of an explicit Runge-Kutta method. Register 1 holds each stage's input, and register
     * {@code 2 + i} keeps {@code step · k} of stage i, for every stage but the last.
     *
     * @param a the rows of the Butcher matrix; row i has i entries, so the first is empty
     * @param b the weights
     * @param c the times
     */
    public static List<Stage> ofTableau(double[][] a, double[] b, double[] c) {
        if (a.length != b.length
                || c.length != b.length
                || IntStream.range(0, a.length).anyMatch(i -> a[i].length != i)) {
            throw new IllegalArgumentException(
                    "a, b and c need an entry for each stage, and row i of a needs i entries");
        }
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < b.length; i++) {
            boolean last = i == b.length - 1;
            double[] row = last ? b : a[i + 1];
            double[] weights = new double[2 + i];
            weights[0] = 1;
            System.arraycopy(row, 0, weights, 2, i);
            Stage stage = at(c[i], Math.min(i, 1)).update(last ? 0 : 1, row[i], weights);
            stages.add(last ? stage : stage.update(2 + i, 1));
        }
        return List.copyOf(stages);
    }

    /** Returns what it advances. */
    public Kind kind() {
        return kind;
    }

    /** Returns when the right-hand side is evaluated, as a fraction of the step. */
    public double time() {
        return time;
    }

    /** Returns the register whose right-hand side is evaluated. */
    public int input() {
        return input;
    }

    /** Returns the combinations. */
    public List<Update> updates() {
        return updates;
    }

    /** Returns one more than the highest register that it names. */
    public int registers() {
        int count = input + 1;
        for (Update update : updates) {
            count = Math.max(count, Math.max(update.target + 1, update.weights.length));
        }
        return count;
    }
}
