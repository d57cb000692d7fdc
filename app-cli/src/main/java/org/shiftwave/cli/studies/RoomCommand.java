package org.shiftwave.cli.studies;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.analysis.room.RoomMeasures;
import org.shiftwave.analysis.room.RoomMeasures.Band;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.cli.options.Console;
import org.shiftwave.cli.options.OutputOptions;
import org.shiftwave.results.text.Csv;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code shiftwave room}. */
@Command(
        name = "room",
        header = "Give a room's reverberation time and clarity, by octave.",
        description = "It prints T20, T30, EDT, C80 and D50 of ISO 3382-1 for an impulse response, with times in"
                + " seconds. It writes room.csv, and the decay curves in room.png.",
        footer = {"%nExample:", "  shiftwave room out/shoebox/series.csv --column pressure_1"})
public final class RoomCommand implements Callable<Integer> {
    private static final List<String> COLUMNS = List.of("frequency", "t20", "t30", "edt", "c80", "d50", "range_db");

    @Mixin
    SeriesOptions series = new SeriesOptions();

    @CommandLine.Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column, by name or by its number from 1 (default: pressure_1, or else probe_1).")
    @Nullable
    String column;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        String name = column != null ? column : series.file().firstOf("pressure_1", "probe_1");
        RunOfSeries run = new RunOfSeries(series);
        List<String> warnings = new ArrayList<>(run.checkLevelsOf(name));
        RoomMeasures room = RoomMeasures.of(series.samples(name), run.response());
        warnings.addAll(room.warnings());
        StudyFiles files = new StudyFiles(output.folder(series.runName()), console);
        console.result(fields(room, warnings), () -> text(name, room));
        warnings.forEach(console::warn);
        files.text(
                "room.csv",
                () -> Csv.header(COLUMNS)
                        + room.bands().stream().map(band -> Csv.row(row(band))).collect(Collectors.joining()));
        files.plot("room", () -> room.plot(name));
        return 0;
    }

    private static double[] row(Band band) {
        return new double[] {band.frequency(), band.t20(), band.t30(), band.edt(), band.c80(), band.d50(), band.range()
        };
    }

    private static Map<String, Object> fields(RoomMeasures room, List<String> warnings) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("onset", room.onset());
        fields.put("bands", room.bands().stream().map(RoomCommand::fields).toList());
        fields.put("warnings", warnings);
        return fields;
    }

    private static Map<String, Object> fields(Band band) {
        Map<String, Object> fields = new LinkedHashMap<>();
        IntStream.range(0, COLUMNS.size()).forEach(i -> fields.put(COLUMNS.get(i), row(band)[i]));
        return fields;
    }

    private static String text(String name, RoomMeasures room) {
        StringBuilder text = new StringBuilder("octave/Hz   T20/s   T30/s   EDT/s  C80/dB     D50  range/dB\n");
        for (Band band : room.bands()) {
            text.append(String.format(
                            Locale.ROOT,
                            "%9s %7.3f %7.3f %7.3f %7.1f %7.2f %9.0f\n",
                            Numbers.brief(band.frequency()),
                            band.t20(),
                            band.t30(),
                            band.edt(),
                            band.c80(),
                            band.d50(),
                            band.range())
                    .replace("NaN", "  -"));
        }
        return text + "\n" + name + ", from its onset at t = " + Numbers.brief(room.onset(), 4) + " s.";
    }
}
