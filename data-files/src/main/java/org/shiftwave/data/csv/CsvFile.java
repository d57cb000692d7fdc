package org.shiftwave.data.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;

/**
 * A table of numbers under a line of names. Its first lines show the separator, the decimal mark and where the names
 * are; the rest is streamed, and only the columns that are asked for are kept.
 *
 * <p>CSV libraries must be told all three, and finding them is most of the work, so this uses none.
 */
public final class CsvFile {
    private static final int LINES_TO_LEARN_FROM = 400;

    /** Takes the rows of a file. */
    @FunctionalInterface
    public interface Rows {
        /** Takes the finite numbers of a row, in an array that the next row overwrites. Lines count from 1. */
        void accept(int line, double[] numbers);
    }

    private final Path file;
    private final Dialect dialect;
    private final List<String> names;

    /** How many lines come before the first that may be a row, the header included. */
    private final int linesAbove;

    private CsvFile(Path file, Dialect dialect, List<String> names, int linesAbove) {
        this.file = file;
        this.dialect = dialect;
        this.names = names;
        this.linesAbove = linesAbove;
    }

    /**
     * Finds the header of a file.
     *
     * @param key the spellings of a column that the file must have, the usual one first
     * @throws InputException if the file cannot be read, or no line names that column
     */
    public static CsvFile open(Path file, List<String> key) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("", file + ": there is no such file", "Check its path.");
        }
        List<String> head = new ArrayList<>();
        try (Lines lines = new Lines(file)) {
            for (String line = lines.next(); line != null && head.size() < LINES_TO_LEARN_FROM; line = lines.next()) {
                head.add(line);
            }
        } catch (IOException failure) {
            throw unreadable(file);
        }
        Dialect dialect = Dialect.of(head);
        CsvFile found = null;
        for (int i = 0; i < head.size(); i++) {
            List<String> cells = namesIn(head.get(i), dialect);
            long numbers = cells.stream().filter(dialect::isNumber).count();
            if (found != null && numbers >= 2) {
                break;
            }
            if (cells.size() >= 2
                    && key.stream().anyMatch(name -> !matches(cells, name).isEmpty())) {
                found = new CsvFile(file, dialect, cells, i + 1);
            }
        }
        if (found == null) {
            throw new InputException(
                    "",
                    file + (head.isEmpty() ? ": the file is empty" : ": no line names a column " + key.get(0)),
                    "Put a line of names above the numbers, with " + key.get(0) + " among them.");
        }
        return found;
    }

    private static List<String> namesIn(String line, Dialect dialect) {
        String text = line.replaceFirst("^ *(#+|%|//) *(?=[^,;\t|])", "");
        // Between blanks, a unit in brackets would be taken for a name of its own.
        return dialect.cells(dialect.separator() == ' ' ? text.replaceAll("\\s+(?=[(\\[])", "") : text);
    }

    private static InputException unreadable(Path file) {
        return new InputException("", file + ": the file cannot be read", "Check its permissions.");
    }

    /** Returns the names of the columns, as they are written. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /**
     * Returns the column with the first of these names that the file has. Failing an exact match, case, punctuation
     * and a unit in brackets do not count.
     *
     * @throws InputException if several columns match equally well
     */
    public OptionalInt find(List<String> spellings) {
        for (String name : spellings) {
            List<Integer> found = matches(names, name);
            if (found.size() > 1) {
                throw new InputException(
                        "",
                        file + ": columns " + (found.get(0) + 1) + " and " + (found.get(1) + 1) + " are both named "
                                + name,
                        "Rename one of them.");
            }
            if (found.size() == 1) {
                return OptionalInt.of(found.get(0));
            }
        }
        return OptionalInt.empty();
    }

    private static List<Integer> matches(List<String> names, String name) {
        UnaryOperator<String> lowerCase = text -> text.toLowerCase(Locale.ROOT);
        UnaryOperator<String> bare = text -> lowerCase.apply(text).replaceAll("(?!-\\d)[^\\p{L}\\p{N}]", "");
        UnaryOperator<String> withoutUnit =
                text -> bare.apply(text.replaceFirst("(?<=.)([(\\[].*[)\\]]|/ *\\p{L}+)$", ""));
        List<List<UnaryOperator<String>>> leniencies = List.of(
                List.of(UnaryOperator.identity(), UnaryOperator.identity()),
                List.of(lowerCase, lowerCase),
                List.of(bare, bare),
                List.of(withoutUnit, bare));
        for (List<UnaryOperator<String>> lenient : leniencies) {
            String wanted = lenient.get(1).apply(name);
            List<Integer> found = IntStream.range(0, names.size())
                    .filter(i -> lenient.get(0).apply(names.get(i)).equals(wanted))
                    .boxed()
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /**
     * Reads some columns of every row. It passes over blank lines, comments, repeats of the header, and lines of text
     * before the first row or after the last.
     *
     * @throws InputException if a row is too short or too long, or one of its cells is no finite number
     */
    public void read(int[] columns, Rows rows) {
        double[] numbers = new double[columns.length];
        try (Lines lines = new Lines(file)) {
            for (int i = 0; i < linesAbove; i++) {
                lines.next();
            }
            int width = 0;
            @Nullable InputException unlessFooter = null;
            for (String line = lines.next(); line != null; line = lines.next()) {
                List<String> cells = dialect.cells(line);
                if (cells.isEmpty() || isComment(cells.get(0)) || cells.equals(names)) {
                    continue;
                }
                Arrays.setAll(
                        numbers, i -> columns[i] < cells.size() ? dialect.number(cells.get(columns[i])) : Double.NaN);
                InputException fault = faultIn(cells, columns, numbers, width, lines.number());
                if (fault == null && unlessFooter == null) {
                    width = width == 0 ? cells.size() : Math.min(width, cells.size());
                    rows.accept(lines.number(), numbers);
                } else if (fault == null || !isText(cells, columns[0], width > 0)) {
                    throw unlessFooter != null ? unlessFooter : fault;
                } else if (width > 0 && unlessFooter == null) {
                    unlessFooter = fault;
                }
            }
        } catch (IOException failure) {
            throw unreadable(file);
        }
    }

    private static boolean isComment(String cell) {
        boolean isSpreadsheetError = cell.startsWith("#") && cell.matches("#[A-Z/0]+[!?]?|#{4,}");
        return (cell.startsWith("#") && !isSpreadsheetError) || cell.startsWith("//");
    }

    /** Returns whether a line holds units or a remark, or below the rows a total, and is not a damaged row. */
    private boolean isText(List<String> cells, int keyColumn, boolean isBelowRows) {
        String key = cells.get(keyColumn < cells.size() && !cells.get(keyColumn).isEmpty() ? keyColumn : 0);
        if (key.matches("(?i)[-+]?(nan|inf|infinity|n/?a|null)|#.*")) {
            return false;
        }
        return cells.stream().noneMatch(dialect::isNumber) || (isBelowRows && key.matches("\\p{L}.*"));
    }

    private @Nullable InputException faultIn(List<String> cells, int[] columns, double[] numbers, int width, int line) {
        if (cells.size() > names.size() && dialect.isNumber(cells.get(names.size()))) {
            return refusal(
                    line,
                    "the row has " + cells.size() + " cells under " + names.size() + " names",
                    "Name every column. With decimal commas, separate the cells by semicolons or tabs.");
        }
        for (int i = 0; i < columns.length; i++) {
            if (Double.isFinite(numbers[i])) {
                continue;
            }
            String name = names.get(columns[i]);
            String cell = columns[i] < cells.size() ? cells.get(columns[i]) : "";
            if (cell.isEmpty()) {
                return refusal(
                        line,
                        name + " is missing" + (cells.size() < width ? ", so the file may be cut short" : ""),
                        "Mend or remove the row.");
            }
            if (Dialect.hasDoubtfulMark(cell)) {
                return refusal(
                        line,
                        "the comma in " + cell + " may mark decimals or thousands",
                        "Save the file with decimal points, and no marks between thousands.");
            }
            String shown = cell.length() > 30 ? cell.substring(0, 30) + "..." : cell;
            return refusal(line, name + " is not a finite number, but '" + shown + "'", "Mend or remove the row.");
        }
        return null;
    }

    /** Returns a refusal that names a line of the file. */
    public InputException refusal(int line, String reason, String cure) {
        return new InputException("", file + ":" + line + ": " + reason, cure);
    }
}
