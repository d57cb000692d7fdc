package org.shiftwave.solver.method;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The largest magnitude of a small matrix's eigenvalues. */
public final class SpectralRadius {
    private SpectralRadius() {}

    /** Returns it by Gelfand's formula, by squaring: the root of the norm of the power 2^40. */
    public static double of(double[][] matrix) {
        int size = matrix.length;
        double[][] power = matrix;
        double logarithm = 0;
        for (double root = 1; root > 1e-12; root /= 2) {
            double[][] square = new double[size][size];
            double norm = 0;
            for (double[] row : power) {
                for (double entry : row) {
                    norm = Math.max(norm, Math.abs(entry));
                }
            }
            if (norm == 0) {
                return 0;
            }
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < size; k++) {
                    double factor = power[i][k] / (norm * norm);
                    for (int j = 0; factor != 0 && j < size; j++) {
                        square[i][j] += factor * power[k][j];
                    }
                }
            }
            logarithm += root * StrictMath.log(norm);
            power = square;
        }
        return StrictMath.exp(logarithm);
    }

    /** Returns the largest imaginary part of any eigenvalue; or the whole radius, if the eigenvalues are not found. */
    public static double ofImaginaryParts(double[][] matrix) {
        try {
            return Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getImagEigenvalues())
                    .max()
                    .orElseThrow();
        } catch (MathIllegalStateException | MathArithmeticException stalled) {
            return of(matrix);
        }
    }
}
