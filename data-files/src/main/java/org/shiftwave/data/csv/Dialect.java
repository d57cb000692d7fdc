package org.shiftwave.data.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a file separates its cells and spells its numbers.
 *
 * @param separator what stands between cells; a space stands for any run of blanks
 * @param decimalMark a point or a comma, or {@link #UNKNOWN}. It matters only for a number such as 1,234
 */
record Dialect(char separator, char decimalMark) {
    static final char UNKNOWN = '?';

    private static final String SEPARATORS = "\t;|, ";
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern ONE_MARK_BEFORE_THREE_DIGITS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{2,3}(\\1\\d{2,3})*(?<=\\d{3})((?!\\1)[.,]\\d*)?");

    /** Returns the dialect in which most of these lines are rows of numbers. */
    static Dialect of(List<String> lines) {
        Dialect best = new Dialect(',', '.');
        double bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            Dialect trial = new Dialect(SEPARATORS.charAt(i), '.');
            double score = lines.stream().mapToDouble(trial::shareOfNumbers).sum();
            if (score > bestScore) {
                best = trial;
                bestScore = score;
            }
        }
        return new Dialect(best.separator, best.decimalMarkIn(lines));
    }

    private double shareOfNumbers(String line) {
        List<String> cells = cells(line);
        long numbers = cells.stream().filter(this::isNumber).count();
        return numbers < 2 ? 0 : (double) numbers / cells.size();
    }

    private char decimalMarkIn(List<String> lines) {
        int points = 0;
        int commas = 0;
        for (String line : lines) {
            for (String cell : shareOfNumbers(line) > 0 ? cells(line) : List.<String>of()) {
                int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                boolean tells = last >= 0
                        && cell.indexOf(cell.charAt(last)) == last
                        && isNumber(cell)
                        && !hasDoubtfulMark(cell);
                points += tells && cell.charAt(last) == '.' ? 1 : 0;
                commas += tells && cell.charAt(last) == ',' ? 1 : 0;
            }
        }
        if (points == commas) {
            return UNKNOWN;
        }
        return points > commas ? '.' : ',';
    }

    /** Returns the cells of a line, without their quotes, their padding, or empty ones at the end. */
    List<String> cells(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            char c = i < line.length() ? line.charAt(i) : separator;
            boolean separates = c == separator || (separator == ' ' && c == '\t');
            if (c == '"' && quoted && line.startsWith("\"", i + 1)) {
                cell.append(line.charAt(i++));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (!separates || (quoted && i < line.length())) {
                cell.append(c == '\u00A0' ? ' ' : c);
            } else if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** Returns whether a cell's one point or comma could as well mark thousands as decimals. */
    static boolean hasDoubtfulMark(String cell) {
        return ONE_MARK_BEFORE_THREE_DIGITS.matcher(cell).matches();
    }

    /** Returns a cell's number, or NaN if it is none or could be either of two. */
    double number(String cell) {
        if (decimalMark != ',' && isUsualNumber(cell)) {
            try {
                return Double.parseDouble(cell);
            } catch (NumberFormatException misplacedSign) {
                return Double.NaN;
            }
        }
        String text = cell.replace('\u2212', '-').replace('\u2013', '-');
        if (text.startsWith("'")) {
            text = text.substring(1).replaceFirst("'$", "");
        }
        if (hasDoubtfulMark(text)) {
            boolean hasComma = text.contains(",");
            if (decimalMark == UNKNOWN && hasComma && separator != ';') {
                return Double.NaN;
            }
            if (decimalMark != UNKNOWN && text.indexOf(decimalMark) < 0) {
                text = text.replace(hasComma ? "," : ".", "");
            }
        } else {
            var grouped = GROUPED.matcher(text);
            text = grouped.matches() ? text.replace(grouped.group(1), "") : text;
        }
        // Fortran writes its exponents with a D.
        text = text.replace(',', '.').replace('D', 'e').replace('d', 'e');
        return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Spares nearly all cells the patterns, which cost more than the rest of the reading. */
    private static boolean isUsualNumber(String cell) {
        int points = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            points += c == '.' ? 1 : 0;
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return false;
            }
        }
        return points < 2 && !cell.isEmpty();
    }
}
