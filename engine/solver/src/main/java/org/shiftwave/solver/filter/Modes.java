package org.shiftwave.solver.filter;

import java.util.Arrays;
import org.shiftwave.solver.grid.AxisOperator;

/**
 * The polynomials that are orthonormal in an operator's quadrature, at its nodes. On Gauss's rules they are Legendre's. On
 * any rule, damping them never adds to the norm.
 */
final class Modes {
    private final AxisOperator operator;

    /** By mode and node. */
    private final double[][] values;

    Modes(AxisOperator operator) {
        this.operator = operator;
        int size = operator.size();
        values = new double[size][size];
        for (int mode = 0; mode < size; mode++) {
            double[] own = values[mode];
            double[] last = values[Math.max(0, mode - 1)];
            boolean isMean = mode == 0;
            Arrays.setAll(own, node -> isMean ? 1 : operator.node(node) * last[node]);
            // The second round removes what rounding leaves of the first.
            for (int round = 0; round < 2 * mode; round++) {
                double[] lower = values[round % mode];
                double share = product(own, lower);
                Arrays.setAll(own, node -> own[node] - share * lower[node]);
            }
            double norm = Math.sqrt(product(own, own));
            Arrays.setAll(own, node -> own[node] / norm);
        }
    }

    private double product(double[] left, double[] right) {
        double sum = 0;
        for (int node = 0; node < left.length; node++) {
            sum += operator.weight(node) * left[node] * right[node];
        }
        return sum;
    }

    /** Returns, by row and column, the matrix that multiplies each mode of some nodal values by a factor. */
    double[][] scaling(double[] factors) {
        double[][] matrix = new double[values.length][values.length];
        for (int mode = 0; mode < values.length; mode++) {
            for (int row = 0; factors[mode] != 0 && row < values.length; row++) {
                double weight = factors[mode] * values[mode][row];
                for (int column = 0; column < values.length; column++) {
                    matrix[row][column] += weight * values[mode][column] * operator.weight(column);
                }
            }
        }
        return matrix;
    }
}
