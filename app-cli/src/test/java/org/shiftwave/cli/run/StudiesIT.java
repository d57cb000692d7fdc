package org.shiftwave.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The analyst's commands, as packaged. */
class StudiesIT {
    @TempDir
    Path folder;

    @Tag("slow")
    @Test
    void convergeGivesRatesATableAndAPlot() throws IOException, InterruptedException {
        String json = Invocation.in(
                        folder, "converge", Invocation.WAVE, "--elements", "5,10,20,40", "--scalar", "--json")
                .expect(0)
                .out();
        assertTrue(json.startsWith("[") && json.contains("\"rate\": 3.26"), json);
        assertEquals(
                5,
                Files.readAllLines(folder.resolve("out/wave-1d/converge.csv")).size());
        assertTrue(hasPlot("out/wave-1d/converge"));
    }

    @Test
    void convergeSaysWhatToGiveInPlaceOfEdges() throws IOException, InterruptedException {
        String nozzle = Invocation.WAVE.replace("wave-1d.toml", "nozzle-1d.toml");
        String message = Invocation.in(folder, "converge", nozzle, "--elements", "4,8")
                .expect(2)
                .err();
        assertTrue(message.contains("nozzle-1d.toml:") && message.contains("--split 1,2,4"), message);
    }

    @Test
    void spectrumTellsRoundingFromGrowth() throws IOException, InterruptedException {
        Invocation launch = Invocation.in(folder, "spectrum", Invocation.WAVE, "--scalar", "--json")
                .expect(0);
        assertEquals("false", launch.field("grows"));
        double product = Double.parseDouble(launch.field("radius")) * Double.parseDouble(launch.field("stable_step"));
        assertEquals(Math.sqrt(8), product, 1e-6);
        assertTrue(hasPlot("out/wave-1d/spectrum"));
    }

    @Test
    void modesFitsAnySeries() throws IOException, InterruptedException {
        Files.write(
                folder.resolve("bell.csv"),
                Stream.concat(
                                Stream.of("t,sound"),
                                IntStream.range(0, 100)
                                        .mapToObj(t -> t + "," + Math.exp(-0.02 * t) * Math.cos(0.4321 * t)))
                        .toList());
        String table = Invocation.in(folder, "modes", "bell.csv", "--column", "sound", "--from", "10")
                .expect(0)
                .out();
        assertTrue(table.contains("0.432100000") && table.contains("-0.020000000"), table);
        assertTrue(hasPlot("out/bell/modes"));
    }

    @Tag("slow")
    @Test
    void verifyIsFoundAndReports() throws IOException, InterruptedException {
        Invocation launch =
                Invocation.in(folder, "verify", "--only", "pulse-1d", "--json").expect(0);
        assertEquals("true", launch.field("passed"));
        assertTrue(
                Files.readString(folder.resolve("out/verify/verification.html")).contains("All 4 checks pass"));
    }

    private boolean hasPlot(String stem) {
        return Files.exists(folder.resolve(stem + ".png")) || Files.exists(folder.resolve(stem + ".svg"));
    }
}
