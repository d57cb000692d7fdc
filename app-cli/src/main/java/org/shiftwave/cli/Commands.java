package org.shiftwave.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.shiftwave.cli.options.Job;
import org.shiftwave.cli.plugins.NewPluginCommand;
import org.shiftwave.cli.plugins.PluginsCommand;
import org.shiftwave.cli.run.CheckCommand;
import org.shiftwave.cli.run.RunCommand;
import org.shiftwave.cli.studies.ConvergeCommand;
import org.shiftwave.cli.studies.LevelsCommand;
import org.shiftwave.cli.studies.ModesCommand;
import org.shiftwave.cli.studies.RoomCommand;
import org.shiftwave.cli.studies.SpectrumCommand;
import org.shiftwave.verification.paper.VerifyCommand;
import picocli.CommandLine;

/** The commands, in the order of the help. */
final class Commands {
    private Commands() {}

    /** Returns whether a command line needs MPI. Any other runs on the first rank alone, and waits for no other. */
    static boolean isSharedAmongRanks(String[] arguments) {
        return arguments.length > 0
                && Set.of("run", "check").contains(arguments[0])
                && Arrays.stream(arguments).noneMatch(Set.of("-h", "--help")::contains);
    }

    private static Map<String, Supplier<Object>> all(Job job) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("run", () -> new RunCommand(job));
        commands.put("check", () -> new CheckCommand(job));
        commands.put("converge", ConvergeCommand::new);
        commands.put("spectrum", SpectrumCommand::new);
        commands.put("modes", ModesCommand::new);
        commands.put("levels", LevelsCommand::new);
        commands.put("room", RoomCommand::new);
        commands.put("plugins", PluginsCommand::new);
        commands.put("new-plugin", NewPluginCommand::new);
        commands.put("completion", () -> new CompletionCommand(job));
        commands.put("verify", VerifyCommand::new);
        commands.put("benchmark", Commands::benchmark);
        commands.put("help", CommandLine.HelpCommand::new);
        return commands;
    }

    /** The benchmark is not distributed. In a checkout, {@code ./shiftwave} adds it to the module path. */
    private static Object benchmark() {
        try {
            return Class.forName("org.shiftwave.benchmark.BenchmarkCommand");
        } catch (ClassNotFoundException absent) {
            return new AbsentBenchmarkCommand();
        }
    }

    /** Builds the command line. Reading a command's annotations is slow, so a known first word gets its own alone. */
    static CommandLine commandLine(String firstWord, Job job) {
        Map<String, Supplier<Object>> commands = all(job);
        if (commands.containsKey(firstWord) && !firstWord.equals("help")) {
            commands.keySet().retainAll(Set.of(firstWord));
        }
        // A command is created first, since it may start work of its own meanwhile.
        Map<String, Object> created = new LinkedHashMap<>();
        commands.forEach((name, command) -> created.put(name, command.get()));
        CommandLine line = new CommandLine(new RootCommand());
        created.forEach((name, command) -> line.addSubcommand(name, withHelp(new CommandLine(command))));
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static CommandLine withHelp(CommandLine command) {
        if (!command.getCommandSpec().optionsMap().containsKey("--help")) {
            command.getCommandSpec()
                    .addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
        }
        return command;
    }
}
