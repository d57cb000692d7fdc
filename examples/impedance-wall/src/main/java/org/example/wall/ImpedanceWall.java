package org.example.wall;

import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** A wall that yields: n·F = -rho s u_t / Z at rest. A flow v adds 2 v·∇u to u_t, and divides by 1 - M². */
public final class ImpedanceWall implements BoundaryPlugin {
    private static final Option<Double> Z =
            Option.number("impedance", 2, "Z, in units of rho s; 1 is open").mustBe(z -> z > 0, "positive");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("impedance", "a wall that absorbs part of a wave", Z, DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        double impedance = options.get(Z);
        return new Boundary() {
            @Override
            public void check(BoundaryNodes face) {
                for (int i = 0; i < face.size(); i++) {
                    if (face.machSquared()[i] > 0.16) {
                        throw new InputException("", "this wall holds only up to Mach 0.4", "Use the built-in one.");
                    }
                }
            }

            @Override
            public void flux(BoundaryBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double rate =
                            (rate(face, face.inside(), i) - rate(face, face.data(), i)) / (1 - face.machSquared()[i]);
                    fStar[i] = face.data().flux()[i] - face.rho()[i] * face.soundSpeed()[i] * rate / impedance;
                }
            }
        };
    }

    private static double rate(BoundaryBatch face, BoundaryBatch.Values of, int i) { // v·∇u is minus the drift
        return of.w()[i] / face.rho()[i] - of.drift()[i] + face.normalShift()[i] * of.conormal()[i] / face.normalB()[i];
    }
}
