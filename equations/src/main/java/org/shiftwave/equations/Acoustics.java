package org.shiftwave.equations;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shiftwave.api.Context;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;

/** Sound in a steady mean flow. Where u is the velocity potential, the output {@code pressure} is the sound pressure. */
public final class Acoustics implements EquationPlugin {
    private static final Option<List<Field>> FLOW = Steady.vector("flow", "the velocity of the mean flow");
    private static final Option<Field> SOUND_SPEED = Steady.field(Option.field("sound_speed", 1, "the speed of sound"));
    private static final Option<Field> DENSITY = Steady.field(Option.field("density", 1, "the mean density"));

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "acoustics", "sound in a steady flow; also writes the pressure", FLOW, SOUND_SPEED, DENSITY);
    }

    @Override
    public Equation create(Options options, Context context) {
        Field speed = options.get(SOUND_SPEED);
        Field density = options.get(DENSITY);
        Field speedSquared = speed.times(speed);
        List<Field> shift = options.get(FLOW).stream().map(Field::negate).toList();
        return new WorkedEquation(
                Coefficients.of(shift, density).withRho(density.dividedBy(speedSquared)),
                Map.of("pressure", speedSquared.negate().times(Field.W)),
                new TreeMap<>(Map.of(SOUND_SPEED.name(), speed, DENSITY.name(), density)));
    }
}
