package org.shiftwave.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRun;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunListener;
import org.shiftwave.app.run.Destination;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.plugins.PluginCatalog;

/** Continues runs that earlier releases began, from case files that name none of their defaults. */
class ReleasedRunsTest {
    private static final Pattern JSON_FIELD = Pattern.compile("\"(\\w+)\": ([^,\n]*)");
    private static final List<String> TIMINGS = List.of("loop_seconds", "ns_per_node_rhs");

    private static final CaseRunner RUNNER = CaseRunner.of(
                    Shiftwave.create().withThreads(1).withScalarKernels())
            .telling(new RunListener() {
                @Override
                public void warned(String warning) {
                    // These meshes are too coarse on purpose, to keep their files small.
                }
            });

    @TempDir
    Path folder;

    static List<Path> runs() throws IOException {
        try (Stream<Path> runs = Files.find(
                Release.FOLDER.getParent(),
                3,
                (path, attributes) -> path.getParent().endsWith("runs"))) {
            return runs.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("runs")
    void anInterruptedRunResumes(Path run) throws IOException {
        Release.copy(run.resolve("interrupted"), folder);
        Map<String, Object> summary = resume(run);

        assertSummaryOf(run, summary);
        assertTrue(summary.containsKey("state_checksum"));
        List<String> released = Files.readAllLines(run.resolve("series.csv"));
        List<String> today = Files.readAllLines(folder.resolve("series.csv"));
        assertEquals(released.get(0), today.get(0));
        assertEquals(released.size(), today.size());
        for (int row = 1; row < released.size(); row++) {
            String[] expected = released.get(row).split(",", -1);
            String[] actual = today.get(row).split(",", -1);
            for (int column = 0; column < expected.length; column++) {
                Release.assertAgrees(
                        Double.parseDouble(expected[column]),
                        Double.parseDouble(actual[column]),
                        "row " + row + ", column " + column);
            }
        }
    }

    /** The choices that the checkpoint yields are the upgrade steps: stated in the case, they give the same from the start. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("runs")
    void itsCaseWithThoseChoicesGivesTheSameFromTheStart(Path run) throws IOException {
        Map<String, String> stored =
                new Destination(run.resolve("interrupted"), true, false).storedChoices(Cluster.singleProcess());
        CaseFile resumed = CaseFile.of(
                run.resolve("interrupted/case.toml"),
                Optional.empty(),
                List.of(),
                List.of(),
                stored,
                new Assembler(PluginCatalog.load(List.of())));
        Case stated = caseOf(run);
        for (var choice : resumed.inherited().entrySet()) {
            stated = stated.withAssignment(choice.getKey() + "=" + choice.getValue());
        }
        assertSummaryOf(run, RUNNER.run(stated).fields());
    }

    private static Case caseOf(Path run) {
        return Case.of(run.resolve("interrupted/case.toml"));
    }

    private static void assertSummaryOf(Path run, Map<String, Object> today) throws IOException {
        String released = Files.readString(run.resolve("summary.json"));
        for (MatchResult field : JSON_FIELD.matcher(released).results().toList()) {
            String key = field.group(1);
            assertTrue(today.containsKey(key) || key.equals("state_checksum"), key);
            if (field.group(2).matches("-?\\d.*") && !TIMINGS.contains(key)) {
                Release.assertAgrees(Double.parseDouble(field.group(2)), ((Number) today.get(key)).doubleValue(), key);
            }
        }
    }

    private Map<String, Object> resume(Path run) {
        try (CaseRun opened = RUNNER.into(folder).resuming().open(caseOf(run))) {
            assertTrue(opened.steps() > 0);
            return opened.finish().fields();
        }
    }
}
