package org.example.liner;

import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** Engquist and Majda's second condition: n·F = ψ - s w, where ψ_t is s/2 times the Laplacian along the face. */
public final class SecondOrderOpen implements BoundaryPlugin {
    private static final Option<Double> DECAY = Option.number(
                    "decay", 0.1, "the rate at which ψ fades; keep it far below ω")
            .mustBe(rate -> rate > 0, "positive");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("open2", "lets oblique waves leave a medium at rest, to second order", DECAY, DATA);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return new Absorber(options.get(DECAY));
    }

    private record Absorber(double decay) implements StatefulBoundary {
        @Override
        public int variables() {
            return 1;
        }

        @Override
        public void check(BoundaryNodes face) {
            for (int i = 0; i < face.size(); i++) {
                if (face.machSquared()[i] > 1e-6) {
                    throw new InputException("", "open2 needs a medium at rest", "Use \"open\" with [absorb].");
                }
            }
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            for (int i = 0; i < face.size(); i++) {
                double w = face.inside().w()[i] - face.data().w()[i];
                fStar[i] = face.data().flux()[i] + face.state(0)[i] - face.soundSpeed()[i] * w;
            }
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            double[] inside = face.laplacianAlong(face.inside());
            double[] data = face.laplacianAlong(face.data());
            for (int i = 0; i < face.size(); i++) {
                rates[0][i] = 0.5 * face.soundSpeed()[i] * (inside[i] - data[i]) - decay * face.state(0)[i];
            }
        }

        @Override
        public boolean radiates() {
            return true;
        }
    }
}
