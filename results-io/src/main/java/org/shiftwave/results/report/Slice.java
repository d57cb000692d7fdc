package org.shiftwave.results.report;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Sheet;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** A plane of the box, sampled for a picture in physical space. */
final class Slice {
    private static final List<String> PHYSICAL = List.of("x", "y", "z");
    private static final List<String> BOX = List.of("xi", "eta", "zeta");

    /** For each axis of the box, where the samples are. */
    final double[][] coordinates;

    private final Mesh mesh;
    private final int first;
    private final int second;
    private @Nullable Sheet sheet;
    private int seenAlong;

    /** Creates the plane normal to an axis, at a level on it. In 2D that axis is the third. */
    Slice(Problem problem, int normal, double level) {
        mesh = problem.mesh();
        first = normal == 0 ? 1 : 0;
        second = normal == 2 ? 1 : 2;
        seenAlong = normal;
        coordinates = new double[mesh.dimension()][];
        Arrays.fill(coordinates, new double[] {level});
        boolean bent = !mesh.map().isEmpty();
        int most = mesh.dimension() == 3 ? 360 : bent ? 560 : 720;
        for (int axis : new int[] {first, second}) {
            long wanted = 5L * mesh.elements(axis) * (problem.degree() + 1);
            coordinates[axis] = spread(mesh, axis, (int) Math.max(200, Math.min(most, wanted)), bent);
        }
    }

    /** Spreads points over an axis of the box: from end to end, or at the centres of equal cells. */
    static double[] spread(Mesh mesh, int axis, int count, boolean withEnds) {
        double[] range = range(mesh, axis);
        double[] points = new double[count];
        for (int i = 0; i < count; i++) {
            double share = withEnds ? i / (count - 1.0) : (i + 0.5) / count;
            points[i] = Math.min(range[1], range[0] + share * (range[1] - range[0]));
        }
        return points;
    }

    static double[] range(Mesh mesh, int axis) {
        return new double[] {mesh.edge(axis, 0), mesh.edge(axis, mesh.elements(axis))};
    }

    int size() {
        return coordinates[first].length * coordinates[second].length;
    }

    synchronized String caption() {
        if (mesh.dimension() == 2) {
            return "";
        }
        int normal = 3 - first - second;
        String level = " = " + Numbers.brief(coordinates[normal][0], 4);
        return mesh.map().isEmpty()
                ? PHYSICAL.get(normal) + level
                : BOX.get(normal) + level + ", seen along " + PHYSICAL.get(seenAlong);
    }

    synchronized Sheet sheet() {
        if (sheet == null) {
            sheet = mesh.map().isEmpty() ? flat() : bent();
        }
        return sheet;
    }

    private Sheet flat() {
        return new Sheet(
                PHYSICAL.get(first),
                PHYSICAL.get(second),
                range(mesh, first),
                range(mesh, second),
                coordinates[first].length,
                coordinates[second].length);
    }

    /** A curved surface in 3D is seen along the axis that shows most of it. */
    private Sheet bent() {
        double[][] positions = positions();
        double largest = -1;
        for (int axis = 2; axis >= 0 && mesh.dimension() == 3; axis--) {
            double area = shadow(positions[(axis + 1) % 3], positions[(axis + 2) % 3]);
            if (area > 1.001 * largest) {
                largest = area;
                seenAlong = axis;
            }
        }
        int across = seenAlong == 0 ? 1 : 0;
        int up = seenAlong == 2 ? 1 : 2;
        double[][] seen = {positions[across], positions[up], positions[seenAlong]};
        return new Sheet(PHYSICAL.get(across), PHYSICAL.get(up), seen, coordinates[first].length);
    }

    private double[][] positions() {
        List<Variable> variables = List.of(Variable.X, Variable.Y, Variable.Z);
        int columns = coordinates[first].length;
        Sampler map = new Sampler(mesh.map(), columns);
        for (int axis = 0; axis < coordinates.length; axis++) {
            map.set(variables.get(axis), coordinates[axis][0]);
        }
        map.set(variables.get(first), coordinates[first], 0);
        double[][] positions = new double[3][size()];
        for (int row = 0; row < coordinates[second].length; row++) {
            map.set(variables.get(second), coordinates[second][row]);
            for (int axis = 0; axis < coordinates.length; axis++) {
                System.arraycopy(map.values(axis), 0, positions[axis], row * columns, columns);
            }
        }
        return positions;
    }

    private double shadow(double[] x, double[] y) {
        int columns = coordinates[first].length;
        double area = 0;
        for (int i = 0; i + columns < x.length; i++) {
            if (i % columns < columns - 1) {
                area += Math.abs(
                        (x[i + 1] - x[i]) * (y[i + columns] - y[i]) - (y[i + 1] - y[i]) * (x[i + columns] - x[i]));
            }
        }
        return area;
    }
}
