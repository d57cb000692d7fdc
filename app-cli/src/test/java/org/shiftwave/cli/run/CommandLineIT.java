package org.shiftwave.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CommandLineIT {
    @TempDir
    Path directory;

    @Test
    void aRunUnderAGermanLocaleWritesDecimalPointsAndOnlyJson() throws Exception {
        Map<String, String> german = Map.of("SHIFTWAVE_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
        Invocation run = new Invocation(
                        Invocation.INSTALLED, directory, german, List.of("run", Invocation.WAVE, "--json", "--quiet"))
                .expect(0);

        Path folder = directory.resolve("out/wave-1d");
        assertEquals("", run.err());
        assertEquals(Files.readString(folder.resolve("summary.json")), run.out());
        assertEquals("0.4", run.field("time"));
        assertEquals("\"vector\"", run.field("kernel"));
        List<String> rows = Files.readAllLines(folder.resolve("series.csv"));
        assertTrue(rows.stream().allMatch(row -> row.split(",", -1).length == 4));
        assertTrue(rows.get(rows.size() - 1).startsWith("0.4," + run.field("energy_final")));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("u at t = 0.02<"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "degree = | degre = | Did you mean 'degree'?",
                "b = \"B\" | b = \"sin(x\" | ')'",
                "b = \"B\" | b = \"x - 0.5\" | positive",
                "default = \"periodic\" | default = \"case2\" | case1"
            })
    void badInputExitsWithTwoAndItsLine(String right, String wrong, String cure) throws Exception {
        String text = Files.readString(Path.of(Invocation.WAVE));
        Files.writeString(directory.resolve("bad.toml"), text.replace("\n" + right, "\n" + wrong));
        long line = text.substring(0, text.indexOf("\n" + right) + 1).lines().count() + 1;

        Invocation run = Invocation.in(directory, "run", "bad.toml", "--json").expect(2);
        assertTrue(
                run.err().contains("error: bad.toml:" + line + ":") && run.err().contains(cure), run.err());
        assertEquals("", run.out());
        assertFalse(Files.exists(directory.resolve("out")));
    }

    @Test
    void aBlowUpExitsWithThreeAndItsTimeEvenWithoutOutput() throws Exception {
        Invocation run = Invocation.in(
                        directory,
                        "run",
                        Invocation.WAVE,
                        "--no-output",
                        "--set",
                        "time.step=0.1",
                        "--set",
                        "time.end=100")
                .expect(3);

        assertTrue(run.err().matches("(?s).*error: [^\n]*t = \\d.*"), run.err());
        assertFalse(Files.exists(directory.resolve("out")));
    }

    @Test
    void theLauncherMakesAClassArchiveThatJavaAccepts() throws Exception {
        assumeFalse(Invocation.INSTALLED.toString().contains(" "), "JDK 17 cannot archive from a path with spaces");
        Map<String, String> logging = Map.of("SHIFTWAVE_JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");
        new Invocation(Invocation.INSTALLED, directory, logging, List.of("--version")).expect(0);

        assertTrue(Files.readString(directory.resolve("loaded.txt")).contains("cli.Main source: shared objects file"));
    }

    @Test
    void checkShowsRegimesStepAndMemoryAndWritesNothing() throws Exception {
        String shown = Invocation.in(
                        directory,
                        "check",
                        Invocation.WAVE,
                        "--set",
                        "parameters.A=-2",
                        "--set",
                        "boundary.default=open",
                        "--scalar")
                .expect(0)
                .out();

        for (String expected : List.of(
                "xmin      open: supersonic inflow",
                "xmax      open: supersonic outflow",
                "\nstep ",
                "\nmemory ",
                "scalar kernels")) {
            assertTrue(shown.contains(expected), shown);
        }
        assertFalse(Files.exists(directory.resolve("out")));
    }

    @Test
    void helpVersionCompletionAndMistakes() throws Exception {
        assertTrue(Invocation.in(directory, "run", "--help").expect(0).out().contains("Examples:"));
        assertTrue(Invocation.in(directory, "--version").expect(0).out().matches("(?s)shiftwave \\d+\\.\\d+.*"));
        assertTrue(Invocation.in(directory, "completion").expect(0).out().contains("--resume"));
        assertTrue(Invocation.in(directory, "run", Invocation.WAVE, "--thread", "2")
                .expect(2)
                .err()
                .contains("--threads"));
    }

    @Test
    void withoutFontsTheReportIsWholeAndTheWarningSaysWhatToInstall() throws Exception {
        Path none = Files.writeString(directory.resolve("fonts.conf"), "<fontconfig/>");
        Map<String, String> bare =
                Map.of("FONTCONFIG_FILE", none.toString(), "SHIFTWAVE_JAVA_OPTS", "-Duser.home=nowhere");
        Invocation run =
                new Invocation(Invocation.INSTALLED, directory, bare, List.of("run", Invocation.WAVE)).expect(0);

        Path folder = directory.resolve("out/wave-1d");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("u at t = 0.4<"));
        // Some systems find their fonts by other means.
        assertEquals(!Files.exists(folder.resolve("energy.png")), run.err().contains("apt install fontconfig"));
    }
}
