package org.shiftwave.results.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;
import org.shiftwave.results.picture.Scene;
import org.shiftwave.results.series.Columns;
import org.shiftwave.results.series.Trace;

/** Draws the columns of a series over time. */
final class SeriesCharts {
    private static final int MOST_PROBES = 8;
    private static final int MOST_OBSERVED = 12;

    private SeriesCharts() {}

    /** Returns the figures, by the names of their files. A name may have several. */
    static Map<String, List<Figure>> of(Path file, Columns columns, List<List<Double>> probes) throws IOException {
        int probesShown = Math.min(MOST_PROBES, columns.probes());
        int observedShown = Math.min(MOST_OBSERVED, columns.observed().size());
        int firstObserved = columns.firstObserved();
        Map<Integer, Trace> traces = Trace.read(
                file,
                column -> column < columns.firstProbe()
                        || (column < firstObserved && (column - columns.firstProbe()) % columns.probes() < probesShown)
                        || (column >= firstObserved && column < firstObserved + observedShown));
        IntFunction<Trace> trace = column -> traces.getOrDefault(column, new Trace());

        Map<String, List<Figure>> figures = new LinkedHashMap<>();
        figures.put(Report.ENERGY, List.of(energy(trace.apply(Columns.ENERGY))));
        if (columns.hasError()) {
            figures.put(Report.ERROR, List.of(error(trace.apply(Columns.ERROR))));
        }
        for (int quantity = 0; probesShown > 0 && quantity < columns.recorded().size(); quantity++) {
            String title = probesShown < probes.size()
                    ? "The first " + probesShown + " of " + probes.size() + " probes"
                    : "Probes";
            Chart chart = chart(title, columns.recorded().get(quantity));
            for (int i = 0; i < probesShown; i++) {
                Trace probe = trace.apply(columns.firstProbe() + quantity * columns.probes() + i);
                String place =
                        probes.get(i).stream().map(x -> Numbers.brief(x, 4)).collect(Collectors.joining(", "));
                chart.line((i + 1) + " at (" + place + ")", probe.times(), probe.values());
            }
            figures.computeIfAbsent(Report.PROBES, name -> new ArrayList<>()).add(chart.figure());
        }
        for (int i = 0; i < observedShown; i++) {
            Trace observed = trace.apply(firstObserved + i);
            figures.computeIfAbsent(Report.OBSERVERS, name -> new ArrayList<>())
                    .add(chart(columns.observed().get(i), "")
                            .line("", observed.times(), observed.values())
                            .figure());
        }
        return figures;
    }

    private static Chart chart(String title, String quantity) {
        return new Chart(title, "t", quantity).size(540, 330);
    }

    /** An energy that hardly changes is shown by its change, and one that explodes on a logarithmic axis. */
    private static Figure energy(Trace trace) {
        double[] values = trace.values();
        double[] range = Scene.rangeOf(values);
        if (values.length > 0 && range[0] > 0 && range[1] < 1.001 * range[0]) {
            double[] change =
                    Arrays.stream(values).map(value -> value / values[0] - 1).toArray();
            String title = "Energy, relative change from " + Numbers.brief(values[0]);
            return chart(title, "E / E(0) − 1").line("", trace.times(), change).figure();
        }
        Chart chart = chart("Energy", "E").line("", trace.times(), values);
        return (range[0] > 0 && range[1] > 1e6 * range[0] ? chart.logY() : chart).figure();
    }

    /** The error of the start is zero or rounding, and would squeeze all else into the top of a logarithmic axis. */
    private static Figure error(Trace trace) {
        double[] values = trace.values();
        if (values.length > 2 && values[0] < 1e-3 * values[1]) {
            values[0] = 0;
        }
        Chart chart = chart("Error", "L2 norm of the error").line("", trace.times(), values);
        return (values.length > 2 && Scene.rangeOf(values)[1] > 0 ? chart.logY() : chart).figure();
    }
}
