package org.shiftwave.observers.farfield;

import java.util.Arrays;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/** The points at which the observer samples u, placed and checked for one simulation. */
final class SamplePoints {
    private static final int MOST_WAVES_IN_2D = 10_000;
    private static final int MOST_WAVES_IN_3D = 200;
    private static final int MOST_WAVES_ABOUT_AN_AXIS = 500;
    private static final int MOST_NEAR_WAVES_IN_2D = 600;
    private static final int MOST_NEAR_WAVES_IN_3D = 48;

    /** The band's width, as a fraction of the wavelength or of the radius. That spans several nodes of any mesh that holds the tone. */
    private static final double WIDTH = 0.6;

    /** Below this fraction of that width, the noise of a coarse mesh can reach a per cent. */
    private static final double LEAST_WIDTH = 0.2;

    /** The waves around the band that resolve a step of sin⁴ which is one radian wide. */
    private static final double WAVES_IN_A_FADE = 16;

    final SurfaceQuadrature surface;
    final FreeStream stream;
    final BandQuadrature band;

    /** Where u is what it would be at each of the band's points, if the walls were not there but its images were. */
    private final double[][] places;

    /**
     * Places the points.
     *
     * @param distance where the far field is wanted
     * @throws InputException if the surface or a tone does not suit the simulation
     */
    SamplePoints(Sphere sphere, double[] omegas, double distance, Surroundings surroundings, Solution start) {
        double lowest = Arrays.stream(omegas).min().orElseThrow();
        double highest = Arrays.stream(omegas).max().orElseThrow();
        boolean is2d = sphere.dimension() == 2;
        SurfaceChecks checks = new SurfaceChecks(surroundings, start, sphere, 2 * Math.PI / lowest);
        surface = checks.surface;
        stream = checks.stream;
        if (Double.isNaN(stream.waveNumber(lowest))) {
            throw new InputException(
                    FarField.FREQUENCIES.name(),
                    "the potential lets no wave of the lowest frequency travel",
                    "Leave it out: it has no far field.");
        }
        double waveNumber = stream.largestWaveNumber(highest);
        if (waveNumber * sphere.radius()
                > (sphere.axisymmetry().isPresent()
                        ? MOST_WAVES_ABOUT_AN_AXIS
                        : is2d ? MOST_WAVES_IN_2D : MOST_WAVES_IN_3D)) {
            throw new InputException(
                    FarField.FREQUENCIES.name(),
                    "the surface is " + Numbers.brief(Math.rint(waveNumber * sphere.radius()), 4)
                            + " wavelengths around, which is more than the far field can resolve",
                    "Give frequencies in cycles per unit of time, in the units of the case.");
        }
        double wanted = WIDTH * Math.min(sphere.radius(), 2 * Math.PI * stream.soundSpeed() / highest);
        double outward = checks.clearanceOutward(Math.min(wanted, (distance - sphere.radius()) / 2));
        double inward = checks.clearanceInward(wanted - outward);
        if (outward + inward < LEAST_WIDTH * wanted) {
            surroundings.warn(
                    FarField.RADIUS.name(),
                    "The surface has too little clearance, so the far field may be off by some per cent. Leave "
                            + Numbers.brief(wanted, 4)
                            + " between it and the layers or the boundary outside, or the sources and bodies inside.");
            inward = Math.max(
                    inward, Math.min(LEAST_WIDTH * wanted - outward, 0.7 * (sphere.radius() - checks.lastInside)));
        }
        double inner = sphere.radius() - inward;
        double outer = sphere.radius() + outward;
        // The sound and the field of a point source each have up to so many waves around the band. Whatever is near the
        // band, inside or outside, adds modes that decay with the ratio of the radii.
        double waves = waveNumber * (inner + outer) / 2;
        double nearness =
                Math.max(checks.lastInside / (0.7 * inner + 0.3 * outer), (0.3 * inner + 0.7 * outer) / distance);
        double near = Math.min(
                Math.log(1e-3) / Math.log(Math.max(0.6, nearness)),
                is2d ? MOST_NEAR_WAVES_IN_2D : MOST_NEAR_WAVES_IN_3D);
        double aroundBand = (is2d ? 2 : 1) * (2 * waves + Math.max(near, 5 * Math.cbrt(waves)));
        // The band fades out where it enters one of its images, over an angle that is smaller the farther off that is.
        double offset = checks.mirrors.otherSurfaces().stream()
                .mapToDouble(image -> sphere.relativeDistance(image.centre()))
                .filter(apart -> apart * sphere.radius() < 2 * outer)
                .map(apart -> Math.min(1, apart))
                .max()
                .orElse(0);
        double aroundFade = Math.min(
                WAVES_IN_A_FADE * offset * outer / (outer - inner),
                is2d ? MOST_NEAR_WAVES_IN_2D : 2 * MOST_NEAR_WAVES_IN_3D);
        SurfaceQuadrature rays = new SurfaceQuadrature(sphere, (int) Math.ceil(aroundBand + aroundFade));
        band = new BandQuadrature(sphere, rays, inner, outer, checks.mirrors);
        places = Arrays.stream(band.points).map(checks.mirrors::fold).toArray(double[][]::new);
        // This refuses, before the run, a point outside the mesh that the checks have missed.
        start.valuesAt("u", places);
    }

    /** Returns the number of signals. */
    int signals() {
        return band.size() + 1;
    }

    /** Returns u at each point, and last the mean of u². */
    double[] sample(Solution solution, String field) {
        double[] signals = Arrays.copyOf(solution.valuesAt(field, places), signals());
        signals[band.size()] = band.mean(point -> signals[point] * signals[point]);
        return signals;
    }

    /** Returns the mean square of u over the band and over time, given its amplitudes in some tones. */
    double power(Phasor[][] tones) {
        return Arrays.stream(tones)
                .mapToDouble(tone -> band.mean(point -> tone[point].squared()) / 2)
                .sum();
    }

    /** Returns the variance of u in time, averaged over the band, given the mean of each signal. */
    double variance(double[] means) {
        return means[band.size()] - band.mean(point -> means[point] * means[point]);
    }
}
