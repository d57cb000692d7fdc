package org.shiftwave.analysis.spectrum;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.spi.Integrator;

/** The values z = step · λ for which an integrator does not amplify the solution of y' = λy. */
public final class StabilityRegion {
    /** A gain this small a step is rounding: it would take ten billion steps to show. */
    private static final double MOST_GAIN = 1 + 1e-10;

    private static final double STRIDE = 0.01;

    private final double[] polynomial;

    /** Creates the region of an integrator. */
    public StabilityRegion(Integrator integrator) {
        polynomial = integrator.stabilityPolynomial();
    }

    /** Returns |R(z)|, the factor by which one step multiplies a mode. */
    public double gain(double real, double imaginary) {
        double sumReal = 0;
        double sumImaginary = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            double next = sumReal * real - sumImaginary * imaginary + polynomial[power];
            sumImaginary = sumReal * imaginary + sumImaginary * real;
            sumReal = next;
        }
        return Math.hypot(sumReal, sumImaginary);
    }

    /** Returns how far a ray from the origin runs before it first leaves the region. */
    public double reach(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        // No consistent explicit method of s stages reaches further than 2 s².
        double furthest = 2.0 * polynomial.length * polynomial.length;
        double inside = 0;
        while (inside < furthest && gain((inside + STRIDE) * cos, (inside + STRIDE) * sin) <= MOST_GAIN) {
            inside += STRIDE;
        }
        for (double stride = STRIDE / 2; stride > 1e-12; stride /= 2) {
            if (gain((inside + stride) * cos, (inside + stride) * sin) <= MOST_GAIN) {
                inside += stride;
            }
        }
        return inside;
    }

    /** Returns the longest step up to which it amplifies no mode. No step mends one that grows, so that is left out. */
    public double longestStep(List<Complex> eigenvalues) {
        return eigenvalues.stream()
                .map(value -> new Complex(Math.min(value.getReal(), 0), Math.abs(value.getImaginary())))
                .filter(value -> value.abs() > 0)
                .mapToDouble(value -> reach(value.getArgument()) / value.abs())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
