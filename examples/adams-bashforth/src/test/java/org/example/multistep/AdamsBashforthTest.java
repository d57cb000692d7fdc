package org.example.multistep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.Simulation;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.tck.IntegratorContract;

class AdamsBashforthTest extends IntegratorContract {

    @Override
    protected IntegratorPlugin plugin() {
        return new AdamsBashforth();
    }

    private static double errorOfATravellingWave(UnaryOperator<Problem> step) {
        Problem problem = Problem.on(Mesh.interval(0, 1, 2), 12)
                .equation(Choice.of("shifted-wave").with("a", -0.5).with("b", 1))
                .operator("spectral")
                .quadrature("gll")
                .flux("central")
                .integrator("adams-bashforth")
                .boundaries("open")
                .exact(Field.X.minus(Field.T.times(1.5)).times(2 * Math.PI).sin())
                .end(0.5);
        try (Simulation simulation = Shiftwave.create().start(step.apply(problem))) {
            return simulation.run().l2Error().orElseThrow();
        }
    }

    @Test
    void carriesAWaveAtOrderThree() {
        double coarse = errorOfATravellingWave(problem -> problem.step(1e-3));
        double fine = errorOfATravellingWave(problem -> problem.step(5e-4));
        assertEquals(8, coarse / fine, 0.3);
        assertEquals(0, errorOfATravellingWave(problem -> problem), 1e-5);
    }
}
