package org.example.myboundary;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;

/** A wall on springs: the outward flux pulls u back to the data. */
public final class MyBoundary implements BoundaryPlugin {
    private static final Option<Double> STIFFNESS = Option.number("stiffness", 1, "the flux for a unit of u")
            .mustBe(stiffness -> stiffness >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-boundary", "a wall on springs (a Robin condition)", STIFFNESS, DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        double stiffness = options.get(STIFFNESS);
        return new Boundary() {
            @Override
            public void check(BoundaryNodes face) {
                for (int i = 0; i < face.size(); i++) {
                    if (face.machSquared()[i] >= 1) {
                        throw new InputException("", "'my-boundary' needs subsonic flow", "Use \"open\" there.");
                    }
                }
            }

            // U* is the solution's own trace, unless you also override value(face, uStar).
            @Override
            public void flux(BoundaryBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double offset = face.inside().u()[i] - face.data().u()[i];
                    fStar[i] = face.data().flux()[i] - stiffness * offset;
                }
            }
        };
    }
}
