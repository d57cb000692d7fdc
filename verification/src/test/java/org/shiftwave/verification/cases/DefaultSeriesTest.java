package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.levels.Levels;
import org.shiftwave.analysis.levels.Weighting;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRun;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunListener;
import org.shiftwave.app.RunResult;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.Simulation;

/** The rows that a case gets without asking hold every wave, and rows of its own choice are watched. */
class DefaultSeriesTest {
    private static final Shiftwave SOLVER = Shiftwave.create().withThreads(1).withScalarKernels();
    private static final CaseRunner RUNNER = CaseRunner.of(SOLVER)
            .keepingSeries()
            .telling(new RunListener() {
                @Override
                public void warned(String warning) {}
            });

    /** A standing wave of frequency 4, with six nodes to its length. */
    private static final Case PIPE = Case.ofText("pipe.toml", """
            [equation]
            model = "acoustics"
            [mesh]
            lower = 0
            upper = 1
            elements = 4
            [scheme]
            degree = 6
            [boundary]
            default = "periodic"
            [initial]
            u = "cos(8*pi*x)"
            [time]
            end = 100
            [output]
            probes = [[0.1]]
            """);

    private static Case fault(String name) {
        return Case.of(Path.of("src", "test", "resources", "faults", "defaults", name + ".toml"));
    }

    private static Levels levels(Map<String, double[]> series, String column, double from) {
        return Levels.of(
                new Samples(series.get("t"), series.get(column)).between(from, Double.MAX_VALUE), 20e-6, Weighting.Z);
    }

    private static double longestGap(double[] times) {
        return IntStream.range(1, times.length)
                .mapToDouble(row -> times[row] - times[row - 1])
                .max()
                .orElseThrow();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"alias-probe, probe_1", "alias-observer-silent, integral"})
    void aToneOfHundredsOfPeriodsKeepsItsFrequency(String name, String column) {
        RunResult result = RUNNER.run(fault(name));

        assertEquals(List.of(), result.warnings());
        assertEquals(1000, levels(result.series(), column, 0.05).peakFrequency(), 0.1);
    }

    @Test
    void aProbeRecordsThePressureOfASourceWithoutBeingAsked() {
        Map<String, double[]> series = RUNNER.run(fault("levels-of-potential")).series();

        assertEquals(List.of("t", "energy", "momentum", "probe_1", "pressure_1"), List.copyOf(series.keySet()));
        assertEquals(95.65, levels(series, "pressure_1", 0.015).overall(), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4", "dop853", "long-symplectic", "imaginary-axis"})
    void aFreeWaveHasFourRowsToAPeriodWithAnyIntegrator(String integrator) {
        Case pipe = PIPE.with("time.integrator", integrator);
        // The longest steps that are stable, whatever their error.
        pipe = integrator.contains("-") ? pipe.with("time.step", 0.1).with("scheme.flux", "central") : pipe;
        Map<String, double[]> series = RUNNER.run(pipe).series();

        assertBelow(0.25 / 4, longestGap(series.get("t")), "the time between rows");
        assertEquals(4, levels(series, "probe_1", 0).peakFrequency(), 0.05);
    }

    /** The long steps that suit the strong tone would show the weak one, of frequency 10, at 8.1. */
    @Test
    void aWeakHighToneGetsRowsInsideLongSteps() {
        Case chord = PIPE.with("initial.u", "cos(2*pi*x) + 0.0005*cos(20*pi*x)")
                .with("mesh.elements", 10)
                .with("scheme.degree", 5)
                .with("boundary.default", "wall")
                .with("time.end", 10);
        RunResult result = RUNNER.run(chord);

        assertTrue(result.number("step") > 0.5 / 10, "a step is over half a period");
        assertBelow(0.4 / 10, longestGap(result.series().get("t")), "the time between rows");
        assertEquals(RUNNER.run(chord.without("output.probes")).number("energy_final"), result.number("energy_final"));
    }

    @Test
    void aSlowWaveGetsNoRowsInsideLongSteps() {
        RunResult result = RUNNER.run(PIPE.with("time.integrator", "long-symplectic")
                .with("time.step", 0.1)
                .with("scheme.flux", "central")
                .with("initial.u", "cos(2*pi*x)"));

        assertEquals(1001, result.series().get("t").length);
    }

    /** Neither makes a short wave, so the mesh says nothing of them. */
    @ParameterizedTest
    @CsvSource({"equation.source, cos(40*pi*t)*1600*pi^2, 0", "equation.potential, 1600*pi^2, -1"})
    void anOscillationOfTheWholeDomainKeepsItsFrequency(String key, String formula, double start) {
        Case shaken = PIPE.without("equation.model")
                .with("equation.a", 0)
                .with("equation.b", 1)
                .with(key, formula)
                .with("initial.u", start)
                .with("mesh.elements", 1)
                .with("time.end", 30)
                .with("time.step", 0.004);

        assertEquals(20, levels(RUNNER.run(shaken).series(), "probe_1", 0).peakFrequency(), 0.05);
    }

    @Test
    void shortStepsAndAnEnergyAloneGetNoMoreRowsThanTheyNeed() {
        Case fine = PIPE.with("time.end", 40).with("time.step", 0.004);

        assertEquals(1001, RUNNER.run(fine).series().get("t").length);
        assertEquals(501, RUNNER.run(fine.without("output.probes")).series().get("t").length);
    }

    @Test
    void rowsInsideStepsAreTheSameAfterAResume(@TempDir Path folder) {
        Case pipe = PIPE.with("time.integrator", "long-symplectic")
                .with("time.step", 0.1)
                .with("scheme.flux", "central")
                .with("time.end", 3)
                .with("output.snapshots", 0);
        try (CaseRun run = RUNNER.into(folder).open(pipe)) {
            run.advanceTo(1.25);
            run.checkpoint();
        }
        Map<String, double[]> resumed = RUNNER.into(folder).resuming().run(pipe).series();

        RUNNER.run(pipe).series().forEach((column, values) -> assertArrayEquals(values, resumed.get(column), column));
    }

    @Test
    void anApplicationsObserverWithAColumnSeesEveryPeriod() {
        Observer probe = new Observer() {
            @Override
            public List<String> columns() {
                return List.of("u");
            }

            @Override
            public double[] observe(Solution solution) {
                return new double[] {solution.valueAt(0.1)};
            }
        };
        try (CaseRun run = RUNNER.open(PIPE);
                Simulation simulation = SOLVER.start(run.problem())) {
            simulation.run(probe);
            assertEquals(4, levels(simulation.series(), "u", 0).peakFrequency(), 0.05);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "alias-probe, 0.0008, probe_1|pressure_1",
        "alias-probe, {rows=70}, probe_1|pressure_1",
        "alias-observer-silent, 0.0008, integral"
    })
    void rowsOfTheCasesOwnThatAliasAreTold(String name, String every, String column) {
        List<String> warnings = RUNNER.run(
                        fault(name).with("time.end", 0.06).withAssignment("output.series_every=" + every))
                .warnings();

        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).matches(".*too sparse.* of (" + column + ") .*"), warnings::toString);
    }

    @Test
    void observersThatAreConstantOrOnlyRoundingDoNotAlias() {
        Case pipe = PIPE.without("output.probes")
                .with("time.end", 5)
                .with("initial.u", "cos(2*pi*x)")
                .with("output.series_every", 0.1)
                .with(
                        "output.observers",
                        List.of(
                                Map.of("name", "integral", "of", "w", "column", "rounding"),
                                Map.of("name", "integral", "of", "u_t^2 + u_x^2", "column", "constant"),
                                Map.of("name", "maximum", "of", "abs(u)")));

        assertEquals(List.of(), RUNNER.run(pipe).warnings());
    }

    @Test
    void aNumberOfRowsMustBeWhole() {
        Case half = PIPE.with("output.series_every", Map.of("rows", 0.5));

        assertTrue(String.valueOf(assertThrows(InputException.class, () -> RUNNER.run(half))
                        .getMessage())
                .contains("output.series_every.rows"));
    }
}
