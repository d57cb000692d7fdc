package org.shiftwave.cli.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shiftwave.analysis.series.SeriesReader;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.app.run.SparseRows;
import org.shiftwave.app.run.Summary;
import org.shiftwave.caseio.StoredCase;

/** What a run's folder tells of its series, and the rows alone cannot: what u is, and whether the rows were too few. */
final class RunOfSeries {
    private final Path path;
    private final SeriesReader file;
    private final boolean isOfARun;

    RunOfSeries(SeriesOptions series) {
        path = series.path;
        file = series.file();
        isOfARun = file.names().stream().limit(3).toList().equals(List.of("t", "energy", "momentum"));
    }

    /**
     * Returns what is doubtful about the sound levels of a column.
     *
     * @throws InputException if it is a velocity potential, or its rows alias
     */
    List<String> checkLevelsOf(String column) throws IOException {
        List<String> warnings = new ArrayList<>();
        if (isOfARun) {
            checkIsPressure(file.nameOf(column)).ifPresent(warnings::add);
        }
        Optional<SparseRows> sparse = sparseRows();
        if (sparse.isPresent() && sparse.get().aliases()) {
            throw new InputException(
                    "",
                    path + ": " + sparse.get().describe() + ", so its frequencies and levels would be wrong",
                    SparseRows.CURE);
        }
        warnings.addAll(warningsOfRows());
        return warnings;
    }

    /** Returns the run's own warning of too few rows, if it gave one. */
    List<String> warningsOfRows() throws IOException {
        return sparseRows().stream()
                .map(sparse -> "The series is too sparse: " + sparse.describe() + ". " + SparseRows.CURE)
                .toList();
    }

    /** Returns the band and the pulse, if the run found a frequency response. */
    Optional<Response> response() throws IOException {
        return summary().flatMap(Summary::bandIn);
    }

    private Optional<SparseRows> sparseRows() throws IOException {
        return summary().flatMap(SparseRows::findIn);
    }

    /** Returns the summary of the run that wrote the series or the WAV. */
    private Optional<String> summary() throws IOException {
        Path summary = path.resolveSibling("summary.json");
        boolean isOwn = isOfARun
                ? path.endsWith("series.csv")
                : String.valueOf(path.getFileName()).matches("(pressure|probe)_\\d+\\.wav");
        return isOwn && Files.isRegularFile(summary)
                ? Optional.of(new String(Files.readAllBytes(summary), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    /** Refuses a potential, and returns a warning if it cannot tell. */
    private Optional<String> checkIsPressure(String column) {
        if (!column.matches(".+_\\d+")) {
            return Optional.empty();
        }
        String stem = column.substring(0, column.lastIndexOf('_'));
        String pressure = "pressure" + column.substring(stem.length());
        boolean isU = stem.equals("probe");
        boolean hasPressure = file.names().contains(pressure);
        Optional<List<String>> potentials = StoredCase.potentialsIn(path.resolveSibling("case.toml"));

        // The columns come first, since a series that was moved may lie beside another case.
        boolean isPotential = (isU && hasPressure)
                ? !Arrays.equals(
                        file.column(column).values(), file.column(pressure).values())
                : potentials.orElse(List.of()).contains(isU ? "u" : stem);
        if (isPotential) {
            throw new InputException(
                    "",
                    path + ": " + column + " is a velocity potential, and sound levels are those of the pressure",
                    hasPressure
                            ? "Give --column " + pressure + "."
                            : "Run the case anew with \"pressure\" in output.record, or without that key, and use "
                                    + pressure + ".");
        }
        return isU && !hasPressure && potentials.isEmpty()
                ? Optional.of("The run's case.toml is not beside the series, so " + column
                        + " may be a velocity potential. These are sound levels only if u is the pressure.")
                : Optional.empty();
    }
}
