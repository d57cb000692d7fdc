package org.shiftwave.observers.farfield;

import static org.shiftwave.observers.farfield.FreeStream.dot;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One tone anywhere outside the {@link BandQuadrature}, as the field of a monopole and a dipole at each of its points:
 *
 * <pre>û(x) = ∫ e^(iκ·d) [ F(R) div(φ B n) − 2 φ F′(R) n·d/R ] û(y) dV</pre>
 *
 * <p>Here d = x − y, R = √(dᵀ B⁻¹ d), and F is the field of a unit source in Helmholtz's equation. Nothing in it assumes
 * that x is far away. About an axis each point stands for a ring, with cos mθ as a factor.
 */
final class KirchhoffIntegral {
    /** A ring has this many more points than waves, which is enough even at the least distance. */
    private static final int SPARE_ON_A_RING = 40;

    /** The two unknowns at a point. */
    record Amplitudes(Phasor u, Phasor w) {}

    private final BandQuadrature band;
    private final FreeStream stream;
    private final double omega;
    private final double waveNumber;
    private final double[] carrier;

    /** Each point's strengths, with its weight and its part of the plane wave in them. */
    private final Phasor[] monopoles;

    private final Phasor[] dipoles;

    /**
     * Prepares the integral of one tone.
     *
     * @param amplitudes û at each point
     */
    KirchhoffIntegral(BandQuadrature band, FreeStream inMesh, double omega, Phasor[] amplitudes) {
        this.band = band;
        stream = band.sphere.axisymmetry().isPresent() ? inMesh.revolved() : inMesh;
        this.omega = omega;
        waveNumber = stream.waveNumber(omega);
        carrier = stream.carrier(omega);
        double trace = IntStream.range(0, carrier.length)
                .mapToDouble(axis -> stream.reduced[axis][axis])
                .sum();
        monopoles = new Phasor[band.size()];
        dipoles = new Phasor[band.size()];
        for (int point = 0; point < band.size(); point++) {
            Phasor share = Phasor.ofAngle(-dot(band.points[point], carrier))
                    .times(amplitudes[point])
                    .times(1 / Math.sqrt(stream.determinant));
            double[] conormal = FreeStream.times(stream.reduced, Arrays.copyOf(band.normals[point], carrier.length));
            double across = dot(band.normals[point], conormal);
            dipoles[point] = share.times(2 * band.weights[point]);
            monopoles[point] = share.times(band.slopes[point] * across
                    + band.weights[point] * (trace - across) / band.radii[point]
                    + dot(band.fades[point], conormal));
        }
    }

    /** Returns whether a point lies in front of all walls. */
    boolean reaches(double[] x) {
        return !band.mirrors.hide(x);
    }

    /** Returns the field of the band and of its images. */
    Amplitudes at(double[] x) {
        return band.mirrors.listeners(x).stream()
                .map(this::direct)
                .reduce((one, other) ->
                        new Amplitudes(one.u().plus(other.u()), one.w().plus(other.w())))
                .orElseThrow();
    }

    private Amplitudes direct(double[] x) {
        double[] d = new double[carrier.length];
        double[] sums = new double[4];
        for (int point = 0; point < band.size(); point++) {
            for (int axis = 0; axis < x.length; axis++) {
                d[axis] = x[axis] - band.points[point][axis];
            }
            if (d.length > x.length) {
                addRing(point, x[1], d, sums);
            } else {
                add(point, d, band.normals[point], 1, sums);
            }
        }
        Phasor wave = Phasor.ofAngle(dot(x, carrier));
        Phasor u = new Phasor(sums[0], sums[1]).times(wave);
        Phasor alongShift = new Phasor(sums[2], sums[3]).times(wave).plus(u.timesI(dot(carrier, stream.shift)));
        return new Amplitudes(u, u.timesI(omega).plus(alongShift).times(-stream.rho));
    }

    /** Adds the mean of the terms around a ring, for a listener at some y in the plane of the mesh. Half the ring will do. */
    private void addRing(int point, double y, double[] d, double[] sums) {
        int order = band.sphere.axisymmetry().orElseThrow().azimuthal();
        double radius = band.points[point][1];
        double waves = waveNumber * Math.sqrt(stream.inverse[1][1]) * radius;
        int count = (int) (waves + 5 * Math.cbrt(waves) + order + SPARE_ON_A_RING) / 2;
        double[] normal = {band.normals[point][0], 0, 0};
        for (int k = 0; k < count; k++) {
            double angle = Math.PI * (k + 0.5) / count;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            d[1] = y - radius * cos;
            d[2] = -radius * sin;
            normal[1] = band.normals[point][1] * cos;
            normal[2] = band.normals[point][1] * sin;
            add(point, d, normal, Math.cos(order * angle) / count, sums);
        }
    }

    /** Adds a share of one point's term of the bracket, and of the derivative of that term along a. */
    private void add(int point, double[] d, double[] normal, double share, double[] sums) {
        double squared = 0;
        double drift = 0;
        for (int axis = 0; axis < d.length; axis++) {
            double scaled = dot(stream.inverse[axis], d);
            squared += scaled * d[axis];
            drift += scaled * stream.shift[axis];
        }
        double r = Math.sqrt(squared);
        double rRate = drift / r;
        double facing = dot(normal, d) / r;
        double facingRate = (dot(normal, stream.shift) - facing * rRate) / r;
        double[] f = d.length == 2 ? cylindrical(r) : spherical(r);
        Phasor monopole = monopoles[point].times(share);
        Phasor dipole = dipoles[point].times(share);
        addProduct(sums, 0, f[0], f[1], monopole);
        addProduct(sums, 0, -facing * f[2], -facing * f[3], dipole);
        addProduct(sums, 2, rRate * f[2], rRate * f[3], monopole);
        // Helmholtz's equation gives F″ from F and F′.
        double ofValue = rRate * facing * waveNumber * waveNumber;
        double ofSlope = rRate * facing * (d.length - 1) / r - facingRate;
        addProduct(sums, 2, ofValue * f[0] + ofSlope * f[2], ofValue * f[1] + ofSlope * f[3], dipole);
    }

    private static void addProduct(double[] sums, int at, double real, double imaginary, Phasor factor) {
        sums[at] += real * factor.real() - imaginary * factor.imaginary();
        sums[at + 1] += real * factor.imaginary() + imaginary * factor.real();
    }

    /** Returns the parts of F = (i/4) H₀(K R), and of F′. */
    private double[] cylindrical(double r) {
        double[] bessel = Hankel.of(waveNumber * r);
        return new double[] {-bessel[1] / 4, bessel[0] / 4, waveNumber * bessel[3] / 4, -waveNumber * bessel[2] / 4};
    }

    /** Returns the parts of F = e^(iKR)/(4πR), and of F′. */
    private double[] spherical(double r) {
        Phasor wave = Phasor.ofAngle(waveNumber * r).times(1 / (4 * Math.PI * r));
        double real = wave.real();
        double imaginary = wave.imaginary();
        return new double[] {real, imaginary, -waveNumber * imaginary - real / r, waveNumber * real - imaginary / r};
    }
}
