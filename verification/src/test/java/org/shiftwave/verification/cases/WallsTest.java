package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.spectrum.Spectrum;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRun;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.Simulation;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Pistons and walls with an impedance, against closed forms. */
class WallsTest {
    private static final CaseRunner RUNNER = CaseRunner.of(Shiftwave.create().withThreads(1));

    @TempDir
    Path folder;

    private static Case example(String name) {
        return Case.of(Examples.FOLDER.resolve(name + ".toml"));
    }

    /** The impedance that the example's table was made from. */
    private static Complex liner(double frequency) {
        double k = 2 * Math.PI * frequency / 343;
        return new Complex(1, 0.012 * k - 1 / Math.tan(0.03 * k));
    }

    private static Complex complex(Map<String, double[]> response, String name, int row) {
        return new Complex(response.get(name + "_real")[row], response.get(name + "_imag")[row]);
    }

    private Case tube(String table) throws IOException {
        return example("impedance-tube")
                .with(
                        "boundary.xmax.file",
                        Files.writeString(folder.resolve("table.csv"), table).toString());
    }

    private static String table(DoubleFunction<Complex> impedance) {
        return IntStream.rangeClosed(2, 30)
                .mapToObj(i -> 100 * i + "," + impedance.apply(100 * i).getReal() + ","
                        + impedance.apply(100 * i).getImaginary())
                .collect(Collectors.joining("\n", "frequency,resistance,reactance\n", "\n"));
    }

    /** The response has the other time factor, and its port lies 0.3 m before the wall. */
    private static void checkTube(Case tube, DoubleFunction<Complex> impedance) {
        Map<String, double[]> response = RUNNER.run(tube).response();
        assertEquals(29, response.get("frequency").length);
        for (int row = 0; row < 29; row++) {
            double frequency = response.get("frequency")[row];
            Complex z = impedance.apply(frequency).conjugate();
            Complex way = new Complex(0, 0.6 * 2 * Math.PI * frequency / 343).exp();
            Complex expected = z.subtract(1).divide(z.add(1)).multiply(way);
            assertEquals(
                    0, complex(response, "reflection", row).subtract(expected).abs(), 0.004, "at " + frequency);
        }
    }

    @Test
    void aTubeGivesBackItsTable() {
        checkTube(example("impedance-tube"), WallsTest::liner);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0.01, 1e-5, 0", "1e4, 0, 0", "5, 0, 1e5", "0, 0.00125, 800"})
    void softLightAndHardWallsAreRightAndKeepTheStep(double resistance, double mass, double spring) throws IOException {
        DoubleFunction<Complex> impedance = frequency -> new Complex(resistance, mass * frequency - spring / frequency);
        Case tube = tube(table(impedance));
        checkTube(tube, impedance);
        Case plain = tube.with("scheme.degree", 6).with("time.integrator", "rk4");
        assertTrue(stableStep(plain) > 0.95 * stableStep(plain.with("boundary.xmax", "open")));
    }

    private static double stableStep(Case given) {
        try (CaseRun run = RUNNER.open(given);
                Simulation simulation = Shiftwave.create().withThreads(1).start(run.problem())) {
            return simulation.stableStep();
        }
    }

    @Test
    void aSpreadsheetsTableIsReadAlike() throws IOException {
        String saved = IntStream.rangeClosed(2, 30)
                .mapToObj(i -> String.format(
                        Locale.GERMANY, "%.5f;%.1f;1", liner(3200 - 100 * i).getImaginary(), 3.2 - 0.1 * i))
                .collect(Collectors.joining(
                        "\r\n", "\uFEFFSample 7\r\nReactance [-];Frequency (kHz);Resistance [-]\r\n", "\r\n"));
        checkTube(tube(saved), WallsTest::liner);
    }

    private static void refused(Case given, String words) {
        String message = assertThrows(
                        InputException.class, () -> RUNNER.open(given).close())
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void refusesWhatCannotBeRight() throws IOException {
        refused(
                tube(table(frequency -> new Complex(frequency == 500 ? -0.1 : 1))),
                "table.csv:5: the resistance is -0.1");
        refused(tube("frequency,resistance (Pa s/m),reactance\n200,800,0\n3000,800,0\n"), "must be over");
        refused(tube("frequency,resistance,reactance\n500,2,0\n3000,2,0\n"), "Extend the table");
        refused(example("impedance-tube").with("boundary.xmax.value", 2), "has both");
        refused(
                example("impedance-tube").withAssignment("boundary.xmax={name='impedance', absorption={125=20}}"),
                "per cent");
        refused(example("lined-duct").with("parameters.M", 0.8), "stable only up to 0.7");
    }

    @Tag("slow")
    @Test
    void refusesAFitThatMissesAndNamesTheWrongSign() throws IOException {
        refused(tube(table(frequency -> liner(frequency).conjugate())), "Negate the reactance");
    }

    /** Paris's mean over the angles is taken here by the midpoint rule, from the impedance that the tube measures. */
    @Test
    void aWallAbsorbsWhatItsCoefficientsSay() {
        Map<String, double[]> response = RUNNER.run(example("impedance-tube")
                        .withAssignment(
                                "boundary.xmax={name='impedance', absorption={31.5=0.05, 250=0.1, 500=0.3, 1k=0.6, 2000=0.7}}")
                        .withAssignment("response={from=250, to=2000, every=250}"))
                .response();
        Map.of(0, 0.1, 1, 0.3, 3, 0.6, 7, 0.7).forEach((row, expected) -> {
            Complex back = new Complex(0, -0.6 * 2 * Math.PI * response.get("frequency")[row] / 343).exp();
            Complex reflection = complex(response, "reflection", row).multiply(back);
            Complex z = reflection.add(1).divide(Complex.ONE.subtract(reflection));
            double mean = IntStream.range(0, 1000)
                    .mapToDouble(i -> (i + 0.5) / 1000)
                    .map(mu -> 2
                            * mu
                            * (1
                                    - Math.pow(
                                            z.multiply(mu)
                                                    .subtract(1)
                                                    .divide(z.multiply(mu).add(1))
                                                    .abs(),
                                            2)))
                    .average()
                    .orElseThrow();
            assertEquals(expected, mean, 0.03 * expected);
        });
    }

    /** The cosine starts with a jump, which the equation of the pressure sees only through the piston's memory. */
    @ParameterizedTest
    @ValueSource(strings = {"potential", "pressure"})
    void aPistonMakesRhoCTimesItsVelocity(String unknown) {
        Case tube = example("impedance-tube")
                .without("response")
                .with("equation.unknown", unknown)
                .with("scheme.degree", 8)
                .with("time.end", 0.006)
                .with("boundary.xmax", "open");
        double expected = 1.2 * 343 * 0.01 * Math.cos(3000 * (0.006 - 0.12 / 343));
        assertEquals(expected, pressure(tube, "0.01*cos(3000*t)*(1 - exp(-(t/5e-4)^2))"), 1e-3);
        // A jump leaves the mesh ringing a little. To miss it would leave an offset of the whole amplitude, 4.1 Pa.
        assertEquals(expected, pressure(tube.with("scheme.flux", "characteristic"), "0.01*cos(3000*t)"), 0.04);
    }

    private static double pressure(Case tube, String velocity) {
        try (CaseRun run =
                RUNNER.open(tube.withAssignment("boundary.xmin={name='piston', velocity='" + velocity + "'}"))) {
            return run.advanceTo(0.006).valueAt("pressure", 0.12);
        }
    }

    /** A ripple that runs along the wall at 4 times the speed of sound sends out one plane wave, which Myers's condition weakens. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"potential", "pressure"})
    void aPistonInAFlowObeysMyers(String unknown) {
        String text = """
                equation = { model = "acoustics", flow = [0.5, 0], unknown = "%s" }
                mesh = { lower = [0, 0], upper = ["2*pi", 5], elements = [3, 8] }
                scheme.degree = 7
                boundary = { x = "periodic", ymin = { name = "piston", velocity = "cos(x - 4*t)*(1 + tanh(t - 8))/2" }, ymax = "open" }
                absorb.thickness = 2.5
                time.end = 40
                """.formatted(unknown);
        double across = Math.sqrt(3.5 * 3.5 - 1);
        try (CaseRun run = RUNNER.open(Case.ofText("ripple.toml", text))) {
            double expected = 3.5 * 3.5 / (4 * across) * Math.cos(1 + 1.5 * across - 160);
            assertEquals(expected, run.advanceTo(40).valueAt("pressure", 1, 1.5), 0.01);
        }
    }

    @Tag("slow")
    @Test
    void aBaffledPistonMeetsItsClosedForm() {
        Map<String, double[]> response = RUNNER.run(example("baffled-piston")).response();
        double worst = 0;
        for (int row = 0; row < response.get("frequency").length; row++) {
            double k = 2 * Math.PI * response.get("frequency")[row] / 343;
            for (int probe = 1; probe <= 2; probe++) {
                double x = 0.2 * probe - 0.1;
                double expected = 2 * 1.2 * 343 * Math.abs(Math.sin(k * (Math.hypot(x, 0.1) - x) / 2));
                worst = Math.max(
                        worst,
                        Math.abs(20
                                * Math.log10(complex(response, "pressure_" + probe, row)
                                                .abs()
                                        / expected)));
            }
        }
        assertEquals(0, worst, 0.05);
    }

    /** Returns the wave number of a channel's lowest mode by Ingard and Myers, in units of its height, by following the root from a rigid wall. */
    private static Complex myers(double omega, double mach, Complex impedance) {
        Complex k = new Complex(omega / (1 + mach), 1e-3);
        for (int step = 1; step <= 400; step++) {
            Complex admittance = impedance.reciprocal().multiply(Math.min(1, step / 380.0));
            Function<Complex, Complex> residual = trial -> {
                Complex doppler = trial.multiply(-mach).add(omega);
                Complex across = doppler.multiply(doppler)
                        .subtract(trial.multiply(trial))
                        .sqrt();
                return across.multiply(across.tan())
                        .add(doppler.multiply(doppler).multiply(admittance).multiply(new Complex(0, 1 / omega)));
            };
            k = k.subtract(residual.apply(k)
                    .multiply(1e-7)
                    .divide(residual.apply(k.add(1e-7)).subtract(residual.apply(k))));
        }
        return k;
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {0.3, -0.3})
    void aLinedDuctLosesWhatIngardAndMyersSay(double mach) {
        Map<String, double[]> response = RUNNER.run(example("lined-duct")
                        .with("parameters.M", mach)
                        .withAssignment("output.probes=[[0.15, 0], [0.2, 0], [0.25, 0]]"))
                .response();
        double worst = 0;
        for (int row = 0; response.get("frequency")[row] <= 1200; row++) {
            double frequency = response.get("frequency")[row];
            double omega = 2 * Math.PI * frequency * 0.05 / 343;
            Complex forth = myers(omega, mach, liner(frequency).conjugate())
                    .multiply(Complex.I)
                    .exp();
            Complex back = myers(omega, -mach, liner(frequency).conjugate())
                    .multiply(Complex.I)
                    .exp();
            // The probes are one height apart. These differences hold nothing of the echo from the liner's end.
            Complex first =
                    complex(response, "pressure_2", row).multiply(back).subtract(complex(response, "pressure_1", row));
            Complex second =
                    complex(response, "pressure_3", row).multiply(back).subtract(complex(response, "pressure_2", row));
            worst = Math.max(
                    worst, second.divide(first).divide(forth).subtract(1).abs());
        }
        assertEquals(0, worst, 0.02);
    }

    private static final String CHANNEL = """
            parameters = { M = 0.3, k = 1.5 }
            equation = { model = "acoustics", flow = ["M", 0] }
            mesh = { lower = [0, 0], upper = [20, 1], elements = [20, 1] }
            scheme.degree = 6
            time.end = 2900
            [boundary]
            xmin = { name = "open", data = "sin(k*(x/(1 + M) - t))*(1 - exp(-(t/6)^2))" }
            xmax = "open"
            ymin = "wall"
            ymax = { name = "impedance", value = 2 }
            """;

    /** Two values a quarter of a period apart give the amplitudes. */
    private static double[] amplitudes(CaseRun run, double time) {
        double[] squares = new double[2];
        for (double at : new double[] {time, time + Math.PI / 3}) {
            var solution = run.advanceTo(at);
            Arrays.setAll(
                    squares, probe -> squares[probe] + Math.pow(solution.valueAt("pressure", 5 + 3 * probe, 0), 2));
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0, 2.12", "0.3, 1.30", "-0.3, 3.51"})
    void aChannelHasItsLossForAHundredPassages(double mach, double loss) {
        try (CaseRun run = RUNNER.open(Case.ofText("channel.toml", CHANNEL).with("parameters.M", mach))) {
            for (double time : new double[] {150, mach == 0 ? 160 : 2890}) {
                double[] seen = amplitudes(run, time);
                assertEquals(loss, 20 * Math.log10(seen[0] / seen[1]) / 3, 0.03 * loss);
            }
        }
    }

    @Test
    void warnsOfAToneOutsideTheBandOfALinerInAFlow() {
        try (CaseRun run = RUNNER.open(Case.ofText("channel.toml", CHANNEL).with("parameters.k", 0.05))) {
            assertTrue(
                    String.join(" ", run.warnings()).contains("of the drive's energy lies outside"),
                    run.warnings().toString());
        }
    }

    @Tag("slow")
    @Test
    void aLinerAndAPistonInAFlowResumeToTheSameBits() {
        Case given = Case.ofText("channel.toml", CHANNEL)
                .with("time.end", 6)
                .with("boundary.xmin", "open")
                .with("absorb.thickness", 2)
                .withAssignment("boundary.ymin={name='piston', velocity='exp(-(x - 4)^2)*sin(1.5*t)^3'}");
        CaseRunner writing = RUNNER.into(folder.resolve("out"));
        try (CaseRun first = writing.open(given)) {
            first.advanceTo(4);
            first.checkpoint();
        }
        try (CaseRun whole = RUNNER.open(given);
                CaseRun resumed = writing.resuming().open(given)) {
            assertTrue(resumed.isResumed());
            assertArrayEquals(
                    whole.advanceTo(6).values("u"), resumed.advanceTo(6).values("u"));
        }
    }

    /** These are the places where a wall that is stable on paper can grow in the scheme. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "boundary.xmin=periodic;boundary.xmax=periodic",
                "boundary.xmin=dirichlet;parameters.M=0.4",
                "absorb.thickness=1.5;parameters.M=-0.4;boundary.ymax.value=3",
                "mesh.upper=[0.4, 1];scheme.quadrature=gauss;boundary.xmin=periodic;boundary.xmax=periodic",
                "equation.axisymmetric=true;equation.azimuthal=1;boundary.ymax.value=4",
                "mesh={lower=[0,0,0], upper=[4,1,1], elements=[2,1,2]};scheme.degree=2;equation.flow=[0.3,0,0.2];boundary.z=periodic;boundary.ymax.value=5"
            })
    void noModeOfALinerInAFlowGrows(String changes) throws IOException {
        String[] all = ("boundary.xmin=open;initial.u=0;mesh.upper=[5, 1];mesh.elements=[4, 1];scheme.degree=4;"
                        + changes)
                .split(";");
        try (Engine engine = Examples.startScalar(
                CaseRuns.read(folder, CHANNEL, all).problem().initial(Field.ONE, Field.ZERO))) {
            assertEquals(0, Math.max(0, Spectrum.of(engine, 3000).maxReal()), 1e-5);
        }
    }
}
