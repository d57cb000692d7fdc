package org.shiftwave.solver.engine;

/** The part of an integrator's stability region that a step can rely on. */
final class StabilityRegion {
    /** Methods that amplify waves by less than this in a step, as all of low order do, still count as stable. */
    private static final double TOLERANCE = 1e-6;

    private static final int RAYS = 16;

    private StabilityRegion() {}

    /** Returns the radius of the largest half disc, left of the imaginary axis, where |R(z)| ≤ 1. */
    static double radius(double[] polynomial) {
        double radius = 2.0 * polynomial.length * polynomial.length;
        for (int ray = 0; ray <= RAYS; ray++) {
            double real = -Math.sin(Math.PI / 2 * ray / RAYS);
            double imaginary = Math.cos(Math.PI / 2 * ray / RAYS);
            double reach = 1e-4;
            for (double growth = 1.1; growth > 1.001; growth = Math.sqrt(growth)) {
                while (reach < radius && isStable(polynomial, growth * reach * real, growth * reach * imaginary)) {
                    reach *= growth;
                }
            }
            radius = Math.min(radius, reach);
        }
        return radius;
    }

    private static boolean isStable(double[] polynomial, double x, double y) {
        double real = 0;
        double imaginary = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            double next = real * x - imaginary * y + polynomial[power];
            imaginary = real * y + imaginary * x;
            real = next;
        }
        return real * real + imaginary * imaginary <= 1 + 2 * TOLERANCE;
    }
}
