package org.shiftwave.verification.cases;

import java.util.stream.IntStream;
import org.shiftwave.verification.support.Slow;
import org.junit.jupiter.params.provider.CsvSource;
import java.util.stream.DoubleStream;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.solver.control.Frame;
import java.util.function.IntToDoubleFunction;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.shiftwave.analysis.spectrum.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.ValueSource;
import static org.junit.jupiter.api.Assertions.assertEquals;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.complex.Complex;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.shiftwave.verification.support.Bounds.assertAbove;
import static org.shiftwave.verification.support.Bounds.assertBelow;

/** The examples whose sources use fields, rates and gradients, against their closed forms. */
class CoupledFieldsTest {
    /** Returns the largest error at ten times. Spurious modes beat, so that the error at one time may happen to be small. */
private static double error(String name, String... overrides) { try (Engine engine = Examples.startScalar(Examples.problem(name, overrides))) {
return IntStream.rangeClosed(1, 10).mapToDouble(tenth -> engine.frameAt(tenth * engine.problem().end() / 10).l2Error().orElseThrow()).max().orElseThrow(); } }

private static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    @Slow @ParameterizedTest @ValueSource(strings = {"charged-field", "telegraph", "wave-map"})
    void eachReachesAnErrorOfAMillionth(String name) {
        assertBelow(1e-6, error(name), "the error of " + name);
    }

    @ParameterizedTest
    @CsvSource({"charged-field, '[n,n]', 12, '[6,6]'", "telegraph, n, 48, 2*pi", "wave-map, '[n,n]', 8, '[2*pi,2*pi]'"}) void eachConvergesAtTheDegreePlusOne(String name, String elements, int count, String upper) {
        IntToDoubleFunction error = n -> error(name, "mesh.elements=" + elements.replace("n", Integer.toString(n)), "scheme.degree=3", "scheme.flux=upwind", "boundary.default=periodic", "mesh.upper=" + upper, "time.end=0.3", "time.step=0.005");
        assertAbove(3.7, order(error.applyAsDouble(count), error.applyAsDouble(2 * count)), "the order in space of " + name);
    }

    @ParameterizedTest
    @CsvSource({"charged-field, 0.02", "telegraph, 0.01", "wave-map, 0.02"})
    void eachConvergesAtTheOrderOfItsIntegrator(String name, double step) {
        double[][] ends = DoubleStream.of(step, step / 2, step / 4).mapToObj(each -> {
            try (Engine engine = Examples.startScalar(Examples.problem(name, "time.end=0.2", "time.step=" + each))) {
                Frame end = engine.frameAt(0.2);
                return end.values(end.fields().get(0));
            }
        }).toArray(double[][]::new);
        assertAbove(3.8, order(MathArrays.distance(ends[0], ends[1]), MathArrays.distance(ends[1], ends[2])), "the order in time of " + name);
    }

    /** The wave number k has λ² + 2 loss λ + k² = 0. */
    @Test
    void theSpectrumOfTheTelegraphEquationHasItsDrag() {
        try (Engine engine = Examples.startScalar(Examples.problem("telegraph", "mesh.elements=3", "scheme.flux=upwind"))) {
            Spectrum spectrum = Spectrum.of(engine, 100);
            assertFalse(spectrum.grows());
            for (Complex expected : List.of(new Complex(-0.5, 0), new Complex(-1.25, Math.sqrt(4 - 1.25 * 1.25)))) {
                assertEquals(0, spectrum.eigenvalues().stream().mapToDouble(value -> value.subtract(expected).abs()).min().orElseThrow(), 1e-8);
            }
        }
    }
}
