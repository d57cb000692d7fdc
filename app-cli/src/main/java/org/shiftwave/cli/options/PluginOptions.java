package org.shiftwave.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.assembly.Setup;
import org.shiftwave.solver.plugins.PluginCatalog;
import picocli.CommandLine;

/** {@code --plugins}. */
public final class PluginOptions {
    @CommandLine.Option(names = "--plugins", paramLabel = "DIR", description = "Load every jar in DIR. Repeats.")
    List<Path> folders = new ArrayList<>();

    private @Nullable Shiftwave shiftwave;

    /** Returns the built-in plugins, those of the installation's plugins folder and those of the folders given. */
    public PluginCatalog catalog() {
        return Setup.of(shiftwave()).catalog();
    }

    /** Returns the same for the application API. */
    public Shiftwave shiftwave() {
        if (shiftwave == null) {
            List<Path> all = new ArrayList<>(folders);
            String home = System.getProperty("shiftwave.home");
            if (home != null && hasJars(Path.of(home, "plugins"))) {
                Path installed = Path.of(home, "plugins");
                all.removeIf(folder -> folder.toAbsolutePath().normalize().equals(installed));
                all.add(0, installed);
            }
            shiftwave = Shiftwave.create(all.toArray(Path[]::new));
        }
        return shiftwave;
    }

    private static boolean hasJars(Path folder) {
        String[] names = folder.toFile().list();
        return names != null && Arrays.stream(names).anyMatch(name -> name.endsWith(".jar"));
    }
}
