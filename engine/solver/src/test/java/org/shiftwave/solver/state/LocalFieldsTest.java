package org.shiftwave.solver.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

class LocalFieldsTest {
    private static final Field LAG = Field.named("lag");
    private static final Field RATE = Field.named("u_t");

    private static Problem relaxing(Mesh mesh, int degree, double tau) {
        return Runs.pulse(mesh, degree)
                .flux("upwind")
                .local("lag", RATE.minus(LAG).dividedBy(tau))
                .source(Field.named("lag_t").times(-0.5));
    }

    private static Problem startingAt(Problem problem, String name, Field value) {
        return problem.initial(
                Field.ofComponents(Map.of("u", problem.initialValue().orElseThrow(), name, value)), Field.ZERO);
    }

    @Test
    void theIntegralOfARateIsItsFieldOnACurvedMeshWithLayers() {
        Problem plain = Runs.pulse(Runs.bent(Runs.unitBox(5, 3)), 4).absorb(0.2).step(0.002);
        Problem problem =
                startingAt(plain.local("sum", RATE), "sum", plain.initialValue().orElseThrow());
        try (Engine engine = Runs.start(problem, Runs.VECTOR);
                Engine without = Runs.start(plain, Runs.VECTOR)) {
            Frame frame = engine.frameAt(0.0931);
            Runs.assertClose(frame.values("u"), frame.values("sum"), 1e-13, "the integral");
            Runs.assertClose(frame.values("u_t"), frame.values("sum_t"), 1e-13, "its rate");
            assertEquals(frame.integral(Field.named("u_x")), frame.integral(Field.named("sum_x")), 1e-12);
            assertArrayEquals(without.frameAt(0.0931).values("u"), frame.values("u"));
            double[] state = new double[(int) engine.state().size()];
            engine.stateOfFrame().copyTo(state);
            assertArrayEquals(
                    frame.values("sum"),
                    Arrays.stream(engine.indicesOf("sum"))
                            .mapToDouble(index -> state[index])
                            .toArray());
        }
    }

    /** The equation has a scale, and its local field takes the gradient and the time. */
    @Test
    @Tag("slow")
    void aManufacturedSolutionConvergesAtTheSchemesOrder() {
        Field exact =
                Field.X.times(3).plus(Field.Y.times(2)).minus(Field.T.times(4)).sin();
        Equation equation = new Equation() {
            @Override
            public Coefficients coefficients() {
                return Coefficients.of(List.of(Field.of(0.2), Field.ZERO), Field.ONE)
                        .withLocal(
                                "lag",
                                RATE.plus(Field.named("u_y")).minus(LAG.pow(3)).plus(Field.T))
                        .withSource(Field.named("lag_t").times(-0.3).plus(LAG));
            }

            @Override
            public Field scale(Function<Field, double[]> sample) {
                return Field.X.times(0.5).plus(1);
            }
        };
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            Problem problem = Problem.on(Simplices.unitBox(2, 2 << level), 3)
                    .operator("spectral")
                    .quadrature("gll")
                    .boundaries("open")
                    .exact(Field.ofComponents(Map.of("u", exact, "lag", exact.pow(2))))
                    .manufacturedSource()
                    .accuracy(1e-6)
                    .end(0.3);
            try (Engine engine = Runs.assembler(
                            binder -> binder.bind(Equation.class).toInstance(equation))
                    .start(problem, Runs.SCALAR)) {
                errors[level] = engine.frameAt(0.3).l2Error().orElseThrow();
            }
        }
        // The gradient has one order less than u.
        assertTrue(errors[0] > 7 * errors[1], Arrays.toString(errors));
    }

    /** A local field that integrates u_t is u, so a medium that follows it must act as one that follows u. */
    @ParameterizedTest
    @CsvSource({"characteristic, true", "characteristic, false", "called, true", "called, false"})
    void aMediumMayFollowThem(String flux, boolean box) {
        Problem plain = Runs.pulse(box ? Runs.unitBox(5, 3) : Simplices.unitBox(2, 2), 3)
                .flux("characteristic")
                .step(0.002)
                .end(0.06);
        Function<Field, Choice> medium = field ->
                Runs.wave(field.times(0.3).plus(1), field.times(-0.2), 0.1).with("rho", field.exp());
        Problem ofLocal = startingAt(
                plain.local("idle", Field.T).local("sum", RATE).equation(medium.apply(Field.named("sum"))),
                "sum",
                plain.initialValue().orElseThrow());
        Flux called = (face, fStar) -> Arrays.setAll(
                fStar,
                i -> 0.5 * (face.lower().flux()[i] + face.upper().flux()[i])
                        + 0.3
                                * face.soundSpeed()[i]
                                * (face.upper().w()[i] - face.lower().w()[i]));
        BiFunction<Problem, Settings, Engine> start = (problem, settings) ->
                flux.equals("called") ? Runs.start(problem, called, settings) : Runs.start(problem, settings);
        double[] expected;
        try (Engine engine = start.apply(plain.equation(medium.apply(Field.U)), Runs.SCALAR)) {
            expected = engine.frameAt(0.06).values("u");
        }
        List<double[]> ends = InMemoryCluster.run(2, cluster -> {
            try (Engine engine = start.apply(ofLocal, new Settings(1, cluster, true))) {
                return engine.frameAt(0.06).values("u");
            }
        });
        Runs.assertClose(expected, ends.get(0), 1e-13, "u");
    }

    /** So quick a relaxation acts as more inertia, and has the eigenvalue -1.5/τ. */
    @Test
    void aStiffRelaxationLimitsTheStepNoMoreThanItMust() {
        Problem stiff = relaxing(Runs.unitBox(4), 5, 1e-4).equation(Runs.wave(1.0, 0.0));
        Problem heavy = Runs.pulse(Runs.unitBox(4), 5)
                .flux("upwind")
                .equation(Runs.wave(1.0, 0.0).with("rho", 1.5));
        try (Engine engine = Runs.start(stiff, Runs.SCALAR);
                Engine limit = Runs.start(heavy, Runs.SCALAR)) {
            double reach = engine.progress().step() * 1.5e4;
            assertTrue(reach > 2 && reach < 2.78, "the step reaches " + reach);
            assertEquals(limit.frameAt(0.1).valueAt(0.5), engine.frameAt(0.1).valueAt(0.5), 1e-3);
        }
    }

    @Test
    @Tag("slow")
    void theDefaultStepFollowsAnOscillationAndADecayThatNoWaveFeels() {
        Problem plain = Runs.pulse(Runs.unitBox(2), 3).integrator("auto").end(1);
        Problem turning = plain.local("p", Field.named("q").times(-200))
                .local("q", Field.named("p").times(50));
        try (Engine oscillator = Runs.start(startingAt(turning, "p", Field.ONE), Runs.SCALAR);
                Engine decay =
                        Runs.start(startingAt(plain.local("lag", LAG.times(-300)), "lag", Field.ONE), Runs.SCALAR)) {
            assertEquals(Math.cos(100), oscillator.frameAt(1).valueAt("p", 0.3), 1e-3);
            for (double time = 0.002; time < 0.03; time += 0.002) {
                assertEquals(Math.exp(-300 * time), decay.frameAt(time).valueAt("lag", 0.3), 1e-3);
            }
        }
    }

    @Test
    void theErrorControlWatchesThem() {
        Problem problem = Runs.pulse(Runs.unitBox(2), 2)
                .initial(Field.ZERO, Field.ZERO)
                .local("lag", LAG.pow(2).plus(1))
                .integrator(Choice.of("dop853").with("tolerance", 1e-10))
                .end(1.56);
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            assertEquals(Math.tan(1.56), engine.frameAt(1.56).valueAt("lag", 0.5), 1e-5);
        }
        try (Engine engine = Runs.start(problem.integrator("rk4").end(3), Runs.SCALAR)) {
            assertThrows(BlowUpException.class, () -> engine.frameAt(3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4", "dop853"})
    void ranksThreadsAndResumingChangeNoBit(String integrator) {
        Problem problem = relaxing(Simplices.unitBox(2, 3), 3, 0.02)
                .integrator(integrator)
                .end(0.03);
        double[] expected;
        double[] halfway;
        Progress progress;
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            engine.frameAt(0.0137);
            halfway = Runs.state(engine);
            progress = engine.progress();
            expected = Runs.finish(engine);
        }
        List<double[]> ends = InMemoryCluster.run(3, cluster -> {
            try (Engine engine = Runs.start(problem, new Settings(2, cluster, true))) {
                engine.resume(progress);
                Runs.setState(engine, halfway);
                double[] own = Runs.finish(engine);
                cluster.sum(own);
                return own;
            }
        });
        assertArrayEquals(expected, ends.get(0), 0);
    }

    @Test
    void whatCannotBeIsRefusedWithItsCause() {
        Problem plain = Runs.pulse(Runs.unitBox(2), 2);
        Map.of(
                        "depends on itself",
                                plain.local("a", Field.named("b_t")).local("b", Field.named("a_t")),
                        "no gradient", plain.local("lag", RATE).source(Field.named("lag_x")),
                        "not finite", plain.local("lag", RATE.plus(1).dividedBy(LAG)),
                        "quantity of the waves", plain.local("w", RATE),
                        "is a local field", plain.local("lag", RATE).source(Field.ofComponents(Map.of("lag", LAG))),
                        "there are local fields",
                                plain.equation(Runs.wave(1.0, 0.0))
                                        .boundaries("wall")
                                        .integrator("symplectic")
                                        .local("lag", Field.U))
                .forEach((cause, problem) -> {
                    String reason = assertThrows(InputException.class, () -> Runs.start(problem, Runs.SCALAR))
                            .reason();
                    assertTrue(reason.contains(cause), reason);
                });
    }
}
