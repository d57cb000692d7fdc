package org.shiftwave.cli.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shiftwave.analysis.levels.LevelPlot;
import org.shiftwave.analysis.levels.Levels;
import org.shiftwave.analysis.levels.Levels.Band;
import org.shiftwave.analysis.levels.Weighting;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.cli.options.Console;
import org.shiftwave.cli.options.OutputOptions;
import org.shiftwave.results.text.Csv;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shiftwave levels}. */
@Command(
        name = "levels",
        header = "Give the sound levels of a probe's series, in decibels.",
        description = "It prints the overall level, the strongest frequency and the thirds of an octave, with the"
                + " mean removed. It writes levels-narrow-band.csv, levels-third-octave.csv and levels.png.",
        footer = {"%nExample:", "  shiftwave levels out/duct-tone/series.csv --column pressure_1 --from 0.02"})
public final class LevelsCommand implements Callable<Integer> {
    /** The printed table leaves out bands that are this far below the overall level. */
    private static final double DECIBELS_LISTED = 60;

    @Mixin
    SeriesOptions series = new SeriesOptions();

    @CommandLine.Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column, by name or by its number from 1 (default: pressure_1, or else probe_1).")
    @Nullable
    String column;

    @CommandLine.Option(
            names = "--reference",
            paramLabel = "P",
            description = "The root mean square of 0 dB (default: 20e-6, for pascals in air).")
    double reference = 20e-6;

    @CommandLine.Option(
            names = "--weighting",
            paramLabel = "A|C|Z",
            description = "The frequency weighting of IEC 61672, for times in seconds (default: Z, which is none).")
    Weighting weighting = Weighting.Z;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        if (!(reference > 0 && Double.isFinite(reference))) {
            throw new InputException("", "--reference is " + reference, "Give a positive number, such as 20e-6.");
        }
        String name = column != null ? column : series.file().firstOf("pressure_1", "probe_1");
        List<String> warnings = new ArrayList<>(new RunOfSeries(series).checkLevelsOf(name));
        Levels levels = Levels.of(series.samples(name), reference, weighting);
        warnings.addAll(levels.warnings());
        StudyFiles files = new StudyFiles(output.folder(series.runName()), console);
        console.result(fields(levels, warnings), () -> text(name, levels));
        warnings.forEach(console::warn);
        files.text("levels-narrow-band.csv", () -> table(levels.narrowBands()));
        files.text("levels-third-octave.csv", () -> table(levels.thirdOctaves()));
        files.plot("levels", () -> LevelPlot.of(name, levels));
        return 0;
    }

    private Map<String, Object> fields(Levels levels, List<String> warnings) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("overall_db", levels.overall());
        fields.put("peak_frequency", levels.peakFrequency());
        fields.put("reference", reference);
        fields.put("weighting", weighting);
        fields.put("bin_width", levels.binWidth());
        fields.put(
                "third_octave",
                levels.thirdOctaves().stream().map(LevelsCommand::fields).toList());
        fields.put("partial_third", partialThird(levels));
        levels.drift().ifPresent(level -> fields.put("drift_db", level));
        fields.put("warnings", warnings);
        return fields;
    }

    private static Map<String, Object> fields(Band band) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("frequency", band.frequency());
        fields.put("level_db", band.level());
        return fields;
    }

    private static Map<String, Object> partialThird(Levels levels) {
        Band band = levels.partialThird();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lower", band.lower());
        fields.put("upper", band.upper());
        fields.put("level_db", band.level());
        return fields;
    }

    private static String table(List<Band> bands) {
        return Csv.header(List.of("frequency", "lower", "upper", "level_db"))
                + bands.stream()
                        .map(band -> Csv.row(band.frequency(), band.lower(), band.upper(), band.level()))
                        .collect(Collectors.joining());
    }

    private String text(String name, Levels levels) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "overall  %.2f %s re %s\npeak     %s cycles per unit of time, in bins of %s\n\nthird octave       dB\n",
                levels.overall(),
                weighting.unit(),
                Numbers.brief(reference),
                Numbers.brief(levels.peakFrequency()),
                Numbers.brief(levels.binWidth(), 3)));
        levels.thirdOctaves().stream()
                .filter(band -> band.level() > levels.overall() - DECIBELS_LISTED)
                .forEach(band -> text.append(
                        String.format(Locale.ROOT, "%12s  %7.2f\n", Numbers.brief(band.frequency()), band.level())));
        Band top = levels.partialThird();
        if (top.level() > levels.overall() - DECIBELS_LISTED) {
            text.append(String.format(
                    Locale.ROOT,
                    "\nFrom %s to half the sample rate, %s, there are %.2f dB in part of a third.",
                    Numbers.brief(top.lower(), 4),
                    Numbers.brief(top.upper(), 4),
                    top.level()));
        }
        levels.drift()
                .ifPresent(level -> text.append(String.format(
                        Locale.ROOT,
                        "\nA slow drift of %.2f dB is part of the overall level, but of no band.",
                        level)));
        return text + "\n" + name + ", " + SeriesOptions.describe(levels.samples()) + ".";
    }
}
