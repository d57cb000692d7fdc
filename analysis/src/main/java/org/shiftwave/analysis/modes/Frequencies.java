package org.shiftwave.analysis.modes;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.shiftwave.analysis.spectrum.Eigenvalues;

/**
 * Finds the complex frequencies in a series by ESPRIT (Roy and Kailath, 1989). Delayed copies of a sum of exponentials
 * span a space that a shift by one sample maps to itself, and the eigenvalues of that map are their factors per sample.
 */
final class Frequencies {
    private static final int MOST_DELAYS = 120;
    private static final int LEAST_DELAYS = 24;
    private static final int MOST_ENTRIES = 4_000_000;

    /** Directions weaker than this share of the strongest are rounding. */
    private static final double WEAKEST = 1e-12;

    private Frequencies() {}

    /** Returns each ω, with a real part of 0 or more, of the terms exp(-iωt). */
    static List<Complex> in(Samples samples) {
        Samples even = samples.evenlySpaced();
        DMatrixRMaj basis = signalSpace(delayed(even.values()));
        int rows = basis.numRows;
        DMatrixRMaj shift = LeastSquares.solve(
                CommonOps_DDRM.extract(basis, 0, rows - 1, 0, basis.numCols),
                CommonOps_DDRM.extract(basis, 1, rows, 0, basis.numCols));
        double interval = even.meanInterval();
        return Eigenvalues.of(shift).stream()
                .filter(factor -> factor.getImaginary() >= 0 && factor.abs() > 0)
                .map(factor -> new Complex(Math.abs(factor.getArgument()), Math.log(factor.abs())).divide(interval))
                .toList();
    }

    /** The delays span a third of the series. Where they skip samples they are irregular, so that nothing aliases. */
    private static DMatrixRMaj delayed(double[] values) {
        int span = values.length / 3;
        int columns = Math.min(span, Math.max(LEAST_DELAYS, Math.min(MOST_DELAYS, MOST_ENTRIES / values.length)));
        SplittableRandom random = new SplittableRandom(1);
        DMatrixRMaj matrix = new DMatrixRMaj(values.length - span + 1, columns);
        for (int column = 0; column < columns; column++) {
            int delay = (int) random.nextLong((long) span * column / columns, span * (column + 1L) / columns);
            for (int row = 0; row < matrix.numRows; row++) {
                matrix.unsafe_set(row, column, values[row + delay]);
            }
        }
        return matrix;
    }

    /** Keeps the singular vectors that stand clear of the noise, whose level the weaker ones show. */
    private static DMatrixRMaj signalSpace(DMatrixRMaj delayed) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd =
                DecompositionFactory_DDRM.svd(delayed.numRows, delayed.numCols, true, false, true);
        if (!svd.decompose(delayed)) {
            throw new ArithmeticException("the singular value iteration did not converge; try another range of times");
        }
        double[] strengths = svd.getSingularValues();
        int count = svd.numberOfSingularValues();
        DMatrixRMaj vectors = svd.getU(null, false);
        SingularOps_DDRM.descendingOrder(vectors, false, strengths, count, null, false);
        double threshold = Math.max(WEAKEST * strengths[0], 4 * strengths[3 * count / 4]);
        long clear =
                Arrays.stream(strengths, 0, count).filter(s -> s > threshold).count();
        return CommonOps_DDRM.extract(vectors, 0, vectors.numRows, 0, (int) Math.max(1, clear));
    }
}
