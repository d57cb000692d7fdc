package org.shiftwave.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What {@code shiftwave} does without a command. */
@Command(
        name = "shiftwave",
        description = "Solves the shifted wave equation in second-order form, in 1D, 2D and 3D.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = RootCommand.Version.class,
        footerHeading = "%nExamples:%n",
        footer = {
            "  shiftwave run examples/pulse-2d.toml",
            "  shiftwave check examples/wave-3d.toml --set scheme.degree=8",
            "  shiftwave converge examples/wave-1d.toml --elements 5,10,20 --degrees 2,3",
            "  shiftwave new-plugin flux my-flux",
            "  shiftwave run --help",
            "",
            "Exit status: 0 done, 2 bad input, 3 the solution blew up, 1 anything else."
        })
final class RootCommand implements Callable<Integer> {
    /** Reads the version that the build recorded. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream recorded = Objects.requireNonNull(RootCommand.class.getResourceAsStream("version.txt"))) {
                return new String[] {
                    "shiftwave " + new String(recorded.readAllBytes(), StandardCharsets.UTF_8).strip(),
                    "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch")
                };
            }
        }
    }

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return Failures.BAD_INPUT;
    }
}
