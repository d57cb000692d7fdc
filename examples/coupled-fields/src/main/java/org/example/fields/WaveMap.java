package org.example.fields;

import java.util.*;
import org.shiftwave.api.*;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.*;

/** A wave map into the unit sphere: n_tt - ∇²n = (|∇n|² - |n_t|²) n, for the vector n = (n1, n2, n3). */
public final class WaveMap implements EquationPlugin {
    private static final String[] FIELDS = {"n1", "n2", "n3"};

    @Override
    public PluginInfo info() {
        return PluginInfo.of("wave-map", "waves of a unit vector, with the parts n1, n2 and n3");
    }

    @Override
    public Equation create(Options options, Context context) {
        Field pull = Field.ZERO;
        for (String n : FIELDS) {
            pull = pull.minus(Field.named(n + "_t").pow(2));
            for (int axis = 0; axis < context.dimension(); axis++) {
                pull = pull.plus(Field.named(n + "_" + "xyz".charAt(axis)).pow(2));
            }
        }
        Map<String, Field> sources = new HashMap<>();
        for (String n : FIELDS) {
            sources.put(n, pull.times(Field.named(n)));
        }
        return () -> Coefficients.of(Collections.nCopies(context.dimension(), Field.ZERO), Field.ONE)
                .withFields(FIELDS)
                .withSource(Field.ofComponents(sources));
    }
}
