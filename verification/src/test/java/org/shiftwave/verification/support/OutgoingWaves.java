package org.shiftwave.verification.support;

import org.apache.commons.math3.complex.Complex;

/** Outgoing waves of the time factor e^(−iωt), computed in another way than the product does. */
public final class OutgoingWaves {
    private static final double STEP = 0.004;
    private static final int STEPS = 2000;

    private OutgoingWaves() {}

    /** Returns Hankel's function of the first kind, of any real order, by Schläfli's integral along a smooth path. */
    public static Complex hankel(double order, double x) {
        Complex sum = Complex.ZERO;
        for (int step = -STEPS; step <= STEPS; step++) {
            double slope = Math.tanh(step * STEP);
            Complex t = new Complex(step * STEP, Math.PI / 2 * (1 + slope));
            Complex along = new Complex(1, Math.PI / 2 * (1 - slope * slope));
            sum = sum.add(t.sinh().multiply(x).subtract(t.multiply(order)).exp().multiply(along));
        }
        return sum.multiply(STEP).divide(new Complex(0, Math.PI));
    }

    /** Returns the field of a unit source in Helmholtz's equation, in 2D or 3D. */
    public static Complex ofSource(int dimension, double waveNumber, double distance) {
        return dimension == 2
                ? hankel(0, waveNumber * distance).multiply(new Complex(0, 0.25))
                : new Complex(0, waveNumber * distance).exp().divide(4 * Math.PI * distance);
    }
}
