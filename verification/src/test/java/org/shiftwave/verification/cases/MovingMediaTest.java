package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;

class MovingMediaTest {
    private static final double FREQUENCY = 1000;
    private static final int SAMPLES = 64;

    @Test
    @Tag("slow")
    void theLoudToneHasFubinisHarmonics() {
        assertBelow(1e-3, errorOfHarmonics(150, 0.024), "loud-tone error");
    }

    /** Fubini's series holds less well at 165 dB, but the tube is a sixth as long. */
    @Test
    void soHasALouderOne() {
        assertBelow(
                1e-2,
                errorOfHarmonics(165, 0.007, "parameters.peak=sqrt(2)*20e-6*10^(165/20)", "mesh.elements=[16]"),
                "error at 165 dB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "equation.source=0.1*u_tt; is a second derivative",
                "equation.source=u_xx; is a second derivative",
                "equation.unknown=potential; u is the pressure",
                "equation.density=air*(1 + t); a density that does not depend on t"
            })
    void whatCannotBeRightIsRefused(String change, String expected) {
        String said = assertThrows(
                        InputException.class,
                        () -> Examples.startScalar(Examples.problem("loud-tone", change))
                                .close())
                .getMessage();
        assertTrue(said.contains(expected), said);
    }

    /** Where the speed c grows slowly, the piston still sends the pressure ϱ c v. */
    @Test
    void aPistonFollowsTheMedium() {
        Problem warming = Examples.problem(
                "loud-tone",
                "equation.nonlinearity=0",
                "equation.sound_speed=c*(1 + 10*t)",
                "mesh.upper=[3]",
                "mesh.elements=[12]");
        try (Engine engine = Examples.startScalar(warming)) {
            double time = 0.01025;
            double peak = Math.sqrt(2) * 20e-6 * Math.pow(10, 7.5);
            assertEquals(1 + 10 * time, engine.frameAt(time).valueAt("pressure", 0.0) / peak, 2e-3);
        }
    }

    /** Returns the largest error of the first three harmonics in the period from some time, as a share of the drive. */
    private static double errorOfHarmonics(double level, double from, String... changes) {
        double peak = Math.sqrt(2) * 20e-6 * Math.pow(10, level / 20);
        double shock = Math.pow(343, 3) / (2 * Math.PI * FREQUENCY * peak);
        double[] shares = {0.2, 0.5, 0.8};
        double[][][] sums = new double[shares.length][4][2];
        try (Engine engine = Examples.startScalar(Examples.problem("loud-tone", changes))) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                Frame frame = engine.frameAt(from + sample / (SAMPLES * FREQUENCY));
                for (int place = 0; place < shares.length; place++) {
                    double pressure = frame.valueAt("pressure", shares[place] * shock * (1 - 1e-9)) / peak;
                    for (int n = 1; n <= 3; n++) {
                        sums[place][n][0] += 2 * pressure * Math.cos(2 * Math.PI * n * sample / SAMPLES) / SAMPLES;
                        sums[place][n][1] += 2 * pressure * Math.sin(2 * Math.PI * n * sample / SAMPLES) / SAMPLES;
                    }
                }
            }
        }
        double largest = 0;
        for (int place = 0; place < shares.length; place++) {
            for (int n = 1; n <= 3; n++) {
                double fubini = 2 * BesselJ.value(n, n * shares[place]) / (n * shares[place]);
                largest = Math.max(largest, Math.abs(Math.hypot(sums[place][n][0], sums[place][n][1]) - fubini));
            }
        }
        return largest;
    }

    /** The start is a sum of Bessel modes, each of which obeys T'' + 2 H T' + k² exp(-2 H t) T = 0. */
    @Test
    @Tag("slow")
    void theFlashInAnExpandingUniverseIsTheSumOfItsModes() {
        double spacing = 0.01;
        double[] weights = new double[2200];
        Arrays.setAll(
                weights,
                i -> spacing
                        * (i + 0.5)
                        * spacing
                        / 8
                        * Math.exp(-Math.pow((i + 0.5) * spacing, 2) / 16)
                        * mode((i + 0.5) * spacing));
        double largest = 0;
        try (Engine engine = Examples.start("expanding-universe")) {
            Frame frame = engine.frameAt(16);
            for (double r = 0; r < 5.5; r += 0.13) {
                double expected = 0;
                for (int i = 0; i < weights.length; i++) {
                    expected += weights[i] * BesselJ.value(0, (i + 0.5) * spacing * r);
                }
                largest = Math.max(largest, Math.abs(frame.valueAt(0.6 * r, 0.8 * r) - expected));
            }
        }
        assertBelow(2e-4, largest, "expanding-universe error");
    }

    private static double mode(double k) {
        double[] state = {1, 0};
        FirstOrderDifferentialEquations equation = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] rate) {
                rate[0] = y[1];
                rate[1] = -0.5 * y[1] - k * k * Math.exp(-0.5 * t) * y[0];
            }
        };
        new DormandPrince853Integrator(1e-9, 1, 1e-9, 1e-9).integrate(equation, 0, state, 16, state);
        return state[0];
    }
}
