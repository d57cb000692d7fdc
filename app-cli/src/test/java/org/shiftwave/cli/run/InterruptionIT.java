package org.shiftwave.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills runs at seeded random moments. */
@DisabledOnOs(OS.WINDOWS)
class InterruptionIT {
    @TempDir
    Path directory;

    private Invocation run(String folder, String settings, String... more) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("run", Invocation.WAVE, "--json", "--out", folder));
        for (String setting : settings.split(" ", -1)) {
            arguments.addAll(List.of("--set", setting));
        }
        arguments.addAll(List.of(more));
        return Invocation.in(directory, arguments.toArray(String[]::new));
    }

    private long seriesLength(String folder) {
        return directory.resolve(folder).resolve("series.csv").toFile().length();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"rk4", "dop853"})
    void aKilledRunResumesToTheSameBits(String integrator) throws Exception {
        killAndResume(integrator, 1);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"rk4", "dop853"})
    void twentyKilledRunsResumeToTheSameBits(String integrator) throws Exception {
        killAndResume(integrator, 20);
    }

    private void killAndResume(String integrator, int kills) throws Exception {
        String settings = "time.integrator=" + integrator
                + " time.step=auto time.end=4 time.checkpoint_every=0.1 output.probes=[[0.3]]";
        String state = run("whole", settings).expect(0).field("state_checksum");
        SplittableRandom random = new SplittableRandom(integrator.hashCode());

        for (int kill = 0; kill < kills; kill++) {
            String folder = "killed-" + kill;
            // The series tells how far a run has come, whatever the speed of the machine.
            long length = random.nextLong(seriesLength("whole"));
            Invocation victim = run(folder, settings, "--threads", "1");
            assertTrue(victim.runsUntil(() -> seriesLength(folder) > length), victim.err());
            victim.process.destroyForcibly().waitFor();

            assertEquals(
                    state,
                    run(folder, settings, "--resume", "--threads", "2")
                            .expect(0)
                            .field("state_checksum"));
            for (String file : List.of("series.csv", "solution.pvd", "solution_0010.vtu", "solution_0020.vtu")) {
                assertEquals(
                        -1,
                        Files.mismatch(directory.resolve("whole/" + file), directory.resolve(folder + "/" + file)),
                        file);
            }
        }
    }

    @Test
    void sigtermSavesACheckpointThatOnlyResumeContinues() throws Exception {
        Invocation victim = run("long", "time.end=1e7");
        assertTrue(victim.runsUntil(() -> seriesLength("long") > 0), victim.err());
        victim.process.destroy();

        assertTrue(victim.expect(1).err().contains("--resume"), victim.err());
        assertTrue(run("long", "time.end=1e7").expect(2).err().contains("unfinished"));
        Invocation resumed = run("long", "time.end=1e7", "--resume");
        assertTrue(resumed.runsUntil(() -> resumed.hasSaid("machine")), resumed.err());
        resumed.process.destroy();
        assertTrue(resumed.expect(1).err().contains("resuming"), resumed.err());
    }
}
