package org.shiftwave.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.results.series.Columns;
import org.shiftwave.results.series.DecimatedSeries;

/** Draws the columns of a series over time. */
final class SeriesCharts {
    private static final int MOST_PROBES = 8;
    private static final int MOST_OBSERVED = 12;
    private static final int MOST_OBSERVED_READ = 500;

    /** A column is only rounding if it stays below this share of another of its family, as re_2_1 is of re_2_2. */
    private static final double ROUNDING = 1e-9;

    /** The figures, by the names of their files. A name may have several. */
    final Map<String, List<Figure>> byFile = new LinkedHashMap<>();

    /** Those of them that the equation puts first. */
    final List<Figure> leading = new ArrayList<>();

    private final String timeLabel;

    SeriesCharts(Path file, Columns columns, List<List<Double>> probes, Presentation presentation) throws IOException {
        timeLabel = presentation.sound().isPresent() ? "t (s)" : "t";
        int probesShown = Math.min(MOST_PROBES, columns.probes());
        int observedRead = Math.min(MOST_OBSERVED_READ, columns.observed().size());
        int firstObserved = columns.firstObserved();
        Map<Integer, DecimatedSeries> traces = DecimatedSeries.read(
                file,
                column -> column < columns.firstProbe()
                        || (column < firstObserved && (column - columns.firstProbe()) % columns.probes() < probesShown)
                        || (column >= firstObserved && column < firstObserved + observedRead));
        IntFunction<DecimatedSeries> trace = column -> traces.getOrDefault(column, new DecimatedSeries());

        DecayChart decay = new DecayChart();
        byFile.put(Report.ENERGY, List.of(energy(trace.apply(Columns.ENERGY))));
        if (columns.hasError()) {
            byFile.put(Report.ERROR, List.of(error(trace.apply(Columns.ERROR))));
        }
        for (int quantity = 0; probesShown > 0 && quantity < columns.recorded().size(); quantity++) {
            String title = probesShown < probes.size()
                    ? "The first " + probesShown + " of " + probes.size() + " probes"
                    : "Probes";
            String name = columns.recorded().get(quantity);
            Optional<Presentation.Picture> pictured = presentation.pictures(List.of()).stream()
                    .filter(picture -> picture.quantity().equals(name))
                    .findFirst();
            Chart chart = chart(title, pictured.map(Presentation.Picture::label).orElse(name));
            for (int i = 0; i < probesShown; i++) {
                DecimatedSeries probe = trace.apply(columns.firstProbe() + quantity * columns.probes() + i);
                String place =
                        probes.get(i).stream().map(x -> Numbers.brief(x, 4)).collect(Collectors.joining(", "));
                chart.line((i + 1) + " at (" + place + ")", probe.times(), probe.values());
                if (quantity == 0) {
                    decay.offer("probe " + (i + 1), probe);
                }
            }
            add(Report.PROBES, chart.figure(), pictured.isPresent());
        }
        List<String> observed = columns.observed().subList(0, observedRead);
        int[] shown = IntStream.concat(
                        presentation.charts().stream()
                                .mapToInt(observed::indexOf)
                                .filter(index -> index >= 0),
                        Arrays.stream(worthShowing(observed, column -> trace.apply(firstObserved + column))))
                .distinct()
                .toArray();
        for (int i : shown) {
            DecimatedSeries values = trace.apply(firstObserved + i);
            boolean leads = presentation.charts().contains(observed.get(i));
            Chart chart = chart(observed.get(i), "").line("", values.times(), values.values());
            decay.offer(observed.get(i), values);
            add(Report.OBSERVERS, (leads && spansDecades(values) ? chart.logY() : chart).figure(), leads);
        }
        decay.figure().ifPresent(figure -> add(Report.DECAY, figure, false));
    }

    private void add(String file, Figure figure, boolean leads) {
        byFile.computeIfAbsent(file, name -> new ArrayList<>()).add(figure);
        if (leads) {
            leading.add(figure);
        }
    }

    private static boolean spansDecades(DecimatedSeries trace) {
        double[] range = Scene.rangeOf(trace.values());
        return range[0] > 0 && range[1] > 100 * range[0];
    }

    /** Picks the first observed columns that are more than rounding. Names that differ only in numbers are one family. */
    private static int[] worthShowing(List<String> names, IntFunction<DecimatedSeries> traces) {
        List<String> families =
                names.stream().map(name -> name.replaceAll("[-0-9]", "")).toList();
        double[] peaks = IntStream.range(0, names.size())
                .mapToDouble(i -> traces.apply(i).peakFrom(0))
                .toArray();
        Map<String, Double> highest = new HashMap<>();
        IntStream.range(0, peaks.length).forEach(i -> highest.merge(families.get(i), peaks[i], Math::max));
        return IntStream.range(0, peaks.length)
                .filter(i -> !(peaks[i] < ROUNDING * highest.getOrDefault(families.get(i), 0.0)))
                .limit(MOST_OBSERVED)
                .toArray();
    }

    private Chart chart(String title, String quantity) {
        return new Chart(title, timeLabel, quantity).size(540, 330);
    }

    /** An energy that hardly changes is shown by its change, and one that explodes on a logarithmic axis. */
    private Figure energy(DecimatedSeries trace) {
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
    private Figure error(DecimatedSeries trace) {
        double[] values = trace.values();
        if (values.length > 2 && values[0] < 1e-3 * values[1]) {
            values[0] = 0;
        }
        Chart chart = chart("Error", "L2 norm of the error").line("", trace.times(), values);
        return (values.length > 2 && Scene.rangeOf(values)[1] > 0 ? chart.logY() : chart).figure();
    }
}
