package org.shiftwave.solver.boundary;

import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;

/** The gradient along the boundary of values on some sides of elements, taken within each side. */
final class TangentialDerivative {
    private final AxisOperator operator;
    /** By direction along a side, physical axis and node: the gradient along the face of that reference coordinate. */
    final double[][][] metric;

    TangentialDerivative(Grid grid, FaceMedium medium) {
        operator = grid.operator();
        Points points = medium.points();
        metric = new double[grid.dimension() - 1][grid.dimension()][points.count()];
        for (int node = 0; node < points.count(); node++) {
            NeighbourSide side = medium.sides().get(node / grid.layout().faceNodes());
            for (int direction = 0; direction < metric.length; direction++) {
                int along = Sides.along(side.side(), direction);
                double scale = 2 / grid.geometry().width(side.element(), along);
                double across = 0;
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    across += medium.normal(axis)[node] * points.inverse(along, axis, node);
                }
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    metric[direction][axis][node] =
                            scale * (points.inverse(along, axis, node) - across * medium.normal(axis)[node]);
                }
            }
        }
    }

    /** Adds one physical component of the gradient of some values to a result. */
    void add(int axis, double[] values, double[] result) {
        for (int direction = 0; direction < metric.length; direction++) {
            int stride = direction == 0 ? 1 : operator.size();
            double[] weights = metric[direction][axis];
            for (int node = 0; node < weights.length; node++) {
                if (weights[node] != 0) {
                    int row = node / stride % operator.size();
                    double sum = 0;
                    for (int column = operator.first(row); column < operator.end(row); column++) {
                        sum += operator.derivative(row, column) * values[node + (column - row) * stride];
                    }
                    result[node] += weights[node] * sum;
                }
            }
        }
    }
}
