package org.shiftwave.solver.timestep;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.shiftwave.solver.grid.AxisOperator;

/** The norm of the discrete derivative on a periodic chain of reference elements. */
public final class DerivativeNorm {
    private static final int ITERATIONS = 40;

    private DerivativeNorm() {}

    /** Returns it in the norm of H, with the mean of the two sides on each face. */
    public static double of(AxisOperator operator) {
        // The extremes are at neighbours that are equal or opposite.
        return Math.max(of(operator, 1), of(operator, -1));
    }

    /** Power iteration on the derivative's square: it is skew, so that is minus its adjoint times itself. */
    private static double of(AxisOperator operator, int phase) {

        double[] vector =
                new SplittableRandom(1).doubles(operator.size(), -1, 1).toArray();
        double growth = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] image = derive(operator, derive(operator, vector, phase), phase);
            double length = norm(operator, image);
            growth = length / norm(operator, vector);
            if (length == 0) {
                break;
            }
            Arrays.setAll(vector, i -> image[i] / length);
        }
        return Math.sqrt(growth);
    }

    private static double[] derive(AxisOperator operator, double[] values, int phase) {
        double lower = 0;
        double upper = 0;
        for (int j = 0; j < values.length; j++) {
            lower += operator.trace(0)[j] * values[j];
            upper += operator.trace(1)[j] * values[j];
        }
        double upperFace = (upper + phase * lower) / 2;
        double[] slope = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            slope[i] = (phase * operator.lift(0)[i] + operator.lift(1)[i]) * upperFace;
            for (int j = operator.first(i); j < operator.end(i); j++) {
                slope[i] += operator.weak(i, j) * values[j];
            }
        }
        return slope;
    }

    private static double norm(AxisOperator operator, double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += operator.weight(i) * values[i] * values[i];
        }
        return Math.sqrt(sum);
    }
}
