package org.shiftwave.api.spi;

import java.util.List;
import java.util.Optional;

/** An explicit one-step method, stated as data so that the solver can fuse its stages and schedule them. */
public interface Integrator {
    /** Returns the order of accuracy. */
    int order();

    /** Returns the stages of one step. */
    List<Stage> stages();

    /** Returns how it adapts its step under {@code step = "auto"}, if it does. */
    default Optional<ErrorControl> errorControl() {
        return Optional.empty();
    }

    /** Returns whether it holds only for linear problems without time-dependent data. The solver refuses others. */
    default boolean needsLinearAutonomousProblem() {
        return false;
    }

    /**
     * Returns the coefficients, from the constant up, of the polynomial R by which a step multiplies the solution of
     * y' = λy, in z = step · λ. The stability region is |R(z)| ≤ 1. The default derives it from the stages.
     */
    default double[] stabilityPolynomial() {
        List<Stage> stages = stages();
        int count = stages.stream().mapToInt(Stage::registers).max().orElse(1);
        double[][] registers = new double[count][stages.size() + 1];
        registers[0][0] = 1;
        for (Stage stage : stages) {
            double[][] old = registers.clone();
            for (Stage.Update update : stage.updates()) {
                double[] sum = new double[stages.size() + 1];
                for (int power = 0; power < sum.length; power++) {
                    sum[power] = power == 0 ? 0 : update.slope() * old[stage.input()][power - 1];
                    for (int register = 0; register < count; register++) {
                        sum[power] += update.weight(register) * old[register][power];
                    }
                }
                registers[update.target()] = sum;
            }
        }
        return registers[0];
    }
}
