package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;

/** The paper's case 2: two conditions on the upper face, none on the lower. */
public final class Case2 implements BoundaryPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("case2", "open, for supersonic flow that enters at the upper face (a > 0) only", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        PaperCase.requireBox("case2", context);
        return new PaperCase("case2", "a supersonic flow from the upper face to the lower (a > 0)");
    }
}
