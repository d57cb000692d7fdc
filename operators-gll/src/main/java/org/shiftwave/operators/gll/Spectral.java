package org.shiftwave.operators.gll;

import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.OperatorPlugin;
import org.shiftwave.api.spi.Quadrature;

/** The derivative of the polynomial through the nodes of the case's quadrature rule. */
public final class Spectral implements OperatorPlugin {
    private static final int HIGHEST_DEGREE = 1000;

    @Override
    public PluginInfo info() {
        return PluginInfo.of("spectral", "differentiates the polynomial through the nodes of scheme.quadrature");
    }

    @Override
    public Operator create(Options options, Context context) {
        int count = context.degree() + 1;
        if (context.degree() > HIGHEST_DEGREE) {
            throw new InputException(
                    "scheme.degree",
                    "the degree is " + context.degree() + " but spectral elements go up to " + HIGHEST_DEGREE,
                    "Use more elements of a lower degree.");
        }
        Quadrature rule = context.get(Quadrature.class);
        if (rule.exactness(count) < 2 * count - 3) {
            throw new InputException(
                    "",
                    "the quadrature rule of " + count + " nodes is exact to degree " + rule.exactness(count)
                            + ", but summation by parts needs " + (2 * count - 3),
                    "Choose another rule or a lower degree.");
        }
        return new LagrangeOperator(rule.nodes(count), rule.weights(count));
    }
}
