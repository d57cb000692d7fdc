package org.shiftwave.analysis.levels;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.shiftwave.analysis.levels.Levels.Band;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;

/** Draws sound levels. */
public final class LevelPlot {
    private static final double DECIBELS_SHOWN = 100;

    private LevelPlot() {}

    /** Plots the narrow bands, and the thirds of an octave as steps. */
    public static Figure of(String column, Levels levels) {
        return of(column, levels, "frequency, in cycles per unit of time");
    }

    /** Plots the same, with a label for the frequencies. */
    public static Figure of(String column, Levels levels, String frequencyLabel) {
        List<Band> narrow = levels.narrowBands();
        List<Band> thirds = levels.thirdOctaves();
        double quietest = narrow.stream().mapToDouble(Band::level).min().orElseThrow();
        double floor = Math.max(quietest - 5, levels.overall() - DECIBELS_SHOWN);
        String title = String.format(
                Locale.ROOT,
                "Levels of %s: %.1f %s overall",
                column,
                levels.overall(),
                levels.weighting().unit());
        return new Chart(title, frequencyLabel, "level in " + levels.weighting().unit())
                .logX()
                .yRange(floor, levels.overall() + 5)
                .line(
                        "narrow bands",
                        narrow.stream().mapToDouble(Band::frequency).toArray(),
                        narrow.stream().mapToDouble(Band::level).toArray())
                .line(
                        "thirds of an octave",
                        thirds.stream()
                                .flatMapToDouble(band -> DoubleStream.of(band.lower(), band.upper()))
                                .toArray(),
                        thirds.stream()
                                .flatMapToDouble(band -> DoubleStream.of(band.level(), band.level()))
                                .toArray())
                .figure();
    }
}
