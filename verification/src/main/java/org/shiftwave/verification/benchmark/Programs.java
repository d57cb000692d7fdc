package org.shiftwave.verification.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Compiles the C programs, and runs them and the solver as fresh processes, in a temporary folder. */
final class Programs implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("shiftwave-benchmark");
    private final Consumer<String> notes;
    private boolean compilerMissing;

    Programs(Consumer<String> notes) throws IOException {
        this.notes = notes;
    }

    /** Compiles a C source that is a resource of this package, if there is a compiler. */
    Optional<Path> compile(String name, String... flags) throws IOException {
        if (!hasCompiler()) {
            return Optional.empty();
        }
        Path source = folder.resolve(name + ".c");
        try (InputStream resource = Objects.requireNonNull(Programs.class.getResourceAsStream(name + ".c"))) {
            Files.write(source, resource.readAllBytes());
        }
        Path program = folder.resolve(name);
        List<String> command = new ArrayList<>(List.of("gcc", "-O3", "-march=native"));
        command.addAll(List.of(flags));
        command.addAll(List.of(source.toString(), "-o", program.toString(), "-lm"));
        run(command, Map.of());
        return Optional.of(program);
    }

    private boolean hasCompiler() {
        if (!compilerMissing) {
            try {
                run(List.of("gcc", "--version"), Map.of());
            } catch (IOException absent) {
                compilerMissing = true;
                notes.accept("warning: gcc was not found, so nothing is compared with C.");
            }
        }
        return !compilerMissing;
    }

    /** Solves a workload through the launcher, as a user would, with further flags for Java and for {@code run}. */
    Printed solve(Workload workload, int threads, String javaFlags, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), workload.caseText());
        List<String> command = new ArrayList<>(
                List.of(launcher(), "run", file.toString(), "--json", "--quiet", "--threads", String.valueOf(threads)));
        command.addAll(List.of(options));
        String inherited = Objects.requireNonNullElse(System.getenv("SHIFTWAVE_JAVA_OPTS"), "");
        return run(command, Map.of("SHIFTWAVE_JAVA_OPTS", inherited + " " + javaFlags));
    }

    private static String launcher() throws IOException {
        String home = System.getProperty("shiftwave.home");
        if (home == null) {
            throw new IOException("the launcher is not known. Start the benchmark through bin/shiftwave.");
        }
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        return Path.of(home, "bin", windows ? "shiftwave.cmd" : "shiftwave").toString();
    }

    Printed run(List<String> command, Map<String, String> environment) throws IOException {
        Path output = folder.resolve("stdout");
        Path errors = folder.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(errors));
            }
        } catch (InterruptedException interrupted) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while " + command.get(0) + " ran");
        }
        double seconds = 1e-9 * (double) (System.nanoTime() - start);
        return new Printed(Files.readString(output), seconds);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
