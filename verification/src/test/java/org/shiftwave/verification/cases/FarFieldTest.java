package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.FailedCheckException;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.ReferenceTable;

class FarFieldTest {
    private static final String STREAM = """
            [equation]
            model = "acoustics"
            flow = [0.5, 0]
            [[point_source]]
            at = [0, 0]
            signal = "-cos(pi*t)*(1 - exp(-(t/2)^2))"
            [mesh]
            lower = [-3, -3]
            upper = [3, 3]
            elements = [12, 10]
            [scheme]
            degree = 5
            [boundary]
            default = "open"
            [absorb]
            thickness = 1.2
            [initial]
            u = 0
            [time]
            end = 14
            step = 0.02
            [output]
            series_every = 2
            observers = [{ name = "far-field", radius = 1, frequencies = [0.5], from = 9, distance = 100, angles = 36 }]
            """;

    /** A source at (0.1, 0, 0) in a stream of Mach 0.4 along z, inside the hole of a shell. */
    private static final String SHELL = """
            [parameters]
            R = "sqrt(z^2 + 0.84*((x - 0.1)^2 + y^2))"
            [equation]
            model = "acoustics"
            flow = [0, 0, 0.8]
            sound_speed = 2
            density = 3
            [mesh]
            shape = "shell"
            inner = 0.6
            outer = 1.6
            elements = [1, 1]
            [scheme]
            degree = 7
            [boundary]
            default = "open"
            [exact]
            u = "cos(pi/2*(R - 0.4*z)/0.84 - pi*t)/R"
            [time]
            end = 2.2
            [output]
            observers = [{ name = "far-field", radius = 1.1, frequencies = [0.5], from = 0, distance = 5, angles = 6 }]
            """;

    private static final String OBSERVER = "output.observers.0.";

    @TempDir
    Path folder;

    private static void assertMatches(String name, Path table) throws IOException {
        double[] real = CaseRuns.column(table, "u_real");
        double[] imaginary = CaseRuns.column(table, "u_imag");
        double[] exactReal = ReferenceTable.column("far-field", name + "_real");
        double[] exactImaginary = ReferenceTable.column("far-field", name + "_imag");
        double peak = IntStream.range(0, 36)
                .mapToDouble(i -> Math.hypot(exactReal[i], exactImaginary[i]))
                .max()
                .orElseThrow();
        for (int i = 0; i < 36; i++) {
            assertEquals(
                    0, Math.hypot(real[i] - exactReal[i], imaginary[i] - exactImaginary[i]), 0.01 * peak, "row " + i);
        }
    }

    /** The source is on a vertex, where the central flux is noisy. Halfway, another observer takes over the state. */
    @Test
    void aSourceInAStreamMatchesItsClosedForm() throws IOException {
        Problem problem = CaseRuns.read(folder, STREAM).problem();
        Observer first = Examples.ASSEMBLER.observers(problem, Optional.empty()).get(0);
        Observer second =
                Examples.ASSEMBLER.observers(problem, Optional.of(folder)).get(0);
        try (Engine engine = Examples.startScalar(problem)) {
            engine.introduce(List.of(first));
            engine.advance(12.5, Long.MAX_VALUE);
            engine.introduce(List.of(second));
            second.restoreState(first.saveState());
            engine.advance(problem.end(), Long.MAX_VALUE);
            second.finish();
            assertEquals(List.of(), engine.raisedByObservers());
        }
        assertMatches("stream", folder.resolve("far-field.csv"));
    }

    /** The rows of the series are a whole period apart. */
    @Tag("slow")
    @Test
    void aRunThatEndedTooEarlyCanBeContinued() throws IOException {
        Path out = folder.resolve("out");
        assertTrue(
                CaseRuns.run(CaseRuns.read(folder, STREAM, "time.end=10"), out).contains("too short"));
        assertFalse(Files.exists(out.resolve("far-field.csv")));
        assertEquals("", CaseRuns.run(CaseRuns.read(folder, STREAM), out));
        assertMatches("stream", out.resolve("far-field.csv"));
        assertTrue(Files.readString(out.resolve("report.html")).contains("Far field at distance 100"));
    }

    @Tag("slow")
    @Test
    void resumingChangesNothingButRounding() throws IOException {
        CaseRuns.run(CaseRuns.read(folder, STREAM, "time.end=12"), folder.resolve("broken"));
        CaseRuns.run(CaseRuns.read(folder, STREAM), folder.resolve("broken"));
        CaseRuns.run(CaseRuns.read(folder, STREAM), folder.resolve("whole"));
        // Another end divides the time anew, which moves the steps by rounding.
        for (String column : List.of("u_real", "u_imag")) {
            assertArrayEquals(
                    CaseRuns.column(folder.resolve("whole/far-field.csv"), column),
                    CaseRuns.column(folder.resolve("broken/far-field.csv"), column),
                    1e-13);
        }
    }

    @Tag("slow")
    @Test
    void aSourceBesideACylinderMatchesItsClosedFormOnTriangles() throws IOException {
        CaseFile cylinder = CaseRuns.read(
                folder,
                STREAM,
                CaseRuns.CYLINDER,
                "boundary.body=wall",
                "equation.flow=[0, 0]",
                "point_source.0.at=[1.5, 0]",
                "scheme.degree=4",
                "absorb.thickness=1.8",
                "time={end=20}",
                OBSERVER + "from=14",
                OBSERVER + "radius=2.2");
        assertEquals("", CaseRuns.run(cylinder, folder.resolve("out")));
        assertMatches("cylinder", folder.resolve("out/far-field.csv"));
    }

    @Test
    void inThreeDimensionsItCoversTheSphereAndKnowsThePressure() throws IOException {
        Path table = folder.resolve("far-field.csv");
        Problem problem = CaseRuns.read(folder, SHELL).problem();
        List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.of(folder));
        try (Engine engine = Examples.startScalar(problem)) {
            engine.introduce(observers);
            engine.advance(problem.end(), Long.MAX_VALUE);
            observers.forEach(Observer::finish);
        }
        double[] angles = CaseRuns.column(table, "angle");
        double[] elevations = CaseRuns.column(table, "elevation");
        assertEquals(
                List.of(-90.0, -60.0, 0.0, 60.0, 90.0),
                Arrays.stream(elevations).distinct().boxed().toList());
        Field u = problem.exact().orElseThrow();
        Field pressure = u.derivative(Variable.T)
                .orElseThrow()
                .plus(u.derivative(Variable.Z).orElseThrow().times(0.8))
                .times(3);
        for (int row = 0; row < angles.length; row++) {
            double across = 5 * Math.cos(Math.toRadians(elevations[row]));
            double x = across * Math.cos(Math.toRadians(angles[row]));
            double y = across * Math.sin(Math.toRadians(angles[row]));
            double z = 5 * Math.sin(Math.toRadians(elevations[row]));
            // A quarter of a period later, the tone shows its imaginary part.
            assertEquals(u.at(x, y, z, 0), CaseRuns.column(table, "u_real")[row], 4e-4);
            assertEquals(u.at(x, y, z, 0.5), CaseRuns.column(table, "u_imag")[row], 4e-4);
            double rootMeanSquare = Math.hypot(pressure.at(x, y, z, 0), pressure.at(x, y, z, 0.5)) / Math.sqrt(2);
            assertEquals(20 * Math.log10(rootMeanSquare / 20e-6), CaseRuns.column(table, "spl")[row], 0.02);
        }
    }

    @Tag("slow")
    @Test
    void theWingGivesItsLevelsWithoutAWarning() throws IOException {
        Path out = folder.resolve("out");
        assertEquals(
                "", CaseRuns.run(Examples.read("wing-tone", List.of("scheme.degree=4", "output.snapshots=1")), out));
        double[] levels = CaseRuns.column(out.resolve("far-field.csv"), "spl");
        assertEquals(84.29, levels[18], 0.1);
        assertEquals(63.67, levels[54], 1);
    }

    /** Returns what the observer says before the run of a coarse case, or after it. */
    private String warnings(boolean runs, String... overrides) throws IOException {
        String coarse = STREAM.replace("[12, 10]", "[5, 5]")
                .replace("degree = 5", "degree = 3\nflux = 'upwind'")
                .replace("step = 0.02", "");
        Problem problem = CaseRuns.read(folder, coarse, overrides).problem();
        try (Engine engine = Examples.startScalar(problem)) {
            List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.empty());
            engine.introduce(observers);
            if (runs) {
                engine.advance(problem.end(), Long.MAX_VALUE);
                observers.forEach(Observer::finish);
                engine.checkObservers();
            }
            return (runs ? engine.raisedByObservers() : engine.warnings())
                    .stream()
                            .filter(warning -> CaseKeys.translate(warning.key()).startsWith(OBSERVER))
                            .map(warning -> warning.message())
                            .collect(Collectors.joining("\n"));
        }
    }

    private void assertSays(String expected, String... overrides) throws IOException {
        String said = warnings(false, overrides);
        assertTrue(said.contains(expected), said);
    }

    private void assertRefused(String expected, String... overrides) {
        String said = assertThrows(InputException.class, () -> warnings(false, overrides))
                .getMessage();
        assertTrue(said.contains(expected), said);
    }

    @Test
    void refusesASurfaceThatCutsABodyOrALayer() {
        assertRefused("absorbing layer", OBSERVER + "radius=1.81");
        assertRefused("cuts the boundary 'ymin'", "absorb=", OBSERVER + "radius=3.1");
        assertRefused("leaves the mesh", "absorb=", OBSERVER + "centre=[9, 9]");
        assertRefused("damping", "equation.damping=max(0, x - 0.5)");
        assertRefused("not subsonic", "absorb=", "equation.flow=[1.5, 0]");
        assertRefused(
                "cuts the boundary 'body'",
                CaseRuns.CYLINDER,
                "boundary.body=wall",
                "point_source.0.at=[1, 0]",
                "equation.flow=[0, 0]",
                OBSERVER + "centre=[1.45, 0]");
    }

    @Test
    void refusesWhatTheIntegralLeavesOut() throws IOException {
        assertEquals("", warnings(false));
        assertSays("off by some per cent", "equation.flow=['0.5 + 0.1*exp(-x^2 - y^2)*x', 0]");
        assertRefused(
                "flow is not uniform on the surface", "equation.flow=['0.5 + 0.3*exp(-x^4 - y^4)*x', 0]", "absorb=");
        assertRefused(
                "not uniform outside", "equation.flow=['0.5 + 0.3*exp(-8*((x - 1.4)^2 + (y - 1.4)^2))', 0]", "absorb=");
        assertRefused("it changes with time", "equation.flow=['0.5 + 0.2*sin(t)', 0]", "absorb=");
        assertRefused("source at (1.5, 0) lies outside", "point_source.0.at=[1.5, 0]");
        assertRefused("% of the source lies outside", "equation.source=exp(-x^2 - y^2)*sin(pi*t)");
        assertRefused("'ymin' lies outside", "boundary.ymin=dirichlet");
        assertSays("source at (1.5, 0) lies outside", "point_source.0.at=[1.5, 0]", "checks.enforce=false");
    }

    @Tag("slow")
    @Test
    void failsOnTonesThatAreAbsentOrUnsteady() {
        assertEquals(
                "Problem.observer.0.frequencies",
                assertThrows(FailedCheckException.class, () -> warnings(true, OBSERVER + "frequencies=[3.14159]"))
                        .key());
        assertEquals(
                "Problem.observer.0.from",
                assertThrows(FailedCheckException.class, () -> warnings(true, OBSERVER + "from=0", "time.end=4"))
                        .key());
    }
}
