package org.shiftwave.boundaries.conditions;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.text.Numbers;

/** Imposes nothing, which is right only where every characteristic leaves, as inside a black hole's horizon. */
public final class Outflow implements BoundaryPlugin, Boundary {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("outflow", "imposes nothing; for sonic or supersonic outflow and black-hole excision");
    }

    @Override
    public Boundary create(Options options, Context context) {
        Equation equation = context.get(Equation.class);
        return new Boundary() {
            @Override
            public void check(BoundaryNodes face) {
                equation.checkOutflow(face);
                Outflow.this.check(face);
            }

            @Override
            public void flux(BoundaryBatch face, double[] fStar) {
                Outflow.this.flux(face, fStar);
            }
        };
    }

    @Override
    public void check(BoundaryNodes face) {
        for (int i = 0; i < face.size(); i++) {
            double entering = face.normalShift()[i] + face.soundSpeed()[i];
            if (entering > Regime.MARGIN * face.soundSpeed()[i]) {
                throw new InputException(
                        "",
                        "'outflow' needs every characteristic to leave, but " + Regime.describe(face, i)
                                + " and one enters at speed " + Numbers.brief(entering),
                        "Use \"open\", or move the face to where the outflow is supersonic, as inside a horizon.");
            }
        }
    }

    @Override
    public void flux(BoundaryBatch face, double[] fStar) {
        System.arraycopy(face.inside().flux(), 0, fStar, 0, face.size());
    }
}
