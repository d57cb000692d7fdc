package org.shiftwave.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles programs against the release's classes, and runs them on today's. */
class ReleasedProgramsTest {
    private static final String TODAY = System.getProperty("java.class.path");

    @TempDir
    Path scratch;

    @Test
    void anApplicationWithAPluginOfEachKindGetsTheReleasesFigures() throws Exception {
        String libraries = Stream.of(TODAY.split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*(guice|inject|jspecify)[^/\\\\]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        Path classes = compile(Release.API + File.pathSeparator + libraries);
        Path application = scratch.resolve("application");
        Files.move(
                classes.resolve("org/example/application"),
                Files.createDirectories(application.resolve("org/example")).resolve("application"));
        Release.copy(Release.FOLDER.resolve("plugins/META-INF"), classes.resolve("META-INF"));
        Path plugins = Files.createDirectory(scratch.resolve("plugins"));
        run("jar", List.of("cf", plugins.resolve("released.jar").toString(), "-C", classes.toString(), "."));

        Properties released = new Properties();
        try (Reader text = Files.newBufferedReader(Release.FOLDER.resolve("application/figures.properties"))) {
            released.load(text);
        }
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {application.toUri().toURL()})) {
            Map<?, ?> figures = (Map<?, ?>) loader.loadClass("org.example.application.Application")
                    .getMethod("figures", Path.class)
                    .invoke(null, plugins);
            assertEquals(released.keySet(), figures.keySet());
            for (String name : released.stringPropertyNames()) {
                Release.assertAgrees(Double.parseDouble(released.getProperty(name)), (Double) figures.get(name), name);
            }
        }
    }

    /** A new class or overload can make a released source ambiguous, which no comparison of classes shows. */
    @Test
    void theirSourcesStillCompile() throws IOException {
        assertEquals(
                1,
                Release.filesUnder(compile(TODAY)).stream()
                        .filter(file -> file.endsWith("Application.class"))
                        .count());
    }

    private Path compile(String classPath) throws IOException {
        Path classes = scratch.resolve("classes");
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", "" + classes));
        Release.filesUnder(Release.FOLDER).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".java"))
                .forEach(arguments::add);
        run("javac", arguments);
        return classes;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages, true);
        int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
    }
}
