package org.shiftwave.api;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;

/** Converts what a user gave for one option to the option's type. */
record OptionValues(String name, int dimension) {
    Object convert(Option.Type type, Object given, List<Option<?>> entries) {
        if (given.getClass().isArray()) {
            throw new InputException(
                    name,
                    name + " is given as a " + given.getClass().getSimpleName(),
                    "Give a List, such as List.of(0.5, 0).");
        }
        return switch (type) {
            case NUMBER -> number(given);
            case INTEGER -> integer(given);
            case FLAG -> as(Boolean.class, given, "true or false");
            case TEXT -> as(String.class, given, "a text in quotes");
            case FIELD -> field(given);
            case VECTOR -> vector(given);
            case MATRIX -> matrix(given);
            case NUMBERS -> numbers(given);
            case INTEGERS -> listOf(given).stream().map(this::integer).toList();
            case ROWS -> rows(given);
            case FILE -> file(given);
            case TABLE -> table(given, entries);
            case COLUMNS -> given instanceof Columns read ? read : columns(given, entries);
            case CURVE -> curve(given);
            case NAMED_NUMBERS -> namedNumbers(given);
        };
    }

    private Columns columns(Object given, List<Option<?>> entries) {
        List<String> names = entries.stream().map(Option::name).toList();
        String expected = "a list of rows, each with " + String.join(", ", names);
        List<List<Double>> rows = rows(as(List.class, given, expected + "; only a case file reads a CSV file"));
        if (rows.stream().anyMatch(row -> row.size() != names.size())) {
            throw mismatch(given, expected);
        }
        return Columns.of(names, rows);
    }

    private NavigableMap<Double, Double> curve(Object given) {
        NavigableMap<Double, Double> curve = new TreeMap<>();
        Map<?, ?> points = given instanceof Map<?, ?> map ? map : Map.of(1, given);
        points.forEach((at, value) -> curve.put(number(at), number(value)));
        if (curve.isEmpty() || curve.firstKey() <= 0) {
            throw mismatch(given, "a number for each of some positive numbers");
        }
        return Collections.unmodifiableNavigableMap(curve);
    }

    private SortedMap<String, Double> namedNumbers(Object given) {
        SortedMap<String, Double> numbers = new TreeMap<>();
        Map<?, ?> table = as(Map.class, given, "a table of numbers by name");
        table.forEach((key, value) -> numbers.put(key.toString(), number(value)));
        return Collections.unmodifiableSortedMap(numbers);
    }

    private Options table(Object given, List<Option<?>> entries) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<?, ?> table = given instanceof String ? Map.of("name", given) : as(Map.class, given, "a table");
        table.forEach((key, value) -> values.put(key.toString(), value));
        try {
            return Options.of(PluginInfo.ofTable(name, entries), values, dimension);
        } catch (InputException refusal) {
            throw refusal.under(name);
        }
    }

    private static List<?> listOf(Object given) {
        return given instanceof List<?> list ? list : List.of(given);
    }

    private List<Double> numbers(Object given) {
        return listOf(given).stream().map(this::number).toList();
    }

    private List<List<Double>> rows(Object given) {
        return listOf(given).stream().anyMatch(List.class::isInstance)
                ? listOf(given).stream().map(this::numbers).toList()
                : List.of(numbers(given));
    }

    private Path file(Object given) {
        try {
            return given instanceof String text ? Path.of(text) : as(Path.class, given, "the path of a file");
        } catch (InvalidPathException unfit) {
            throw mismatch(given, "the path of a file");
        }
    }

    private double number(Object given) {
        double value = given instanceof Field field && field.isConstant()
                ? field.constantValue()
                : as(Number.class, given, "a number").doubleValue();
        if (!Double.isFinite(value)) {
            throw mismatch(given, "a finite number");
        }
        return value;
    }

    private int integer(Object given) {
        double value = number(given);
        if (value != (int) value) {
            throw mismatch(given, "a whole number");
        }
        return (int) value;
    }

    private Field field(Object given) {
        if (given instanceof String text) {
            throw new InputException(
                    name,
                    name + " is the text \"" + text + "\", and only a case file reads formulas",
                    "In Java give a number or a Field, such as Field.X.pow(2).plus(1) or Field.of((x, y, z) -> 1 + x * x).");
        }
        return given instanceof Number ? Field.of(number(given)) : as(Field.class, given, "a number or a formula");
    }

    private List<Field> vector(Object given) {
        return entries(given).stream().map(this::field).toList();
    }

    private List<List<Field>> matrix(Object given) {
        if (given instanceof List<?>) {
            return entries(given).stream().map(this::vector).toList();
        }
        if (dimension == 0) {
            throw mismatch(given, "a list of rows");
        }
        Field diagonal = field(given);
        return IntStream.range(0, dimension)
                .mapToObj(i -> IntStream.range(0, dimension)
                        .mapToObj(j -> i == j ? diagonal : Field.ZERO)
                        .toList())
                .toList();
    }

    private List<?> entries(Object given) {
        List<?> entries = listOf(given);
        if (dimension != 0 && entries.size() != dimension) {
            throw new InputException(
                    name,
                    name + " has " + entries.size() + (entries.size() == 1 ? " entry" : " entries")
                            + " but the mesh is " + dimension + "D",
                    "Give a list with one entry for each axis.");
        }
        return entries;
    }

    private <T> T as(Class<T> type, Object given, String expected) {
        if (!type.isInstance(given)) {
            throw mismatch(given, expected);
        }
        return type.cast(given);
    }

    private InputException mismatch(Object given, String expected) {
        return new InputException(name, name + " cannot be " + given, "Give " + expected + ".");
    }
}
