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
 * Takes u and the flux from the side that the flow comes from. In subsonic flow part of the conormal derivative comes
 * from the other side, since sound also travels upstream. Its order is degree + 1.
 */
public final class Upwind implements FluxPlugin, Flux {
    /** A flow that is zero but for rounding must pick the same side at every node. */
    private static final double AT_REST = 1e-12;

    @Override
    public PluginInfo info() {
        return PluginInfo.of("upwind", "follows the flow; order degree + 1; for point sources at rest");
    }

    /**
     * At rest it takes the same side all along a row of elements, which leaves a point source no spurious mode to excite. But
     * where a row ends in a prescribed u, its last element gets both its values from outside, and has such a mode.
     */
    @Override
    public Suitability suitability(ProblemTraits problem) {
        return problem.mach() == 0
                        && !problem.coefficientsMove()
                        && problem.hasPointSource()
                        && !problem.hasMovingSource()
                        && !problem.hasPrescribedValue()
                ? Suitability.GOOD
                : Suitability.NONE;
    }

    @Override
    public Flux create(Options options, Context context) {
        return this;
    }

    @Override
    public void value(InterfaceBatch face, double[] uStar) {
        double[] shift = face.normalShift();
        double[] share = face.impedanceShare();
        boolean[] jumps = face.subsonicJumps();
        double[] lower = face.lower().u();
        double[] upper = face.upper().u();
        for (int i = 0; i < face.size(); i++) {
            uStar[i] = isUpperUpstream(shift[i], share[i], jumps[i]) ? upper[i] : lower[i];
        }
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        double[] shift = face.normalShift();
        double[] share = face.impedanceShare();
        boolean[] jumps = face.subsonicJumps();
        double[] rho = face.rho();
        double[] b = face.normalB();
        double[] lowerFlux = face.lower().flux();
        double[] upperFlux = face.upper().flux();
        double[] lowerConormal = face.lower().conormal();
        double[] upperConormal = face.upper().conormal();
        for (int i = 0; i < face.size(); i++) {
            boolean fromUpper = isUpperUpstream(shift[i], share[i], jumps[i]);
            if (jumps[i]) {
                // Only the whole flux is continuous here, so all of it comes from the side that did not give u.
                fStar[i] = fromUpper ? lowerFlux[i] : upperFlux[i];
            } else {
                double subsonic = Math.max(0, 1 - rho[i] * shift[i] * shift[i] / b[i]);
                double gap = subsonic * (upperConormal[i] - lowerConormal[i]);
                fStar[i] = fromUpper ? upperFlux[i] - gap : lowerFlux[i] + gap;
            }
        }
    }

    /** At a jump the side with the larger impedance counts as upstream, which keeps the step long. At rest the upper one does. */
    private static boolean isUpperUpstream(double shift, double lowerShare, boolean jumps) {
        return (jumps && lowerShare != 0.5) ? lowerShare < 0.5 : shift >= -AT_REST;
    }

    @Override
    public Optional<JumpWeights> weights(FaceFormulas face) {
        Field side = upstreamSide(face);
        Field jump = face.subsonicJump();
        Field shift = face.normalShift();
        Field subsonic = Field.ONE
                .minus(face.rho().times(shift).times(shift).dividedBy(face.normalB()))
                .max(Field.ZERO);
        return Optional.of(new JumpWeights(
                side,
                side.times(Field.ONE.minus(jump.times(2))),
                side.times(subsonic).times(jump.minus(1).times(2)),
                Field.ZERO,
                Field.ZERO));
    }

    /** Returns 1 where the upper side counts as upstream, and -1 where the lower one does. */
    static Field upstreamSide(FaceFormulas face) {
        Field stiffer = face.subsonicJump()
                .times(Field.of(0.5).minus(face.impedanceShare()).sign());
        return stiffer.plus(Field.ONE
                .minus(stiffer.abs())
                .times(face.normalShift().plus(AT_REST).sign()));
    }

    @Override
    public boolean dissipates() {
        return true;
    }
}
