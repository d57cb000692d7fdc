package org.shiftwave.operators.gll;

import java.util.Arrays;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.QuadraturePlugin;

/** The Gauss-Lobatto-Legendre rules of the paper. Both ends are nodes, so a trace is just an end value. */
public final class GaussLobatto implements QuadraturePlugin, Quadrature {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("gll", "Gauss-Lobatto-Legendre nodes, which include both ends; the paper's choice");
    }

    @Override
    public Quadrature create(Options options, Context context) {
        return this;
    }

    /** The ends, and the roots of P_n' for n = count - 1. */
    @Override
    public double[] nodes(int count) {
        int n = count - 1;
        return Legendre.mirroredNodes(
                count,
                i -> i == 0
                        ? -1
                        : Legendre.root(-StrictMath.cos(Math.PI * (i + 0.25) / (n + 0.5)), x -> {
                            // (1 - x²) P_n' is n (P_(n-1) - x P_n), and its derivative is -n (n + 1) P_n.
                            Legendre p = Legendre.at(n, x);
                            return (x * p.value() - p.previous()) / (count * p.value());
                        }));
    }

    @Override
    public double[] weights(int count) {
        return Arrays.stream(nodes(count))
                .map(x -> Legendre.at(count - 1, x).value())
                .map(p -> 2 / (count * (count - 1.0) * p * p))
                .toArray();
    }

    @Override
    public int exactness(int count) {
        return 2 * count - 3;
    }
}
