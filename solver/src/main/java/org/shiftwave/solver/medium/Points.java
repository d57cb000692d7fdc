package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.problem.Mesh;

/** A batch of points of the box, and where the map takes them. One thread uses it at a time. */
public final class Points {
    /** A Jacobian this small, against the lengths of its columns, is singular. */
    private static final double SINGULAR = 1e-12;

    private final Mesh mesh;
    private final int dimension;
    private final int count;
    private final double[][] box;
    private final boolean[] uniform;
    /** The map, then the rows of its derivative. */
    private final @Nullable Sampler map;

    private final double[] jacobian;
    private final double[][][] inverse;
    private final double[][] matrix = new double[3][3];
    private boolean metricIsStale = true;

    /** Creates that many points. */
    public Points(Mesh mesh, int count) {
        this.mesh = mesh;
        this.count = count;
        dimension = mesh.dimension();
        box = new double[dimension][count];
        uniform = new boolean[dimension];
        List<Field> fields = new ArrayList<>(mesh.map());
        for (Field coordinate : mesh.map()) {
            for (int axis = 0; axis < dimension; axis++) {
                fields.add(Model.derivative("mesh.map", coordinate, Variable.coordinate(axis)));
            }
        }
        map = fields.isEmpty() ? null : new Sampler(fields, count);
        jacobian = new double[map == null ? 0 : count];
        inverse = new double[dimension][dimension][jacobian.length];
    }

    /** Returns the one point with these box coordinates. */
    public static Points at(Mesh mesh, double[] coordinates) {
        Points point = new Points(mesh, 1);
        point.moveTo(coordinates);
        return point;
    }

    /** Returns a regular lattice over the box, its faces included, with that many points along each axis. */
    public static Points lattice(Mesh mesh, int along) {
        Points points = new Points(mesh, (int) Math.pow(along, mesh.dimension()));
        for (int axis = 0; axis < mesh.dimension(); axis++) {
            double lower = mesh.edge(axis, 0);
            double length = mesh.edge(axis, mesh.elements(axis)) - lower;
            int period = (int) Math.pow(along, axis);
            points.set(axis, i -> lower + length * (i / period % along) / (along - 1));
        }
        return points;
    }

    /** Returns the number of points. */
    public int count() {
        return count;
    }

    /** Gives all the points the same box coordinates. */
    public void moveTo(double[] coordinates) {
        for (int axis = 0; axis < dimension; axis++) {
            set(axis, coordinates[axis]);
        }
    }

    /** Gives all the points one box coordinate. */
    public void set(int axis, double coordinate) {
        Arrays.fill(box[axis], coordinate);
        changed(axis, true);
    }

    /** Gives each point its own box coordinate. */
    public void set(int axis, IntToDoubleFunction coordinates) {
        Arrays.setAll(box[axis], coordinates);
        changed(axis, false);
    }

    private void changed(int axis, boolean same) {
        uniform[axis] = same;
        metricIsStale = true;
        if (map != null) {
            feedBox(map, axis);
        }
    }

    private void feedBox(Sampler sampler, int axis) {
        if (uniform[axis]) {
            sampler.set(Variable.coordinate(axis), box[axis][0]);
        } else {
            sampler.set(Variable.coordinate(axis), box[axis], 0);
        }
    }

    /** Moves a sampler of as many points to their physical positions. */
    public void feed(Sampler sampler) {
        for (int axis = 0; axis < dimension; axis++) {
            if (map == null) {
                feedBox(sampler, axis);
            } else {
                sampler.set(Variable.coordinate(axis), map.values(axis), 0);
            }
        }
    }

    /** Returns the box coordinates of one point. */
    public double[] boxPoint(int point) {
        return Arrays.stream(box).mapToDouble(coordinates -> coordinates[point]).toArray();
    }

    /** Returns one physical coordinate of all the points. Only read it. */
    public double[] position(int axis) {
        return map == null ? box[axis] : map.values(axis);
    }

    /** Returns the physical position of one point. */
    public double[] physicalPoint(int point) {
        return IntStream.range(0, dimension)
                .mapToDouble(axis -> position(axis)[point])
                .toArray();
    }

    /** Returns J = det ∂x/∂ξ. */
    public double jacobian(int point) {
        if (map == null) {
            return 1;
        }
        updateMetric(map);
        return jacobian[point];
    }

    /** Returns ∂ξ_row/∂x_column. */
    public double inverse(int row, int column, int point) {
        if (map == null) {
            return row == column ? 1 : 0;
        }
        updateMetric(map);
        return inverse[row][column][point];
    }

    /** Refuses the map if it is singular at a point, or reverses orientation there. */
    public void checkMap() {
        for (int point = 0; map != null && point < count; point++) {
            double volume = jacobian(point);
            double longest = 0;
            for (int entry = 0; entry < dimension * dimension; entry++) {
                longest = Math.max(longest, Math.abs(map.values(dimension + entry)[point]) * side(entry % dimension));
            }
            double least = SINGULAR;
            for (int axis = 0; axis < dimension; axis++) {
                least *= longest / side(axis);
            }
            if (!(volume > least)
                    || !Double.isFinite(
                            volume + Arrays.stream(physicalPoint(point)).sum())) {
                throw refusal(point, volume < -least);
            }
        }
    }

    private double side(int axis) {
        return mesh.edge(axis, mesh.elements(axis)) - mesh.edge(axis, 0);
    }

    private InputException refusal(int point, boolean reversed) {
        String place = " at box point " + Texts.of(boxPoint(point)) + ", physical point "
                + Texts.of(physicalPoint(point)) + ", where its Jacobian is " + Texts.of(jacobian(point));
        if (!reversed) {
            return new InputException(
                    "mesh.map",
                    "the map is singular" + place,
                    "Keep the box away from poles and axes, as by starting a radius above 0.");
        }
        Points all = lattice(mesh, 17);
        return IntStream.range(0, all.count).anyMatch(other -> all.jacobian(other) > 0)
                ? new InputException(
                        "mesh.map",
                        "the map is folded" + place,
                        "Bend the box less, so that the Jacobian stays positive.")
                : new InputException(
                        "mesh.map",
                        "the map is mirrored" + place,
                        "Swap two of its formulas, or reverse one coordinate.");
    }

    private void updateMetric(Sampler sampler) {
        for (int point = 0; metricIsStale && point < count; point++) {
            for (int entry = 0; entry < dimension * dimension; entry++) {
                matrix[entry / dimension][entry % dimension] = sampler.values(dimension + entry)[point];
            }
            jacobian[point] = SmallMatrices.determinant(matrix, dimension);
            for (int row = 0; row < dimension; row++) {
                for (int column = 0; column < dimension; column++) {
                    inverse[column][row][point] =
                            SmallMatrices.cofactor(matrix, dimension, row, column) / jacobian[point];
                }
            }
        }
        metricIsStale = false;
    }
}
