package org.shiftwave.solver.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

/** Layers on elements that are askew to them, in streams of any direction, on meshes that reach from about -8 to 8. */
class LayersOnAnyMeshTest {
    private static final double[][] PROBES = {{4, 0}, {-4, 0}, {4, 4}, {-4, 4}, {0, -4}, {0, 0}};

    private static Problem pulse(String shape, int cells, int degree, double... flow) {
        int dimension = shape.equals("tetrahedra") || shape.equals("cube") ? 3 : 2;
        List<Field> centred = Stream.of(Field.X, Field.Y, Field.Z)
                .limit(dimension)
                .map(axis -> axis.times(2).minus(1))
                .toList();
        Field x = centred.get(0);
        Field y = centred.get(1);
        List<Field> map = switch (shape) {
            case "round" -> List.of(rounded(x, y), rounded(y, x));
            case "mapped box" -> List.of(bent(x, y), bent(y, x));
            default -> centred.stream().map(axis -> axis.times(8)).toList();
        };
        Mesh mesh = switch (shape) {
            case "box" -> Mesh.box(new double[] {-8, -8}, new double[] {8, 8}, new int[] {2 * cells, 2 * cells});
            case "cube" -> Runs.unitBox(2 * cells, 2 * cells, 2 * cells).mapped(map);
            case "mapped box" -> Runs.unitBox(2 * cells, 2 * cells).mapped(map);
            default -> Simplices.unitBox(dimension, cells).mapped(map);
        };
        Field squared = Stream.of(Field.X, Field.Y, Field.Z)
                .limit(dimension)
                .map(axis -> axis.pow(2))
                .reduce(Field.ZERO, Field::plus);
        Problem problem = Runs.pulse(mesh, degree)
                .equation(Runs.wave(
                        1.0,
                        Arrays.stream(Arrays.copyOf(flow, dimension))
                                .mapToObj(v -> 0 - v)
                                .toArray()))
                .flux("upwind")
                .initialWithMomentum(squared.times(-0.5).exp(), Field.ZERO);
        return shape.equals("round")
                ? problem.absorbOutside(new double[] {-4.5, -4.5}, new double[] {4.5, 4.5})
                : problem.absorb(3.5);
    }

    private static Field rounded(Field own, Field other) {
        return own.times(Field.ONE.minus(other.pow(2).times(0.35)).sqrt()).times(8.5);
    }

    private static Field bent(Field own, Field other) {
        return own.times(8)
                .plus(own.times(Math.PI).sin().times(other.times(3).cos()).times(0.5));
    }

    /** The pulse in free space, as its Hankel transform, with the Bessel function as a mean over directions. */
    private static double free(double radius, double time) {
        double step = 0.01;
        double sum = 0;
        for (double k = step / 2; k < 7; k += step) {
            double bessel = 0;
            for (int direction = 0; direction < 64; direction++) {
                bessel += Math.cos(k * radius * Math.cos(Math.PI * (direction + 0.5) / 128)) / 64;
            }
            sum += step * k * Math.exp(-k * k / 2) * Math.cos(k * time) * bessel;
        }
        return sum;
    }

    private static void assertNoEcho(String shape, int cells, double mach, int end) {
        assertNoEcho(pulse(shape, cells, 6, mach), end, mach, 0);
    }

    private static void assertNoEcho(Problem problem, int end, double flowX, double flowY) {
        double largest = 0;
        try (Engine engine = Runs.start(problem.end(end), Runs.SCALAR)) {
            for (int time = 2; time <= end; time += 2) {
                double[] computed = engine.frameAt(time).valuesAt("u", PROBES);
                for (int i = 0; i < PROBES.length; i++) {
                    largest = Math.max(
                            largest,
                            Math.abs(computed[i]
                                    - free(
                                            Math.hypot(PROBES[i][0] - flowX * time, PROBES[i][1] - flowY * time),
                                            time)));
                }
            }
        }

        assertEquals(0, largest, 1e-3);
    }

    /** Noise holds every mode. Its slowest ones fade only slowly, so the test is only that the end is quieter than the first quarter. */
    private static void assertNoiseFades(Problem problem, double end) {
        try (Engine engine = Runs.start(problem.end(end), Runs.SCALAR)) {
            Runs.setState(
                    engine,
                    new SplittableRandom(1)
                            .doubles(engine.state().size(), -1, 1)
                            .toArray());
            double early = engine.frameAt(end / 4).maximum(Field.U.abs());
            double late = engine.frameAt(end).maximum(Field.U.abs());

            assertTrue(late < early, "the noise went from " + early + " to " + late);
        }
    }

    @Test
    void aPulseLeavesTrianglesInAStream() {
        assertNoEcho("triangles", 4, 0.5, 16);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0.6, 0.6, gll", "-0.3, 0.8, gauss"})
    void aPulseLeavesABoxInAnObliqueStream(double x, double y, String nodes) {
        assertNoEcho(pulse("box", 5, 6, x, y).flux("damped-upwind").quadrature(nodes), 16, x, y);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"triangles, 0.6, -0.6", "round, 0.4, 0.3", "mapped box, -0.5, 0.5"})
    void aPulseLeavesAnyMeshInAnObliqueStream(String shape, double x, double y) {
        assertNoEcho(pulse(shape, 5, 6, x, y).flux("damped-upwind"), 20, x, y);
    }

    @Tag("slow")
    @Test
    void aPulseLeavesACubeInAnObliqueStream() {
        Problem problem = pulse("cube", 3, 6, 0.4, -0.4, 0.4).flux("damped-upwind");
        try (Engine engine = Runs.start(problem.end(12), Runs.VECTOR)) {
            for (double[] point : new double[][] {{4, -4, 4}, {4, -2, 2}, {2, -2, 2}, {4, 0, 4}, {0, -4, 4}}) {
                // In 3D the pulse is a thin shell, which has passed these points.
                assertEquals(0, engine.frameAt(12).valueAt(point), 1e-3);
            }
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"box, 3, 4, 400", "triangles, 3, 3, 400", "tetrahedra, 1, 2, 160"})
    void noiseFadesInAnObliqueStream(String shape, int cells, int degree, double end) {
        assertNoiseFades(pulse(shape, cells, degree, 0.6, -0.5, 0.3).flux("damped-upwind"), end);
    }

    @Test
    void noiseFadesOnTriangles() {
        assertNoiseFades(pulse("round", 3, 4, 0).flux("central"), 80);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"triangles, 0.8", "round, 0.5", "mapped box, 0.5"})
    void aPulseLeaves(String shape, double mach) {
        assertNoEcho(shape, 6, mach, 24);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0, upwind", "0.5, upwind", "0.8, upwind", "0, central", "0.5, central", "0.8, central"})
    void nothingGrowsOverAHundredCrossings(double mach, String flux) {
        assertNoiseFades(pulse("triangles", 3, 3, mach).flux(flux), 1600);
    }

    @Tag("slow")
    @Test
    void noiseFadesOnTetrahedra() {
        assertNoiseFades(pulse("tetrahedra", 2, 2, 0.5), 160);
    }
}
