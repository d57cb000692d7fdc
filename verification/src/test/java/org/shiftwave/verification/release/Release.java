package org.shiftwave.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What was kept of the release. Its folder has a README. */
final class Release {
    static final Path FOLDER = Path.of("src/test/resources/release-1.0.0");
    static final Path API = FOLDER.resolve("api.jar");

    /** Far above the rounding in which kernels differ, and far below any change of method. */
    private static final double TOLERANCE = 1e-9;

    private Release() {}

    static void assertAgrees(double released, double today, String what) {
        assertEquals(released, today, TOLERANCE * Math.max(1, Math.abs(released)), what);
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void copy(Path folder, Path target) throws IOException {
        for (Path file : filesUnder(folder)) {
            Path copy = target.resolve(folder.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.write(copy, Files.readAllBytes(file));
        }
    }
}
