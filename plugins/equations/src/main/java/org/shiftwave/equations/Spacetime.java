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

/** The Klein-Gordon equation on a given spacetime in 3+1 form. */
public final class Spacetime implements EquationPlugin {
    private static final Option<Field> LAPSE = Option.field("lapse", "the lapse, which is positive");
    private static final Option<List<Field>> SHIFT = Option.vector("shift", "the shift vector, with its index up");
    private static final Option<List<List<Field>>> METRIC =
            Option.matrix("metric", "the spatial metric, with its indices down; a scalar if it is conformally flat");
    private static final Option<Field> MASS = Option.field("mass", 0, "the mass of the field");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "spacetime", "a scalar field on a given spacetime, in 3+1 form", LAPSE, SHIFT, METRIC, MASS);
    }

    @Override
    public Equation create(Options options, Context context) {
        Metric metric = new Metric(options.get(METRIC));
        metric.requireSymmetric(METRIC.name());
        Field lapse = options.get(LAPSE);
        Field mass = options.get(MASS);
        Field volume = metric.determinant().sqrt();
        Coefficients coefficients = Coefficients.of(options.get(SHIFT), metric.adjugateTimes(lapse.dividedBy(volume)))
                .withRho(volume.dividedBy(lapse))
                .withPotential(lapse.times(volume).times(mass.times(mass)));
        return new SimpleEquation(
                coefficients, new TreeMap<>(Map.of(LAPSE.name(), lapse, METRIC.name(), metric.leastLeadingMinor())));
    }
}
