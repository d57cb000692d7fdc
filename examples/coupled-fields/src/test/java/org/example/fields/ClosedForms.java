package org.example.fields;

import org.shiftwave.api.field.Field;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.Simulation;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

final class ClosedForms {
    private ClosedForms() {}

    /** Returns the error at t = 2 of a solution of period 2π. */
    static double error(Choice equation, Field exact) {
        Problem problem = Problem.on(Mesh.interval(0, 2 * Math.PI, 10), 10)
                .equation(equation)
                .operator("spectral")
                .quadrature("gll")
                .flux("upwind")
                .integrator("rk4")
                .boundaries("periodic")
                .exact(exact)
                .step(0.004)
                .end(2);
        try (Simulation simulation = Shiftwave.create().start(problem)) {
            return simulation.run().l2Error().orElseThrow();
        }
    }
}
