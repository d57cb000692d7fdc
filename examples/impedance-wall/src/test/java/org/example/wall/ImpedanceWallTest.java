package org.example.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.Simulation;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.tck.BoundaryContract;

class ImpedanceWallTest extends BoundaryContract {
    @Override
    protected BoundaryPlugin plugin() {
        return new ImpedanceWall();
    }

    /** The pulse splits in two, and the halves meet again in the middle after one reflection each. */
    @Test
    void reflectsHalfOfAWaveAtImpedanceThree() {
        Problem problem = Problem.on(Mesh.interval(-6, 6, 12), 10)
                .equation(Choice.of("acoustics").with("flow", 0))
                .operator("spectral")
                .quadrature("gll")
                .flux("upwind")
                .integrator("rk4")
                .boundaries(Choice.of("impedance").with("impedance", 3))
                .initial(Field.X.pow(2).negate().exp(), Field.ZERO)
                .end(12);
        try (Simulation simulation = Shiftwave.create().start(problem)) {
            assertEquals(0.5, simulation.run().valueAt(0), 1e-5);
        }
    }
}
