package org.shiftwave.tck;

import java.util.List;
import org.shiftwave.api.spi.Stage;

/** Carries out an integrator's stages on a small system, apart from the solver. */
final class TrialStepper {
    /** The right-hand side of y' = f(t, y). */
    interface Slope {
        double[] at(double time, double[] y);
    }

    private TrialStepper() {}

    /** Returns every register after one step. */
    static double[][] step(List<Stage> stages, Slope slope, double time, double step, double[] y) {
        double[][] registers =
                new double[stages.stream().mapToInt(Stage::registers).max().orElse(1)][y.length];
        registers[0] = y;
        for (Stage stage : stages) {
            double[][] old = registers.clone();
            double[] k = slope.at(time + stage.time() * step, old[stage.input()]);
            for (Stage.Update update : stage.updates()) {
                double[] sum = new double[y.length];
                for (int i = 0; i < y.length; i++) {
                    sum[i] = update.slope() * step * k[i];
                    for (int register = 0; register < old.length; register++) {
                        sum[i] += update.weight(register) * old[register][i];
                    }
                }
                registers[update.target()] = sum;
            }
        }
        return registers;
    }

    static double[] solve(List<Stage> stages, Slope slope, double end, int steps, double[] start) {
        double[] y = start;
        for (int n = 0; n < steps; n++) {
            y = step(stages, slope, end * n / steps, end / steps, y)[0];
        }
        return y;
    }
}
