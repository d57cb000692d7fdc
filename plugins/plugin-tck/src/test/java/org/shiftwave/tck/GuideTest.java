package org.shiftwave.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code of the plugin guide to that of the examples, which CI builds and runs. */
class GuideTest {
    private static final Path ROOT = Path.of("../..");
    private static final Pattern LISTING =
            Pattern.compile("(?:\\]\\(\\.\\./(\\S+)\\):\n\n)?```java\n(.*?)```", Pattern.DOTALL);

    private static String guide() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (String page : List.of("plugins", "test-kit", "applications")) {
            pages.append(Files.readString(ROOT.resolve("docs/" + page + ".md")));
        }
        return pages.toString();
    }

    @Test
    void eachListingIsTheWholeFileThatIsLinkedAboveItOrCompiles(@TempDir Path folder) throws IOException {
        Matcher listing = LISTING.matcher(guide());
        List<String> listed = new ArrayList<>();
        while (listing.find()) {
            if (listing.group(1) == null) {
                assertCompilesInAFluxPlugin(listing.group(2), folder);
                continue;
            }
            assertEquals(Files.readString(ROOT.resolve(listing.group(1))), listing.group(2), listing.group(1));
            listed.add(listing.group(1));
        }
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
            examples.filter(example -> Files.exists(example.resolve("pom.xml")))
                    .map(project -> "examples/" + project.getFileName() + "/")
                    .forEach(project -> assertTrue(
                            listed.stream().anyMatch(file -> file.startsWith(project)), project + " has no listing"));
        }
    }

    private static void assertCompilesInAFluxPlugin(String members, Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Fragment.java"),
                "import org.shiftwave.api.spi.*;\nabstract class Fragment implements FluxPlugin {\n" + members + "}");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()),
                members);
    }

    @ParameterizedTest
    @CsvSource({
        "dissipative-flux, flux/DissipativeFlux, 40",
        "impedance-wall, wall/ImpedanceWall, 40",
        "custom-app, app/PulseApp, 30",
        "implicit-steps, implicit/ImplicitSteps, 80"
    })
    void theExamplesStayShort(String project, String type, int limit) throws IOException {
        Path file = ROOT.resolve("examples/" + project + "/src/main/java/org/example/" + type + ".java");
        assertTrue(Files.readAllLines(file).size() < limit);
    }
}
