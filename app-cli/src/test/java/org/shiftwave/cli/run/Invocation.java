package org.shiftwave.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One start of the packaged command line, with its streams in files. */
final class Invocation {
    static final Path INSTALLED = Path.of(System.getProperty("shiftwave.launcher", "target/shiftwave/bin/shiftwave"))
            .toAbsolutePath();
    static final String WAVE =
            Path.of("../examples/wave-1d.toml").toAbsolutePath().toString();

    final Process process;
    private final Path out;
    private final Path err;

    Invocation(Path launcher, Path directory, Map<String, String> environment, List<String> arguments)
            throws IOException {
        out = Files.createTempFile(directory, "out", ".txt");
        err = Files.createTempFile(directory, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(launcher.toString());
        builder.command().addAll(arguments);
        builder.environment().putAll(environment);
        process = builder.directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    static Invocation in(Path directory, String... arguments) throws IOException {
        return new Invocation(INSTALLED, directory, Map.of(), List.of(arguments));
    }

    Invocation expect(int status) throws IOException, InterruptedException {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        assertEquals(status, process.waitFor(), err());
        assertFalse(err().contains("\tat ") || err().contains("WARNING"), err());
        return this;
    }

    /** Waits until a condition holds or the process has ended, and returns whether it still runs. */
    boolean runsUntil(BooleanSupplier condition) throws InterruptedException {
        while (process.isAlive() && !condition.getAsBoolean()) {
            Thread.sleep(2);
        }
        return process.isAlive();
    }

    boolean hasSaid(String text) {
        try {
            return err().contains(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String out() throws IOException {
        return Files.readString(out);
    }

    String err() throws IOException {
        return Files.readString(err);
    }

    /** Returns a top-level field of the JSON on standard output, as it is written. */
    String field(String name) throws IOException {
        String start = "  \"" + name + "\": ";
        String line =
                out().lines().filter(text -> text.startsWith(start)).findFirst().orElseThrow();
        return line.substring(start.length()).replaceFirst(",$", "");
    }
}
