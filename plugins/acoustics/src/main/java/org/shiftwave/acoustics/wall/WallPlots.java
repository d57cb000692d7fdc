package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.spi.Plot;

/** The report's plots of a wall's fit beside what it was given. */
final class WallPlots {
    private static final int POINTS = 400;
    private static final int MOST_ROWS = 60;

    /** An impedance has poles, so values beyond this multiple of the rows' median are left out. */
    private static final double LARGEST = 6;

    private WallPlots() {}

    static Plot impedance(String names, NavigableMap<Double, Complex> rows, Liner liner) {
        double[] sizes = rows.values().stream()
                .mapToDouble(row -> Liner.impedance(row).abs())
                .sorted()
                .toArray();
        double limit = LARGEST * sizes[sizes.length / 2];
        DoubleUnaryOperator shown = value -> Math.abs(value) <= limit ? value : Double.NaN;
        Plot plot = Plot.of("Impedance of " + names, "frequency", "over ϱc");
        for (String part : List.of("resistance", "reactance")) {
            ToDoubleFunction<Complex> of = reflection -> {
                Complex impedance = Liner.impedance(reflection);
                return shown.applyAsDouble(part.equals("resistance") ? impedance.getReal() : impedance.getImaginary());
            };
            plot = plot.withPoints(curve(part + ", given", some(rows), omega -> of.applyAsDouble(rows.get(omega))))
                    .with(curve(
                            part + ", fit", across(rows, 1.1), omega -> of.applyAsDouble(liner.reflectionAt(omega))));
        }
        return plot;
    }

    static Plot error(String names, NavigableMap<Double, Complex> rows, Liner liner) {
        return Plot.of("Error of the fit on " + names, "frequency", "in the reflection coefficient")
                .withPoints(curve(
                        "error",
                        some(rows),
                        omega -> liner.reflectionAt(omega)
                                .subtract(rows.get(omega))
                                .abs()));
    }

    static Plot absorption(String names, NavigableMap<Double, Double> coefficients, Liner liner) {
        return Plot.of("Absorption of " + names, "frequency", "at random incidence")
                .withLogarithmicX()
                .withPoints(curve("given", some(coefficients), coefficients::get))
                .with(curve(
                        "fit",
                        across(coefficients, 2),
                        omega -> AbsorptionCurve.ofReflection(liner.reflectionAt(omega))));
    }

    private static List<Double> some(NavigableMap<Double, ?> rows) {
        List<Double> all = List.copyOf(rows.keySet());
        int stride = 1 + all.size() / MOST_ROWS;
        return IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList();
    }

    private static List<Double> across(NavigableMap<Double, ?> rows, double beyond) {
        double from = rows.firstKey() / beyond;
        double to = rows.lastKey() * beyond;
        return Lining.spread(from, to, POINTS / Math.log10(to / from)).boxed().toList();
    }

    private static Plot.Curve curve(String name, List<Double> omegas, Function<Double, Double> value) {
        return new Plot.Curve(
                name,
                omegas.stream().map(omega -> omega / (2 * Math.PI)).toList(),
                omegas.stream().map(value).toList());
    }
}
