package org.shiftwave.acoustics.wall;

import org.shiftwave.api.spi.BoundaryBatch;

/** The derivative in time of u on a face. */
final class SolutionRate {
    private SolutionRate() {}

    /** Writes w/rho + a·G, which is u_t plus the damping times u. */
    static void write(BoundaryBatch face, BoundaryBatch.Values of, double[] rates) {
        double[] w = of.w();
        double[] drift = of.drift();
        double[] conormal = of.conormal();
        double[] rho = face.rho();
        double[] shift = face.normalShift();
        double[] b = face.normalB();
        for (int i = 0, size = face.size(); i < size; i++) {
            rates[i] = w[i] / rho[i] + drift[i] + shift[i] * conormal[i] / b[i];
        }
    }
}
