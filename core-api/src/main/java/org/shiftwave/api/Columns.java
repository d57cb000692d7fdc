package org.shiftwave.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers of a {@linkplain Option#columns table}, in the order in which its option declares the columns.
 *
 * @param source the file that they come from, or {@code ""} for rows that a program gives
 * @param headings each column's name as the file writes it, with its unit if it has one
 * @param rows the finite numbers of each row
 * @param lines where each row stands in the file, from 1
 */
public record Columns(String source, List<String> headings, List<List<Double>> rows, List<Integer> lines) {
    /** Copies the lists. */
    public Columns {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
        lines = List.copyOf(lines);
    }

    static Columns of(List<String> headings, List<List<Double>> rows) {
        return new Columns(
                "",
                headings,
                rows,
                IntStream.rangeClosed(1, rows.size()).boxed().toList());
    }

    /** Returns a row's place for a message, such as {@code lining.csv:12}. Rows count from 0. */
    public String place(int row) {
        return (source.isEmpty() ? "row " : source + ":") + lines.get(row);
    }
}
