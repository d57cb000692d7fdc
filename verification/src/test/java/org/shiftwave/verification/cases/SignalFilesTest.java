package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Cases that files drive: a table in t, a recording, and a series of VTK files. */
class SignalFilesTest {
    private static final String DUCT = """
            [parameters]
            q = { file = "signal.csv", array = "q" }
            [equation]
            model = "acoustics"
            [[point_source]]
            at = [0]
            signal = "q"
            [mesh]
            lower = -2
            upper = 2
            elements = 16
            [scheme]
            degree = 6
            [boundary]
            default = "open"
            [time]
            end = 2
            """;

    private static final String[] SERIES = {
        "parameters.q={file='source.pvd', array='q', outside=0, delay=-10}", "point_source=", "equation.source=q"
    };

    @TempDir
    Path folder;

    private void table(int rows, double interval, DoubleUnaryOperator signal) throws IOException {
        Files.writeString(
                folder.resolve("signal.csv"),
                IntStream.range(0, rows)
                        .mapToObj(row -> row * interval + "," + signal.applyAsDouble(row * interval))
                        .collect(Collectors.joining("\n", "t,q\n", "\n")));
    }

    private static double pulse(double t) {
        return Math.exp(-16 * (t - 1) * (t - 1));
    }

    private double[] pressures(String... overrides) throws IOException {
        try (Engine engine =
                Examples.startScalar(CaseRuns.read(folder, DUCT, overrides).problem())) {
            engine.validate(List.of());
            assertEquals(List.of(), engine.warnings());
            engine.advance(2, Long.MAX_VALUE);
            return engine.frame().valuesAt("pressure", new double[][] {{1}, {1.2}, {-0.7}});
        }
    }

    @Test
    void aTableDrivesASourceAWallAndAnIncidentWave() throws IOException {
        table(151, 0.02, SignalFilesTest::pulse);
        double[] outward = {0.5, pulse(0.8) / 2, pulse(1.3) / 2};
        assertArrayEquals(outward, pressures(), 1e-3);
        assertArrayEquals(outward, pressures("equation.unknown=pressure"), 1e-3);
        double[] along = {pulse(1), pulse(0.8), 0};
        assertArrayEquals(along, pressures("point_source=", "incident={direction=1, signal='q'}"), 1e-3);
        assertArrayEquals(
                new double[] {0, 0, pulse(0.7)},
                pressures("point_source=", "boundary.xmin={name='piston', velocity='q'}"),
                1e-3);
    }

    @Tag("slow")
    @Test
    void theChecksFindOneClickInALongSignal() throws IOException {
        table(20_000, 0.01, t -> Math.exp(-Math.pow((t - 123.456) / 0.02, 2)));
        try (Engine engine =
                Examples.startScalar(CaseRuns.read(folder, DUCT, "time.end=200").problem())) {
            assertTrue(
                    engine.warnings().toString().contains("t = 123.5"),
                    engine.warnings().toString());
        }
    }

    @Test
    void aFileThatTheRunNeverReachesIsPointedOut() throws IOException {
        table(151, 0.02, SignalFilesTest::pulse);
        CaseFile late = CaseRuns.read(folder, DUCT, "parameters.q.delay=12");
        assertTrue(late.warnings().toString().contains("add -12 to its delay"));
    }

    /** The octave is doubled and the fundamental cancelled, since the echo is half a period late. */
    @Tag("slow")
    @Test
    void theGallerysRecordingComesBackWithItsEcho() {
        DoubleUnaryOperator note = t -> -Math.expm1(-Math.pow(t / 0.004, 2))
                * IntStream.rangeClosed(1, 4)
                        .mapToDouble(n -> 0.5 / n * Math.exp(-25 * n * t) * Math.sin(2 * Math.PI * 220 * n * t))
                        .sum();
        try (Engine engine = Examples.startScalar(Examples.problem("recording"))) {
            for (int look = 1; look <= 10; look++) {
                engine.advance(0.006 + 0.0013 * look, Long.MAX_VALUE);
                double left = engine.frame().time() - 1.5 / 343;
                double both = note.applyAsDouble(left + 1 / 880.0) + note.applyAsDouble(left - 1 / 880.0);
                assertEquals(0.343 * both, engine.frame().valueAt("pressure", 1.5), 2e-4);
            }
        }
    }

    /** Writes a source that travels, at times that are not quite even and on the clock of another program. */
    private void series(int frames) throws IOException {
        StringBuilder list = new StringBuilder("<VTKFile type='Collection'><Collection>");
        for (int frame = 0; frame < frames; frame++) {
            double t = 0.05 * frame + 0.01 * Math.sin(frame);
            String values = IntStream.rangeClosed(0, 400)
                    .mapToDouble(point -> point / 200.0 - 1)
                    .mapToObj(x -> "" + (float) (pulse(t) * Math.exp(-25 * Math.pow(x - 0.2 * (t - 1), 2))))
                    .collect(Collectors.joining(" "));
            Files.writeString(folder.resolve(frame + ".vti"), """
                    <VTKFile type="ImageData"><ImageData Origin="-1 0 0" Spacing="0.005 1 1">
                    <Piece Extent="0 400 0 0 0 0"><PointData>
                    <DataArray type="Float32" Name="q" format="ascii">VALUES</DataArray>
                    </PointData></Piece></ImageData></VTKFile>
                    """.replace("VALUES", values));
            list.append("<DataSet timestep='" + (10 + t) + "' file='" + frame + ".vti'/>");
        }
        Files.writeString(folder.resolve("source.pvd"), list + "</Collection></VTKFile>");
    }

    @Test
    void aSeriesDrivesAsItsFormulaDoes() throws IOException {
        series(42);
        double[] expected = pressures("parameters.q=exp(-16*(t - 1)^2 - 25*(x - 0.2*(t - 1))^2)", SERIES[1], SERIES[2]);
        assertTrue(expected[0] < -0.1);
        assertArrayEquals(expected, pressures(SERIES), 1e-4);
    }

    @Test
    void everyFrameCountsInTheIdentityAndIsCheckedBeforeTheRun() throws IOException {
        series(8);
        Map<String, String> before = CaseRuns.read(folder, DUCT, SERIES).identity();
        Path frame = folder.resolve("7.vti");
        Files.writeString(frame, Files.readString(frame).replace("0.005", "0.00501"));
        assertNotEquals(before, CaseRuns.read(folder, DUCT, SERIES).identity());
        Files.writeString(frame, Files.readString(frame).replace("Name=\"q\"", "Name=\"p\""));
        String said = assertThrows(InputException.class, () -> CaseRuns.read(folder, DUCT, SERIES))
                .getMessage();
        assertTrue(said.contains("7.vti: it has no array 'q'"), said);
    }
}
