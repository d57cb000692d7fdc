package org.shiftwave.verification.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.app.run.Destination;
import org.shiftwave.app.run.Listener;
import org.shiftwave.app.run.PreparedRun;
import org.shiftwave.app.run.Run;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.control.Warning;

/** Whole runs of a case that is given as text. */
public final class CaseRuns {
    /** Triangles around a cylinder of radius 0.5, whose boundary is "body", in a square of side 9. */
    public static final String CYLINDER =
            "mesh={file='" + Path.of("src/test/resources/meshes/cylinder.msh").toAbsolutePath() + "'}";

    private static final Listener SILENT = new Listener() {
        @Override
        public void starting(Engine engine) {}

        @Override
        public void progressed(Progress progress) {}

        @Override
        public void raised(Warning warning) {}

        @Override
        public void note(String message) {}

        @Override
        public boolean wantsToStop() {
            return false;
        }
    };

    private CaseRuns() {}

    /** Writes a case into a folder, and reads it. */
    public static CaseFile read(Path folder, String text, String... overrides) throws IOException {
        return CaseFile.read(
                Files.writeString(folder.resolve("given.toml"), text),
                List.of(overrides),
                Examples.ASSEMBLER.catalog());
    }

    /** Runs a case into a folder, continuing what is there, and returns its warnings. */
    public static String run(CaseFile caseFile, Path out) {
        Destination destination = new Destination(out, Files.exists(out), false);
        Map<String, String> stored = destination.storedChoices(Cluster.singleProcess());
        try (PreparedRun prepared = new PreparedRun(
                stored.isEmpty()
                        ? caseFile
                        : CaseFile.of(
                                out.resolveSibling("given.toml"),
                                Optional.of(caseFile.text()),
                                List.of(),
                                List.of(),
                                stored,
                                Examples.ASSEMBLER),
                new Settings(1, Cluster.singleProcess(), true),
                Optional.of(destination),
                SILENT)) {
            Run run = prepared.begin(null);
            run.advanceTo(caseFile.problem().end());
            run.finish();
            return String.join("\n", run.warnings());
        }
    }

    /** Checks that a run to time 0.5 has the same energies if it stops halfway and is resumed. */
    public static void assertResumesToTheSameBits(Path folder, String text, String... overrides) throws IOException {
        for (Map.Entry<String, Double> leg :
                List.of(Map.entry("whole", 0.5), Map.entry("parts", 0.25), Map.entry("parts", 0.5))) {
            List<String> all = new ArrayList<>(List.of(overrides));
            all.addAll(List.of("output.snapshots=0", "time.step=0.03125", "time.end=" + leg.getValue()));
            run(read(folder, text, all.toArray(String[]::new)), folder.resolve(leg.getKey()));
        }
        double[] whole = column(folder.resolve("whole/series.csv"), "energy");
        assertTrue(whole[whole.length - 1] > 0, "the run has no energy to compare");
        assertArrayEquals(whole, column(folder.resolve("parts/series.csv"), "energy"));
    }

    /** Returns a column of a CSV file that a run wrote. */
    public static double[] column(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }
}
