package org.shiftwave.verification.cases;

import static org.shiftwave.verification.support.QuotedFigures.assertAbove;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.convergence.ConvergenceStudy;
import org.shiftwave.analysis.convergence.ErrorMeter;
import org.shiftwave.analysis.convergence.Refinement;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;

class SourcesTest {
    private static final double STREAM = 0.5;
    private static final double END = 3;

    /** It starts below 1e-10. */
    private static final Field SIGNAL =
            Field.T.minus(1.5).dividedBy(0.3).pow(2).negate().exp();

    /** On both meshes, 0 is a corner of elements and 0.13 is inside one. */
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 0.13", "2, 0", "2, 0.13"})
    @Tag("slow")
    void pointSourceConvergesToTheFreeSolution(int dimension, double offset) {
        assertConverges(dimension, offset, 24);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.13})
    void pointSourceConvergesToTheFreeSolutionIn3d(double offset) {
        assertConverges(3, offset, 16);
    }

    private static void assertConverges(int dimension, double offset, int elements) {
        double coarse = error(dimension, offset, elements);
        double fine = error(dimension, offset, 2 * elements);
        String what = "point source at " + offset + " in " + dimension + "D";
        assertAbove(16, coarse / fine, what + ", gain from halving the elements");
        assertBelow(1e-4, fine, what + ", error");
    }

    private static double error(int dimension, double offset, int elements) {
        double[] source = filled(dimension, offset);
        Problem problem = Problem.on(
                        Mesh.box(
                                filled(dimension, -3),
                                filled(dimension, 3),
                                IntStream.generate(() -> elements)
                                        .limit(dimension)
                                        .toArray()),
                        4)
                .equation(Choice.of("acoustics")
                        .with("flow", List.of(STREAM, 0.0, 0.0).subList(0, dimension)))
                .operator("spectral")
                .quadrature("gll")
                .flux("upwind")
                .integrator("rk4")
                .boundaries("open")
                .pointSource(SIGNAL, source)
                .initial(Field.ZERO, Field.ZERO)
                .end(END);
        try (Engine engine = Examples.start(problem)) {
            Frame frame = engine.frameAt(END);
            double largest = 0;
            for (double x = -1.9; x < 2.5; x += 0.11) {
                double across = dimension == 1 ? 0 : 1.1;
                if (Math.hypot(x - offset, across) > 1) {
                    double[] point = source.clone();
                    point[0] = x;
                    point[dimension - 1] += across;
                    largest = Math.max(largest, Math.abs(frame.valueAt(point) + free(dimension, x - offset, across)));
                }
            }
            return largest;
        }
    }

    /** The Green's function of the wave equation in a uniform stream, by the Prandtl-Glauert transformation. A mass flow gives its negative. */
    private static double free(int dimension, double along, double across) {
        double squeeze = 1 - STREAM * STREAM;
        double distance = Math.sqrt(along * along + squeeze * across * across);
        DoubleUnaryOperator heard = path -> SIGNAL.at(0, 0, 0, END - (path - STREAM * along) / squeeze);
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        return switch (dimension) {
            case 1 -> rules.legendre(80, distance, distance + 5).integrate(heard::applyAsDouble) / (2 * squeeze);
            case 2 ->
                rules.legendre(80, 0, 2.5).integrate(angle -> heard.applyAsDouble(distance * Math.cosh(angle)))
                        / (2 * Math.PI * Math.sqrt(squeeze));
            default -> heard.applyAsDouble(distance) / (4 * Math.PI * distance);
        };
    }

    private static double[] filled(int dimension, double value) {
        return DoubleStream.generate(() -> value).limit(dimension).toArray();
    }

    /** The steady solution jumps from 0 to a plateau across the cone, so the cone is where it has half of that. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {1.6, 2})
    void machConeHasItsAngleAndItsStrength(double mach) {
        double plateau = 1 / (2 * Math.sqrt(mach * mach - 1));
        try (Engine engine = Examples.start("mach-cone", "parameters.M=" + mach, "scheme.degree=4", "time.end=12")) {
            Frame frame = engine.frameAt(engine.problem().end());
            SimpleRegression cone = new SimpleRegression();
            for (double x = 2; x <= 6; x += 0.1) {
                double y = 7;
                while (frame.valueAt(x, y) < plateau / 2) {
                    y -= 0.005;
                }
                cone.addData(x, y);
            }
            double miss = Math.toDegrees(Math.abs(Math.atan(cone.getSlope()) - Math.asin(1 / mach)));
            assertBelow(0.25, miss, "error of the half-angle in degrees at Mach " + mach);
            // The jump rings, so only the mean across the cone is accurate.
            double mean = IntStream.range(0, 500)
                    .mapToDouble(i -> frame.valueAt(6, 0.005 * i))
                    .average()
                    .orElseThrow();
            assertBelow(0.01, Math.abs(mean / plateau - 1), "error of the plateau at Mach " + mach);
        }
    }

    @Test
    void breatherConvergesToItsClosedForm() {
        Problem breather = Examples.problem("breather", "time.end=2*pi/omega", "mesh.elements=40");
        Refinement refinement = new ConvergenceStudy(breather, List.of(), List.of(4))
                .run(new ErrorMeter(Examples::startScalar)::measure)
                .get(0);
        assertAbove(4.75, refinement.meshRate(), "rate of the breather at degree 4");
        try (Engine engine = Examples.startScalar(Examples.problem("breather"))) {
            assertBelow(1e-5, engine.frameAt(engine.problem().end()).l2Error().orElseThrow(), "breather error");
        }
    }
}
