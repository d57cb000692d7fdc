package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;

/** The paper's case 3: two conditions on the lower face, none on the upper. */
public final class Case3 implements BoundaryPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("case3", "open, for supersonic flow that enters at the lower face (a < 0) only", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        PaperCase.requireBox("case3", context);
        return new PaperCase("case3", "a supersonic flow from the lower face to the upper (a < 0)");
    }
}
