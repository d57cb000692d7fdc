package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;

/** Prescribes u, weakly and with no penalty. */
public final class Dirichlet implements BoundaryPlugin, Boundary {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("dirichlet", "u on the face is that of the data", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return this;
    }

    @Override
    public void check(BoundaryNodes face) {
        Regime.requireSubsonic(face, "dirichlet");
    }

    @Override
    public void value(BoundaryBatch face, double[] uStar) {
        System.arraycopy(face.data().u(), 0, uStar, 0, face.size());
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        System.arraycopy(face.inside().flux(), 0, fStar, 0, face.size());
    }

    @Override
    public boolean holdsValue() {
        return true;
    }
}
