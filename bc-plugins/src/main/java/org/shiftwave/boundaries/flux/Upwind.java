package org.shiftwave.boundaries.flux;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.InterfaceBatch;

/**
 * Takes u and the flux from the side that the flow comes from. In subsonic flow part of the conormal derivative comes
 * from the other side, since sound also travels upstream. Its order is degree + 1.
 */
public final class Upwind implements FluxPlugin, Flux {
    /** A flow that is zero but for rounding must pick the same side at every node. */
    private static final double AT_REST = 1e-12;

    @Override
    public PluginInfo info() {
        return PluginInfo.of("upwind", "follows the flow; order degree + 1; for transonic flow and point sources");
    }

    @Override
    public Flux create(Options options, Context context) {
        return this;
    }

    @Override
    public void value(InterfaceBatch face, double[] uStar) {
        double[] shift = face.normalShift();
        double[] share = face.impedanceShare();
        double[] lower = face.lower().u();
        double[] upper = face.upper().u();
        for (int i = 0; i < face.size(); i++) {
            uStar[i] = isUpperUpstream(shift[i], share[i]) ? upper[i] : lower[i];
        }
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        double[] shift = face.normalShift();
        double[] share = face.impedanceShare();
        double[] rho = face.rho();
        double[] b = face.normalB();
        double[] lowerFlux = face.lower().flux();
        double[] upperFlux = face.upper().flux();
        double[] lowerConormal = face.lower().conormal();
        double[] upperConormal = face.upper().conormal();
        for (int i = 0; i < face.size(); i++) {
            double subsonic = Math.max(0, 1 - rho[i] * shift[i] * shift[i] / b[i]);
            double jump = subsonic * (upperConormal[i] - lowerConormal[i]);
            fStar[i] = isUpperUpstream(shift[i], share[i]) ? upperFlux[i] - jump : lowerFlux[i] + jump;
        }
    }

    /** Where nothing flows across, the side with the larger impedance counts as upstream, and of two alike the upper. */
    private static boolean isUpperUpstream(double shift, double lowerShare) {
        return Math.abs(shift) <= AT_REST ? lowerShare <= 0.5 : shift > 0;
    }

    @Override
    public boolean dissipates() {
        return true;
    }
}
