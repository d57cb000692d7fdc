package org.shiftwave.app.sound;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.shiftwave.analysis.levels.LevelPlot;
import org.shiftwave.analysis.levels.Levels;
import org.shiftwave.analysis.levels.Weighting;
import org.shiftwave.analysis.series.SeriesReader;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Figure;
import org.shiftwave.results.series.Columns;

/** The levels at the first few probes, as the command {@code levels} finds them in the series. */
public final class ProbeSpectra {
    private static final int MOST_PROBES = 4;

    private final double from;
    private final Map<String, Levels> byColumn = new LinkedHashMap<>();

    /** Measures a series from some time on. A probe with no sound, or too few rows, is left out. */
    public ProbeSpectra(Path series, Columns columns, Presentation.Sound sound, double from) {
        this.from = from;
        int probes = columns.recorded().contains(sound.quantity()) ? Math.min(MOST_PROBES, columns.probes()) : 0;
        for (int probe = 1; probe <= probes; probe++) {
            String column = Columns.ofProbe(sound.quantity(), probe);
            try {
                byColumn.put(
                        column,
                        Levels.of(
                                SeriesReader.read(series).column(column).between(from, Double.POSITIVE_INFINITY),
                                sound.reference(),
                                Weighting.Z));
            } catch (InputException silent) {
                // The chart of the probes shows as much, and the run itself is sound.
            }
        }
    }

    /** Returns a spectrum for each. */
    public List<Figure> figures() {
        return byColumn.entrySet().stream()
                .map(probe -> LevelPlot.of(probe.getKey(), probe.getValue(), "frequency (Hz)"))
                .toList();
    }

    /** Returns their overall levels in words, by label. */
    public Map<String, String> lines() {
        String levels = byColumn.entrySet().stream()
                .map(probe -> String.format(
                        Locale.ROOT,
                        "%s %.1f dB",
                        probe.getKey(),
                        probe.getValue().overall()))
                .collect(Collectors.joining(", "));
        return levels.isEmpty()
                ? Map.of()
                : Map.of("levels", levels + (from > 0 ? ", from t = " + Numbers.brief(from, 4) : ""));
    }
}
