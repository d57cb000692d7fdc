package org.shiftwave.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code --out} and {@code --no-output}. */
public final class OutputOptions {
    @CommandLine.Option(names = "--out", paramLabel = "DIR", description = "Write into DIR (default: out/<case name>).")
    @Nullable
    Path folder;

    @CommandLine.Option(names = "--no-output", description = "Write no files.")
    boolean none;

    /** Returns whether files are wanted. */
    public boolean writes() {
        return !none;
    }

    /** Returns the folder to write into, which may not exist yet, or nothing under {@code --no-output}. */
    public Optional<Path> folder(String caseName) {
        return none ? Optional.empty() : Optional.of(folder != null ? folder : Path.of("out", caseName));
    }
}
