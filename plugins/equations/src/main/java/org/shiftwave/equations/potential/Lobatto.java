package org.shiftwave.equations.potential;

import java.util.Arrays;

/** Polynomials on the Gauss-Lobatto nodes of [-1, 1]. The flow needs nodes on the faces, whichever the sound has. */
final class Lobatto {
    private static final int NEWTON_STEPS = 20;

    final double[] nodes;
    final double[] weights;

    /** By row and column. */
    final double[][] derivative;

    final double[][] transpose;

    Lobatto(int degree) {
        nodes = new double[degree + 1];
        double[] legendre = new double[nodes.length];
        for (int node = 0; node <= degree; node++) {
            double x = -StrictMath.cos(Math.PI * node / degree);
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double before = 1;
                double last = x;
                for (int k = 2; k <= degree; k++) {
                    double next = ((2 * k - 1) * x * last - (k - 1) * before) / k;
                    before = last;
                    last = next;
                }
                x -= (x * last - before) / ((degree + 1) * last);
                legendre[node] = last;
            }
            nodes[node] = x;
        }
        weights = Arrays.stream(legendre)
                .map(value -> 2 / (degree * (degree + 1) * value * value))
                .toArray();
        derivative = new double[nodes.length][nodes.length];
        for (int row = 0; row <= degree; row++) {
            for (int column = 0; column <= degree; column++) {
                if (row != column) {
                    derivative[row][column] = legendre[row] / (legendre[column] * (nodes[row] - nodes[column]));
                    derivative[row][row] -= derivative[row][column];
                }
            }
        }
        transpose = new double[nodes.length][];
        Arrays.setAll(transpose, column -> ElementSpace.column(derivative, column));
    }
}
