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

/**
 * The upwind flux, with the jump in w penalised at the speed of sound where the flow across the face is slower than that.
 * In a slow flow the upstream side changes from face to face, and the plain upwind flux then has spurious modes that
 * nothing damps. This one damps them, at the same order and the same step.
 */
public final class DampedUpwind implements FluxPlugin, Flux {
    private static final Flux UPWIND = new Upwind();

    @Override
    public PluginInfo info() {
        return PluginInfo.of("damped-upwind", "upwind, and damps what the mesh cannot resolve; for any flow");
    }

    @Override
    public Suitability suitability(ProblemTraits problem) {
        return problem.mach() > 0 || problem.coefficientsMove() ? Suitability.GOOD : Suitability.FAIR;
    }

    @Override
    public Flux create(Options options, Context context) {
        return this;
    }

    @Override
    public void value(InterfaceBatch face, double[] uStar) {
        UPWIND.value(face, uStar);
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        UPWIND.flux(face, fStar);
        double[] shift = face.normalShift();
        double[] soundSpeed = face.soundSpeed();
        boolean[] jumps = face.subsonicJumps();
        double[] lower = face.lower().w();
        double[] upper = face.upper().w();
        for (int i = 0; i < face.size(); i++) {
            // Where the medium jumps, w jumps too.
            if (!jumps[i]) {
                fStar[i] += 0.5 * Math.max(0, soundSpeed[i] - Math.abs(shift[i])) * (upper[i] - lower[i]);
            }
        }
    }

    @Override
    public Optional<JumpWeights> weights(FaceFormulas face) {
        Field damping = face.soundSpeed().minus(face.normalShift().abs()).max(Field.ZERO);
        return UPWIND.weights(face)
                .map(upwind -> upwind.withMomentum(damping.times(Field.ONE.minus(face.subsonicJump()))));
    }

    @Override
    public Flux inSlantedLayers() {
        return UPWIND;
    }

    @Override
    public boolean dissipates() {
        return true;
    }
}
