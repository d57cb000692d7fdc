package org.shiftwave.analysis.modes;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Linear least squares that tolerates dependent columns. */
final class LeastSquares {
    private LeastSquares() {}

    /** Returns the X that brings A X nearest to B. It may overwrite both. */
    static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquaresQrPivot(true, false);
        if (!solver.setA(a)) {
            throw new ArithmeticException("the least-squares problem is singular; try another range of times");
        }
        solver.solve(b, x);
        return x;
    }
}
