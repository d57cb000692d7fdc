package org.example.implicit;

import org.apache.commons.math3.linear.*;
import org.shiftwave.solver.Simulation;

/** Alexander's L-stable, diagonally implicit Runge-Kutta method of order 3, on the solver's right-hand side. */
public record ImplicitSteps(Simulation simulation) {
    private static final double G = 0.43586652150845900; // the root of 6 g³ - 18 g² + 9 g - 1 near 0.44
    private static final double[] C = {G, (1 + G) / 2, 1};
    private static final double[][] A = {{}, {(1 - G) / 2}, {4 * G - 1.5 * G * G - 0.25, 1.5 * G * G - 5 * G + 1.25}};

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
                    RealVector rate = slope(start + (step + C[stage]) * h, y);
                    change = newton.solve(known.combine(1, G * h, rate).subtract(y));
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
            RealVector change = slope(time, state.combine(1, 1e-6, unit)).subtract(base);
            matrix.setColumnVector(j, unit.combine(1, -weight / 1e-6, change));
        }
        return new LUDecomposition(matrix).getSolver();
    }
}
