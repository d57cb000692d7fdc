package org.shiftwave.analysis.modes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;

/** Reads one column of a CSV file whose first line names the columns and whose times are in the column {@code t}. */
public final class SeriesReader {
    private static final long MOST_BYTES = 256_000_000;

    private final Path file;
    private final List<String> lines;
    private final List<String> columns;

    private SeriesReader(Path file, List<String> lines) {
        this.file = file;
        this.lines = lines;
        this.columns = lines.isEmpty() ? List.of() : cells(lines.get(0));
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read or has no column of times
     */
    public static SeriesReader read(Path file) {
        String cure = "Give the series.csv of a run.";
        if (!Files.isRegularFile(file)) {
            throw new InputException("", file + ": there is no such file", cure);
        }
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new InputException(
                        "", file + ": the file is over 256 MB", "Run with a larger output.series_every, or thin it.");
            }
            SeriesReader series = new SeriesReader(
                    file, decode(Files.readAllBytes(file)).lines().toList());
            if (!series.columns.contains("t")) {
                throw new InputException("", file + ":1: the first line names no column t between commas", cure);
            }
            return series;
        } catch (IOException failure) {
            throw new InputException("", file + ": the file cannot be read", "Check its permissions.");
        }
    }

    /** Spreadsheets save with a byte-order mark, and some in UTF-16. */
    private static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private static List<String> cells(String line) {
        return Stream.of(line.split(",", -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
    }

    /**
     * Returns a column with its times.
     *
     * @throws InputException if there is no such column, a cell is no finite number or the times do not ascend
     */
    public Samples column(String name) {
        if (!columns.contains(name)) {
            throw new InputException(
                    "",
                    file + ":1: there is no column " + name,
                    "Give --column one of " + String.join(", ", columns) + "."
                            + (name.startsWith("probe") ? " A case adds probes in output.probes." : ""));
        }
        double[] times = new double[lines.size()];
        double[] values = new double[lines.size()];
        int count = 0;
        for (int line = 1; line < lines.size(); line++) {
            if (lines.get(line).isBlank()) {
                continue;
            }
            List<String> cells = cells(lines.get(line));
            if (cells.size() != columns.size()) {
                throw refusal(line, "the row has " + cells.size() + " cells under " + columns.size() + " names");
            }
            times[count] = number(cells, "t", line);
            values[count] = number(cells, name, line);
            if (count > 0 && times[count] <= times[count - 1]) {
                throw refusal(line, "t does not ascend");
            }
            count++;
        }
        return new Samples(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
    }

    private double number(List<String> cells, String column, int line) {
        double value;
        try {
            value = Double.parseDouble(cells.get(columns.indexOf(column)).replace('\u2212', '-'));
        } catch (NumberFormatException notNumber) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw refusal(line, column + " is not a finite number");
        }
        return value;
    }

    private InputException refusal(int line, String reason) {
        return new InputException("", file + ":" + (line + 1) + ": " + reason, "Mend or remove the row.");
    }
}
