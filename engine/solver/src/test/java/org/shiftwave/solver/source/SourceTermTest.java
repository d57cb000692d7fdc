package org.shiftwave.solver.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** A formula is separated, and skipped where it is zero. A lambda is opaque, so it is evaluated everywhere. */
class SourceTermTest {
    private static final Field MOVING = Field.of(0.1)
            .minus(Field.X.minus(0.3).minus(Field.T.times(40)).abs())
            .max(Field.ZERO);

    static Stream<Named<Source>> sources() {
        Field strip = Field.of(0.3).minus(Field.X).max(Field.ZERO);
        return Stream.of(
                source("constant", Field.of(3), (x, y, z, t, u) -> 3),
                source(
                        "a strip",
                        strip.times(Field.T.times(90).cos()),
                        (x, y, z, t, u) -> Math.max(0.3 - x, 0) * Math.cos(90 * t)),
                source(
                        "travelling",
                        Field.X.minus(Field.T.times(70)).plus(Field.Y).sin(),
                        (x, y, z, t, u) -> Math.sin(x - 70 * t + y)),
                source(
                        "a strip, in u",
                        strip.times(Field.U.sin()),
                        (x, y, z, t, u) -> Math.max(0.3 - x, 0) * Math.sin(u)),
                source("moving", MOVING, (x, y, z, t, u) -> Math.max(0.1 - Math.abs(x - 0.3 - 40 * t), 0)),
                source(
                        "a moving step and a product",
                        Field.X.minus(Field.T.times(40)).minus(0.5).sign().plus(Field.Y.times(Field.T)),
                        (x, y, z, t, u) -> Math.signum(x - 40 * t - 0.5) + y * t));
    }

    record Source(Field formula, Field lambda) {}

    private static Named<Source> source(String name, Field formula, Field.OfSolution lambda) {
        return named(name, new Source(formula, Field.of(lambda)));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aFormulaGivesWhatItsLambdaDoes(Source source) {
        Mesh plane = Runs.unitBox(71, 5);
        for (Mesh mesh : List.of(Runs.unitBox(331), plane, Runs.bent(plane), Runs.unitBox(67, 2, 2))) {
            Problem problem = Runs.pulse(mesh, 3).step(1e-4).end(1e-3);
            double[] without = finish(problem, 1);
            double[] expected = finish(problem.source(source.lambda), 1);
            double[] found = finish(problem.source(source.formula), 1);
            Arrays.setAll(expected, index -> expected[index] - without[index]);
            Arrays.setAll(found, index -> found[index] - without[index]);
            Runs.assertClose(expected, found, 1e-7, "the source's effect in " + mesh.dimension() + "D");
        }
    }

    /** From rest, most of the state is a zero of one sign or the other. */
    @ParameterizedTest
    @MethodSource("sources")
    void whichBlocksAreSkippedChangesNoBit(Source source) {
        Problem problem = Runs.pulse(Runs.unitBox(43, 13), 4)
                .initial(Field.X.minus(0.25).min(Field.ZERO).negate(), Field.ZERO)
                .source(source.formula.negate())
                .integrator("lsrk54")
                .step(1e-4)
                .end(3e-4);
        assertArrayEquals(finish(problem, 1), finish(problem, 2));
    }

    @Test
    void bothSpellingsOfUGiveTheSameBitsAndTheSameStep() {
        Problem problem = Runs.pulse(Runs.bent(Runs.unitBox(5, 4)), 3).end(0.02);
        UnaryOperator<Field> source =
                u -> u.pow(3).dividedBy(-3).minus(u.times(900).plus(Field.X).sin());
        assertArrayEquals(
                finish(problem.source(source.apply(Field.U)), 1),
                finish(problem.source(source.apply(Field.named("u"))), 1));
    }

    /** Each link takes two operations, and the links add up to -u. */
    private static Field chain(int links) {
        Field sum = Field.U;
        for (int link = 1; link <= links; link++) {
            sum = sum.minus(Field.U.times(4.0 * link / links / (links + 1)));
        }
        return sum;
    }

    @Tag("slow")
    @Test
    void aChainAtTheLimitRunsAndALongerOneIsRefused() {
        Problem problem = Runs.pulse(Runs.unitBox(2), 3).step(0.01).end(0.03);
        Runs.assertClose(
                finish(problem.source(Field.U.negate()), 1), finish(problem.source(chain(10_000)), 1), 1e-11, "state");
        InputException refusal = assertThrows(InputException.class, () -> finish(problem.source(chain(10_001)), 1));
        assertEquals("Problem.source", refusal.key());
        assertEquals("the source needs 20,002 operations at each stage, and the limit is 20,000", refusal.reason());
    }

    @Test
    void aLambdaIsCalledOnlyOnTheMesh() {
        Field strict = Field.of((x, y, z, t) -> {
            assertTrue(x >= 1 && x <= 2, "called at x = " + x);
            return x * t;
        });
        Problem problem = Runs.pulse(Mesh.interval(1, 2, 67), 2).step(1e-4).end(1e-3);
        Runs.assertClose(
                finish(problem.source(Field.X.times(Field.T)), 1), finish(problem.source(strict), 1), 1e-13, "state");
    }

    private static double[] finish(Problem problem, int threads) {
        try (Engine engine = Runs.start(problem, new Settings(threads, Cluster.singleProcess(), true))) {
            assertEquals(threads, engine.info().threads());
            return Runs.finish(engine);
        }
    }
}
