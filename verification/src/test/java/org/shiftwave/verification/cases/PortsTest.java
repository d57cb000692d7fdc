package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunResult;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.verification.support.Examples;

/** Frequency responses between ports, against the modes of endless ducts. */
class PortsTest {
    private static final Shiftwave SOLVER = Shiftwave.create().withThreads(1).withScalarKernels();

    /** A duct of width 1 and length 1 in a medium with rho c = 3. Its band begins at 1.1 times the cut-on of kappa. */
    static final String DUCT = """
            [parameters]
            M = 0
            kappa = "pi"
            low = "max(0.2, 1.1*2*kappa*sqrt(1 - M^2)/(2*pi))"
            [equation]
            model = "acoustics"
            sound_speed = 2
            density = 1.5
            flow = ["2*M", 0]
            [mesh]
            lower = [0, 0]
            upper = [1, 1]
            elements = [2, 2]
            [boundary]
            default = "wall"
            xmin = { name = "port", drive = true }
            xmax = "port"
            [response]
            from = "low"
            to = "low + 0.5"
            every = 0.05
            [output]
            probes = [[0.7, 0.1]]
            """;

    private Map<String, double[]> response = Map.of();

    private void run(String overrides) {
        run(Case.ofText("duct.toml", DUCT), overrides);
    }

    private void run(Case given, String overrides) {
        Case changed = given;
        for (String assignment : Splitter.on(' ').omitEmptyStrings().split(overrides)) {
            changed = changed.withAssignment(assignment);
        }
        RunResult result = CaseRunner.of(SOLVER).run(changed);
        assertEquals(List.of(), result.warnings());
        response = result.response();
    }

    private double[] column(String name) {
        return Objects.requireNonNull(response.get(name), name);
    }

    /** Returns the largest distance of a complex column from a function of the wave number ω/c. */
    private double error(String name, DoubleFunction<Complex> exact) {
        double[] frequencies = column("frequency");
        double[] real = column(name + "_real");
        double[] imaginary = column(name + "_imag");
        return IntStream.range(0, real.length)
                .mapToDouble(row -> exact.apply(Math.PI * frequencies[row])
                        .subtract(new Complex(real[row], imaginary[row]))
                        .abs())
                .max()
                .orElseThrow();
    }

    private static Complex axialWaveNumber(double k, double kappa, double mach) {
        return new Complex(k * k - (1 - mach * mach) * kappa * kappa)
                .sqrt()
                .subtract(mach * k)
                .divide(1 - mach * mach);
    }

    private static Complex travelled(Complex waveNumber, double distance) {
        return waveNumber.multiply(new Complex(0, distance)).exp();
    }

    /**
     * Requires that a mode passes through untouched, with the power of Morfey's intensity.
     *
     * @param shape its shape at the probe
     * @param squareIntegral the integral of its shape's square over the section
     */
    private void assertPasses(double kappa, double mach, double shape, double squareIntegral) {
        double returned = error("reflection", k -> Complex.ZERO);
        double off = error(
                "pressure_1",
                k -> travelled(axialWaveNumber(k, kappa, mach), 0.7).multiply(shape));
        assertBelow(2e-3, returned, "the reflection of a mode");
        assertBelow(5e-3, off, "the error of its pressure");
        double[] frequencies = column("frequency");
        double[] powers = column("power_xmax");
        for (int row = 0; row < powers.length; row++) {
            double k = Math.PI * frequencies[row];
            double along = axialWaveNumber(k, kappa, mach).getReal();
            double velocity = along / (k - mach * along);
            assertEquals(1, powers[row] / (squareIntegral / 6 * (velocity + mach) * (1 + mach * velocity)), 0.01);
        }
        assertArrayEquals(new double[powers.length], column("transmission_loss"), 0.02);
    }

    private void assertChannelMode(int mode, double mach, String more) {
        double kappa = (mode - 1) * Math.PI;
        run("parameters.M=" + mach + " parameters.kappa=" + kappa + " boundary.xmin.mode=" + mode + " " + more);
        assertPasses(kappa, mach, Math.cos(0.1 * kappa), mode == 1 ? 1 : 0.5);
    }

    @ParameterizedTest
    @CsvSource({"1, -0.4", "2, 0.4"})
    void aModeOfAChannelPassesThrough(int mode, double mach) {
        assertChannelMode(mode, mach, "");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1, 0.4, equation.unknown=pressure",
        "2, 0, ''",
        "2, -0.4, ''",
        "3, 0.7, ''",
        "3, -0.3, equation.unknown=pressure",
        "8, 0, 'mesh.elements=[4,4]'",
        "2, 0.3, scheme.quadrature=gauss",
        "2, 0, scheme.quadrature=radau",
        "3, 0, 'scheme={operator=\"fd\",degree=24}'",
        "2, 0.3, 'mesh.map=[\"xi\",\"eta+0.1*sin(pi*eta)*cos(2*xi)\"]'"
    })
    void soDoOthers(int mode, double mach, String more) {
        assertChannelMode(mode, mach, more);
    }

    /** The cut-ons are the zeros of J_m'. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "0, 1, 0, 0.3, gll",
        "0, 2, 3.831705970, 0, gll",
        "0, 3, 7.015586670, -0.3, gauss",
        "1, 1, 1.841183781, 0.3, gll",
        "1, 2, 5.331442774, 0, gauss",
        "2, 2, 6.706133194, 0, gll",
        "30, 1, 32.534223557, 0.2, gll"
    })
    void aModeOfAPipePassesThrough(int order, int mode, double kappa, double mach, String nodes) {
        double radius = order < 30 ? 0.4 : 0.95;
        run("equation.axisymmetric=true equation.azimuthal=" + order + " parameters.M=" + mach + " parameters.kappa="
                + kappa
                + " boundary.xmin.mode=" + mode + " scheme.quadrature=" + nodes + " output.probes=[[0.7," + radius
                + "]]"
                + (order < 30 ? "" : " mesh.elements=[5,5]"));
        double peak = IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> BesselJ.value(order, kappa * i / 1000))
                .max()
                .orElseThrow();
        double atWall = BesselJ.value(order, kappa) / peak;
        assertPasses(
                kappa,
                mach,
                BesselJ.value(order, kappa * radius) / peak,
                Math.PI * atWall * atWall * (order == 0 ? 1 : (1 - order * order / (kappa * kappa)) / 2));
    }

    /** Modes 2 and 3 of a square share their cut-on, and the one that varies along y comes first. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"2, 1, 0, 0.3", "3, 0, 1, 0"})
    void aModeOfASquareDuctPassesThrough(int mode, int alongY, int alongZ, double mach) {
        double kappa = Math.PI * Math.hypot(alongY, alongZ);
        run(
                "mesh={lower=[0,0,0],upper=[1,1,1],elements=[2,2,2]} equation.flow=['2*M',0,0] output.probes=[[0.7,0.1,0.3]]"
                        + " parameters.M=" + mach + " parameters.kappa=" + kappa + " boundary.xmin.mode=" + mode);
        assertPasses(
                kappa,
                mach,
                Math.cos(0.1 * Math.PI * alongY) * Math.cos(0.3 * Math.PI * alongZ),
                1.0 / (1 << (alongY + alongZ)));
    }

    @Tag("slow")
    @Test
    void aPortMayLieAtAnyAngle() {
        run("mesh.map=['0.6*xi-0.8*eta','0.8*xi+0.6*eta'] equation.flow=['1.2*M','1.6*M'] parameters.M=0.3"
                + " boundary.xmin.mode=2 output.probes=[[0.34,0.62]]");
        assertPasses(Math.PI, 0.3, -Math.cos(0.1 * Math.PI), 0.5);
    }

    @Tag("slow")
    @Test
    void softWallsGiveSines() {
        run("boundary.default=dirichlet");
        assertPasses(Math.PI, 0, Math.sin(0.1 * Math.PI), 0.5);
    }

    @Tag("slow")
    @Test
    void aDampedDuctGoesOnDamped() {
        run("equation.damping=0.8 boundary.xmin.mode=2");
        DoubleFunction<Complex> along =
                k -> new Complex(k, 0.4).pow(2).subtract(Math.PI * Math.PI).sqrt();
        assertEquals(0, error("reflection", k -> Complex.ZERO), 2e-3);
        assertEquals(
                0, error("pressure_1", k -> travelled(along.apply(k), 0.7).multiply(Math.cos(0.1 * Math.PI))), 2e-3);
    }

    /** An end where u is held sends the mode back with the opposite u, whose pressure a flow changes. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"potential, 0.3", "potential, -0.3", "pressure, 0.3"})
    void theReflectionIsThatOfThePressure(String unknown, double mach) {
        run("boundary.xmax=dirichlet boundary.xmin.mode=2 parameters.M=" + mach + " equation.unknown=" + unknown);
        double error = error("reflection", k -> {
            Complex out = axialWaveNumber(k, Math.PI, mach);
            Complex back = axialWaveNumber(k, Math.PI, -mach);
            double ratio = (k + mach * back.getReal()) / (k - mach * out.getReal());
            return travelled(out.add(back), 1).multiply(unknown.equals("pressure") ? -1 : -ratio);
        });
        assertEquals(0, error, 0.01);
    }

    /** The source is a tenth of the width from a port, so the modes that do not propagate must leave rightly too. */
    @Tag("slow")
    @Test
    void aSourceSoundsAsInAnEndlessChannel() {
        run("boundary.xmin=port point_source={at=[0.1,0.23]} mesh.elements=[4,4] scheme.degree=5"
                + " response.from=0.3 response.to=low+0.75 response.every=0.5");
        double error = error(
                "pressure_1",
                k -> IntStream.range(0, 20)
                        .mapToObj(n -> {
                            Complex along = axialWaveNumber(k, n * Math.PI, 0);
                            double shapes =
                                    (n == 0 ? 1 : 2) * Math.cos(0.23 * n * Math.PI) * Math.cos(0.1 * n * Math.PI);
                            return travelled(along, 0.6).divide(along).multiply(k * shapes);
                        })
                        .reduce(Complex.ZERO, Complex::add));
        assertBelow(5e-3, error, "the error beside a source");
    }

    /** A bump mixes the modes, of which up to three propagate, and takes no power. */
    @Tag("slow")
    @Test
    void thePowerOfAllModesIsKept() {
        run(
                "mesh.map=['xi','eta*(1-0.4*sin(pi*xi)^2)'] mesh.elements=[5,3] response.from=0.45 response.to=low+1.85 response.every=0.4");
        double[] back = column("power_xmin");
        double[] through = column("power_xmax");
        double[] plane = column("reflection_real");
        double[] imaginary = column("reflection_imag");
        for (int row = 0; row < back.length; row++) {
            assertEquals(1, 6 * (back[row] + through[row]), 2e-3);
        }
        assertTrue(6 * back[2] > 2 * (plane[2] * plane[2] + imaginary[2] * imaginary[2]), "no other mode comes back");
    }

    @Tag("slow")
    @Test
    void theSpinningModeOfTheGalleryPassesThrough() {
        run(Case.of(Examples.FOLDER.resolve("spinning-mode.toml")), "");
        assertBelow(2e-3, error("reflection", k -> Complex.ZERO), "the spinning mode's reflection");
        // Here k is π times the frequency, and the speed of sound is 343.
        double error = error("pressure_1", k -> travelled(axialWaveNumber(2 * k / 343, 30.54236928, 0.3), 0.4));
        assertBelow(5e-3, error, "the error of the spinning mode's pressure");
    }

    /** The fit is that of Silva and others (2009). */
    @Tag("slow")
    @Test
    void anUnflangedPipeReflectsAsPublished() {
        run(Case.of(Examples.FOLDER.resolve("unflanged-pipe.toml")), "");
        double worst = 0;
        for (int row = 0; row < column("frequency").length; row++) {
            double x2 = Math.pow(2 * Math.PI * column("frequency")[row] * 0.05 / 343, 2);
            double fit = (1 + 0.8 * x2) / (1 + x2 * (1.3 + x2 * (0.266 + 0.0263 * x2)));
            double found = Math.hypot(column("reflection_real")[row], column("reflection_imag")[row]);
            worst = Math.max(worst, Math.abs(found - fit));
        }
        assertBelow(0.01, worst, "the error of the unflanged pipe's reflection");
    }

    /** The duct narrows, so its ends have other densities and flows than the stream, and the wave is 1 Pa there. */
    @Tag("slow")
    @Test
    void aPotentialFlowPassesThroughThePorts() {
        run("equation.flow=potential equation.stream=[0.5,0] mesh.upper=[4,0.5] mesh.elements=[8,1]"
                + " mesh.map=['xi','eta*(0.8+0.2*tanh(3*(xi-2)))'] boundary.xmin=port boundary.xmax={name='port',drive=true}"
                + " parameters.kappa=0 output.probes=[[4,0.2]]");
        for (int row = 0; row < column("frequency").length; row++) {
            assertEquals(1 + column("reflection_real")[row], column("pressure_1_real")[row], 2e-3);
            assertEquals(
                    1, (column("power_xmin")[row] + column("power_xmax")[row]) / column("incident_power")[row], 2e-3);
        }
    }

    @Tag("slow")
    @Test
    void belowItsCutOnAModeDecaysAndCarriesNoPower() {
        run("boundary.xmin.mode=2 response.from=0.4 response.every=0.4");
        double shape = Math.cos(0.1 * Math.PI);
        assertEquals(
                0,
                error(
                        "pressure_1",
                        k -> travelled(axialWaveNumber(k, Math.PI, 0), 0.7).multiply(shape)),
                3e-3);
        assertArrayEquals(new double[2], Arrays.copyOf(column("incident_power"), 2));
    }
}
