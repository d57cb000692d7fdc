package org.shiftwave.cli.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Starts an author off with a project that works. */
@Command(
        name = "new-plugin",
        description = "Write a Maven project with a working plugin and its tests into ./NAME.",
        footerHeading = "%nExample:%n",
        footer = {
            "  shiftwave new-plugin flux my-flux",
            "  mvn -f my-flux verify",
            "  shiftwave run my-flux/case.toml --plugins my-flux/target"
        })
public final class NewPluginCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = KindNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    String kind = "";

    @Parameters(index = "1", paramLabel = "NAME", description = "The plugin's id, such as my-flux.")
    String name = "";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        PluginProject project = new PluginProject(KindNames.parse(kind), name);
        project.writeInto(Path.of(name));
        spec.commandLine().getOut().println("""
                Wrote %1$s. The plugin is %2$s. Next:
                  mvn -f %1$s verify
                  shiftwave run %1$s/case.toml --plugins %1$s/target""".formatted(name, Path.of(name, project.sourceFile())));
        return 0;
    }
}
