package org.shiftwave.verification.paper;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.BesselJ;

/**
 * The closed form of the paper's 2D pulse in a channel without ends: the free solution and its images in the walls.
 *
 * <p>In the frame of the stream, u solves the plain wave equation from u₀ = 10 exp(-r²) with u_t = -a ∂u₀/∂y. The
 * Hankel transform of u₀ is 5 exp(-k²/4), so that at radius r and height η above the centre
 *
 * <pre>u = ∫ 5 exp(-k²/4) [cos(s k t) J₀(k r) + (a/s) (η/r) sin(s k t) J₁(k r)] k dk</pre>
 */
final class ChannelPulse {
    /** Beyond this wave number the transform is below rounding. */
    private static final int LAST_WAVE_NUMBER = 12;

    /** Further than this ahead of its front, the pulse is below rounding. */
    private static final double WIDTH = 6.5;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

    private ChannelPulse() {}

    /** It holds until an echo has crossed the channel, which takes longer than the experiment lasts. */
    static double at(PaperFlow regime, double x, double y, double t) {
        double height = y + regime.a * t - 5;
        return DoubleStream.of(-10, 10, 30)
                .map(centre -> free(regime, Math.hypot(x - centre, height), height, t))
                .sum();
    }

    private static double free(PaperFlow regime, double radius, double height, double t) {
        double speed = regime.soundSpeed();
        if (radius > speed * t + WIDTH) {
            return 0;
        }
        double dipole = radius == 0 ? 0 : regime.a / speed * height / radius;
        return IntStream.range(0, LAST_WAVE_NUMBER)
                .mapToDouble(panel -> RULE.integrate(offset -> {
                    double k = panel + offset;
                    double ring = Math.cos(speed * k * t) * BesselJ.value(0, k * radius)
                            + dipole * Math.sin(speed * k * t) * BesselJ.value(1, k * radius);
                    return 5 * Math.exp(-k * k / 4) * ring * k;
                }))
                .sum();
    }
}
