package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/**
 * The geometry, and the traces of the physical coefficients, on one face of each of some elements. The nodes run
 * element by element. Any rank can sample any element, so neighbours need not exchange these.
 */
public final class FaceMedium {
    private final int dimension;
    private final Points points;
    private final double[][] traces;
    private final double[][] normal;
    private final double[] area;

    /** Samples one side, along an axis, of the elements at these mesh indices. */
    public FaceMedium(Grid grid, Model model, int axis, int side, List<int[]> elements) {
        dimension = grid.dimension();
        Layout layout = grid.layout();
        int faceNodes = layout.faceNodes();
        points = new Points(grid.mesh(), elements.size() * faceNodes);
        for (int other = 0; other < dimension; other++) {
            int across = other;
            points.set(
                    across,
                    i -> grid.coordinate(
                            across,
                            elements.get(i / faceNodes)[across],
                            grid.element().node(layout.along(layout.lineStart(axis, i % faceNodes), across))));
        }
        List<Field> fields = model.fields();
        traces = new double[dimension * (dimension + 1) + 3][points.count()];
        Medium medium = new Medium(model, points);
        for (int node : grid.element().support(side)) {
            points.set(
                    axis,
                    i -> grid.coordinate(
                            axis,
                            elements.get(i / faceNodes)[axis],
                            grid.element().node(node)));
            medium.update();
            double weight = grid.element().trace(side)[node];
            for (int field = 0; field < traces.length; field++) {
                double[] values = medium.values(field);
                boolean constant = fields.get(field).isConstant();
                for (int i = 0; i < values.length; i++) {
                    traces[field][i] = constant ? values[i] : traces[field][i] + weight * values[i];
                }
            }
        }
        points.set(axis, i -> grid.mesh().edge(axis, elements.get(i / faceNodes)[axis] + side));
        points.checkMap();
        normal = new double[dimension][points.count()];
        area = new double[points.count()];
        Arrays.setAll(area, i -> points.jacobian(i) * normalise(axis, i));
    }

    /** Writes the unit normal at a node, and returns the length of the coordinate's gradient. */
    private double normalise(int axis, int node) {
        double squared = 0;
        for (int k = 0; k < dimension; k++) {
            squared += points.inverse(axis, k, node) * points.inverse(axis, k, node);
        }
        double length = Math.sqrt(squared);
        for (int k = 0; k < dimension; k++) {
            normal[k][node] = points.inverse(axis, k, node) / length;
        }
        return length;
    }

    /** Returns the nodes. */
    public Points points() {
        return points;
    }

    /** Returns a component of the unit normal that points up the box's axis. */
    public double[] normal(int axis) {
        return normal[axis];
    }

    /** Returns the physical area over that in the box: a flux in the box is this times n·F. */
    public double[] area() {
        return area;
    }

    /** Returns a component of a. */
    public double[] shift(int axis) {
        return traces[axis];
    }

    /** Returns an entry of b. */
    public double[] b(int row, int column) {
        return traces[dimension * (1 + row) + column];
    }

    /** Returns rho. */
    public double[] rho() {
        return traces[dimension * (1 + dimension)];
    }

    /** Returns the damping. */
    public double[] damping() {
        return traces[dimension * (1 + dimension) + 2];
    }

    /** Returns n·a at a node, for the normal up the axis. */
    public double normalShift(int node) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += normal[axis][node] * shift(axis)[node];
        }
        return sum;
    }

    /** Returns a component of b n at a node, for the normal up the axis. */
    public double conormal(int axis, int node) {
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += b(axis, k)[node] * normal[k][node];
        }
        return sum;
    }

    /** Returns nᵀ b n at a node. */
    public double normalB(int node) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += normal[axis][node] * conormal(axis, node);
        }
        return sum;
    }

    /** Returns rho aᵀ b⁻¹ a at every node. */
    public double[] machSquared() {
        double[] mach = new double[points.count()];
        double[] shift = new double[dimension];
        double[][] matrix = new double[dimension][dimension];
        for (int node = 0; node < mach.length; node++) {
            for (int row = 0; row < dimension; row++) {
                shift[row] = shift(row)[node];
                for (int column = 0; column < dimension; column++) {
                    matrix[row][column] = b(row, column)[node];
                }
            }
            mach[node] = rho()[node] * SmallMatrices.inverseForm(matrix, shift);
        }
        return mach;
    }
}
