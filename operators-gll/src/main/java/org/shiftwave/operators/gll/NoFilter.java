package org.shiftwave.operators.gll;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.Suitability;

/** The filter that damps nothing, and so costs nothing. */
public final class NoFilter implements FilterPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("none", "leaves every mode alone");
    }

    @Override
    public Suitability suitability(ProblemTraits problem) {
        return Suitability.FAIR;
    }

    @Override
    public Filter create(Options options, Context context) {
        return (mode, highestFrequency) -> 0;
    }
}
