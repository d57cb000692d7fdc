package org.example.myoperator;

import java.util.stream.IntStream;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.OperatorPlugin;

/** Central differences on equally spaced nodes, one-sided at the ends, with the weights of the trapezoidal rule. */
public final class MyOperator implements OperatorPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-operator", "finite differences of second order");
    }

    @Override
    public Operator create(Options options, Context context) {
        int last = context.degree();
        double spacing = 2.0 / last;
        return new Operator() {
            @Override
            public double[] nodes() {
                return IntStream.rangeClosed(0, last).mapToDouble(i -> (2.0 * i - last) / last).toArray();
            }

            @Override
            public double[] weights() {
                return IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> i == 0 || i == last ? spacing / 2 : spacing)
                        .toArray();
            }

            @Override
            public double derivative(int row, int column) {
                int before = Math.max(row - 1, 0);
                int after = Math.min(row + 1, last);
                return (column == after ? 1 : column == before ? -1 : 0) / ((after - before) * spacing);
            }

            @Override
            public double[] interpolation(double point) {
                return IntStream.rangeClosed(0, last)
                        .mapToDouble(i -> Math.max(0, 1 - Math.abs((point + 1) * last / 2 - i)))
                        .toArray();
            }

            @Override
            public int exactness() {
                return 1;
            }

            @Override
            public int bandwidth() {
                return 1;
            }
        };
    }
}
