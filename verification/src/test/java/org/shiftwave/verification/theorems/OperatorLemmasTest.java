package org.shiftwave.verification.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shiftwave.verification.theorems.SemiDiscrete.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.theorems.SemiDiscrete.Pair;

/** The paper's lemmas on the derivative, in one element and across interfaces. */
class OperatorLemmasTest {
    private static final double ROUNDING = 1e-12;

    private static Operator operator(Problem scheme) {
        return Examples.ASSEMBLER
                .parts(scheme.equation(Draw.equation(List.of(Field.ZERO), Field.ONE))
                        .boundaries("periodic"))
                .operator();
    }

    private static double[] derive(Operator operator, double[] values) {
        return grid(values.length, row -> dot(grid(values.length, column -> operator.derivative(row, column)), values));
    }

    private static double dot(double[] left, double[] right) {
        return Arrays.stream(times(left, right)).sum();
    }

    private static double[] times(double[] left, double[] right) {
        return grid(left.length, i -> left[i] * right[i]);
    }

    private static double boundaryTerm(Operator operator, double[] u, double[] v) {
        double[] lower = operator.interpolation(-1);
        double[] upper = operator.interpolation(1);
        return dot(upper, u) * dot(upper, v) - dot(lower, u) * dot(lower, v);
    }

    @Seeded
    void derivativeSumsByParts(int seed) {
        Draw draw = new Draw(seed);
        Operator operator = operator(draw.anyScheme(1));
        double[] h = operator.weights();
        double[] u = draw.vector(h.length);
        double[] v = draw.vector(h.length);
        double volume = dot(times(h, v), derive(operator, u)) + dot(times(h, u), derive(operator, v));
        assertEquals(boundaryTerm(operator, u, v), volume, ROUNDING);
    }

    /** On one element between walls, the engine's second derivative is -H⁻¹ Dᵀ H b D, with no remainder. */
    @Seeded
    void secondDerivativeIsUltraCompatibleInAnElement(int seed) {
        Draw draw = new Draw(seed);
        Field b = draw.field(1, 0.5, 2);
        Problem problem = draw.anyScheme(1)
                .mesh(Mesh.interval(-1, 1, 1))
                .equation(Draw.equation(List.of(Field.ZERO), b))
                .boundaries("wall");
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            double[] u = draw.vector(system.nodes);
            double[] v = draw.vector(system.nodes);
            assertUltraCompatible(system, system.nodal(b), u, v, values -> derive(system.operator, values));
        }
    }

    @Seeded
    void secondDerivativeIsUltraCompatibleAcrossInterfaces(int seed) {
        Draw draw = new Draw(seed);
        Field b = draw.field(1, 0.5, 2);
        double a = draw.sign() * draw.between(0.2, 2);
        Problem problem = draw.anyScheme(1)
                .equation(Draw.equation(List.of(Field.of(a)), b))
                .boundaries("periodic");
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            double[] u = draw.vector(system.nodes);
            double[] v = draw.vector(system.nodes);
            assertUltraCompatible(system, system.nodal(b), u, v, values -> system.derivative(values, a));
        }
    }

    private static void assertUltraCompatible(
            SemiDiscrete system, double[] b, double[] u, double[] v, UnaryOperator<double[]> derivative) {
        double[] second = system.slope(new Pair(u, new double[system.nodes])).w;
        double expected = -system.inner(derivative.apply(v), times(b, derivative.apply(u)));
        assertEquals(expected, system.inner(v, second), ROUNDING * system.norm(v) * system.norm(second));
    }

    /** The interfaces add nothing, which leaves the ends of the domain, or nothing where they are joined. */
    @Seeded
    void penalisedDerivativeIsSkewAcrossInterfaces(int seed) {
        Draw draw = new Draw(seed);
        double a = draw.sign() * draw.between(0.2, 0.9);
        Problem problem = draw.anyScheme(1).equation(Draw.equation(List.of(Field.of(a)), Field.ONE));
        for (String boundary : List.of("periodic", "case1")) {
            try (SemiDiscrete system = new SemiDiscrete(problem.boundaries(boundary))) {
                double[] u = draw.vector(system.nodes);
                double[] v = draw.vector(system.nodes);
                double[] derivative = system.derivative(u, a);
                double ends = system.upper(u) * system.upper(v) - system.lower(u) * system.lower(v);
                assertEquals(
                        boundary.equals("periodic") ? 0 : ends,
                        system.inner(v, derivative) + system.inner(system.derivative(v, a), u),
                        ROUNDING * system.norm(v) * system.norm(derivative));
            }
        }
    }

    @Seeded
    void supersonicInflowMakesTheDerivativeDissipative(int seed) {
        Draw draw = new Draw(seed);
        double a = draw.between(1.1, 3);
        Problem problem = draw.anyScheme(1)
                .equation(Draw.equation(List.of(Field.of(a)), Field.ONE))
                .boundaries("case2");
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            double[] u = draw.vector(system.nodes);
            double[] derivative = system.derivative(u, a);
            assertEquals(
                    -Math.pow(system.lower(u), 2) - Math.pow(system.upper(u), 2),
                    2 * system.inner(u, derivative),
                    ROUNDING * system.norm(u) * system.norm(derivative));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void truncationErrorsHaveOrdersPAndPLessOne(int degree) {
        Operator operator = operator(new Draw(degree).scheme(1).degree(degree));
        for (int derivatives = 1; derivatives <= 2; derivatives++) {
            double ratio = truncation(operator, 0.4, derivatives) / truncation(operator, 0.2, derivatives);
            assertEquals(degree + 1 - derivatives, Math.log(ratio) / Math.log(2), 0.1);
        }
    }

    /** The largest error in a derivative of exp(x), on an element of this width around 0. */
    private static double truncation(Operator operator, double width, int derivatives) {
        double[] exact = Arrays.stream(operator.nodes())
                .map(xi -> Math.exp(xi * width / 2))
                .toArray();
        double[] values = derivatives == 1 ? derive(operator, exact) : derive(operator, derive(operator, exact));
        return Arrays.stream(grid(exact.length, i -> Math.abs(values[i] * Math.pow(2 / width, derivatives) - exact[i])))
                .max()
                .orElseThrow();
    }
}
