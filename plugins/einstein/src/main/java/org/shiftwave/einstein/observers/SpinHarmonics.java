package org.shiftwave.einstein.observers;

import java.util.stream.IntStream;

/** The spherical harmonics of spin weight −2. They are orthonormal, and ₋₂Y₂₂ is √(5/64π) (1 + cos θ)² e^(2iφ). */
final class SpinHarmonics {
    private SpinHarmonics() {}

    /** Returns ₋₂Y_lm at the longitude 0, which is √((2l + 1)/4π) times Wigner's d^l_m2. */
    static double at(int l, int m, double theta) {
        double sum = 0;
        for (int k = Math.max(0, 2 - m); k <= Math.min(l + 2, l - m); k++) {
            sum += ((k + m) % 2 == 0 ? 1 : -1)
                    * Math.pow(Math.cos(theta / 2), 2 * (l - k) + 2 - m)
                    * Math.pow(Math.sin(theta / 2), 2 * k + m - 2)
                    / (factorial(l + 2 - k) * factorial(k) * factorial(l - m - k) * factorial(k + m - 2));
        }
        double norm = factorial(l + m) * factorial(l - m) * factorial(l + 2) * factorial(l - 2);
        return sum * Math.sqrt(norm * (2 * l + 1) / (4 * Math.PI));
    }

    private static double factorial(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (product, factor) -> product * factor);
    }
}
