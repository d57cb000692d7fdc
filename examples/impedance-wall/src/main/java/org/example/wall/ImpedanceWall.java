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
        return new Boundary() {
            public void check(BoundaryNodes face) {
                for (int i = 0; i < face.size(); i++) {
                    if (face.machSquared()[i] > 0.16) {
                        throw new InputException("", "this wall holds only up to Mach 0.4", "Use the built-in one.");
                    }
                }
            }

            public void flux(BoundaryBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double y = face.rho()[i] * face.soundSpeed()[i] / options.get(Z) / (1 - face.machSquared()[i]);
                    fStar[i] = face.data().flux()[i] - y * (rate(face, face.inside(), i) - rate(face, face.data(), i));
                }
            }
        };
    }

    private static double rate(BoundaryBatch face, BoundaryBatch.Values of, int i) { // The drift is -v·∇u.
        return of.w()[i] / face.rho()[i] - of.drift()[i] + face.normalShift()[i] * of.conormal()[i] / face.normalB()[i];
    }
}
