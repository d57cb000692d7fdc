package org.shiftwave.verification.paper;

import java.util.List;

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
