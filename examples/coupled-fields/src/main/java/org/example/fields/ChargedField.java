package org.example.fields;

import java.util.*;
import org.shiftwave.api.*;
import org.shiftwave.api.field.*;
import org.shiftwave.api.spi.*;

/** A complex field in steady potentials: (∂_t + iV)² φ = (∇ - iA)² φ - mass² φ, with φ = re + i im. */
public final class ChargedField implements EquationPlugin {
    private static final Option<Double> MASS = Option.number("mass", 1, "the field's mass");
    private static final Option<Field> V = Option.field("electric", 0, "V, the charge times the electric potential");
    private static final Option<List<Field>> A = Option.vector("magnetic", "A, the charge times the vector potential");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("charged", "a charged Klein-Gordon field, with the parts re and im", MASS, V, A);
    }

    @Override
    public Equation create(Options options, Context context) {
        Field v = options.get(V);
        List<Field> a = options.get(A);
        Field potential = a.stream().map(entry -> entry.pow(2)).reduce(v.pow(2).negate(), Field::plus);
        return () -> Coefficients.of(Collections.nCopies(context.dimension(), Field.ZERO), Field.ONE)
                .withPotential(potential.plus(Math.pow(options.get(MASS), 2)))
                .withFields("re", "im")
                .withSource(Field.ofComponents(
                        Map.of("re", turn("im", v, a), "im", turn("re", v, a).negate())));
    }

    /** Returns 2 V f_t + 2 A·∇f + f div A for the field f. */
    private static Field turn(String f, Field v, List<Field> a) {
        Field sum = v.times(2).times(Field.named(f + "_t"));
        for (int axis = 0; axis < a.size(); axis++) {
            Field slope = a.get(axis).derivative(Variable.coordinate(axis)).orElseThrow();
            Field along = Field.named(f + "_" + "xyz".charAt(axis));
            sum = sum.plus(a.get(axis).times(2).times(along)).plus(slope.times(Field.named(f)));
        }
        return sum;
    }
}
