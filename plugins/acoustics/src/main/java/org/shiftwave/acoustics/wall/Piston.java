package org.shiftwave.acoustics.wall;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Operator;

/** A wall that moves along its normal with a given velocity. */
public final class Piston implements BoundaryPlugin {
    private static final Option<Field> VELOCITY = Option.field(
                    "velocity", "its velocity into the medium; under [response] its amplitude, 1 if left out")
            .optional();

    @Override
    public PluginInfo info() {
        return PluginInfo.of("piston", "a wall that moves with a given velocity", VELOCITY);
    }

    @Override
    public Boundary create(Options options, Context context) {
        try {
            Field velocity = context.response()
                    .map(response -> response.drive(options.find(VELOCITY).orElse(Field.ONE)))
                    .or(() -> options.find(VELOCITY))
                    .orElseThrow(() -> new InputException(
                            "",
                            "a piston needs a velocity",
                            "Give a formula of position and t, or add [response] to drive it with a pulse."));
            return new MovingWall(velocity, context.get(Equation.class), context.get(Operator.class));
        } catch (InputException refusal) {
            throw refusal.key().isEmpty() ? refusal.under(VELOCITY.name()) : refusal;
        }
    }
}
