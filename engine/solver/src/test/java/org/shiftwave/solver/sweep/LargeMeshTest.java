package org.shiftwave.solver.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

/** Beyond the size of the cache, tiles pass their scratch registers on between the steps of one sweep. */
class LargeMeshTest {
    private static final int STEPS = 5;

    static Stream<Problem> problems() {
        Problem plane = Runs.pulse(Runs.unitBox(301, 37), 4);
        return Stream.of(
                plane.boundaries("periodic"),
                Runs.pulse(Runs.unitBox(401, 64), 4),
                Runs.pulse(Simplices.unitBox(2, 40), 4).flux("upwind"),
                Runs.pulse(Simplices.unitBox(3, 6), 3),
                plane.absorb(0.1).integrator("lsrk54"),
                Runs.pulse(Runs.unitBox(23, 22, 21), 2).integrator("dop853"));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("problems")
    void oneSweepGivesTheBitsOfSingleSteps(Problem problem) {
        Problem brief = problem.step(1e-5).end(STEPS * 1e-5);
        try (Engine single = Runs.start(brief, Runs.SCALAR);
                Engine swept = Runs.start(brief, new Settings(2, Cluster.singleProcess(), true))) {
            assertTrue(swept.info().bytes() > 18_000_000, "the mesh fits in two shares of the cache");
            for (int step = 0; step < STEPS; step++) {
                single.advance(brief.end(), 1);
            }
            assertArrayEquals(Runs.state(single), Runs.finish(swept));
        }
    }

    /** Equal widths go into the matrix, and then no longer keep the elements that pad a block at zero. */
    @Test
    void aMappedBoxOfEqualElementsGivesWhatOneOfNearlyEqualElementsDoes() {
        double[] edges =
                IntStream.rangeClosed(0, 67).mapToDouble(edge -> edge / 67.0).toArray();
        edges[1] += 1e-16;
        double[][] states = Stream.of(Runs.unitBox(67, 67), Mesh.ofEdges(edges, edges))
                .map(box -> Runs.pulse(Runs.bent(box), 4)
                        .flux("upwind")
                        .source(Field.named("u_x").times(Field.U))
                        .integrator("dop853")
                        .end(1e-3))
                .map(problem -> {
                    try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
                        return Runs.finish(engine);
                    }
                })
                .toArray(double[][]::new);
        Runs.assertClose(states[0], states[1], 1e-10, "the state");
    }

    @Test
    void tryingAnotherShareOfTheCacheChangesNoBit() {
        Problem problem = Runs.pulse(Runs.unitBox(301, 37), 4).step(1e-5).end(32e-5);
        try (Engine once = Runs.start(problem, Runs.SCALAR);
                Engine tried = Runs.start(problem, new Settings(2, Cluster.singleProcess(), true))) {
            // Sweeps of eight steps are long enough to be timed, and the third is a trial.
            for (int sweep = 0; sweep < 3; sweep++) {
                tried.advance(problem.end(), 8);
            }
            assertArrayEquals(Runs.finish(once), Runs.finish(tried));
        }
    }
}
