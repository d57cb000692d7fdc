package org.shiftwave.verification.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The CSV files of reference values. */
public final class ReferenceTable {
    private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

    private ReferenceTable() {}

    /** Returns each row's cells by the names of their columns. */
    public static List<Map<String, String>> rows(String name) {
        try {
            List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference", name + ".csv"));
            String[] names = lines.get(0).split(",", -1);
            return lines.stream().skip(1).map(line -> row(names, line)).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static double[] column(String name, String column) {
        return rows(name).stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    private static Map<String, String> row(String[] names, String line) {
        String[] cells = line.split(COMMA_OUTSIDE_QUOTES, -1);
        Map<String, String> row = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            row.put(names[i], cells[i].replaceAll("^\"|\"$", "").replace("\"\"", "\""));
        }
        return row;
    }
}
