package org.shiftwave.boundaries.flux;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.InterfaceBatch;

/** The paper's flux: the mean of the two sides. It conserves energy, and loses one order at odd degrees. */
public final class Central implements FluxPlugin, Flux {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("central", "the mean of the two sides; conserves energy; the paper's choice");
    }

    @Override
    public Flux create(Options options, Context context) {
        return this;
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        double[] lower = face.lower().flux();
        double[] upper = face.upper().flux();
        for (int i = 0; i < face.size(); i++) {
            fStar[i] = 0.5 * (lower[i] + upper[i]);
        }
    }
}
