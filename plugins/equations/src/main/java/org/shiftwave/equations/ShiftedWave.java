package org.shiftwave.equations;

import java.util.List;
import java.util.Map;
import org.shiftwave.api.Context;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;

/** The general equation, with its coefficients given as they stand. */
public final class ShiftedWave implements EquationPlugin {
    private static final Option<List<Field>> A = Option.vector("a", "the shift; the flow velocity is -a");
    private static final Option<List<List<Field>>> B =
            Option.matrix("b", "a positive scalar, or a symmetric positive definite matrix");
    private static final Option<Field> RHO = Option.field("rho", 1, "the positive inertia");
    private static final Option<Field> POTENTIAL = Option.field("potential", 0, "q in the term -q u");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "shifted-wave",
                "u_t = a.grad u + w/rho, w_t = div(a w + b grad u) - q u + f",
                A,
                B,
                RHO,
                POTENTIAL,
                Axisymmetry.AXISYMMETRIC,
                Axisymmetry.AZIMUTHAL);
    }

    @Override
    public Equation create(Options options, Context context) {
        Coefficients coefficients = Coefficients.of(options.get(A), options.get(B))
                .withRho(options.get(RHO))
                .withPotential(options.get(POTENTIAL));
        return new SimpleEquation(coefficients, Map.of(), Axisymmetry.of(options, context));
    }
}
