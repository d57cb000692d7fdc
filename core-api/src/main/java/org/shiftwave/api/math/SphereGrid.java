package org.shiftwave.api.math;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Points of the unit sphere on circles of latitude, which project a function onto the spherical harmonics: a Fourier sum
 * along each circle, and Fejér's rule across them. Harmonics are orthonormal, with the Condon-Shortley sign.
 */
public final class SphereGrid {
    private final int circles;
    private final int meridians;
    private final double[] weights;
    private final double[] cosines;
    private final double[] sines;

    /** Creates a grid that integrates every product of harmonics whose two degrees add up to no more than given. */
    public SphereGrid(int exactDegree) {
        circles = exactDegree + 1;
        // A multiple of four has the symmetry of a cubed sphere, so that modes that it cannot mix stay apart.
        meridians = 4 * (exactDegree / 4 + 1);
        weights = IntStream.range(0, circles).mapToDouble(this::weight).toArray();
        cosines = IntStream.range(0, meridians)
                .mapToDouble(j -> Math.cos(2 * Math.PI * j / meridians))
                .toArray();
        sines = IntStream.range(0, meridians)
                .mapToDouble(j -> Math.sin(2 * Math.PI * j / meridians))
                .toArray();
    }

    private double colatitude(int circle) {
        return Math.PI * (circle + 0.5) / circles;
    }

    /** Returns the quadrature weight of each point of a circle. */
    private double weight(int circle) {
        double sum = IntStream.rangeClosed(1, circles / 2)
                .mapToDouble(k -> Math.cos(2 * k * colatitude(circle)) / (4.0 * k * k - 1))
                .sum();
        return 2 * (1 - 2 * sum) / circles * 2 * Math.PI / meridians;
    }

    /** Returns a point's quadrature weight, which is a solid angle. */
    public double solidAngle(int point) {
        return weights[point / meridians];
    }

    /** Returns the points on a sphere, circle by circle. */
    public double[][] points(List<Double> centre, double radius) {
        double[][] points = new double[circles * meridians][];
        Arrays.setAll(points, point -> {
            double theta = colatitude(point / meridians);
            return new double[] {
                centre.get(0) + radius * Math.sin(theta) * cosines[point % meridians],
                centre.get(1) + radius * Math.sin(theta) * sines[point % meridians],
                centre.get(2) + radius * Math.cos(theta)
            };
        });
        return points;
    }

    /** Returns the real and the imaginary part of ∫ u Y*_lm dΩ for each m from −l to l, given a real u at the points. */
    public double[] project(double[] u, int l) {
        double[] parts = new double[2 * (2 * l + 1)];
        for (int m = 0; m <= l; m++) {
            double real = 0;
            double imaginary = 0;
            for (int circle = 0; circle < circles; circle++) {
                double weight = weights[circle] * legendre(l, m, colatitude(circle));
                for (int j = 0; j < meridians; j++) {
                    real += weight * u[circle * meridians + j] * cosines[m * j % meridians];
                    imaginary -= weight * u[circle * meridians + j] * sines[m * j % meridians];
                }
            }
            int sign = m % 2 == 0 ? 1 : -1;
            parts[2 * (l - m)] = sign * real;
            parts[2 * (l - m) + 1] = -sign * imaginary;
            parts[2 * (l + m)] = real;
            parts[2 * (l + m) + 1] = imaginary;
        }
        return parts;
    }

    /** Returns Y_lm at the longitude 0, by the recurrence in l that keeps the norm and so cannot overflow. */
    private static double legendre(int l, int m, double theta) {
        double value = Math.sqrt(1 / (4 * Math.PI));
        for (int k = 1; k <= m; k++) {
            value *= -Math.sqrt((2 * k + 1.0) / (2 * k)) * Math.sin(theta);
        }
        double before = 0;
        double lastFactor = 1;
        for (int k = m + 1; k <= l; k++) {
            double factor = Math.sqrt((4.0 * k * k - 1) / (k * k - m * m));
            double next = factor * (Math.cos(theta) * value - before / lastFactor);
            before = value;
            value = next;
            lastFactor = factor;
        }
        return value;
    }
}
