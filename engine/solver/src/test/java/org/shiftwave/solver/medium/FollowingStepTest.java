package org.shiftwave.solver.medium;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.api.field.Field.U;
import static org.shiftwave.api.field.Field.X;
import static org.shiftwave.solver.medium.MovingMediumTest.ring;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.RunMonitor;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.FailedCheckException;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

/** The default step in a medium that moves, and the failures of such a run. */
class FollowingStepTest {
    /** Waves of speed c(t) and of impedance 1, which have then gone a distance. */
    private static Problem withSpeed(Field speed, Field distance, int waves) {
        return ring(8, 8)
                .equation(Runs.wave(speed, 0.0).with("rho", Field.ONE.dividedBy(speed)))
                .exact(X.minus(distance).times(waves).sin());
    }

    /** Runs to the end within the default accuracy, and returns the steps over those that stability alone would need. */
    private static double excessOfSteps(Problem problem, double distance) {
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            double fewest = distance / engine.stableStep();
            double error = engine.frameAt(problem.end()).l2Error().orElseThrow() / Math.sqrt(Math.PI);
            assertTrue(error < 1e-3, "the error is " + error);
            return engine.progress().steps() / fewest;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4", "ssprk104", "dop853"})
    void followsSpeedsThatRiseTwentyfold(String integrator) {
        Problem problem = withSpeed(T.times(4).plus(1), T.plus(T.pow(2).times(2)), 1)
                .integrator(integrator)
                .end(4.75);
        double excess = excessOfSteps(problem, 49.875);
        assertTrue(excess > 0.9 && excess < 1.3, "steps over the fewest: " + excess);
    }

    @Test
    void followsSpeedsThatFallTwentyfold() {
        Field fading = T.times(-0.01).exp();
        double excess = excessOfSteps(
                withSpeed(fading, Field.ONE.minus(fading).times(100), 1).end(300), 95);
        assertTrue(excess < 1.4, "steps over the fewest: " + excess);
    }

    /** Short waves that go much further than the start suggests need steps well under the stable ones. */
    @Test
    void keepsTheAccuracyAsTheFrequenciesRise() {
        assertTrue(excessOfSteps(
                        withSpeed(T.plus(1), T.plus(T.pow(2).times(0.5)), 4).end(19), 199.5)
                > 1.3);
    }

    @Test
    void resolvesAFastModulationAndAJumpInTime() {
        Field fast = T.times(150);
        excessOfSteps(
                withSpeed(fast.cos().times(0.8).plus(1), T.plus(fast.sin().times(0.8 / 150)), 3)
                        .end(2),
                2);
        Field after = T.minus(0.5);
        excessOfSteps(
                withSpeed(
                                after.sign().times(9.5).plus(10.5),
                                T.plus(after.plus(after.abs()).times(9.5)),
                                1)
                        .end(1),
                10.5);
    }

    /** Only the field raises the speed here. Any unstable step would show in the ripple. */
    @Test
    void followsASpeedThatTheFieldRaises() {
        Problem problem = ring(8, 4)
                .equation(Runs.wave(U.pow(2).times(399).plus(1), 0.0))
                .initial(X.times(3).sin().times(1e-6), Field.ONE)
                .accuracy(Double.POSITIVE_INFINITY)
                .end(1);
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            double first = engine.progress().step();
            assertTrue(engine.frameAt(1).maximum(U.minus(1).abs()) < 1e-6);
            assertEquals(20, first / engine.progress().step(), 4);
        }
    }

    /** The flow rises from rest to Mach 1.5, so the steps change, and some are taken back. */
    @Test
    void neitherOutputNorThreadsNorRanksNorAResumptionChangeABit() {
        Problem problem =
                MovingMediumTest.manufactured(Simplices.unitBox(2, 2), 3).accuracy(Double.POSITIVE_INFINITY);
        try (Engine whole = Runs.start(problem, Runs.SCALAR);
                Engine watched = Runs.start(problem, Runs.SCALAR);
                Engine resumed = Runs.start(problem, Runs.SCALAR)) {
            double[] expected = Runs.finish(whole);
            assertTrue(whole.progress().originSteps() > 0
                    && whole.progress().evaluations() > 4 * whole.progress().steps());
            for (double time = 0.013; time < 0.3; time += 0.013) {
                watched.frameAt(time).energy();
            }
            Runs.setState(resumed, Runs.state(watched));
            resumed.resume(watched.progress());
            assertArrayEquals(expected, Runs.finish(resumed));
            assertEquals(whole.progress(), resumed.progress());
            List<double[]> ranks = InMemoryCluster.run(3, cluster -> {
                try (Engine engine = Runs.start(problem, new Settings(2, cluster, true))) {
                    double[] own = Runs.finish(engine);
                    cluster.sum(own);
                    return own;
                }
            });
            assertArrayEquals(expected, ranks.get(0));
        }
    }

    private static FailedCheckException failure(Problem problem, Settings settings) {
        try (Engine engine = Runs.start(problem, settings)) {
            engine.monitor();
            return assertThrows(FailedCheckException.class, () -> Runs.finish(engine));
        }
    }

    private static void assertFails(Problem problem, double time, double tolerance, String words) {
        FailedCheckException failure = failure(problem, Runs.SCALAR);
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
        assertEquals(time, failure.time(), tolerance);
    }

    @Test
    void aCoefficientThatStopsBeingPositiveFailsWithItsTimeAndPlace() {
        Field dip = Field.ONE.minus(T.times(X.minus(Math.PI).pow(2).negate().exp()));
        Problem calm = ring(8, 4).initial(X.sin(), Field.ZERO).end(2);
        Problem light = calm.equation(Runs.wave(1.0, 0.0).with("rho", dip));
        assertFails(light, 1, 1e-4, "rho stops being positive at (3.14159)");
        assertFails(light.step(0.001), 1, 2e-3, "rho stops being positive at (3.14159)");
        assertFails(light.integrator("dop853"), 1, 1e-4, "rho stops being positive at (3.14159)");
        assertFails(calm.equation(Runs.wave(dip, 0.0)).flux("central"), 1, 1e-4, "b stops being positive at (3.14159)");
        assertFails(
                calm.equation(Runs.wave(Field.ONE.minus(U), 0.0)).initial(Field.ZERO, Field.of(2)),
                0.5,
                1e-4,
                "where u = 1");
        List<String> messages = InMemoryCluster.run(
                3, cluster -> failure(light, new Settings(1, cluster, true)).getMessage());
        assertEquals(Collections.nCopies(3, failure(light, Runs.SCALAR).getMessage()), messages);
    }

    @Test
    void aMatrixThatStopsBeingDefiniteFails() {
        List<List<Field>> b = List.of(List.of(Field.ONE, T), List.of(T, Field.ONE));
        assertFails(
                Runs.pulse(Runs.unitBox(2, 2), 2)
                        .equation(Runs.wave(b, 0.0, 0.0))
                        .flux("auto")
                        .end(2),
                1,
                1e-4,
                "b stops being positive definite");
    }

    @Test
    void aFaceOrAFluxThatTheFlowOutgrowsFails() {
        Problem slowing = ring(4, 3)
                .equation(Runs.wave(1.0, Field.of(2).minus(T)))
                .initial(Field.ZERO, Field.ONE)
                .end(2);
        assertFails(
                slowing.boundaries("open").boundary(Face.XMIN, Choice.of("outflow")),
                1,
                1e-4,
                "on xmin at x = 0 the flow is subsonic");
        assertFails(slowing.equation(Runs.wave(1.0, T)).flux("penalty"), 1, 1e-4, "the penalty grows");
    }

    /** With rho = 1 - 2ku, a weak sine breaks at t = 1/k. */
    @ParameterizedTest
    @CsvSource({"16, 4", "8, 8"})
    void aWaveThatBreaksFailsThenAndNotBefore(int elements, int degree) {
        Field rho = Field.ONE.minus(U.times(0.1));
        Problem problem = ring(elements, degree)
                .equation(Runs.wave(1.0, 0.0).with("rho", rho))
                .initial(
                        X.sin(),
                        X.cos()
                                .negate()
                                .dividedBy(rho.substitute(Variable.U, X.sin()).sqrt()));
        assertFails(problem.end(40), 21, 3.5, "A wave breaks");
        try (Engine engine = Runs.start(problem.end(16), Runs.SCALAR)) {
            RunMonitor monitor = engine.monitor();
            Runs.finish(engine);
            assertEquals(List.of(), monitor.raised());
        }
    }

    private static String refusal(Problem problem) {
        return assertThrows(InputException.class, () -> {
                    try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
                        engine.validateSolution();
                    }
                })
                .getMessage();
    }

    @Test
    void whatNeedsASteadyMediumIsRefused() {
        Problem rising = Runs.pulse(Runs.unitBox(8), 6)
                .equation(Runs.wave(1.0, T.times(0.5)))
                .flux("auto")
                .end(1);
        assertTrue(refusal(rising.boundaries("wall")).contains("the flow goes through the wall"));
        assertTrue(refusal(rising.absorb(0.25)).contains("the medium changes with time"));
        assertTrue(refusal(rising.integrator("taylor")).contains("the coefficients depend on time"));
        assertTrue(refusal(rising.equation(Runs.wave(1.0, 0.0).with("rho", T.plus(1)))
                        .flux("central")
                        .boundaries("wall")
                        .integrator("symplectic"))
                .contains("rho depends on time"));
    }
}
