package org.shiftwave.solver.face;

import java.util.Arrays;
import org.shiftwave.api.spi.BoundaryBatch;

/** Traces on a boundary, with the gradient. */
class BoundaryValues extends FaceTraces implements BoundaryBatch.Values {
    final double[][] gradient;
    final double[] drift;

    BoundaryValues(int dimension, int count) {
        super(count);
        gradient = new double[dimension][count];
        drift = new double[count];
    }

    /** Writes, at each node, the product of the gradient with a vector. */
    final void project(double[][] vector, double[] product) {
        Arrays.fill(product, 0);
        for (int axis = 0; axis < gradient.length; axis++) {
            for (int node = 0; node < product.length; node++) {
                product[node] += vector[axis][node] * gradient[axis][node];
            }
        }
    }

    @Override
    public double[] gradient(int axis) {
        return secondPass(gradient[axis]);
    }

    @Override
    public double[] drift() {
        return secondPass(drift);
    }
}
