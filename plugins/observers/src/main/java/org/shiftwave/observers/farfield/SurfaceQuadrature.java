package org.shiftwave.observers.farfield;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.math.SphereGrid;

/** A quadrature rule on a circle or a sphere: its points, their outward normals, and their weights. */
final class SurfaceQuadrature {
    /** In 2D points are cheap, and more of them average out more of the noise. */
    private static final int FEWEST_ON_A_CIRCLE = 128;

    final double[][] normals;
    final double[][] points;
    final double[] weights;

    /** Places enough points to integrate a function that has up to so many waves around the surface. */
    SurfaceQuadrature(Sphere sphere, int waves) {
        if (sphere.dimension() == 2) {
            int count = Math.max(FEWEST_ON_A_CIRCLE, 4 * (waves / 4 + 1));
            boolean revolved = sphere.axisymmetry().isPresent();
            normals = IntStream.range(0, revolved ? count / 2 : count)
                    .mapToDouble(point -> 2 * Math.PI * (point + 0.5) / count)
                    .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
                    .toArray(double[][]::new);
            weights = new double[normals.length];
            Arrays.setAll(
                    weights,
                    point -> revolved
                            ? 2 * Math.PI * sphere.radius() * sphere.radius() * fejerWeight(point, count / 2)
                            : 2 * Math.PI * sphere.radius() / count);
        } else {
            SphereGrid grid = new SphereGrid(waves);
            normals = grid.points(List.of(0.0, 0.0, 0.0), 1);
            weights = IntStream.range(0, normals.length)
                    .mapToDouble(point -> grid.solidAngle(point) * sphere.radius() * sphere.radius())
                    .toArray();
        }
        points = Arrays.stream(normals)
                .map(normal -> sphere.pointAlong(normal, sphere.radius()))
                .toArray(double[][]::new);
    }

    /** Returns a weight of Fejér's first rule, which integrates over the cosine of equally spaced angles from 0 to π. */
    private static double fejerWeight(int point, int count) {
        double sum = 1;
        for (int j = 1; j <= count / 2; j++) {
            sum -= 2 * Math.cos(2 * j * Math.PI * (point + 0.5) / count) / (4.0 * j * j - 1);
        }
        return 2 * sum / count;
    }

    /** Keeps the points of a rule that no wall hides. */
    SurfaceQuadrature(SurfaceQuadrature whole, Mirrors mirrors) {
        int[] kept = IntStream.range(0, whole.points.length)
                .filter(point -> !mirrors.hide(whole.points[point]))
                .toArray();
        normals = Arrays.stream(kept).mapToObj(point -> whole.normals[point]).toArray(double[][]::new);
        points = Arrays.stream(kept)
                .mapToObj(point -> mirrors.fold(whole.points[point]))
                .toArray(double[][]::new);
        weights = Arrays.stream(kept).mapToDouble(point -> whole.weights[point]).toArray();
    }

    /** Returns the mean over the surface of values at its points. */
    double mean(double[] values) {
        return FreeStream.dot(weights, values) / Arrays.stream(weights).sum();
    }
}
