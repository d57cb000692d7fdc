package org.shiftwave.solver.timestep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.api.field.Field.U;
import static org.shiftwave.api.field.Field.X;
import static org.shiftwave.api.field.Field.named;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** The automatic step, held to runs with steps a third as long. */
class AccurateStepTest {
    private static final Problem RING = Problem.on(Mesh.interval(0, 2 * Math.PI, 6), 8)
            .equation(Runs.wave(1.0, 0.0))
            .operator("spectral")
            .quadrature("gll")
            .boundaries("periodic")
            .initial(X.times(4).cos(), Field.ZERO)
            .end(100);

    private static final Problem BRIEF = RING.initial(X.cos(), Field.ZERO).end(3);
    private static final Problem QUIET = RING.initial(Field.ZERO, Field.ZERO);
    private static final Field PULSE = bell(X, 3, 0.5);
    private static final Field TONE = T.times(5.2).sin().times(Field.ONE.minus(bell(T, 0, 2)));

    private static Field bell(Field of, double centre, double width) {
        return of.minus(centre).dividedBy(width).pow(2).negate().exp();
    }

    /** Each of these is off by more than its accuracy at the stable step of rk4. */
    static Stream<Named<Problem>> demanding() {
        Field slab = X.minus(Math.PI)
                .abs()
                .minus(2 * Math.PI / 3)
                .sign()
                .plus(1)
                .times(5e3)
                .plus(1);
        return Stream.of(
                Named.of("many periods", RING),
                Named.of("a named integrator", RING.integrator("lsrk54")),
                Named.of("a tight accuracy", RING.end(20).accuracy(1e-7)),
                Named.of(
                        "a varying flow",
                        RING.equation(Runs.wave(1.0, X.sin().times(0.2).plus(0.4)))
                                .end(300)),
                Named.of(
                        "a weak high tone",
                        RING.initial(X.cos().plus(X.times(7).cos().times(0.05)), Field.ZERO)
                                .end(300)),
                Named.of(
                        "a large potential",
                        RING.equation(Runs.wave(1.0, 0.0).with("potential", 400))
                                .end(10)),
                Named.of(
                        "waves trapped behind open ends",
                        RING.equation(Runs.wave(1.0, 0.0).with("rho", slab))
                                .boundaries("open")
                                .initial(PULSE, Field.ZERO)
                                .integrator("rk4")
                                .end(300)),
                Named.of(
                        "a tone in a room",
                        QUIET.boundaries("wall")
                                .pointSource(TONE, 2.1)
                                .integrator("rk4")
                                .accuracy(1e-4)),
                Named.of(
                        "a driven tube",
                        QUIET.boundaries("wall")
                                .boundary("xmin", Choice.of("dirichlet").with("data", TONE))),
                Named.of("a click", BRIEF.source(bell(T, 1.37, 0.002).times(500).times(X.sin()))),
                Named.of("a jump", BRIEF.source(T.minus(1.37).sign().plus(1).times(X.sin()))),
                Named.of("a very high tone", BRIEF.source(T.times(900).cos().times(1000))),
                Named.of(
                        "a brief friction",
                        BRIEF.source(bell(T, 1.37, 0.01).times(-500).times(named("u_t")))),
                Named.of(
                        "a brief spring",
                        BRIEF.source(bell(T, 1.37, 0.003).times(-2000).times(U))),
                Named.of(
                        "a spring that hardens",
                        BRIEF.initial(Field.ZERO, Field.of(20)).source(U.pow(3).times(-1e4))),
                Named.of("a nonlinear wave", RING.source(U.pow(3).negate())));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("demanding")
    void addsNoMoreErrorThanTheAccuracy(Problem problem) {
        double error = timeError(problem);
        assertTrue(error < problem.accuracy(), "the error is " + error);
        double careless = timeError(problem.integrator("rk4").accuracy(Double.POSITIVE_INFINITY));
        assertTrue(careless > problem.accuracy(), "the stable step would do: " + careless);
    }

    /** Returns the largest root mean square difference at five times, over the largest root mean square. */
    private static double timeError(Problem problem) {
        try (Engine engine = Runs.start(problem, Runs.SCALAR);
                Engine fine = Runs.start(engine.problem().step(engine.progress().step() / 3), Runs.SCALAR)) {
            double error = 0;
            double size = 0;
            for (double share : new double[] {0, 0.1, 0.61, 0.97, 1}) {
                double[] u = engine.frameAt(share * problem.end()).values("u");
                double[] exact = fine.frameAt(share * problem.end()).values("u");
                error = Math.max(
                        error,
                        IntStream.range(0, u.length)
                                .mapToDouble(i -> Math.pow(u[i] - exact[i], 2))
                                .sum());
                size = Math.max(
                        size, Arrays.stream(exact).map(value -> value * value).sum());
            }
            return Math.sqrt(error / size);
        }
    }

    static Stream<Named<Problem>> soonOver() {
        Problem open = RING.boundaries("open").initial(PULSE, Field.ZERO).end(3000);
        return Stream.of(
                Named.of("a pulse", open),
                Named.of("a pulse in a stream", open.equation(Runs.wave(1.0, 0.5))),
                Named.of("a long tone", open.initial(Field.ZERO, Field.ZERO).pointSource(TONE, 2.1)),
                Named.of("a damped wave", RING.damping(Field.of(0.5)).end(3000)));
    }

    @ParameterizedTest
    @MethodSource("soonOver")
    void wavesThatSoonLeaveKeepTheStableStep(Problem problem) {
        try (Engine engine = Runs.start(problem.integrator("rk4"), Runs.SCALAR)) {
            assertEquals(engine.stableStep(), engine.progress().step(), 1e-3 * engine.stableStep());
        }
    }

    @Test
    void aRunOfFarTooManyStepsIsRefusedWithoutAPrediction() {
        for (Problem endless : List.of(RING.end(1e200), RING.step(1e-300))) {
            InputException refusal = assertThrows(InputException.class, () -> Runs.start(endless, Runs.SCALAR));
            assertTrue(refusal.getMessage().contains("the limit is 1e12"), refusal.getMessage());
        }
    }

    @Test
    void theUnitOfAFieldChangesNoStep() {
        Function<Double, Long> steps = unit -> {
            Problem problem = RING.fields("p", "q")
                    .initial(
                            Field.ofComponents(
                                    Map.of("p", X.cos(), "q", X.times(4).cos().times(unit))),
                            Field.ZERO)
                    .source(Field.ofComponents(Map.of(
                            "p", named("q").times(-3 / unit), "q", named("p_t").times(2 * unit))));
            try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
                return engine.plannedSteps();
            }
        };
        assertEquals(steps.apply(1.0), steps.apply(1e9));
        assertEquals(steps.apply(1.0), steps.apply(1e-9));
    }

    @Test
    void choosingLeavesTheStartAsItWas() {
        Problem problem = RING.boundaries("open")
                .initial(PULSE, Field.ZERO)
                .pointSource(TONE, 2.1)
                .absorb(1)
                .end(3000);
        try (Engine chosen = Runs.start(problem, Runs.SCALAR);
                Engine given = Runs.start(chosen.problem().step(0.01), Runs.SCALAR)) {
            assertTrue(Arrays.equals(Runs.state(given), Runs.state(chosen)));
        }
    }

    @Test
    void ranksChooseTheSame() {
        for (Problem problem : List.of(
                RING.integrator("rk4"),
                QUIET.boundaries("open").pointSource(TONE, 2.1).accuracy(1e-5))) {
            Function<Cluster, List<Object>> choose = cluster -> {
                try (Engine engine = Runs.start(problem, new Settings(1, cluster, true))) {
                    return List.of(
                            engine.progress().step(), engine.info().scheme().stepLimit());
                }
            };
            List<Object> alone = choose.apply(Cluster.singleProcess());
            assertTrue(alone.get(1).toString().startsWith("Problem.accuracy"));
            assertEquals(List.of(alone, alone, alone), InMemoryCluster.run(3, choose));
        }
    }
}
