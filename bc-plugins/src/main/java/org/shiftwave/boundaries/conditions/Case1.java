package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;

/** The paper's case 1: one condition on each face. */
public final class Case1 implements BoundaryPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("case1", "open, for subsonic or sonic flow across the face only", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return new PaperCase("case1", "a subsonic or sonic flow");
    }
}
