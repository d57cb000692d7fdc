package org.shiftwave.acoustics.port;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispersionTest {
    private static final double CUT_ON = 3;
    private static final int SIZE = Dispersion.VARIABLES;

    /** Returns the approximate f for u = e^(-iωt), from the steady state of the oscillators: real part, then imaginary. */
    private static Complex approximate(double omega) {
        DMatrixRMaj system = new DMatrixRMaj(2 * SIZE, 2 * SIZE);
        double[] rates = new double[SIZE];
        for (int column = 0; column < SIZE; column++) {
            double[] unit = new double[SIZE];
            unit[column] = 1;
            Dispersion.rates(CUT_ON, 0, unit, 0, rates);
            for (int row = 0; row < SIZE; row++) {
                system.set(row, column, -rates[row]);
                system.set(SIZE + row, SIZE + column, -rates[row]);
            }
            system.set(column, SIZE + column, omega);
            system.set(SIZE + column, column, -omega);
        }
        DMatrixRMaj drive = new DMatrixRMaj(2 * SIZE, 1);
        Dispersion.rates(CUT_ON, 1, new double[SIZE], 0, drive.data);
        DMatrixRMaj state = new DMatrixRMaj(2 * SIZE, 1);
        CommonOps_DDRM.solve(system, drive, state);
        return new Complex(
                Dispersion.excess(CUT_ON, state.data, 0), Dispersion.excess(CUT_ON, state.data, SIZE) - omega);
    }

    @ParameterizedTest
    @CsvSource({"1.05, 100, 4e-4", "1.03, 1.05, 2e-3", "1.01, 1.03, 0.05", "0.95, 0.99, 0.012", "1e-3, 0.95, 6e-3"})
    void reflectsLittle(double from, double to, double most) {
        for (double ratio = from; ratio < to; ratio *= 1.003) {
            Complex exact =
                    new Complex(CUT_ON * CUT_ON * (1 - ratio * ratio)).sqrt().conjugate();
            Complex found = approximate(ratio * CUT_ON);
            assertEquals(0, found.subtract(exact).divide(found.add(exact)).abs(), most, "at " + ratio);
        }
    }

    @Test
    void takesEnergyOutAtEveryFrequency() {
        for (double ratio = 1e-3; ratio < 10; ratio += 1e-3) {
            assertTrue(approximate(ratio * CUT_ON).getImaginary() < 1e-11, "at " + ratio);
        }
    }
}
