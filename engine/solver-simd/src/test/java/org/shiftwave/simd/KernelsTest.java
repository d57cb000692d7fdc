package org.shiftwave.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.simd.reference.ReferenceScheme;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** Both back ends against the plain scheme, over the shapes that select different kernels and layouts. */
class KernelsTest {
    /** {@code -Dseed=N} draws other problems of the same shapes. */
    private static final long SEED = Long.getLong("seed", 0);

    private static final double ROUNDING = 2e-12;
    private static final int STEPS = 2;

    @Tag("slow")
    @ParameterizedTest(name = "{0} elements, degree {1}, {2}, {3}")
    @CsvSource(textBlock = """
            1,     1,   gll,   PLAIN
            7,     5,   radau, CONSTANT
            9,     10,  gll,   MAPPED
            5,     100, gll,   PLAIN
            3,     33,  radau, VARIABLE
            3,     40,  fd6,   VARIABLE
            1x1,   2,   gll,   CONSTANT
            16x3,  4,   gll,   VARIABLE
            3x19,  1,   gll,   TENSOR
            1x9,   2,   radau, VARIABLE
            9x3,   3,   gll,   MAPPED
            7x2,   11,  radau, PLAIN
            3x1,   12,  gauss, TENSOR
            23x23, 13,  gll,   PLAIN
            9x1,   16,  gauss, VARIABLE
            3x2,   24,  gll,   PLAIN
            1x3,   19,  radau, TENSOR
            9x8,   17,  gll,   CONSTANT
            7x3,   6,   fd2,   VARIABLE
            1x1x1, 3,   gll,   VARIABLE
            9x3x2, 2,   gll,   PLAIN
            1x3x9, 2,   radau, TENSOR
            3x2x3, 3,   gll,   MAPPED
            1x2x1, 13,  gll,   PLAIN
            1x1x2, 17,  gll,   TENSOR
            """)
    void furtherShapesFollowThePlainScheme(String shape, int degree, String operator, RandomProblems.Coefficient kind) {
        slopesAndStepsAreThoseOfThePlainScheme(shape, degree, operator, kind);
    }

    @ParameterizedTest(name = "{0} elements, degree {1}, {2}, {3}")
    @CsvSource(textBlock = """
            3,     4,   gauss, VARIABLE
            17,    15,  gauss, CONSTANT
            67,    20,  gll,   VARIABLE
            9x7,   4,   gll,   PLAIN
            7x1,   3,   gauss, VARIABLE_TENSOR
            3x3,   8,   gll,   VARIABLE_TENSOR
            3x3,   13,  gll,   PLAIN
            1x1,   17,  gll,   MAPPED
            2x2,   22,  gauss, VARIABLE
            2x3,   25,  fd4,   TENSOR
            3x7x3, 1,   gauss, VARIABLE_TENSOR
            3x1x1, 8,   gll,   CONSTANT
            """)
    void slopesAndStepsAreThoseOfThePlainScheme(
            String shape, int degree, String operator, RandomProblems.Coefficient kind) {
        SplittableRandom random = new SplittableRandom(SEED + (shape + degree + operator).hashCode());
        int[] elements =
                Arrays.stream(shape.split("x", -1)).mapToInt(Integer::parseInt).toArray();
        double step = 0.05 / Arrays.stream(elements).max().orElseThrow() / Math.pow(degree + 1, 2);
        Problem problem = withOperator(new RandomProblems(random, kind, elements).draw(degree), operator)
                .step(step)
                .end(STEPS * step);

        try (Engine scalar = Runs.start(problem, Runs.SCALAR);
                Engine vector = Runs.start(problem, Runs.VECTOR)) {
            assertEquals("scalar", scalar.info().kernel());
            assertEquals("vector", vector.info().kernel(), vector.info().kernelReason());
            ReferenceScheme reference = new ReferenceScheme(problem, scalar.parts());
            double[] start = random.doubles(scalar.state().size(), -1, 1).toArray();
            double[] slope = reference.slope(start);
            double[] end = start;
            for (int taken = 0; taken < STEPS; taken++) {
                end = reference.step(end, step);
            }
            for (Engine engine : List.of(scalar, vector)) {
                double[] found = new double[start.length];
                engine.applyOperator(start, found);
                assertFieldsClose(problem, slope, found, engine.info().kernel() + " slope");
                Runs.setState(engine, start);
                assertFieldsClose(
                        problem, end, Runs.finish(engine), engine.info().kernel() + " steps");
            }
        }
    }

    private static Problem withOperator(Problem problem, String name) {
        return name.startsWith("fd")
                ? problem.operator(Choice.of("fd").with("order", Integer.parseInt(name.substring(2))))
                : problem.quadrature(name);
    }

    /** Compares U and W apart, since W's slope is larger by the size of a derivative. */
    private static void assertFieldsClose(Problem problem, double[] expected, double[] actual, String what) {
        int nodes = (int) Math.pow(problem.degree() + 1, problem.mesh().dimension());
        for (int field = 0; field < 2; field++) {
            Runs.assertClose(
                    field(expected, field, nodes),
                    field(actual, field, nodes),
                    ROUNDING,
                    what + " of " + "UW".charAt(field));
        }
    }

    private static double[] field(double[] state, int field, int elementNodes) {
        return IntStream.range(0, state.length)
                .filter(index -> index / elementNodes % 2 == field)
                .mapToDouble(index -> state[index])
                .toArray();
    }
}
