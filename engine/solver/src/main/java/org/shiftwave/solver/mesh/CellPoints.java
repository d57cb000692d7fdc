package org.shiftwave.solver.mesh;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.internal.StraightCells;

/** Points of any mesh but a box. Their local coordinates are the reference ones. */
final class CellPoints extends Points {
    /** A Jacobian this small, against the lengths of its columns, is singular. */
    private static final double SINGULAR = 1e-13;

    private final CellGeometry geometry;
    private final long[] elements;

    /** By axis: the reference coordinate in the cell that each point's element was cut from. */
    private final double[][] inCell;

    private final double[] xi = new double[3];
    private final double[] position = new double[3];
    private final double[][] jacobian = new double[3][3];

    /** The centre of an element, whose handedness all its points must have. */
    private @Nullable CellPoints centre;

    /** By point: one more than the element that it was last checked in, and the sign of that element's Jacobian. */
    private long[] checkedIn = {};

    private double[] handedness = {};

    CellPoints(CellGeometry geometry, int count) {
        super(geometry.map, geometry.revolution, geometry.dimension(), count, true);
        this.geometry = geometry;
        elements = new long[count];
        inCell = new double[dimension][count];
    }

    @Override
    public void place(int point, long element, double[] xi) {
        elements[point] = element;
        for (int axis = 0; axis < dimension; axis++) {
            offsets[axis][point] = xi[axis];
        }
        moved();
    }

    @Override
    public void placeLines(long[] along, int first, int many, double[] nodes, double[] xi) {
        int placed = 0;
        for (int element = first; element < first + many; element++) {
            for (double node : nodes) {
                elements[placed] = along[element];
                offsets[0][placed++] = node;
            }
        }
        Arrays.fill(elements, placed, count, elements[placed - 1]);
        Arrays.fill(offsets[0], placed, count, offsets[0][placed - 1]);
        for (int axis = 1; axis < dimension; axis++) {
            Arrays.fill(offsets[axis], xi[axis]);
        }
        moved();
    }

    @Override
    Geometry geometry() {
        return geometry;
    }

    @Override
    long element(int point, double[] xi) {
        for (int axis = 0; axis < dimension; axis++) {
            xi[axis] = offsets[axis][point];
        }
        return elements[point];
    }

    @Override
    void mark(String region, double[] marks) {
        BitSet cells = geometry.regions.cells(region);
        Arrays.setAll(marks, point -> cells.get(geometry.cell(elements[point])) ? 1 : 0);
    }

    @Override
    void locate() {
        int first = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || elements[end] != elements[first]) {
                locate(elements[first], first, end);
                first = end;
            }
        }
    }

    /** Locates a range of points that lie in one element. */
    private void locate(long element, int first, int end) {
        for (int axis = 0; axis < dimension; axis++) {
            geometry.intoCell(element, axis, offsets[axis], first, end, inCell[axis]);
        }
        if (geometry.cells instanceof StraightCells cells && cells.isStraight(geometry.cell(element))) {
            cells.placeAll(geometry.cell(element), inCell, first, end, unmapped, frames);
        } else {
            for (int point = first; point < end; point++) {
                locateInCell(geometry.cell(element), point);
            }
        }
        for (int column = 0; column < dimension; column++) {
            double stretch = geometry.stretch(element, column);
            for (int row = 0; stretch != 1 && row < dimension; row++) {
                for (int point = first; point < end; point++) {
                    frames[row][column][point] *= stretch;
                }
            }
        }
    }

    private void locateInCell(int cell, int point) {
        for (int axis = 0; axis < dimension; axis++) {
            xi[axis] = inCell[axis][point];
        }
        geometry.cells.place(cell, xi, position, jacobian);
        for (int row = 0; row < dimension; row++) {
            unmapped[row][point] = position[row];
            for (int column = 0; column < dimension; column++) {
                frames[row][column][point] = jacobian[row][column];
            }
        }
    }

    @Override
    public void check() {
        if (centre == null) {
            centre = new CellPoints(geometry, 1);
            checkedIn = new long[count];
            handedness = new double[count];
        }
        double[] middle = new double[dimension];
        double[][][] slopes = derivatives();
        double[][] places = new double[dimension][];
        Arrays.setAll(places, this::position);
        for (int point = 0; point < count; point++) {
            if (point > 0 && elements[point] == elements[point - 1]) {
                handedness[point] = handedness[point - 1];
            } else if (checkedIn[point] != elements[point] + 1) {
                centre.place(0, elements[point], middle);
                handedness[point] = Math.signum(centre.determinant(0));
            }
            checkedIn[point] = elements[point] + 1;
            double lengths = SINGULAR * SINGULAR;
            double sum = 0;
            for (int column = 0; column < dimension; column++) {
                double squared = 0;
                for (int row = 0; row < dimension; row++) {
                    squared += slopes[row][column][point] * slopes[row][column][point];
                }
                lengths *= squared;
                sum += places[column][point];
            }
            double volume = determinant(point) * handedness[point];
            if (!(volume > Math.sqrt(lengths)) || !Double.isFinite(volume + sum)) {
                throw JacobianCheck.refusal(
                        geometry.describe(elements[point]), physicalPoint(point), volume < 0, !geometry.map.isEmpty());
            }
        }
    }
}
