package org.shiftwave.cli.mpi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.shiftwave.api.spi.FluxPlugin;

/** Builds a plain jar of one flux, as an author outside the project would. */
final class OutsidePlugin {
    private OutsidePlugin() {}

    /** Returns the folder to give to {@code --plugins}. */
    static String flux(Path source, String className, Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(FluxPlugin.class.getName()), className);
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        tool(
                "javac",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                source.toString());
        tool("jar", "cf", plugins.resolve("outside.jar").toString(), "-C", classes.toString(), ".");
        return plugins.toString();
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments));
    }
}
