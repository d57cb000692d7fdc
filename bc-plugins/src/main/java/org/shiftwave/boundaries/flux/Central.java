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
    public void value(InterfaceBatch face, double[] uStar) {
        double[] share = face.impedanceShare();
        double[] lower = face.lower().u();
        double[] upper = face.upper().u();
        for (int i = 0; i < face.size(); i++) {
            uStar[i] = share[i] * lower[i] + (1 - share[i]) * upper[i];
        }
    }

    /** At a jump the stiffer side sets u and the softer one the flux. Plain means would need a far shorter step. */
    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        double[] share = face.impedanceShare();
        double[] lower = face.lower().flux();
        double[] upper = face.upper().flux();
        for (int i = 0; i < face.size(); i++) {
            fStar[i] = (1 - share[i]) * lower[i] + share[i] * upper[i];
        }
    }

    @Override
    public Optional<JumpWeights> weights(FaceFormulas face) {
        Field excess = face.impedanceShare().times(2).minus(1);
        return Optional.of(new JumpWeights(excess.negate(), excess, Field.ZERO, Field.ZERO, Field.ZERO));
    }
}
