package org.example.myquadrature;

import java.util.Arrays;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.QuadraturePlugin;

/** Gauss-Radau rules with a node at +1: the mirror image of the built-in "radau". */
public final class MyQuadrature implements QuadraturePlugin, Quadrature {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-quadrature", "Gauss-Radau nodes, which include the upper end only");
    }

    @Override
    public Quadrature create(Options options, Context context) {
        return this;
    }

    /** Finds the roots of P_count - P_(count-1) by Newton's method. */
    @Override
    public double[] nodes(int count) {
        double[] nodes = new double[count];
        for (int i = 0; i < count - 1; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / count);
            for (int iteration = 0; iteration < 8; iteration++) {
                double upper = legendre(count, x);
                double lower = legendre(count - 1, x);
                x -= (upper - lower) * (1 + x) / (count * (upper + lower));
            }
            nodes[i] = x;
        }
        nodes[count - 1] = 1;
        return nodes;
    }

    @Override
    public double[] weights(int count) {
        return Arrays.stream(nodes(count))
                .map(x -> 4 * (1 + x) / Math.pow(count * (legendre(count, x) + legendre(count - 1, x)), 2))
                .toArray();
    }

    @Override
    public int exactness(int count) {
        return 2 * count - 2;
    }

    private static double legendre(int degree, double x) {
        double previous = 0;
        double value = 1;
        for (int n = 0; n < degree; n++) {
            double next = ((2 * n + 1) * x * value - n * previous) / (n + 1);
            previous = value;
            value = next;
        }
        return value;
    }
}
