package org.example.liner;

import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** An acoustic liner. Its impedance over the medium's is Z = resistance - i (ω mass - stiffness / ω), for e^(-iωt). */
public final class Liner implements BoundaryPlugin {
    private static final Option<Double> RESISTANCE =
            Option.number("resistance", 1, "the damper, over rho s").mustBe(r -> r >= 0, "at least 0");
    private static final Option<Double> MASS =
            Option.number("mass", 0.1, "the mass, over rho s: a time").mustBe(m -> m > 0, "positive");
    private static final Option<Double> STIFFNESS =
            Option.number("stiffness", 1, "the spring, over rho s: a rate").mustBe(k -> k >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("liner", "a mass, a spring and a damper at each node", RESISTANCE, MASS, STIFFNESS, DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return new Oscillator(options.get(RESISTANCE), options.get(MASS), options.get(STIFFNESS));
    }

    private record Oscillator(double resistance, double mass, double stiffness) implements StatefulBoundary {
        @Override
        public int variables() {
            return 2; // the displacement and the velocity
        }

        @Override
        public void check(BoundaryNodes face) {
            for (int i = 0; i < face.size(); i++) {
                if (face.machSquared()[i] > 1e-6) {
                    throw new InputException(
                            "",
                            "a liner needs still air at its face, but there is flow on " + face.name()
                                    + ". In grazing flow the usual Ingard-Myers condition is ill-posed in time",
                            "Use the built-in \"impedance\", which regularises it.");
                }
            }
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = face.data().flux()[i] + face.rho()[i] * face.soundSpeed()[i] * face.state(1)[i];
            }
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            for (int i = 0; i < face.size(); i++) {
                double force = (face.data().w()[i] - face.inside().w()[i]) / face.rho()[i]; // -u_t
                rates[0][i] = face.state(1)[i];
                rates[1][i] = (force - resistance * face.state(1)[i] - stiffness * face.state(0)[i]) / mass;
            }
        }
    }
}
