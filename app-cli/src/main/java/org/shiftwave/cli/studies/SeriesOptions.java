package org.shiftwave.cli.studies;

import java.nio.file.Path;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.analysis.series.SeriesReader;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** The series that a command analyses, and which of its rows. */
final class SeriesOptions {
    @Parameters(
            paramLabel = "SERIES",
            description =
                    "A table with a column t, such as a run's series.csv; a WAV; an OpenFOAM probe file; or bare numbers,"
                            + " with the time first.")
    Path path = Path.of("");

    @CommandLine.Option(
            names = "--from",
            paramLabel = "T",
            description = "Leave out earlier rows, as of a run's start or the direct pulse.")
    double from = Double.NEGATIVE_INFINITY;

    @CommandLine.Option(names = "--to", paramLabel = "T", description = "Leave out later rows.")
    double to = Double.POSITIVE_INFINITY;

    SeriesReader file() {
        return SeriesReader.read(path);
    }

    Samples samples(String... columns) {
        if (!(from < to)) {
            throw new InputException("", "--from is " + from + " and --to is " + to, "Give a --from below --to.");
        }
        return file().column(columns).between(from, to);
    }

    /** A run's series is named after its folder, and any other after its file. */
    String runName() {
        Path file = path.toAbsolutePath().normalize();
        int last = file.getNameCount() - 1;
        Path name = file.getName(file.endsWith("series.csv") ? Math.max(0, last - 1) : last);
        return name.toString().replaceFirst("(?i)\\.(csv|wav)$", "");
    }

    static String describe(Samples samples) {
        double[] times = samples.times();
        return times.length + " rows from t = " + Numbers.brief(times[0]) + " to "
                + Numbers.brief(times[times.length - 1]);
    }
}
