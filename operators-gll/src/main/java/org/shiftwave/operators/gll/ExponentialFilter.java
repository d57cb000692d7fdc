package org.shiftwave.operators.gll;

import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.Suitability;

/** The exponential filter, under which mode k of degree P decays at rate · (k/P)^order. */
public final class ExponentialFilter implements FilterPlugin {
    /** The filter takes the highest mode away, which costs too much of the accuracy of a lower degree. */
    private static final int LOWEST_DEFAULT_DEGREE = 5;

    private static final Option<Double> ORDER = Option.number("order", 32, "a higher order leaves more modes alone")
            .mustBe(order -> order >= 2, "at least 2");
    private static final Option<Double> RATE = Option.number(
                    "rate",
                    "how fast the highest mode decays; without it, for most equations twice the mesh's highest angular frequency")
            .mustBe(rate -> rate > 0, "positive")
            .optional();

    @Override
    public PluginInfo info() {
        return PluginInfo.of("exponential", "damps mode k of degree P at rate * (k/P)^order", ORDER, RATE);
    }

    @Override
    public Suitability suitability(ProblemTraits problem) {
        return problem.isSpectral() && problem.degree() >= LOWEST_DEFAULT_DEGREE ? Suitability.GOOD : Suitability.NONE;
    }

    @Override
    public Filter create(Options options, Context context) {
        double degree = context.degree();
        if (degree < 2) {
            throw new InputException(
                    "", "at degree 1 the highest mode is the slope, which a filter must not take", "Raise the degree.");
        }
        double order = options.get(ORDER);
        Optional<Double> rate = options.find(RATE);
        double strength = context.get(Equation.class).filterStrength();
        return (mode, highestFrequency) ->
                rate.orElse(strength * highestFrequency) * StrictMath.pow(mode / degree, order);
    }
}
