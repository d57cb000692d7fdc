package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.shiftwave.analysis.spectrum.Spectrum;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.verification.support.Examples;

/** A medium with a local field, against its dispersion relation, k² = ω² (1 + m/(1 + iωτ)). */
class RelaxingMediumTest {
    private static final double TAU = 0.1;
    private static final double STRENGTH = 0.2;

    /** Returns the complex amplitude of a tone at a point. */
    private static Complex amplitude(Frame frame, double omega, double x) {
        return new Complex(frame.valueAt("u", x), -frame.valueAt("u_t", x) / omega);
    }

    @Test
    void aToneHasItsWaveNumberAndItsDecayToAMillionth() {
        double omega = 4 * Math.PI;
        Complex expected = new Complex(1, omega * TAU)
                .reciprocal()
                .multiply(STRENGTH)
                .add(1)
                .sqrt()
                .multiply(omega);
        try (Engine engine = Examples.startScalar(Examples.problem("relaxing-medium", "time.accuracy=1e-7"))) {
            Frame end = engine.frameAt(6);
            Complex ratio = amplitude(end, omega, 3).divide(amplitude(end, omega, 1));
            double turn =
                    ratio.multiply(new Complex(0, 2 * expected.getReal()).exp()).getArgument();
            assertEquals(0, turn / 2, 1e-6 * expected.getReal());
            assertEquals(expected.getImaginary(), Math.log(ratio.abs()) / 2, -1e-6 * expected.getImaginary());
            assertEquals(0, end.l2Error().orElseThrow(), 1e-6 * omega);
        }
    }

    /** Between walls, the wave number k has (λ² + k²)(1 + λτ) + m λ² = 0. */
    @Test
    void theSpectrumHasAllThreeRootsOfEachWaveNumber() {
        try (Engine engine = Examples.startScalar(
                Examples.problem("relaxing-medium", "mesh.elements=3", "boundary.default=dirichlet"))) {
            Spectrum spectrum = Spectrum.of(engine, 100);
            assertFalse(spectrum.grows());
            double squared = Math.pow(2 * Math.PI / 4, 2);
            for (Complex root : new LaguerreSolver(1e-13)
                    .solveAllComplex(new double[] {squared, squared * TAU, 1 + STRENGTH, TAU}, 0)) {
                assertEquals(
                        0,
                        spectrum.eigenvalues().stream()
                                .mapToDouble(value -> value.subtract(root).abs())
                                .min()
                                .orElseThrow(),
                        1e-7);
            }
        }
    }
}
