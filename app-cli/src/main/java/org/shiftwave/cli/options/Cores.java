package org.shiftwave.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.shiftwave.solver.cluster.Cluster;

/** Shares a machine's cores among its ranks. */
final class Cores {
    private Cores() {}

    static int shareOf(Cluster cluster) {
        int allowed = Runtime.getRuntime().availableProcessors();
        return cluster.ranksOnThisMachine() == 1
                ? allowed
                : share(allowed, onThisMachine(allowed), cluster.ranksOnThisMachine());
    }

    /** A launcher may have bound the rank to some of the cores, which are then not to be divided a second time. */
    static int share(int allowed, int onMachine, int ranks) {
        return Math.max(1, Math.min(allowed, onMachine / ranks));
    }

    private static int onThisMachine(int otherwise) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/stat"))) {
            return Math.max(otherwise, (int)
                    lines.filter(line -> line.matches("cpu\\d.*")).count());
        } catch (IOException notLinux) {
            return otherwise;
        }
    }
}
