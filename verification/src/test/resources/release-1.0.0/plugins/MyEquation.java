package org.example.myequation;

import java.util.Collections;
import java.util.List;
import org.shiftwave.api.Context;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;

/** The Klein-Gordon equation, u_tt = speed² ∇²u - mass² u. */
public final class MyEquation implements EquationPlugin {
    private static final Option<Double> SPEED =
            Option.number("speed", 1, "the speed of short waves").mustBe(speed -> speed > 0, "positive");
    private static final Option<Field> MASS = Option.field("mass", 1, "the lowest frequency, a function of position");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-equation", "the Klein-Gordon equation", SPEED, MASS);
    }

    @Override
    public Equation create(Options options, Context context) {
        List<Field> atRest = Collections.nCopies(context.dimension(), Field.ZERO);
        Coefficients coefficients = Coefficients.of(atRest, Field.of(options.get(SPEED)).pow(2))
                .withPotential(options.get(MASS).pow(2));
        return () -> coefficients;
    }
}
