package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;

/** The condition for any artificial boundary. */
public final class Open implements BoundaryPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("open", "lets waves leave and the data enter, in whatever regime each node is", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return context.get(Equation.class).open(new Characteristic());
    }
}
