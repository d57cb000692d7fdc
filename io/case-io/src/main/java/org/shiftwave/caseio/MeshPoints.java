package org.shiftwave.caseio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.mesh.Box;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.solver.problem.Mesh;

/** Points that stand for a mesh before it has nodes: a lattice in each cell, its corners and sides included. */
final class MeshPoints {
    private static final double ENOUGH = 50_000;

    /** A share of the cell's size. */
    private static final double WALL_ERROR = 0.05;

    private static final List<Variable> AXES = List.of(Variable.X, Variable.Y, Variable.Z);

    private MeshPoints() {}

    /** Returns three coordinates for each. */
    static double[] allOver(Mesh mesh) {
        return lattice(mesh, 1);
    }

    /** Returns them drawn in from the cells' sides, by as much as a coarse cell may miss a curved wall. */
    static double[] withinSides(Mesh mesh) {
        return lattice(mesh, mesh.isBox() ? 1 : 1 - 2 * WALL_ERROR);
    }

    /** Returns up to so many of some points, from all over. */
    static double[] some(double[] points, int most) {
        int count = points.length / 3;
        return IntStream.range(0, Math.min(most, count))
                .map(taken -> (int) (taken * 2_654_435_761L % count))
                .mapToObj(point -> Arrays.stream(points, 3 * point, 3 * point + 3))
                .flatMapToDouble(coordinates -> coordinates)
                .toArray();
    }

    private static double[] lattice(Mesh mesh, double reach) {
        int dimension = mesh.dimension();
        Cells cells = mesh.isBox() ? asOneCell(mesh) : mesh.cells();
        int along = (int) Math.max(2, Math.pow(ENOUGH / cells.count(), 1.0 / dimension));
        int inACell = (int) Math.pow(along, dimension);
        Sampler map = new Sampler(mesh.map(), 1);
        DoubleStream.Builder points = DoubleStream.builder();
        double[] xi = new double[3];
        double[] position = new double[3];
        double[][] jacobian = new double[3][3];
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int point = 0; point < inACell; point++) {
                for (int axis = 0, rest = point; axis < dimension; axis++, rest /= along) {
                    xi[axis] = reach * (2.0 * (rest % along) / (along - 1) - 1);
                }
                cells.place(cell, xi, position, jacobian);
                for (int axis = 0; axis < dimension; axis++) {
                    map.set(AXES.get(axis), position[axis]);
                }
                for (int axis = 0; axis < mesh.map().size(); axis++) {
                    position[axis] = map.values(axis)[0];
                }
                // The solver names a map that is not finite.
                if (Double.isFinite(position[0] + position[1] + position[2])) {
                    Arrays.stream(position).forEach(points);
                }
            }
        }
        return points.build().toArray();
    }

    private static Cells asOneCell(Mesh box) {
        double[][] ends = new double[box.dimension()][];
        Arrays.setAll(ends, axis -> new double[] {box.edge(axis, 0), box.edge(axis, box.elements(axis))});
        return Box.ofEdges(ends);
    }
}
