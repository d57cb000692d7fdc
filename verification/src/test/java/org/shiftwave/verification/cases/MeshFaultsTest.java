package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.solver.Shiftwave;

/** Meshes of kinds that are easily misread. Each gives its right value under default settings, or is refused. */
class MeshFaultsTest {
    private static final CaseRunner RUNNER =
            CaseRunner.of(Shiftwave.create().withThreads(1).withScalarKernels());

    private static Case fault(String name) {
        return Case.of(Path.of("src", "test", "resources", "faults", "files", name + ".toml"));
    }

    private static Map<String, double[]> series(Case given) {
        return RUNNER.keepingSeries().run(given).series();
    }

    private static double peak(Case given) {
        return Arrays.stream(series(given).get("probe_1")).map(Math::abs).max().orElseThrow();
    }

    /** Returns the angular frequency of a probe that rings in one tone, from the first and the last time that it is zero. */
    private static double tone(Case given) {
        Map<String, double[]> series = series(given);
        double[] t = series.get("t");
        double[] u = series.get("probe_1");
        double[] zeros = IntStream.range(1, t.length)
                .filter(row -> u[row - 1] * u[row] < 0)
                .mapToDouble(row -> t[row] - u[row] * (t[row] - t[row - 1]) / (u[row] - u[row - 1]))
                .toArray();
        return Math.PI * (zeros.length - 1) / (zeros[zeros.length - 1] - zeros[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        unmerged | unmerged seam in 'rigid'       | BooleanFragments
        part     | a piece of a partitioned mesh  | -part_split
        saveall  | the mesh has no boundary 'wall' | Mesh.SaveAll
        """)
    void isRefusedWithTheCure(String name, String cause, String cure) {
        String message = assertThrows(InputException.class, () -> RUNNER.open(fault(name)))
                .getMessage();
        assertTrue(message.contains(cause) && message.contains(cure), message);
    }

    @Test
    void aPlateAmongTheOuterWallsStopsTheWave() {
        assertEquals(0, peak(fault("inner-wall")), 1e-6);
    }

    @Test
    void aMeshInThePlaneOfXAndZCarriesTheWave() {
        assertEquals(0.5, peak(fault("xz-plane")), 2e-3);
    }

    @Test
    void aSurfaceThatIsListedAgainInReverseCountsOnce() {
        assertEquals(1, series(fault("reversed")).get("integral")[0], 1e-12);
    }

    @Tag("slow")
    @Test
    void aDiscOfStraightFacetsIsInTune() {
        assertEquals(1, tone(fault("facets")) / 1.841184, 2e-4);
    }

    @Test
    void probesOnTheTrueWallAreTaken() {
        Map<String, double[]> series = series(fault("probe-on-wall").withAssignment("time.end=0.01"));
        assertEquals(2.0 / 3 * Math.cos(Math.PI / 6), series.get("probe_1")[0], 1e-5);
        assertEquals(2.0 / 3 * Math.cos(Math.PI / 18), series.get("probe_3")[0], 1e-4);
    }

    @Tag("slow")
    @Test
    void aSphereOfStraightFacetsIsInTune() {
        Path mesh = Path.of("../plugins/meshes/src/test/resources/org/shiftwave/meshes/bend/sphere.msh")
                .toAbsolutePath();
        Case sphere = fault("facets")
                .withAssignment("mesh.file='" + mesh + "'")
                .withAssignment("equation.flow=[0, 0, 0]")
                .withAssignment("boundary={default='wall'}")
                .withAssignment("scheme.degree=3")
                .withAssignment(
                        "initial.u=x*(1 - 0.43330*(x^2 + y^2 + z^2) + 0.06705*(x^2 + y^2 + z^2)^2 - 0.00513*(x^2 + y^2 + z^2)^3)")
                .withAssignment("output.probes=[[0.7, 0.1, 0]]")
                .withAssignment("time.end=6");
        assertEquals(1, tone(sphere) / 2.081576, 1e-3);
    }
}
