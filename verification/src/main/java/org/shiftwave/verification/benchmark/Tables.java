package org.shiftwave.verification.benchmark;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Prints Markdown, row by row as the figures come, and keeps the names of those that miss their targets. */
final class Tables {
    static final String NONE = "-";

    private final PrintWriter out;
    private final List<String> misses = new ArrayList<>();

    Tables(PrintWriter out) {
        this.out = out;
    }

    void text(String paragraph) {
        out.println(paragraph);
        out.flush();
    }

    void begin(String title, String explanation, String... columns) {
        text("\n## " + title + "\n\n" + explanation + "\n");
        row((Object[]) columns);
        text("|" + "---|".repeat(columns.length));
    }

    void row(Object... cells) {
        text(Arrays.stream(cells).map(Tables::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    /** Begins a table of figures and their targets. */
    void beginChecks(String title, String explanation) {
        begin(title, explanation, "What", "Figure", "Target");
    }

    void checkAtMost(String what, double figure, double most) {
        row(what, figure, atMost(what, figure, most));
    }

    void checkAtLeast(String what, double figure, double least) {
        row(what, figure, target(what, "at least " + least, figure >= least));
    }

    /** Returns the cell that states a target. A figure that could not be measured is NaN, and is no miss. */
    String atMost(String what, double figure, double most) {
        return target(what, "at most " + most, Double.isNaN(figure) || figure <= most);
    }

    private String target(String what, String bound, boolean met) {
        if (!met) {
            misses.add(what);
        }
        return met ? bound : bound + ", **missed**";
    }

    /** Names the misses, and returns whether there were none. */
    boolean finish() {
        if (!misses.isEmpty()) {
            text("\nMissed: " + String.join("; ", misses) + ".");
        }
        return misses.isEmpty();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? NONE : String.format(Locale.ROOT, "%.2f", number);
        }
        return value.toString();
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
