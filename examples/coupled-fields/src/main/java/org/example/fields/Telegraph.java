package org.example.fields;

import java.util.*;
import org.shiftwave.api.*;
import org.shiftwave.api.field.*;
import org.shiftwave.api.spi.*;

/** The voltage on a lossy line or sheet: u_tt + 2 loss u_t = ∇²u. */
public final class Telegraph implements EquationPlugin {
    private static final Option<Field> LOSS = Option.field("loss", 1, "the rate at which short waves decay");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("telegraph", "waves with a drag on u_t", LOSS);
    }

    @Override
    public Equation create(Options options, Context context) {
        return () -> Coefficients.of(Collections.nCopies(context.dimension(), Field.ZERO), Field.ONE)
                .withSource(options.get(LOSS).times(-2).times(Field.named("u_t")));
    }
}
