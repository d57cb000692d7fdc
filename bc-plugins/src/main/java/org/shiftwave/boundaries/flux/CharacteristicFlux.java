package org.shiftwave.boundaries.flux;

import java.util.Optional;
import org.shiftwave.api.Context;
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
import org.shiftwave.api.spi.Traces;

/**
 * Takes each of the two waves that cross a face from the side that it comes from. With M = a_n / s cut off at ±1:
 *
 * <pre>
 * U* = mean + M [U] / 2        n·F* = mean + (M [N] + max(s, |a_n|) [W]) / 2
 * </pre>
 *
 * It is continuous in the coefficients, so it suits those that move, also through Mach 1. At odd degrees it may lose an
 * order, and with a point source inside an element it is only first order. Where the medium jumps it is {@link Upwind}.
 */
public final class CharacteristicFlux implements FluxPlugin, Flux {
    private static final Flux UPWIND = new Upwind();

    @Override
    public PluginInfo info() {
        return PluginInfo.of("characteristic", "takes each wave from its own side; for coefficients that move");
    }

    @Override
    public Suitability suitability(ProblemTraits problem) {
        return problem.coefficientsMove() && !problem.hasPointSource() ? Suitability.GOOD : Suitability.NONE;
    }

    @Override
    public Flux create(Options options, Context context) {
        return this;
    }

    @Override
    public void value(InterfaceBatch face, double[] uStar) {
        UPWIND.value(face, uStar);
        boolean[] jumps = face.subsonicJumps();
        double[] lower = face.lower().u();
        double[] upper = face.upper().u();
        for (int i = 0; i < face.size(); i++) {
            if (!jumps[i]) {
                uStar[i] = 0.5 * (lower[i] + upper[i] + mach(face, i) * (upper[i] - lower[i]));
            }
        }
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        UPWIND.flux(face, fStar);
        boolean[] jumps = face.subsonicJumps();
        Traces lower = face.lower();
        Traces upper = face.upper();
        for (int i = 0; i < face.size(); i++) {
            if (!jumps[i]) {
                double speed = Math.max(face.soundSpeed()[i], Math.abs(face.normalShift()[i]));
                fStar[i] = 0.5
                        * (lower.flux()[i]
                                + upper.flux()[i]
                                + mach(face, i) * (upper.conormal()[i] - lower.conormal()[i])
                                + speed * (upper.w()[i] - lower.w()[i]));
            }
        }
    }

    private static double mach(InterfaceBatch face, int node) {
        return face.normalShift()[node] / Math.max(face.soundSpeed()[node], Math.abs(face.normalShift()[node]));
    }

    @Override
    public Optional<JumpWeights> weights(FaceFormulas face) {
        // In terms of the two waves' speeds, which is faster than a cut-off.
        Field sound = face.soundSpeed();
        Field against = face.normalShift().plus(sound).abs();
        Field along = face.normalShift().minus(sound).abs();
        boolean atRest = face.normalShift().isZero();
        Field smooth = Field.ONE.minus(face.subsonicJump());
        Field speed = atRest ? sound : against.plus(along).times(0.5);
        Field mach = atRest
                ? Field.ZERO
                : smooth.times(against.minus(along).times(Field.of(0.5).dividedBy(sound)));
        Field atJump = face.subsonicJump().times(Upwind.upstreamSide(face));
        return Optional.of(new JumpWeights(mach.plus(atJump), atJump.negate(), mach, smooth.times(speed), Field.ZERO));
    }

    @Override
    public Flux inSlantedLayers() {
        return UPWIND;
    }

    @Override
    public boolean dissipates() {
        return true;
    }

    @Override
    public boolean suitsPointSources() {
        return false;
    }
}
