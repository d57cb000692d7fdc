package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.verification.support.CaseRuns;

/** Flow files that were once misread or refused. Each case says in its first line what is right. */
class FlowFaultsTest {
    private static final Path CASES = Path.of("src/test/resources/faults/flows");

    @TempDir
    Path folder;

    private CaseFile read(String name, String... overrides) throws IOException {
        for (String ending : List.of(".vtu", ".csv")) {
            if (Files.exists(CASES.resolve(name + ending))) {
                Files.copy(CASES.resolve(name + ending), folder.resolve(name + ending));
            }
        }
        return CaseRuns.read(folder, Files.readString(CASES.resolve(name + ".toml")), overrides);
    }

    private double[] series(String column) throws IOException {
        return CaseRuns.column(folder.resolve("out/series.csv"), column);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"no-slip, 0.016653, 2e-6", "masked-flow, 2, 1e-3", "lzma-flow, 2, 1e-3"})
    void aPulseArrivesWithTheMeanStream(String name, double arrival, double tolerance) throws IOException {
        assertEquals("", CaseRuns.run(read(name), folder.resolve("out")));
        double[] t = series("t");
        double[] u = series("probe_1");
        int top = IntStream.range(0, u.length)
                .reduce((a, b) -> u[b] > u[a] ? b : a)
                .orElseThrow();
        double shift = (u[top - 1] - u[top + 1]) / (2 * (u[top - 1] - 2 * u[top] + u[top + 1]));
        assertEquals(arrival, t[top] + shift * (t[top + 1] - t[top]), tolerance);
    }

    @Tag("slow")
    @Test
    void scatteredPointsOfABoundaryLayerDoNotOvershoot() throws IOException {
        CaseRuns.run(read("layer"), folder.resolve("out"));
        assertEquals(99.5, series("probe_1")[0], 0.1);
    }

    @Test
    void maskedPointsLeaveTheMeshBareWithoutAValueBeyondTheData() {
        String message = assertThrows(
                        InputException.class,
                        () -> read("masked-flow", "parameters.U={file='masked-flow.vtu', array='U', component=0}"))
                .getMessage();
        assertTrue(
                message.contains("do not cover the mesh") && message.contains("6 points marked as invalid"), message);
    }
}
