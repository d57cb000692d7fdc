package org.shiftwave.solver.engine;

import java.util.SplittableRandom;
import org.shiftwave.solver.grid.Element;

/** The norm of the discrete derivative on a periodic chain of reference elements. */
final class DerivativeNorm {
    private static final int ITERATIONS = 40;

    private DerivativeNorm() {}

    /** Returns it in the norm of H, with the mean of the two sides on each face. */
    static double of(Element element) {
        // The extremes are at neighbours that are equal or opposite.
        return Math.max(of(element, 1), of(element, -1));
    }

    /** Power iteration on the derivative's square: it is skew, so that is minus its adjoint times itself. */
    private static double of(Element element, int phase) {

        double[] vector = new SplittableRandom(1).doubles(element.size(), -1, 1).toArray();
        double growth = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] image = derive(element, derive(element, vector, phase), phase);
            double length = norm(element, image);
            growth = length / norm(element, vector);
            if (length == 0) {
                break;
            }
            for (int i = 0; i < vector.length; i++) {
                vector[i] = image[i] / length;
            }
        }
        return Math.sqrt(growth);
    }

    private static double[] derive(Element element, double[] values, int phase) {
        double lower = 0;
        double upper = 0;
        for (int j = 0; j < values.length; j++) {
            lower += element.trace(0)[j] * values[j];
            upper += element.trace(1)[j] * values[j];
        }
        double upperFace = (upper + phase * lower) / 2;
        double[] slope = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            slope[i] = (phase * element.lift(0)[i] + element.lift(1)[i]) * upperFace;
            for (int j = element.first(i); j < element.end(i); j++) {
                slope[i] += element.weak(i, j) * values[j];
            }
        }
        return slope;
    }

    private static double norm(Element element, double[] values) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += element.weight(i) * values[i] * values[i];
        }
        return Math.sqrt(sum);
    }
}
