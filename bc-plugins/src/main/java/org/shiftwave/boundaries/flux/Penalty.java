package org.shiftwave.boundaries.flux;

import java.util.Arrays;
import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.FaceFormulas;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.JumpWeights;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.Suitability;
import org.shiftwave.api.text.Numbers;

/**
 * The central flux, with a weak penalty on the jump in u. The central flux alone has spurious modes among
 * the physical ones, which spoil long runs on curved meshes; the penalty lifts them out of that range. It conserves an
 * energy at rest, and grows in supersonic flow, which it therefore refuses.
 */
public final class Penalty implements FluxPlugin {

    private static final Option<Double> STRENGTH = Option.number(
                    "strength", 0.05, "the penalty on the jump in u, in units of b_nn P(P + 1)/h")
            .mustBe(strength -> strength >= 0 && Double.isFinite(strength), "zero or positive");

    /** A stronger penalty gains little more accuracy, and shortens the step. */
    private static final double CHOSEN_STRENGTH = 0.2;

    /** From this strength on the field is right to 2 % even next to a point source. */
    private static final double STRENGTH_FOR_POINT_SOURCES = 0.3;

    private static final Flux CENTRAL = new Central();

    private record Sprung(double strength) implements Flux {

        @Override
        public void check(InterfaceBatch face) {
            double largest =
                    Arrays.stream(face.machSquared(), 0, face.size()).max().orElse(0);
            if (largest >= 1) {
                throw new InputException(
                        "",
                        "the penalty grows in flow that is not subsonic, and this one reaches Mach "
                                + Numbers.brief(Math.sqrt(largest)),
                        "Leave scheme.flux out, or set it to \"damped-upwind\".");
            }
        }

        @Override
        public boolean suitsPointSources() {
            return strength >= STRENGTH_FOR_POINT_SOURCES;
        }

        @Override
        public void value(InterfaceBatch face, double[] uStar) {
            CENTRAL.value(face, uStar);
        }

        @Override
        public void flux(InterfaceBatch face, double[] fStar) {
            CENTRAL.flux(face, fStar);
            double[] share = face.impedanceShare();

            double[] b = face.normalB();
            double[] inverseWidth = face.inverseWidth();
            double[] lower = face.lower().u();
            double[] upper = face.upper().u();
            double factor = strength * face.degree() * (face.degree() + 1);
            for (int i = 0; i < face.size(); i++) {

                // At a jump the softer side sets the penalty, which would otherwise shorten the step.
                double softness = 4 * share[i] * (1 - share[i]);
                fStar[i] += factor * softness * b[i] * inverseWidth[i] * (upper[i] - lower[i]);
            }
        }

        /** A flow that moves may come to be supersonic, so it is left to the passes, with which the check goes on. */
        @Override
        public Optional<JumpWeights> weights(FaceFormulas face) {
            Field share = face.impedanceShare();
            Field penalty = share.times(Field.ONE.minus(share))
                    .times(8 * strength * face.degree() * (face.degree() + 1))
                    .times(face.inverseWidth())
                    .times(face.normalB());
            return CENTRAL.weights(face)
                    .filter(central -> face.normalShift().isZero())
                    .map(central -> central.withPenalty(penalty));
        }
    }

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "penalty", "central, without its spurious modes; the most accurate for a medium at rest", STRENGTH);
    }

    @Override
    public Suitability suitability(ProblemTraits problem) {
        if (problem.mach() > 0 || problem.coefficientsMove()) {
            return Suitability.NONE;
        } else if (problem.hasPointSource()) {
            // Upwind is a little better there, unless u is prescribed or the source moves.
            return (problem.hasPrescribedValue() || problem.hasMovingSource()) && problem.isSpectral()
                    ? Suitability.GOOD.with(STRENGTH.name(), 2 * STRENGTH_FOR_POINT_SOURCES)
                    : Suitability.NONE;
        }
        // The end nodes of finite differences are P/3 times as far apart as spectral ones, and take a penalty that much
        // weaker.
        double softer = problem.isSpectral() ? 1 : 3.0 / (problem.degree() + 1);
        return Suitability.GOOD.with(STRENGTH.name(), softer * CHOSEN_STRENGTH);
    }

    @Override
    public Flux create(Options options, Context context) {
        return new Sprung(options.get(STRENGTH));
    }
}
