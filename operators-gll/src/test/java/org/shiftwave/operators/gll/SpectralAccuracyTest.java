package org.shiftwave.operators.gll;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Quadrature;

/** Holds the rules and the operator to rounding, at degrees far above those of the test kit. */
class SpectralAccuracyTest {
    private static final double EPSILON = Math.ulp(1.0);
    private static final List<Quadrature> RULES = List.of(new GaussLobatto(), new Gauss(), new GaussRadau());

    static IntStream counts() {
        return IntStream.of(2, 3, 4, 5, 8, 17, 33, 81, 101, 200, 201, 500, 1001);
    }

    @Test
    void everyRuleUpToDegree200AscendsAndSumsToTwo() {
        for (Quadrature rule : RULES) {
            for (int count = 2; count <= 201; count++) {
                double[] nodes = rule.nodes(count);
                assertTrue(IntStream.range(1, count).allMatch(i -> nodes[i] > nodes[i - 1]));
                assertEquals(2, Arrays.stream(rule.weights(count)).sum(), 32 * EPSILON, rule + " of " + count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("counts")
    void integratesItsHighestLegendrePolynomialsAndNotTheNext(int count) {
        for (Quadrature rule : RULES) {
            double[] nodes = rule.nodes(count);
            double[] weights = rule.weights(count);
            IntToDoubleFunction integral = degree -> IntStream.range(0, count)
                    .mapToDouble(i -> weights[i] * Legendre.at(degree, nodes[i]).value())
                    .sum();
            int highest = rule.exactness(count);
            assertEquals(0, integral.applyAsDouble(highest), 32 * EPSILON);
            assertEquals(0, integral.applyAsDouble(Math.max(1, highest - 1)), 32 * EPSILON);
            assertTrue(Math.abs(integral.applyAsDouble(highest + 1)) > 1e-3);
        }
    }

    @Test
    void gaussAgreesWithARuleComputedInHighPrecision() {
        GaussIntegrator reference = new GaussIntegratorFactory().legendreHighPrecision(12);
        for (int i = 0; i < 12; i++) {
            assertEquals(reference.getPoint(i), new Gauss().nodes(12)[i], EPSILON);
            assertEquals(reference.getWeight(i), new Gauss().weights(12)[i], 2 * EPSILON);
        }
    }

    @ParameterizedTest
    @MethodSource("counts")
    void sumsByPartsAndDifferentiatesToRounding(int count) {
        for (Quadrature rule : RULES) {
            Operator operator = new LagrangeOperator(rule.nodes(count), rule.weights(count));
            double[] x = operator.nodes();
            double[] h = operator.weights();
            double[] left = operator.interpolation(-1);
            double[] right = operator.interpolation(1);
            int power = Math.min(count - 1, 5);
            double[] values = Arrays.stream(x).map(at -> Math.pow(at, power)).toArray();
            double identityError = 0;
            double slopeError = 0;
            for (int i = 0; i < count; i++) {
                double slope = 0;
                for (int j = 0; j < count; j++) {
                    double sum = h[i] * operator.derivative(i, j) + h[j] * operator.derivative(j, i);
                    identityError = Math.max(identityError, Math.abs(sum - right[i] * right[j] + left[i] * left[j]));
                    slope += operator.derivative(i, j) * values[j];
                }
                slopeError = Math.max(slopeError, Math.abs(slope - power * Math.pow(x[i], power - 1)));
            }
            // Nodes near the ends lie 1/count² apart, which is how much their rounding is amplified.
            assertEquals(0, identityError, EPSILON * (16 + count * count), rule.toString());
            assertEquals(0, slopeError, 8 * EPSILON * count * count, rule.toString());
            double[] weights = operator.interpolation(0.3);
            double between = IntStream.range(0, count)
                    .mapToDouble(j -> weights[j] * values[j])
                    .sum();
            assertEquals(Math.pow(0.3, power), between, 8 * EPSILON);
        }
    }
}
