package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryPlugin;

/** Makes a face and the opposite one an interface like any other. */
public final class Periodic implements BoundaryPlugin, Boundary {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("periodic", "joins the face to the opposite one through the interface flux");
    }

    @Override
    public Boundary create(Options options, Context context) {
        return this;
    }

    @Override
    public boolean joinsOppositeFaces() {
        return true;
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        throw new IllegalStateException("a joined face takes the interface flux");
    }
}
