package org.shiftwave.acoustics.wall;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;

/** A wall that yields to the pressure. */
public final class Impedance implements BoundaryPlugin {
    private static final Option<Double> VALUE =
            Option.number("value", "the real impedance over the medium's").mustBe(z -> z > 0, "positive");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("impedance", "a wall that absorbs sound", VALUE);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return new Yielding(options.get(VALUE));
    }

    private record Yielding(double impedance) implements Boundary {
        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = -face.soundSpeed()[i] * face.inside().w()[i] / impedance;
            }
        }

        @Override
        public void check(BoundaryNodes face) {
            for (int i = 0; i < face.size(); i++) {
                if (face.machSquared()[i] > 1e-6) {
                    throw new InputException("", "there is flow on " + face.name(), "Let the flow fall to 0 there.");
                }
            }
        }

        @Override
        public boolean isSolid() {
            return true;
        }
    }
}
