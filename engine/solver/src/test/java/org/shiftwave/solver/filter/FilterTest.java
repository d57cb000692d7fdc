package org.shiftwave.solver.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

class FilterTest {
    private static final double RATE = 3;
    private static final double ORDER = 4;
    private static final Choice FILTER =
            Choice.of("exponential").with("rate", RATE).with("order", ORDER);

    private record Method(int order, List<Stage> stages, Optional<Integrator> starter) implements Integrator {}

    /** Its history is the solution of the step before. */
    private static final Integrator LEAPFROG = new Method(
            2,
            List.of(Stage.at(0, 0).update(0, 2, 0, 1).update(1, 0, 1)),
            Optional.of(new Method(
                    2,
                    List.of(Stage.at(0, 0).update(1, 0.5, 1), Stage.at(0.5, 1).update(0, 1, 1)),
                    Optional.empty())));

    /** Returns a problem whose waves are too slow to change a bit, so that only the filter acts. */
    private static Problem frozen(int degree, int... elements) {
        return Runs.pulse(Runs.unitBox(elements), degree)
                .equation(Runs.wave(
                                1e-30, Collections.nCopies(elements.length, 0.0).toArray())
                        .with("rho", 1e30))
                .boundaries("periodic")
                .filter(FILTER)
                .accuracy(Double.POSITIVE_INFINITY)
                .step(0.1)
                .end(0.5);
    }

    /** Damps a state's modes for some time, by way of the matrix of Legendre's polynomials at the nodes. */
    private static double[] decayed(double[] state, double[] nodes, int dimension, double time) {
        int size = nodes.length;
        RealMatrix legendre = MatrixUtils.createRealMatrix(size, size);
        double[] factors = new double[size];
        for (int mode = 0; mode < size; mode++) {
            factors[mode] = Math.exp(-RATE * time * Math.pow(mode / (size - 1.0), ORDER));
            for (int node = 0; node < size; node++) {
                legendre.setEntry(
                        node,
                        mode,
                        PolynomialsUtils.createLegendrePolynomial(mode).value(nodes[node]));
            }
        }
        double[][] matrix = legendre.multiply(MatrixUtils.createRealDiagonalMatrix(factors))
                .multiply(MatrixUtils.inverse(legendre))
                .getData();
        for (int axis = 0, stride = 1; axis < dimension; axis++, stride *= size) {
            double[] next = new double[state.length];
            for (int i = 0; i < next.length; i++) {
                int row = i / stride % size;
                for (int column = 0; column < size; column++) {
                    next[i] += matrix[row][column] * state[i + (column - row) * stride];
                }
            }
            state = next;
        }
        return state;
    }

    private static void assertDecays(Engine engine) {
        double[] start = new SplittableRandom(1).doubles(engine.state().size()).toArray();
        Runs.setState(engine, start);
        double[] nodes = engine.parts().operator().nodes();
        int dimension = engine.problem().mesh().dimension();
        double[] between = engine.frameAt(0.23).values("u");
        double[] expected = decayed(start, nodes, dimension, 0.23);
        double damping = engine.problem().damping().constantValue();
        assertEquals(expected[1] * Math.exp(-0.23 * damping), between[1], 1e-9);
        double[] end = Arrays.stream(Runs.finish(engine))
                .map(value -> value * Math.exp(0.5 * damping))
                .toArray();
        Runs.assertClose(decayed(start, nodes, dimension, 0.5), end, 1e-9, "the state");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 5, 4, gll, rk4",
        "2, 3, 7, gauss, symplectic",
        "3, 2, 2, gll, lsrk54",
        "2, 3, 5, radau, rk4",
        "1, 3, 14, gll, rk4",
        "2, 2, 17, gll, rk4"
    })
    void eachModeDecaysAtItsRate(int dimension, int elements, int degree, String quadrature, String integrator) {
        int[] counts = Collections.nCopies(dimension, elements).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        Problem problem = frozen(degree, counts).quadrature(quadrature).integrator(integrator);
        try (Engine engine = Runs.start(problem, Runs.VECTOR)) {
            assertDecays(engine);
        }
    }

    @Test
    void theRateIsTheSameUnderAdaptiveAndMultistepMethods() {
        Problem damped =
                frozen(4, 3).damping(Field.of(5)).integrator(Choice.of("dop853").with("tolerance", 1e-12));
        try (Engine adaptive = Runs.start(damped.autoStep(), Runs.SCALAR);
                Engine multistep = Runs.assembler(
                                binder -> binder.bind(Integrator.class).toInstance(LEAPFROG))
                        .start(frozen(4, 3), Runs.SCALAR)) {
            assertTrue(adaptive.info().adaptive());
            assertDecays(adaptive);
            assertDecays(multistep);
        }
    }

    @Test
    void aReferenceIsSparedAlsoInAHistory() {
        Field steep = Field.X.times(9).sin();
        Field departure = Field.X.times(14).cos();
        Equation equation = new Equation() {
            @Override
            public Coefficients coefficients() {
                return Coefficients.of(List.of(Field.ZERO), Field.of(1e-30)).withRho(Field.of(1e30));
            }

            @Override
            public boolean needsFilter() {
                return true;
            }

            @Override
            public Optional<Field> filterReference() {
                return Optional.of(steep);
            }
        };
        try (Engine engine = Runs.assembler(binder -> {
                    binder.bind(Equation.class).toInstance(equation);
                    binder.bind(Integrator.class).toInstance(LEAPFROG);
                })
                .start(frozen(4, 2).initial(steep.plus(departure), Field.ZERO), Runs.SCALAR)) {
            double[] x = engine.frame().positions(0);
            double[] expected = new double[x.length];
            Arrays.setAll(expected, node -> Math.cos(14 * x[node]));
            double[] left = decayed(expected, engine.parts().operator().nodes(), 1, 0.5);
            Arrays.setAll(expected, node -> Math.sin(9 * x[node]) + left[node]);
            Runs.assertClose(expected, engine.frameAt(0.5).values("u"), 1e-12, "u");
        }
    }

    @Test
    void threadsRanksAndSweepsChangeNoBit() {
        Problem problem = Runs.pulse(Simplices.unitBox(2, 3), 3)
                .flux("upwind")
                .filter("exponential")
                .step(0.002)
                .end(0.02);
        double[] expected;
        try (Engine engine = Runs.start(problem, Runs.SCALAR);
                Engine single = Runs.start(problem, Runs.SCALAR)) {
            expected = Runs.finish(engine);
            while (!single.advance(0.02, 1)) {
                single.frame().energy();
            }
            assertArrayEquals(expected, Runs.state(single));
        }
        List<double[]> ranks = InMemoryCluster.run(2, cluster -> {
            try (Engine engine = Runs.start(problem, new Settings(2, cluster, true))) {
                double[] own = Runs.finish(engine);
                cluster.sum(own);
                return own;
            }
        });
        assertArrayEquals(expected, ranks.get(0));
    }

    /** At their own longest steps, these methods grew by up to 1e13 under a filter. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"auto, upwind, 5", "auto, central, 9", "symplectic, upwind, 5", "imaginary-axis, upwind, 6"})
    void noiseDoesNotGrowAtTheDefaultStep(String integrator, String flux, int degree) {
        Problem problem = Runs.pulse(Runs.unitBox(4), degree)
                .equation(Runs.wave(1.0, 0.0))
                .boundaries("periodic")
                .flux(flux)
                .integrator(integrator)
                .filter("exponential")
                .accuracy(Double.POSITIVE_INFINITY)
                .end(10);
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            Runs.setState(
                    engine,
                    new SplittableRandom(1)
                            .doubles(engine.state().size(), -1, 1)
                            .toArray());
            double early = engine.frameAt(1).energy();
            assertTrue(engine.frameAt(10).energy() < 1.2 * early);
        }
    }

    /** Here e^u obeys the plain wave equation. At degree 5, the filter would make this wave blow up by t = 6. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"5, false, 1e-2", "9, true, 1e-4"})
    void theDefaultFiltersAStrongWaveOnlyFromDegreeEight(int degree, boolean filters, double error) {
        Problem problem = Problem.on(Runs.unitBox(4), degree)
                .equation(Runs.wave(Field.U.exp(), 0.0).with("rho", Field.U.exp()))
                .operator("spectral")
                .quadrature("gll")
                .boundaries("periodic")
                .exact(Field.X.minus(Field.T).times(2 * Math.PI).sin().times(0.8))
                .end(8);
        try (Engine engine = Runs.start(problem.accuracy(error), Runs.SCALAR)) {
            assertEquals(filters, engine.info().scheme().filter().isPresent());
            assertEquals(0, engine.frameAt(8).l2Error().orElseThrow(), error);
        }
    }

    @Test
    void theDefaultLeavesASteadyMediumAlone() {
        Problem cubic = Runs.pulse(Runs.unitBox(3), 6).source(Field.U.pow(3).negate());
        try (Engine engine = Runs.start(cubic, Runs.SCALAR);
                Engine unfiltered = Runs.start(cubic.filter("none"), Runs.SCALAR)) {
            assertTrue(engine.info().scheme().filter().isEmpty());
            assertArrayEquals(Runs.finish(unfiltered), Runs.finish(engine));
        }
    }

    @Test
    void finiteDifferencesAreRefused() {
        Problem problem = frozen(20, 1).operator("fd");
        String reason = assertThrows(InputException.class, () -> Runs.start(problem, Runs.SCALAR))
                .reason();
        assertTrue(reason.contains("spectral elements"), reason);
    }
}
