package org.example.wall;

import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** A wall that yields: n·F = -rho s u_t / Z. Of a wave that meets it head on, (Z - 1) / (Z + 1) comes back. */
public final class ImpedanceWall implements BoundaryPlugin {
    private static final Option<Double> Z =
            Option.number("impedance", 2, "Z, in units of rho s; 1 is open").mustBe(z -> z > 0, "positive");

    @Override public PluginInfo info() {
        return PluginInfo.of("impedance", "a wall that absorbs part of a wave", Z, DATA);
    }

    @Override public Boundary create(Options options, Context context) {
        double impedance = options.get(Z);
        return new Boundary() {
            @Override public void check(BoundaryNodes face) {
                for (int i = 0; i < face.size(); i++) {
                    if (face.machSquared()[i] >= 1) {
                        throw new InputException("", "an impedance wall needs subsonic flow", "Use \"open\".");
                    }
                }
            }

            @Override public void flux(BoundaryBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double rate = rate(face, face.inside(), i) - rate(face, face.data(), i);
                    fStar[i] = face.data().flux()[i] - face.rho()[i] * face.soundSpeed()[i] * rate / impedance;
                }
            }
        };
    }

    private static double rate(BoundaryBatch face, BoundaryBatch.Values of, int i) { // u_t = w/rho + a·G
        return of.w()[i] / face.rho()[i] + of.drift()[i] + face.normalShift()[i] * of.conormal()[i] / face.normalB()[i];
    }
}
