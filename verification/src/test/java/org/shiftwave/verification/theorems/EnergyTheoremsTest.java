package org.shiftwave.verification.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.theorems.SemiDiscrete.Pair;

/** The paper's theorems on conservation and energy, on random meshes, coefficients and states. */
class EnergyTheoremsTest {
    private static final double ROUNDING = 1e-12;

    private static Problem periodic(Draw draw, int dimension, Supplier<Field> shift, Field b) {
        return draw.anyScheme(dimension)
                .equation(Draw.equation(Stream.generate(shift).limit(dimension).toList(), b))
                .boundaries("periodic");
    }

    @Seeded
    void momentumIsConservedInAnyFlow(int seed) {
        Draw draw = new Draw(seed);
        int dimension = 1 + seed % 3;
        Problem problem = periodic(draw, dimension, () -> draw.field(dimension, -2, 2), draw.field(dimension, 0.5, 2));
        for (String flux : List.of("central", "upwind")) {
            try (SemiDiscrete system = new SemiDiscrete(problem.flux(flux))) {
                double[] rate = system.slope(system.random(draw)).w;
                double[] one = SemiDiscrete.grid(system.nodes, node -> 1);
                assertEquals(0, system.inner(one, rate), ROUNDING * system.norm(one) * system.norm(rate), flux);
            }
        }
    }

    @Seeded
    void energyBIsConstantInAnyConstantFlow(int seed) {
        Draw draw = new Draw(seed);
        Problem problem =
                periodic(draw, 1 + seed % 3, () -> Field.of(draw.between(-2, 2)), Field.of(draw.between(0.5, 2)));
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            Pair state = system.random(draw);
            assertEquals(0, system.rate(system::energyB, state), ROUNDING * system.rateScale(state));
        }
    }

    /** E_b is not constant there, which also shows that a rate can be seen. */
    @Seeded
    void energyCIsConstantAndPositiveInAnySubsonicFlow(int seed) {
        Draw draw = new Draw(seed);
        int dimension = 1 + seed % 3;
        Problem problem =
                periodic(draw, dimension, () -> draw.field(dimension, -0.55, 0.55), draw.field(dimension, 1, 2));
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            Pair state = system.random(draw);
            double rounding = ROUNDING * system.rateScale(state);
            assertTrue(system.energyC(state) > 0);
            assertEquals(0, system.rate(system::energyC, state), rounding);
            assertTrue(Math.abs(system.rate(system::energyB, state)) > 1000 * rounding);
        }
    }

    @Seeded
    void case1LosesEnergyCAtTheEnds(int seed) {
        Draw draw = new Draw(seed);
        Field b = draw.field(1, 1, 2);
        Problem problem = draw.scheme(1)
                .equation(Draw.equation(List.of(draw.field(1, -0.9, 0.9)), b))
                .boundaries("case1");
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            Pair state = system.random(draw);
            double[] rate = system.slope(state).u;
            double[] speed = system.nodal(b.sqrt());
            double expected = -2 * system.lower(speed) * Math.pow(system.lower(rate), 2)
                    - 2 * system.upper(speed) * Math.pow(system.upper(rate), 2);
            assertEquals(expected, system.rate(system::energyC, state), ROUNDING * system.rateScale(state));
        }
    }

    @Seeded
    void case2LosesEnergyBAtTheEnds(int seed) {
        assertSupersonicRate(new Draw(seed), "case2", 1);
    }

    @Seeded
    void case3LosesEnergyBAtTheEnds(int seed) {
        assertSupersonicRate(new Draw(seed), "case3", -1);
    }

    /**
     * The paper's rate is that of its short form, which drops the flux b G through the outflow. Its full scheme has the
     * further term in W G there, which the other terms outweigh because a² > b.
     */
    private static void assertSupersonicRate(Draw draw, String boundary, int direction) {
        double b = draw.between(0.25, 2);
        double a = direction * Math.sqrt(b) * draw.between(1.05, 3);
        Problem problem = draw.anyScheme(1)
                .equation(Draw.equation(List.of(Field.of(a)), Field.of(b)))
                .boundaries(boundary);
        try (SemiDiscrete system = new SemiDiscrete(problem)) {
            Pair state = system.random(draw);
            double[] g = system.derivative(state.u, a);
            ToDoubleFunction<double[]> squares = v -> Math.pow(system.lower(v), 2) + Math.pow(system.upper(v), 2);
            ToDoubleFunction<double[]> outflow = direction > 0 ? system::lower : system::upper;
            double paper = -Math.abs(a) * (squares.applyAsDouble(state.w) + b * squares.applyAsDouble(g));
            double dropped = -2 * direction * b * outflow.applyAsDouble(state.w) * outflow.applyAsDouble(g);
            double rate = system.rate(system::energyB, state);
            assertEquals(paper + dropped, rate, ROUNDING * system.rateScale(state));
            assertTrue(rate < 0);
        }
    }
}
