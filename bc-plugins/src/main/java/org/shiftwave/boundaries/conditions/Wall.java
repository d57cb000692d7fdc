package org.shiftwave.boundaries.conditions;

import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;

/** Prescribes the outward flux. Without data none crosses, which is a rigid wall. */
public final class Wall implements BoundaryPlugin, Boundary {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("wall", "a rigid wall: the flux through the face is that of the data", DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return this;
    }

    @Override
    public void check(BoundaryNodes face) {
        Regime.requireSubsonic(face, "wall");
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        double[] shift = face.normalShift();
        double[] dataW = face.data().w();
        double[] dataConormal = face.data().conormal();
        for (int i = 0; i < face.size(); i++) {
            fStar[i] = shift[i] * dataW[i] + dataConormal[i];
        }
    }

    @Override
    public Optional<Field> wallMotion() {
        return Optional.of(Field.ZERO);
    }

    @Override
    public boolean isSolid() {
        return true;
    }
}
