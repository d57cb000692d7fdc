package org.example.implicit;

import java.util.Locale;
import org.apache.commons.math3.linear.*;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.*;
import org.shiftwave.solver.problem.*;

/** Measures the order of the implicit steps against the solver's own, which are far shorter. */
public final class OrderStudy {
    /** A pulse runs into an absorbing layer, on a mesh with one short element that holds explicit steps back. */
    public static void main(String[] args) {
        Mesh mesh = Mesh.ofEdges(new double[][] {{0, 1, 2, 2.05, 3, 4, 5, 6}});
        Problem problem = Problem.on(mesh, 7)
                .equation(Choice.of("shifted-wave").with("a", 0.2).with("b", 1))
                .operator("spectral")
                .quadrature("gll")
                .integrator("rk4")
                .boundaries("open")
                .absorb(1)
                .pointSource(Field.T.minus(2).pow(2).times(-4).exp(), 3)
                .end(5);
        try (Simulation simulation = Shiftwave.create().start(problem)) {
            double[] start = simulation.state();
            double explicit = simulation.stableStep();
            RealVector expected = new ArrayRealVector(simulation.advanceTo(5).values("u"));
            double last = Double.NaN;
            for (int times : new int[] {40, 20, 10}) {
                simulation.setState(0, start);
                new ImplicitSteps(simulation).advance(5, (int) (5 / (times * explicit)));
                double error = expected.getLInfDistance(
                        new ArrayRealVector(simulation.solution().values("u")));
                String order = String.format(Locale.ROOT, ", order %.2f", Math.log(last / error) / Math.log(2));
                System.out.printf(Locale.ROOT, "%d times the explicit step: error %.2e", times, error);
                System.out.println(Double.isNaN(last) ? "" : order);
                last = error;
            }
        }
    }
}
