package org.shiftwave.cli.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job that loses a rank ends, and its checkpoint resumes on other rank counts. */
class MpiCheckpointIT {
    /** Bounded, 1D and uneven, with probes inside an element and on the face between two ranks. */
    private static final String CASE =
            "mesh.elements=8 boundary.default=open time.step=2e-4 time.end=1 time.checkpoint_every=0.05"
                    + " output.snapshots=2 output.series_every=0.01 output.probes=[0.3,0.5]";

    @TempDir
    Path folder;

    private static List<String> run(String out, String... options) {
        List<String> arguments = MpiJob.run("wave-1d", CASE, options);
        arguments.addAll(List.of("--out", out));
        return arguments;
    }

    @Tag("slow")
    @Test
    void killingARankEndsTheJobAndItsCheckpointResumesOnThreeRanksAndOnOne() throws Exception {
        try (MpiJob job = MpiJob.start(MpiJob.OPEN_MPI, 2, folder, run("three"))) {
            List<ProcessHandle> ranks = List.of();
            while (job.isAlive() && !Files.exists(folder.resolve("three/checkpoint"))) {
                ranks = ranks.size() == 2 && ranks.stream().allMatch(ProcessHandle::isAlive) ? ranks : job.ranks();
                Thread.sleep(2);
            }
            assertEquals(2, ranks.size(), job.err());
            ranks.get(1).destroyForcibly();
            assertNotEquals(0, job.status());
            ranks.get(0).onExit().get(1, TimeUnit.MINUTES);
        }
        assertFalse(Files.exists(folder.resolve("three/summary.json")), "the run ended before the kill");
        copy(folder.resolve("three"), folder.resolve("one"));

        MpiJob unbroken = MpiJob.serial(folder, run("unbroken")).expect(0);
        MpiJob onThree = MpiJob.start(MpiJob.OPEN_MPI, 3, folder, run("three", "--resume"))
                .expect(0);
        MpiJob onOne = MpiJob.serial(folder, run("one", "--resume")).expect(0);
        for (String name : List.of("state_checksum", "steps", "l2_error", "max_error")) {
            assertEquals(unbroken.field(name), onThree.field(name), name);
            assertEquals(unbroken.field(name), onOne.field(name), name);
        }
        for (String resumed : List.of("three", "one")) {
            assertEquals(
                    Files.readString(folder.resolve("unbroken/series.csv")),
                    Files.readString(folder.resolve(resumed + "/series.csv")));
            assertTrue(Files.exists(folder.resolve(resumed + "/report.html")));
        }
        assertEquals(
                3, Files.readString(folder.resolve("three/solution_0002.pvtu")).split("<Piece ", -1).length - 1);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
