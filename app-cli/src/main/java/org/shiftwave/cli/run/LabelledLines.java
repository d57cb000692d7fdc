package org.shiftwave.cli.run;

import java.util.Map;

/** Lays out labelled lines. */
final class LabelledLines {
    private LabelledLines() {}

    static String of(Map<String, String> lines) {
        StringBuilder text = new StringBuilder();
        lines.forEach((label, line) -> text.append(label)
                .append(" ".repeat(Math.max(1, 10 - label.length())))
                .append(line.replace("\n", System.lineSeparator() + " ".repeat(10)))
                .append(System.lineSeparator()));
        return text.toString().stripTrailing();
    }
}
