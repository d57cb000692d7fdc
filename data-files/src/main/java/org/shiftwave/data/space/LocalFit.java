package org.shiftwave.data.space;

/** A polynomial of degree 1 or 2 around an origin, fitted to weighted values by least squares. */
final class LocalFit {
    /** Holds back curvature that the points hardly determine. A linear field has none, so it stays exact. */
    private static final double STIFFNESS = 1e-4;

    /** A term is left out if the others explain all but this share of it. */
    private static final double DEPENDENT = 1e-11;

    private final int dimension;
    private final int terms;
    private final double[] row;

    /** The upper triangle of the normal equations, with their right side as a last column. */
    private final double[][] sums;

    private double stiffness;

    LocalFit(int dimension, boolean isQuadratic) {
        this.dimension = dimension;
        terms = isQuadratic ? (dimension + 1) * (dimension + 2) / 2 : dimension + 1;
        row = new double[terms + 1];
        sums = new double[terms][terms + 1];
    }

    void add(double[] offset, double value, double weight) {
        row[0] = 1;
        System.arraycopy(offset, 0, row, 1, dimension);
        for (int i = 0, term = dimension + 1; term < terms; i++) {
            for (int j = i; j < dimension; j++) {
                row[term++] = offset[i] * offset[j];
            }
        }
        row[terms] = value;
        for (int i = 0; i < terms; i++) {
            double weighted = weight * row[i];
            for (int j = i; j <= terms; j++) {
                sums[i][j] += weighted * row[j];
            }
        }
        double squared = Vectors.dot(offset, offset);
        stiffness += STIFFNESS * weight * squared * squared;
    }

    /**
     * Solves it, once.
     *
     * @param result takes the three derivatives at the origin, and then the value
     * @return the variance of that value over the variance of the weighted mean. It is 1 at the points' centroid, and
     *     1 + m² at m of their standard deviations from it; infinite if they leave a slope open
     */
    double solve(double[] result) {
        double[] first = new double[terms];
        double[] unit = new double[terms];
        unit[0] = 1;
        for (int i = 0; i < terms; i++) {
            sums[i][i] += i > dimension ? stiffness : 0;
            first[i] = sums[i][i];
        }
        double leverage = 0;
        for (int i = 0; i < terms; i++) {
            if (!(sums[i][i] > DEPENDENT * first[i])) {
                sums[i][i] = Double.POSITIVE_INFINITY;
                leverage = Double.POSITIVE_INFINITY;
            }
            leverage += unit[i] * unit[i] / sums[i][i] * first[0];
            for (int below = i + 1; below < terms; below++) {
                double factor = sums[i][below] / sums[i][i];
                unit[below] -= factor * unit[i];
                for (int j = below; j <= terms; j++) {
                    sums[below][j] -= factor * sums[i][j];
                }
            }
        }
        for (int i = terms - 1; i >= 0; i--) {
            row[i] = sums[i][terms];
            for (int j = i + 1; j < terms; j++) {
                row[i] -= sums[i][j] * row[j];
            }
            row[i] /= sums[i][i];
        }
        System.arraycopy(row, 1, result, 0, dimension);
        result[3] = row[0];
        return leverage;
    }
}
