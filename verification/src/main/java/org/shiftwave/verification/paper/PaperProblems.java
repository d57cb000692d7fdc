package org.shiftwave.verification.paper;

import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.api.field.Field.X;
import static org.shiftwave.api.field.Field.Y;

import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** The paper's problems, on its scheme: GLL nodes, the central flux and the classical Runge-Kutta method. */
final class PaperProblems {
    static final double PULSE_END = 20;
    static final double PULSE_LENGTH = 20;

    private PaperProblems() {}

    /** The narrow Gaussian on [0, 20], which splits into two. */
    static Problem pulse1d(PaperFlow regime, int degree, int elements) {
        double fast = regime.a + regime.soundSpeed();
        double slow = regime.a - regime.soundSpeed();
        Field exact = gaussian(X.plus(T.times(slow)))
                .times(fast)
                .minus(gaussian(X.plus(T.times(fast))).times(slow))
                .dividedBy(fast - slow);
        return problem(Mesh.interval(0, PULSE_LENGTH, elements), degree, regime)
                .initial(gaussian(X), Field.ZERO)
                .exact(exact)
                .end(PULSE_END)
                .step(5.4954e-4);
    }

    /** Returns evenly spaced points from one end to the other. */
    static double[] grid(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> from + (to - from) * i / intervals)
                .toArray();
    }

    private static Field gaussian(Field x) {
        return x.minus(10).pow(2).dividedBy(-0.08).exp().times(10);
    }

    /** The Gaussian in a channel, on four elements of degree 80. The paper gives no domain; this is [0, 20]². */
    static Problem pulse2d(PaperFlow regime) {
        Field start = X.minus(10).pow(2).plus(Y.minus(5).pow(2)).negate().exp().times(10);
        return problem(square(PULSE_LENGTH, 2), 80, regime)
                .initial(start, Field.ZERO)
                .end(PULSE_END);
    }

    /** The standing waves on the unit interval or square whose errors give the rates. */
    static Problem wave(int dimension, boolean periodic, PaperFlow regime, int degree, int elements) {
        Field phase = T.times(2 * Math.PI * regime.soundSpeed());
        Field exact = dimension == 1
                ? phase.cos().times(sine(X.plus(T.times(regime.a))))
                : phase.sin().times(sine(X).plus(sine(Y.plus(T.times(regime.a)))));
        Mesh mesh = dimension == 1 ? Mesh.interval(0, 1, elements) : square(1, elements);
        Problem problem = problem(mesh, degree, regime).exact(exact).end(0.4);
        return periodic ? problem.boundaries("periodic") : problem;
    }

    private static Field sine(Field x) {
        return x.times(2 * Math.PI).sin();
    }

    static Mesh square(double length, int elements) {
        return Mesh.box(new double[] {0, 0}, new double[] {length, length}, elements, elements);
    }

    /** The stream runs along the last axis, and in 2D between walls. */
    private static Problem problem(Mesh mesh, int degree, PaperFlow regime) {
        int along = mesh.dimension() - 1;
        return Problem.on(mesh, degree)
                .equation(Choice.of("shifted-wave")
                        .with("a", along == 0 ? List.of(regime.a) : List.of(0.0, regime.a))
                        .with("b", regime.b))
                .operator("spectral")
                .quadrature("gll")
                .flux("central")
                .integrator("rk4")
                .accuracy(Double.POSITIVE_INFINITY)
                .boundaries("wall")
                .boundary(Face.of(along, false), Choice.of(regime.boundary))
                .boundary(Face.of(along, true), Choice.of(regime.boundary))
                .paperStep();
    }
}
