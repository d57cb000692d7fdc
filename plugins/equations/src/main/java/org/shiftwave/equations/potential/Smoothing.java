package org.shiftwave.equations.potential;

import static org.shiftwave.equations.potential.Multigrid.addMultiple;
import static org.shiftwave.equations.potential.Multigrid.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.equations.potential.ElementSpace.BoundaryPoint;
import org.shiftwave.equations.potential.ElementSpace.Facet;

/** The gradient of a potential jumps a little between elements, and misses the walls a little. The sound needs neither. */
final class Smoothing {
    /** Normals within 37° of each other belong to one smooth wall. */
    private static final double SAME_WALL = 0.8;

    /** A normal adds a direction to those before it if this much of it is left. The two faces of a thin edge add only one. */
    private static final double INDEPENDENT = 0.5;

    private Smoothing() {}

    /**
     * Gives the points that meet their mean velocity, and turns it along the solid walls.
     *
     * @param numbers the same for points that meet
     */
    static void apply(ElementSpace space, int[] numbers, double[][] velocity) {
        int count = Arrays.stream(numbers).max().orElseThrow() + 1;
        int[] shares = new int[count];
        Arrays.stream(numbers).forEach(number -> shares[number]++);
        double[][] means = new double[space.dimension][count];
        for (int axis = 0; axis < means.length; axis++) {
            for (int point = 0; point < numbers.length; point++) {
                means[axis][numbers[point]] += velocity[axis][point] / shares[numbers[point]];
            }
        }
        wallsAt(space, numbers).forEach((number, walls) -> {
            double[] vector = ElementSpace.column(means, number);
            removeAlong(walls, vector);
            for (int axis = 0; axis < means.length; axis++) {
                means[axis][number] = vector[axis];
            }
        });
        for (int axis = 0; axis < means.length; axis++) {
            double[] mean = means[axis];
            Arrays.setAll(velocity[axis], point -> mean[numbers[point]]);
        }
    }

    /** Returns the sum of the normals of each smooth wall that passes through a point, by its number. */
    private static Map<Integer, List<double[]>> wallsAt(ElementSpace space, int[] numbers) {
        Map<Integer, List<double[]>> walls = new HashMap<>();
        for (Facet facet : space.facets) {
            for (BoundaryPoint point : facet.side().condition().isSolid() ? facet.points() : List.<BoundaryPoint>of()) {
                List<double[]> own = walls.computeIfAbsent(numbers[point.point()], unused -> new ArrayList<>());
                own.stream()
                        .filter(sum -> dot(sum, point.normal()) > SAME_WALL * Math.sqrt(dot(sum, sum)))
                        .findFirst()
                        .ifPresentOrElse(
                                sum -> addMultiple(sum, 1, point.normal()),
                                () -> own.add(point.normal().clone()));
            }
        }
        return walls;
    }

    private static void removeAlong(List<double[]> normals, double[] vector) {
        List<double[]> independent = new ArrayList<>();
        for (double[] normal : normals) {
            double squared = dot(normal, normal);
            independent.forEach(earlier -> addMultiple(normal, -dot(normal, earlier) / dot(earlier, earlier), earlier));
            if (dot(normal, normal) > INDEPENDENT * INDEPENDENT * squared) {
                independent.add(normal);
                addMultiple(vector, -dot(vector, normal) / dot(normal, normal), normal);
            }
        }
    }
}
