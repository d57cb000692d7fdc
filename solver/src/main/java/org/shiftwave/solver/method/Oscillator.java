package org.shiftwave.solver.method;

import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Stage;

/** An integrator's steps on u'' = -u, which show how well it follows a free wave. */
public final class Oscillator {
    private final StepPlan plan;

    /** Prepares to step with an integrator. */
    public Oscillator(Integrator integrator) {
        plan = StepPlan.of(integrator);
    }

    /** Returns how far an oscillation of amplitude 1 is from the true one after some steps, each of so many radians. */
    public double errorAfter(int steps, double angle) {
        double[][] registers = new double[plan.registers()][2];
        registers[0][0] = 1;
        for (int step = 0; step < steps; step++) {
            for (Stage stage : step < plan.startingSteps() ? plan.starting() : plan.regular()) {
                take(stage, angle, registers);
            }
        }
        return Math.hypot(registers[0][0] - Math.cos(steps * angle), registers[0][1] + Math.sin(steps * angle));
    }

    private static void take(Stage stage, double angle, double[][] registers) {
        double[][] old = registers.clone();
        double[] slope = {
            stage.kind() == Stage.Kind.KICK ? 0 : angle * old[stage.input()][1],
            stage.kind() == Stage.Kind.DRIFT ? 0 : -angle * old[stage.input()][0]
        };
        for (Stage.Update update : stage.updates()) {
            double[] sum = {update.slope() * slope[0], update.slope() * slope[1]};
            for (int register = 0; register < old.length; register++) {
                sum[0] += update.weight(register) * old[register][0];
                sum[1] += update.weight(register) * old[register][1];
            }
            registers[update.target()] = sum;
        }
    }
}
