package org.shiftwave.observers.farfield;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;

/**
 * The uniform medium outside the surface. With B = b − rho a aᵀ, a tone in it is a plane wave e^(iκ·x) times a solution
 * of Helmholtz's equation in the distance √(xᵀ B⁻¹ x).
 */
final class FreeStream {
    final double[] shift;
    final double[][] b;
    final double rho;
    final double potential;

    /** B, its inverse and its determinant. */
    final double[][] reduced;

    final double[][] inverse;
    final double determinant;

    /** Takes the mean of each coefficient. */
    FreeStream(Coefficients coefficients, ToDoubleFunction<Field> mean) {
        shift = coefficients.a().stream().mapToDouble(mean).toArray();
        b = coefficients.b().stream()
                .map(row -> row.stream().mapToDouble(mean).toArray())
                .toArray(double[][]::new);
        rho = mean.applyAsDouble(coefficients.rho());
        potential = mean.applyAsDouble(coefficients.potential());
        int dimension = shift.length;
        reduced = new double[dimension][dimension];
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                reduced[i][j] = b[i][j] - rho * shift[i] * shift[j];
            }
        }
        DMatrixRMaj matrix = new DMatrixRMaj(reduced);
        determinant = CommonOps_DDRM.det(matrix);
        CommonOps_DDRM.invert(matrix);
        inverse = matrix.get2DData();
    }

    /** Returns the stream in a body of revolution, of which this is the section. It runs along the axis. */
    FreeStream revolved() {
        Field radial = Field.of(b[1][1]);
        return new FreeStream(
                Coefficients.of(
                                List.of(Field.of(shift[0]), Field.ZERO, Field.ZERO),
                                List.of(
                                        List.of(Field.of(b[0][0]), Field.ZERO, Field.ZERO),
                                        List.of(Field.ZERO, radial, Field.ZERO),
                                        List.of(Field.ZERO, Field.ZERO, radial)))
                        .withRho(Field.of(rho))
                        .withPotential(Field.of(potential)),
                Field::constantValue);
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    /** B has at most one eigenvalue that is not positive, so it is positive definite if its determinant is positive. */
    boolean isSubsonic() {
        return determinant > 1e-6 * Math.pow(meanB(), shift.length);
    }

    double meanB() {
        return IntStream.range(0, shift.length)
                .mapToDouble(axis -> b[axis][axis])
                .average()
                .orElseThrow();
    }

    double soundSpeed() {
        return Math.sqrt(meanB() / rho);
    }

    /** Returns κ. */
    double[] carrier(double omega) {
        return Arrays.stream(times(inverse, shift))
                .map(entry -> omega * rho * entry)
                .toArray();
    }

    /** Returns the wave number in Helmholtz's equation, or NaN if the potential lets no such tone travel. */
    double waveNumber(double omega) {
        double squared = rho * omega * omega - potential + omega * rho * dot(shift, carrier(omega));
        return squared > 0 ? Math.sqrt(squared) : Double.NaN;
    }

    /** Estimates the largest wave number of Helmholtz's solution, over all directions, in the unscaled coordinates. */
    double largestWaveNumber(double omega) {
        return waveNumber(omega)
                * Math.sqrt(Arrays.stream(inverse)
                        .mapToDouble(row -> Math.sqrt(dot(row, row)))
                        .max()
                        .orElseThrow());
    }
}
