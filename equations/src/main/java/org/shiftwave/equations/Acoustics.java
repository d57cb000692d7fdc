package org.shiftwave.equations;

import java.util.List;
import java.util.Map;
import org.shiftwave.api.Context;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;

/**
 * Sound in a steady mean flow, for one of two unknowns. The velocity potential holds in an irrotational flow of one
 * entropy. The pressure is exact in any medium at rest and in a uniform stream, and otherwise holds for short waves.
 * Either way the output {@code pressure} is the sound pressure.
 */
public final class Acoustics implements EquationPlugin {
    private static final String POTENTIAL = "potential";
    private static final String PRESSURE = "pressure";

    private static final Option<List<Field>> FLOW = Steady.vector("flow", "the velocity of the mean flow");
    private static final Option<Field> SOUND_SPEED = Steady.field(Option.field("sound_speed", 1, "the speed of sound"));
    static final Option<Field> DENSITY = Steady.field(Option.field("density", 1, "the mean density"));
    private static final Option<Field> CROSS_SECTION =
            Steady.field(Option.field("cross_section", 1, "the area of a duct in 1D, or its depth in 2D"));
    private static final Option<String> UNKNOWN = Option.text(
                    "unknown", POTENTIAL, "what u is: the velocity potential or the sound pressure")
            .mustBe(
                    name -> name.equalsIgnoreCase(POTENTIAL) || name.equalsIgnoreCase(PRESSURE),
                    "\"potential\" or \"pressure\"");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "acoustics",
                "sound in a steady flow; also writes the pressure",
                FLOW,
                SOUND_SPEED,
                DENSITY,
                CROSS_SECTION,
                UNKNOWN);
    }

    @Override
    public Equation create(Options options, Context context) {
        Field speed = options.get(SOUND_SPEED);
        Field density = options.get(DENSITY);
        Field section = options.get(CROSS_SECTION);
        Field speedSquared = speed.times(speed);
        List<Field> shift = options.get(FLOW).stream().map(Field::negate).toList();
        boolean ofPressure = options.get(UNKNOWN).equalsIgnoreCase(PRESSURE);
        Field b = ofPressure ? section.dividedBy(density) : section.times(density);
        return new WorkedEquation(
                Coefficients.of(shift, b).withRho(b.dividedBy(speedSquared)),
                Map.of(
                        PRESSURE,
                        ofPressure
                                ? Field.U
                                : speedSquared.negate().times(Field.W).dividedBy(section)),
                Map.of(SOUND_SPEED.name(), speed, DENSITY.name(), density, CROSS_SECTION.name(), section),
                ofPressure ? survey -> {} : new PotentialRange(options.get(FLOW), density, speed)::review);
    }
}
