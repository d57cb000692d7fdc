package org.shiftwave.results.text;

import java.util.List;

/** Writes lines of comma-separated values, after RFC 4180. */
public final class Csv {
    private Csv() {}

    /** Returns a line of names. One that a spreadsheet would run as a formula gets an apostrophe in front. */
    public static String header(List<String> names) {
        StringBuilder line = new StringBuilder();
        for (String name : names) {
            String text = name.replace('\n', ' ').replace('\r', ' ');
            if (!text.isEmpty() && "=+-@\t".indexOf(text.charAt(0)) >= 0) {
                text = "'" + text;
            }
            boolean quoted = text.isEmpty() || text.contains(",") || text.contains("\"");
            line.append(line.length() == 0 ? "" : ",").append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        return line.append('\n').toString();
    }

    /** Returns a line of numbers that read back to the same bits. */
    public static String row(double... values) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            line.append(i == 0 ? "" : ",").append(values[i]);
        }
        return line.append('\n').toString();
    }
}
