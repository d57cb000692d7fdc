package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRun;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunListener;
import org.shiftwave.app.RunResult;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.ModeMatching;
import org.shiftwave.verification.support.OutgoingWaves;

/** Frequency responses from one pulse, against closed forms. */
class ResponseTest {
    private static final Case CHAMBER = Case.of(Examples.FOLDER.resolve("expansion-chamber.toml"));

    /** It has no loss, and resonances at the multiples of 0.5. */
    private static final Case CLOSED_TUBE = Case.ofText("tube.toml", """
            equation.model = "acoustics"
            mesh = { lower = [0], upper = [1], elements = [4] }
            boundary.default = "wall"
            point_source = [{ at = [0.25] }]
            output.probes = [[0.8]]
            response = { from = 0.13, to = 2, every = 0.1 }
            """);

    private static final Case OPEN_AIR = Case.ofText("air.toml", """
            equation = { model = "acoustics", sound_speed = 343, density = 1.2 }
            mesh = { lower = [-2.5, -2.5], upper = [2.5, 2.5], elements = [10, 10] }
            boundary.default = "open"
            absorb.thickness = 1
            point_source = [{ at = [0.1, 0.2], signal = 0.01 }]
            output.observers = [{ name = "far-field", radius = 0.9, distance = 30, angles = 8 }]
            output.snapshots = 0
            response = { from = 100, to = 400, every = 100 }
            """);

    @TempDir
    Path folder;

    private static CaseRunner runner(Shiftwave shiftwave) {
        return CaseRunner.of(shiftwave).telling(new RunListener() {
            @Override
            public void warned(String warning) {}
        });
    }

    private static CaseRunner runner() {
        return runner(Shiftwave.create().withScalarKernels().withThreads(1));
    }

    /** Returns the largest distance of a pair of columns from a function of the frequency, over that function's size. */
    private static double error(Map<String, double[]> table, String name, DoubleFunction<Complex> exact, double least) {
        double[] frequencies = table.get("frequency");
        return IntStream.range(0, frequencies.length)
                .mapToDouble(row -> {
                    Complex expected = exact.apply(frequencies[row]);
                    Complex found = new Complex(table.get(name + "_real")[row], table.get(name + "_imag")[row]);
                    return found.subtract(expected).abs() / Math.max(least, expected.abs());
                })
                .max()
                .orElseThrow();
    }

    private static double[] errorsOfLoss(Map<String, double[]> table, DoubleFunction<Double> exact) {
        double[] frequencies = table.get("frequency");
        return IntStream.range(0, frequencies.length)
                .mapToDouble(row -> Math.abs(table.get("transmission_loss")[row] - exact.apply(frequencies[row])))
                .sorted()
                .toArray();
    }

    private static Complex phase(double frequency, double distance) {
        return new Complex(0, 2 * Math.PI * frequency * distance / 343).exp();
    }

    /** Returns the chamber's incident over its transmitted pressure, each at its own end of the chamber. */
    private static Complex attenuation(double frequency) {
        Complex turn = phase(frequency, 0.3);
        return new Complex(turn.getReal(), -(9 + 1.0 / 9) / 2 * turn.getImaginary());
    }

    @Test
    void anExpansionChamberMeetsThePlaneWaveFormula() {
        RunResult result = runner().run(CHAMBER.with("output.probes", List.of(List.of(0.35))));
        Map<String, double[]> table = result.response();
        assertEquals(List.of(), result.warnings());
        assertEquals(199, table.get("frequency").length);
        double[] errors =
                errorsOfLoss(table, f -> 20 * Math.log10(attenuation(f).abs()));
        assertBelow(1e-3, errors[errors.length - 1], "the chamber's loss, in dB");
        DoubleFunction<Complex> reflection =
                f -> new Complex(0, (9 - 1.0 / 9) / 2 * phase(f, 0.3).getImaginary())
                        .divide(attenuation(f))
                        .multiply(phase(f, 0.2));
        assertBelow(1e-3, error(table, "reflection", reflection, 1), "its reflection");
        assertBelow(1e-3, error(table, "pressure_1", f -> phase(f, 0.15).divide(attenuation(f)), 0), "its pressure");
        double incident = 0.002 / (2 * 1.2 * 343);
        for (int row = 0; row < 199; row++) {
            assertEquals(incident, table.get("incident_power")[row], 1e-6 * incident);
            assertEquals(incident, table.get("power_xmin")[row] + table.get("power_xmax")[row], 1e-3 * incident);
            assertEquals(90.969 - table.get("transmission_loss")[row], table.get("spl_1")[row], 0.01);
        }
    }

    @Test
    void resonancesThatNeverDieAreFitted() {
        RunResult result = runner().run(CLOSED_TUBE);
        DoubleFunction<Complex> exact = frequency -> {
            double k = 2 * Math.PI * frequency;
            return new Complex(0, Math.cos(0.25 * k) * Math.cos(0.2 * k) / Math.sin(k));
        };
        assertEquals("fitted", result.fields().get("response"));
        assertEquals(List.of(), result.warnings());
        assertBelow(2e-3, error(result.response(), "pressure_1", exact, 0.1), "a closed tube");
    }

    @Test
    void aFrequencyRightOnSuchAResonanceIsReported() {
        RunResult result = runner().run(CLOSED_TUBE.with("response.from", 0.1).with("response.to", 0.9));
        assertEquals("unsettled", result.fields().get("response"));
        assertTrue(
                result.warnings().get(0).contains("does not die lies right at 0.5, where"),
                result.warnings().get(0));
    }

    @Tag("slow")
    @Test
    void aPulseThatIsStillOnItsWayIsWaitedFor() {
        // The duct winds about itself eight times, so the box around it is far shorter than the way through.
        Case folded = Case.ofText("folded.toml", """
                equation.model = "acoustics"
                boundary = { xmin = { name = "piston" }, xmax = "open", y = "wall" }
                output.probes = [[0.97, 0.02], [1.76, 0]]
                response = { from = 0.1, to = 0.5, every = 0.1 }
                [mesh]
                lower = [0, 0]
                upper = [50.3, 0.08]
                elements = [64, 1]
                map = ["(1 + xi/62.83 - eta)*cos(xi)", "(1 + xi/62.83 - eta)*sin(xi)"]
                """);
        Map<String, double[]> table = runner().run(folded).response();
        // A plane wave of velocity 1 has the pressure 1, or 91 dB.
        for (double level : table.get("spl_2")) {
            assertEquals(90.97, level, 0.2);
        }
    }

    @Tag("slow")
    @Test
    void aRunThatWasCutShortSaysSoAndGoesOnToTheSameBits() throws IOException {
        Case plain = CHAMBER.with("output.snapshots", 0);
        RunResult whole = runner().into(folder.resolve("whole")).run(plain);
        CaseRunner runner = runner().into(folder.resolve("parts"));
        RunResult part = runner.run(plain.with("time.end", 0.006));
        assertEquals("unsettled", part.fields().get("response"));
        assertTrue(
                part.warnings().get(0).contains("before the sound had died"),
                part.warnings().get(0));
        for (int again = 0; again < 2; again++) {
            RunResult rest = runner.resuming().run(plain);
            assertEquals(List.of(), rest.warnings());
            for (String field : List.of("steps", "state_checksum", "response")) {
                assertEquals(whole.fields().get(field), rest.fields().get(field), field);
            }
            for (String file : List.of("response.csv", "level-maps.png")) {
                assertEquals(
                        -1, Files.mismatch(folder.resolve("whole/" + file), folder.resolve("parts/" + file)), file);
            }
        }
    }

    @Test
    void withAnEndOfItsOwnARunHearsTheSoundOut() {
        RunResult result = runner().run(CHAMBER.with("time.end", 1));
        assertEquals("died", result.fields().get("response"));
        // A round trip of 1.75 ms leaves 0.8⁴ of the energy, so 60 dB take 27 ms after the pulse's peak at 2.4 ms.
        assertEquals(0.031, result.number("time"), 0.003);
        assertEquals(12, runner().run(CLOSED_TUBE.with("time.end", 12)).number("time"), 0.1);
    }

    @Test
    void aProgramThatStepsFindsTheSameEnd() {
        RunResult whole = runner().run(CLOSED_TUBE);
        try (CaseRun run = runner().open(CLOSED_TUBE)) {
            run.advanceTo(1.2345);
            while (!run.hasEnded()) {
                run.step();
            }
            assertEquals(
                    whole.number("time"), run.advanceTo(run.problem().end()).time());
            assertArrayEquals(
                    whole.response().get("spl_1"), run.finish().response().get("spl_1"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            response.to=1e5; response.to; the band is beyond the mesh
            scheme.degree=3; response.to; or leave out scheme.degree
            response.to=10; response.to; below its start
            response.every=0; response.every; Give a positive frequency
            response.every=1e-4; response.every; more than 100,000 frequencies
            response.every=; response.every; this key is missing
            response.maps=[2500]; response.maps; outside the band
            time.end=0.001; time.end; the pulse of the response lasts until
            time.integrator=dop853; time.integrator; needs equal ones
            initial.u=exp(-x^2); initial; its own pulse alone
            point_source={at=[0.1],signal=sin(t)}; point_source.signal; Give an amplitude without t
            point_source={at=[0.1]}; boundary.xmin; and so is a point source
            boundary.xmax={name=port,drive=true}; boundary.xmin; and so is the boundary xmax
            boundary.xmin=port; initial; no source or boundary that drives
            equation.source=-u^3; response; nonlinear or changes with time
            """)
    void badInputIsRefusedWithItsCure(String assignment, String key, String words) {
        String message = assertThrows(InputException.class, () -> runner().run(CHAMBER.withAssignment(assignment)))
                .getMessage();
        assertTrue(message.contains(key + ": ") && message.contains(words), message);
    }

    @Tag("slow")
    @Test
    void theFarFieldIsThatOfEachToneOnAnyThreadsAndAfterAResume() throws IOException {
        Path whole = folder.resolve("whole");
        RunResult result = runner(Shiftwave.create().withThreads(1)).into(whole).run(OPEN_AIR);
        assertEquals(List.of(), result.warnings());
        assertEquals("died", result.fields().get("response"));
        Path table = whole.resolve("far-field.csv");
        double[] frequencies = CaseRuns.column(table, "frequency");
        double[] angles = CaseRuns.column(table, "angle");
        double[] real = CaseRuns.column(table, "u_real");
        double[] imaginary = CaseRuns.column(table, "u_imag");
        assertEquals(32, angles.length);
        for (int row = 0; row < angles.length; row++) {
            double angle = Math.toRadians(angles[row]);
            double distance = Math.hypot(30 * Math.cos(angle) - 0.1, 30 * Math.sin(angle) - 0.2);
            Complex exact = OutgoingWaves.ofSource(2, 2 * Math.PI * frequencies[row] / 343, distance)
                    .multiply(-0.01 / 1.2);
            assertBelow(
                    2e-3, new Complex(real[row], imaginary[row]).subtract(exact).abs() / exact.abs(), "far field");
        }
        CaseRunner other = runner(Shiftwave.create().withThreads(2)).into(folder.resolve("parts"));
        try (CaseRun run = other.open(OPEN_AIR)) {
            run.advanceTo(0.6 * result.number("time"));
            run.checkpoint();
        }
        assertEquals(result.number("steps"), other.resuming().run(OPEN_AIR).number("steps"));
        assertEquals(-1, Files.mismatch(table, folder.resolve("parts/far-field.csv")));
    }

    @Tag("slow")
    @Test
    void theMufflerMeetsMatchedModes() {
        RunResult result = runner(Shiftwave.create()).run(Case.of(Examples.FOLDER.resolve("muffler.toml")));
        assertEquals(List.of(), result.warnings());
        double[] errors = errorsOfLoss(result.response(), new ModeMatching(0.025, 0.075, 0.3, 343)::transmissionLoss);
        assertBelow(0.02, errors[errors.length * 95 / 100], "the muffler's loss at 95 % of the frequencies, in dB");
        assertBelow(0.2, errors[errors.length - 1], "its loss at the peak of 47 dB");
    }
}
