package org.shiftwave.app.sound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.field.Field;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunResult;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.plugins.PluginCatalog;

/** A tube with a wall at its end, where a wave of 1 Pa stands with the pressure 2 cos k(1 − x). */
class SoundReportTest {
    private static final String TUBE = """
            equation = { model = "acoustics", sound_speed = 340, density = 1.2 }
            mesh = { lower = [0], upper = [1], elements = [4] }
            boundary.xmax = "wall"
            output.probes = [[1]]
            """;

    private static final String TONE = TUBE + """
            boundary.xmin = { name = "port", signal = "sin(2*pi*400*t)*(1 - exp(-(200*t)^2))" }
            scheme.degree = 6
            time.end = 0.2
            """;

    private static final String PULSE = TUBE + """
            boundary.xmin = { name = "port", drive = true }
            response = { from = 100, to = 700, every = 100, maps = [400] }
            """;

    @TempDir
    Path folder;

    private static void assertStandingWave(String text, double end, boolean hasDied, double tolerance) {
        CaseFile caseFile = CaseFile.parse("tube.toml", text, List.of(), PluginCatalog.load(List.of()));
        try (Engine engine = caseFile.assembly().start(caseFile.problem(), Settings.ofThreads(1))) {
            Scene scene = new Scene(engine, List.of(), List.of());
            LevelMaps maps = LevelMaps.watch(engine, scene, caseFile.response(), Map.of())
                    .orElseThrow();
            engine.advance(end, Long.MAX_VALUE);
            double[] levels = maps.pictures(hasDied).get(0).levels();
            DoubleUnaryOperator exact = x -> Math.abs(2 * Math.cos(2 * Math.PI * 400 / 340 * (1 - x)));
            double[] positions = scene.sample(Field.X, 0);
            for (int pixel = 0; pixel < levels.length; pixel++) {
                double expected = exact.applyAsDouble(positions[pixel]);
                if (expected > 0.5) {
                    assertEquals(20 * Math.log10(expected / Math.sqrt(2) / 20e-6), levels[pixel], tolerance);
                }
            }
        }
    }

    @Test
    void theMapOfAToneHasItsLevelOnceItHasBuiltUp() {
        assertStandingWave(TONE, 0.2, false, 0.4);
    }

    @Test
    void theMapOfAResponseHasTheLevelOfThatTone() {
        assertStandingWave(PULSE, 0.03, true, 0.02);
        assertStandingWave(PULSE, 0.1, false, 0.02);
    }

    @Test
    void theReportLeadsWithPascalsAndDecibels() throws IOException {
        RunResult result = CaseRunner.of(Shiftwave.create().withScalarKernels())
                .into(folder)
                .run(Case.ofText("tube.toml", TONE).with("output.snapshots", 2).with("time.end", 0.1));
        assertEquals("pressure_1 97.0 dB, from t = 0.05", result.lines().get("levels"));
        String page = Files.readString(folder.resolve("report.html"));
        int before = 0;
        for (String words : List.of("pressure (Pa)", "frequency (Hz)", "Sound pressure level from", "Energy")) {
            assertTrue(page.indexOf(words) > before, words);
            before = page.indexOf(words);
        }
    }
}
