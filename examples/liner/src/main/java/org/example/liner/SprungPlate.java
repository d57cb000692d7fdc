package org.example.liner;

import java.util.Arrays;
import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** A rigid plate on a spring, in still air. The whole face moves as one, under the integral of the pressure -u_t. */
public final class SprungPlate implements BoundaryPlugin {
    private static final Option<Double> MASS =
            Option.number("mass", 1, "its mass").mustBe(m -> m > 0, "positive");
    private static final Option<Double> STIFFNESS =
            Option.number("stiffness", 1, "its spring").mustBe(k -> k >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("plate", "a rigid plate on a spring", MASS, STIFFNESS);
    }

    @Override
    public Boundary create(Options options, Context context) {
        return new NonlocalBoundary() {
            private double[] weights = {};

            @Override
            public void prepare(WholeFace face) {
                for (int axis = 0; axis < face.dimension(); axis++) {
                    if (Arrays.stream(face.shift(axis)).anyMatch(shift -> shift != 0)) {
                        throw new InputException("", "the plate needs still air", "Use \"port\" or \"piston\".");
                    }
                }
                double[] areas = face.weights();
                double[] b = face.normalB();
                weights = new double[face.size()];
                Arrays.setAll(weights, i -> areas[i] * b[i]);
            }

            @Override
            public int faceVariables() {
                return 2; // the displacement, and the impulse of the spring
            }

            private double velocity(FaceValues whole) {
                double momentum = whole.faceState()[1];
                for (int i = 0; i < weights.length; i++) {
                    momentum -= weights[i] * whole.u()[i];
                }
                return momentum / options.get(MASS);
            }

            @Override
            public void flux(BoundaryBatch face, double[] fStar) {
                double velocity = velocity(face.whole());
                for (int i = 0; i < face.size(); i++) {
                    fStar[i] = face.normalB()[i] * velocity;
                }
            }

            @Override
            public void faceRates(BoundaryBatch face, double[] rates) {
                rates[0] = velocity(face.whole());
                rates[1] = -options.get(STIFFNESS) * face.whole().faceState()[0];
            }
        };
    }
}
