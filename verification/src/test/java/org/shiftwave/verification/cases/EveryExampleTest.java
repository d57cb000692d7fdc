package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.RunMonitor;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.RandomStart;

class EveryExampleTest {
    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Examples.FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".toml"))
                    .map(name -> name.replace(".toml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void isReadWithoutAWarningAndIsInTheGallery(String name) throws IOException {
        CaseFile file = Examples.read(name, List.of());
        assertEquals(List.of(), file.warnings());
        assertEquals(List.of(), file.notes());
        assertTrue(Files.readString(Path.of("../docs/gallery.md")).contains(name + ".toml"), name);
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("names")
    void raisesNoWarningAtTheStartOrOnItsWay(String name) {
        try (Engine engine = Examples.start(name)) {
            engine.validate(Examples.read(name, List.of()).output().probes());
            assertEquals(List.of(), engine.warnings());
            RunMonitor monitor = engine.monitor();
            engine.advance(engine.problem().end(), Long.MAX_VALUE);
            assertEquals(List.of(), monitor.raised());
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("names")
    void staysBoundedFromRandomDataWithTheAutomaticStep(String name) {
        assumeFalse(name.equals("gauge-wave"), "random numbers are no metric");
        Problem problem = switch (name) {
            // These sources amplify large noise at any step: they couple gradients that the mesh does not resolve.
            case "charged-field", "wave-map" -> Examples.problem(name, "equation.source=");
            // Its piston would send in far more energy than the noise has.
            case "loud-tone" -> Examples.problem(name, "boundary.xmin.velocity=1e-9*sin(2*pi*f*t)");
            default -> Examples.problem(name);
        };
        assertTrue(RandomStart.staysBounded(problem, RandomStart.autoStep(problem), 2000, 10), name);
    }
}
