package org.shiftwave.cli;

import org.shiftwave.cli.options.Job;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints a script that completes commands and options. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footerHeading = "%nExample, for ~/.bashrc or ~/.zshrc:%n",
        footer = "  source <(shiftwave completion)")
final class CompletionCommand implements Runnable {
    private final Job job;

    @Spec
    CommandSpec spec = CommandSpec.create();

    CompletionCommand(Job job) {
        this.job = job;
    }

    @Override
    public void run() {
        spec.commandLine().getOut().println(AutoComplete.bash("shiftwave", Commands.commandLine("", job)));
    }
}
