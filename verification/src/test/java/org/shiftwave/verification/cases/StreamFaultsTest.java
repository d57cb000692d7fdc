package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shiftwave.verification.support.QuotedFigures.assertAbove;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.app.RunResult;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.Shiftwave;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.verification.support.Examples;

/** Open boundaries in streams that are oblique, sheared or supersonic, with default settings. */
class StreamFaultsTest {
    private static final CaseRunner RUNNER =
            CaseRunner.of(Shiftwave.create().withThreads(1).withScalarKernels());
    private static final String FAST_SHEAR = "equation.flow=['0.8*(1 - (2*y - 1)^8)', 0]";

    private static Path fault(String name) {
        return Path.of("src/test/resources/faults/defaults", name + ".toml");
    }

    private static Engine duct(String... overrides) {
        return Examples.startScalar(
                CaseFile.read(fault("layer-in-shear"), List.of(overrides), PluginCatalog.load(List.of()))
                        .problem());
    }

    /** Returns the largest difference between two ducts, along three lines between the layers. */
    private static double echo(Engine duct, Engine longer, int end) {
        double[][] points = IntStream.range(0, 21)
                .mapToObj(i -> new double[] {1.1 + 0.96 * (i % 7), 0.5 * (i % 3)})
                .toArray(double[][]::new);
        double largest = 0;
        for (double time = 0.5; time <= end; time += 0.5) {
            double[] computed = duct.frameAt(time).valuesAt("u", points);
            double[] expected = longer.frameAt(time).valuesAt("u", points);
            for (int i = 0; i < points.length; i++) {
                largest = Math.max(largest, Math.abs(computed[i] - expected[i]));
            }
        }
        return largest;
    }

    @Test
    void aPulseLeavesABoxWithASupersonicCorner() {
        RunResult result = RUNNER.run(Case.of(fault("corner-supersonic")));
        assertBelow(2e-8, result.number("energy_final"), "energy");
        assertEquals(List.of(), result.warnings());
    }

    @Tag("slow")
    @Test
    void layersAbsorbAPulseInAnObliqueStream() {
        RunResult result = RUNNER.run(Case.of(fault("layer-oblique-refused")));
        assertBelow(1e-3, result.number("energy_final"), "energy");
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aShearedDuctWithLayersActsAsALongerOne() {
        try (Engine duct = duct();
                Engine longer = duct("absorb=", "mesh.lower=[-2,0]", "mesh.upper=[11,1]", "mesh.elements=[26,4]")) {
            assertEquals(List.of(), duct.warnings());
            assertBelow(5e-4, echo(duct, longer, 8), "echo");
        }
    }

    @Tag("slow")
    @Test
    void soDoesOneAtMach08() {
        String end = "time.end=20";
        try (Engine duct = duct(FAST_SHEAR, end);
                Engine longer = duct(
                        FAST_SHEAR, end, "absorb=", "mesh.lower=[-4,0]", "mesh.upper=[16,1]", "mesh.elements=[40,4]")) {
            assertBelow(1e-3, echo(duct, longer, 20), "echo");
        }
    }

    @Tag("slow")
    @Test
    void aPulseLeavesAFastShearedDuctForGood() {
        try (Engine duct = duct(FAST_SHEAR, "mesh.elements=[16,3]", "scheme.degree=4", "time.end=600")) {
            assertAbove(0.1, duct.frameAt(0).maximum(Field.U.abs()), "the pulse");
            double early = duct.frameAt(150).energy();
            assertBelow(early / 4, duct.frameAt(600).energy(), "energy at t = 600");
        }
    }
}
