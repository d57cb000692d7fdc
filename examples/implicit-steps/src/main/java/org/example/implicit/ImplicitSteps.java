package org.example.implicit;

import java.util.Locale;
import org.apache.commons.math3.linear.*;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.*;
import org.shiftwave.solver.problem.*;

/** Alexander's L-stable, diagonally implicit Runge-Kutta method of order 3, on the solver's right-hand side. */
public record ImplicitSteps(Simulation simulation) {
    private static final double G = 0.43586652150845900; // the root of 6 g³ - 18 g² + 9 g - 1 near 0.44
    private static final double[] C = {G, (1 + G) / 2, 1};
    private static final double[][] A = {{}, {(1 - G) / 2}, {4 * G - 1.5 * G * G - 0.25, 1.5 * G * G - 5 * G + 1.25}};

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
                System.out.printf(
                        Locale.ROOT,
                        "%d times the explicit step: error %.2e%s%n",
                        times,
                        error,
                        times == 40
                                ? ""
                                : String.format(Locale.ROOT, ", order %.2f", Math.log(last / error) / Math.log(2)));
                last = error;
            }
        }
    }

    /** Takes equal steps to a time. Newton's method solves each stage, with the Jacobian of the start. */
    public void advance(double end, int steps) {
        double start = simulation.solution().time(), h = (end - start) / steps;
        RealVector y = new ArrayRealVector(simulation.state());
        DecompositionSolver newton = factorise(start, y, G * h);
        RealVector[] slopes = new RealVector[3];
        for (int step = 0; step < steps; step++) {
            RealVector before = y;
            for (int stage = 0; stage < 3; stage++) {
                RealVector known = before, change;
                for (int j = 0; j < stage; j++) {
                    known = known.combine(1, h * A[stage][j], slopes[j]);
                }
                int tries = 0;
                do {
                    if (++tries > 20) {
                        throw new ArithmeticException("Newton's method does not converge; take more steps");
                    }
                    change = newton.solve(known.combine(1, G * h, slope(start + (step + C[stage]) * h, y))
                            .subtract(y));
                    y = y.add(change);
                } while (!(change.getLInfNorm() <= 1e-10 * y.getLInfNorm()));
                slopes[stage] = y.subtract(known).mapDivide(G * h);
            }
        }
        simulation.setState(end, y.toArray());
    }

    private RealVector slope(double time, RealVector state) {
        return new ArrayRealVector(simulation.rightHandSide(time, state.toArray()), false);
    }

    /** Factorises 1 - weight · Jacobian, which it finds by differences. */
    private DecompositionSolver factorise(double time, RealVector state, double weight) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(state.getDimension());
        RealVector base = slope(time, state);
        for (int j = 0; j < state.getDimension(); j++) {
            RealVector unit = matrix.getColumnVector(j);
            matrix.setColumnVector(
                    j,
                    unit.combine(
                            1,
                            -weight / 1e-6,
                            slope(time, state.combine(1, 1e-6, unit)).subtract(base)));
        }
        return new LUDecomposition(matrix).getSolver();
    }
}
