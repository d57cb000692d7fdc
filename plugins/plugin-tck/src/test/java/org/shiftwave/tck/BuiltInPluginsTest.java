package org.shiftwave.tck;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.plugins.PluginCatalog;

/** Takes every built-in plugin through the kit. One that is added is tested without a change here. */
class BuiltInPluginsTest {
    private static final PluginCatalog CATALOG = PluginCatalog.load(List.of());

    @Test
    void allAreFound() {
        assertEquals(
                "gauss gll radau fd spectral central characteristic damped-upwind penalty upwind exponential none case1 case2 case3 dirichlet open outflow periodic wall"
                        + " dop853 imaginary-axis long-symplectic lsrk144 lsrk54 rk4 ssprk104 symplectic taylor acoustics kerr shifted-wave spacetime far-field harmonics integral maximum"
                        + " abaqus box gmsh shell",
                CATALOG.entries().stream().map(PluginCatalog.Entry::id).collect(Collectors.joining(" ")));
    }

    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> eachPassesItsContract(@TempDir Path folder) {
        return CATALOG.entries().stream()
                .flatMap(entry -> variants(entry.id()).stream().flatMap(options -> {
                    PluginContract<?> contract = Contracts.of(entry.plugin(), options);
                    return Contracts.tests(contract).map(test -> {
                        String name = entry.id() + " " + options.apply(1) + " " + test.getName();
                        return DynamicTest.dynamicTest(
                                name, () -> assertDoesNotThrow(() -> Contracts.run(contract, test, folder), name));
                    });
                }));
    }

    private static List<IntFunction<Map<String, Object>>> variants(String id) {
        Field varying = Field.X.times(0.2).plus(1);
        return switch (id) {
            case "fd" -> orders(2, 4, 6);
            case "symplectic" -> orders(2, 4);
            case "taylor" -> orders(3, 8, 11, 20);
            case "shifted-wave" ->
                List.of(dimension ->
                        Map.of("a", drift(dimension), "b", matrix(dimension), "rho", varying, "potential", 1));
            case "acoustics" ->
                List.of(dimension -> Map.of("flow", drift(dimension), "sound_speed", varying, "density", 1.2));
            case "spacetime" ->
                List.of(dimension ->
                        Map.of("lapse", varying, "shift", drift(dimension), "metric", matrix(dimension), "mass", 0.5));
            case "kerr" -> List.of(dimension -> Map.of("spin", 0.7, "infinity", 2));
            case "harmonics" ->
                List.of(dimension -> Map.of("radius", 0.4, "centre", List.of(0.5, 0.5, 0.5), "l", 2, "band", 4));
            case "far-field" ->
                List.of(dimension -> Map.of(
                        "radius",
                        0.3,
                        "centre",
                        Collections.nCopies(dimension, 0.5),
                        "frequencies",
                        List.of(0.75, 2.25),
                        "from",
                        0,
                        "distance",
                        5,
                        "angles",
                        4));
            case "integral" -> List.of(dimension -> Map.of("of", Field.U.times(Field.W)));
            case "box" -> List.of(dimension -> Map.of("edges", Collections.nCopies(dimension, List.of(0, 1, 3))));
            case "abaqus" ->
                List.of(dimension ->
                        Map.of("file", "../meshes/src/test/resources/org/shiftwave/meshes/abaqus/hohq-3d.inp"));
            case "gmsh" ->
                List.of(
                        dimension ->
                                Map.of("file", "../meshes/src/test/resources/org/shiftwave/meshes/gmsh/sector-41.msh"),
                        dimension ->
                                Map.of("file", "../meshes/src/test/resources/org/shiftwave/meshes/bend/prisms.msh"));
            case "shell" -> List.of(dimension -> Map.of("inner", 1, "outer", 2, "elements", List.of(2, 1)));
            default -> List.of(dimension -> Map.of());
        };
    }

    private static List<IntFunction<Map<String, Object>>> orders(int... orders) {
        return Arrays.stream(orders)
                .<IntFunction<Map<String, Object>>>mapToObj(order -> dimension -> Map.of("order", order))
                .toList();
    }

    private static List<Field> drift(int dimension) {
        return Collections.nCopies(dimension, Field.X.times(0.1).plus(0.1));
    }

    private static List<List<Field>> matrix(int dimension) {
        return IntStream.range(0, dimension)
                .mapToObj(i -> IntStream.range(0, dimension)
                        .mapToObj(j -> Field.X.times(0.1).plus(i == j ? 1 : 0))
                        .toList())
                .toList();
    }
}
