package org.shiftwave.caseio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shiftwave.api.Columns;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.data.csv.Column;
import org.shiftwave.data.csv.CsvFile;

/** Reads the options of plugins that are tables of numbers: the columns of a file, and curves in the case itself. */
final class NumberTables {
    private static final int MOST_ROWS = 200_000;

    /** Data sheets write 1k for 1000, and may add Hz. */
    private static final Pattern ABSCISSA = Pattern.compile("(?i)(\\d{1,15}(?:\\.\\d{1,15})?) ?(k?)(?:Hz)?");

    /** A table that was read, with what stands for it in the identity. */
    record Read(Object value, String identity) {
        @Override
        public String toString() {
            return identity;
        }
    }

    private final ReadContext reading;

    NumberTables(ReadContext reading) {
        this.reading = reading;
    }

    Optional<Read> columns(Option<?> option, Item node) {
        List<String> names = option.entries().stream().map(Option::name).toList();
        return reading.files()
                .find(node)
                .flatMap(file -> node.attempt(() -> new Read(read(file, names), file.toString())));
    }

    private static Columns read(InputFiles.Found file, List<String> names) {
        CsvFile csv = CsvFile.open(file.path(), names.subList(0, 1));
        List<Column> columns = names.stream()
                .map(name -> csv.find(List.of(name))
                        .orElseThrow(() -> new InputException(
                                "",
                                file.path() + " has no column " + name + ", only " + String.join(", ", csv.names()),
                                "Name the columns " + String.join(", ", names) + ".")))
                .toList();
        List<List<Double>> rows = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        csv.read(columns, (line, numbers) -> {
            if (rows.size() == MOST_ROWS) {
                throw csv.refusal(line, "the limit is " + Numbers.count(MOST_ROWS, "row"), "Keep fewer of them.");
            }
            rows.add(Arrays.stream(numbers).boxed().toList());
            lines.add(line);
        });
        if (rows.isEmpty()) {
            throw new InputException("", file.path() + " has no rows of numbers", "Put them below the names.");
        }
        return new Columns(
                file.path().toString(), columns.stream().map(Column::name).toList(), rows, lines);
    }

    Optional<Read> curve(Item node) {
        if (node.isList() || (node.isTable() && node.children().isEmpty())) {
            node.reject("Give each value with its place, as in { 125 = 0.2, 250 = 0.4 }.");
            return Optional.empty();
        }
        if (!node.isTable()) {
            return reading.values().number(node).map(value -> new Read(value, Numbers.full(value)));
        }
        SortedMap<Double, Double> curve = new TreeMap<>();
        List<Item> points = new ArrayList<>();
        for (Item child : node.children()) {
            // TOML reads the key 31.5 as 5 within a table 31.
            for (Item point : child.isTable() && !child.children().isEmpty() ? child.children() : List.of(child)) {
                points.add(point);
                add(point, point.key().substring(node.key().length() + 1), curve);
            }
        }
        return curve.size() == points.size() ? Optional.of(new Read(curve, curve.toString())) : Optional.empty();
    }

    private void add(Item point, String key, SortedMap<Double, Double> curve) {
        Matcher spelt = ABSCISSA.matcher(key.strip());
        double at = spelt.matches()
                ? new BigDecimal(spelt.group(1))
                        .scaleByPowerOfTen(3 * spelt.group(2).length())
                        .doubleValue()
                : 0;
        if (at == 0) {
            point.keyError("this key is no positive number", "Write the points as in { 125 = 0.2, 250 = 0.4 }.");
        } else if (curve.containsKey(at)) {
            point.keyError(Numbers.full(at) + " is given twice", "Remove one of them.");
        } else {
            reading.values().number(point).ifPresent(value -> curve.put(at, value));
        }
    }
}
