package org.shiftwave.verification.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The four tables of rates that the paper prints. */
final class PaperRates {
    private static final List<List<String>> ROWS = Resources.rows("paper-rates.csv");

    private PaperRates() {}

    static double of(int dimension, boolean periodic, PaperFlow regime, int degree) {
        List<String> key =
                List.of(String.valueOf(dimension), periodic ? "periodic" : "bounded", String.valueOf(degree));
        List<String> row = ROWS.stream()
                .filter(cells -> cells.subList(0, key.size()).equals(key))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(row.get(ROWS.get(0).indexOf(regime.label())));
    }
}
