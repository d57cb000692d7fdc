package org.shiftwave.acoustics.wall;

import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Fluid;

/** A wall that moves along its normal with a given velocity. */
public final class Piston implements BoundaryPlugin {
    private static final Option<Field> VELOCITY = Option.field("velocity", "its velocity into the medium");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("piston", "a wall that moves with a given velocity", VELOCITY);
    }

    @Override
    public Boundary create(Options options, Context context) {
        Optional<Fluid> ofPressure = context.get(Equation.class).fluid().filter(Fluid::solvesForPressure);
        Field velocity = options.get(VELOCITY);
        return new Moving(
                ofPressure.map(fluid -> velocity.times(fluid.density())).orElse(velocity), ofPressure.isPresent());
    }

    private record Moving(Field drive, boolean ofPressure) implements Boundary {
        @Override
        public Optional<Field> ownData() {
            return Optional.of(drive);
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            for (int i = 0; i < face.size(); i++) {
                fStar[i] = face.normalB()[i]
                        * (ofPressure
                                ? face.data().w()[i] / face.rho()[i]
                                : -face.data().u()[i]);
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
