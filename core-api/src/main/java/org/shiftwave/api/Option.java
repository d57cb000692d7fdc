package org.shiftwave.api;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;

/**
 * One option of a plugin: its name, type, default and help. Declare it as a constant, list it in the
 * {@link PluginInfo} and read it with {@link Options#get}.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** The types of value. More may be added. */
    public enum Type {
        /** A finite {@code Double}. */
        NUMBER,
        /** An {@code Integer}. */
        INTEGER,
        /** A {@code Boolean}. */
        FLAG,
        /** A {@code String}. */
        TEXT,
        /** A {@link Field}: a number or a formula. */
        FIELD,
        /** A list of fields, one for each axis. */
        VECTOR,
        /** A square matrix of fields, as a list of rows. One field stands for that multiple of the identity. */
        MATRIX,
        /** A list of finite {@code Double}s, of any length. */
        NUMBERS,
        /** A list of {@code Integer}s, of any length. */
        INTEGERS,
        /** A list of lists of finite {@code Double}s, each of any length. */
        ROWS,
        /** The {@link Path} of a file to read. */
        FILE,
        /** Further {@link Options}, given as a table or a {@code Map}. A text stands for the option {@code name}. */
        TABLE,
        /** The {@link Columns} of a CSV file. A program gives a list of rows instead. */
        COLUMNS,
        /** Numbers by a positive number, given as {@code { 125 = 0.2, 250 = 0.4 }} or as a {@code Map}. */
        CURVE,
        /** Numbers by name, given as {@code { inlet = -30, fan = 120 }} or as a {@code Map}. */
        NAMED_NUMBERS
    }

    private final String name;
    private final Type type;
    private final @Nullable Object defaultValue;
    private final boolean required;
    private final String help;
    private final Predicate<T> test;
    private final String requirement;
    private final List<Option<?>> entries;
    private final List<String> words;

    private Option(String name, Type type, @Nullable Object defaultValue, String help) {
        this(name, type, defaultValue, defaultValue == null, help, value -> true, "", List.of(), List.of());
    }

    private Option(
            String name,
            Type type,
            @Nullable Object defaultValue,
            boolean required,
            String help,
            Predicate<T> test,
            String requirement,
            List<Option<?>> entries,
            List<String> words) {
        this.words = words;
        this.entries = entries;
        this.name = name;
        this.type = type;
        this.defaultValue = defaultValue;
        this.required = required;
        this.help = help;
        this.test = test;
        this.requirement = requirement;
    }

    /** Declares a real number with a default. */
    public static Option<Double> number(String name, double defaultValue, String help) {
        return new Option<>(name, Type.NUMBER, defaultValue, help);
    }

    /** Declares a real number that the user must give. */
    public static Option<Double> number(String name, String help) {
        return new Option<>(name, Type.NUMBER, null, help);
    }

    /** Declares a whole number with a default. */
    public static Option<Integer> integer(String name, int defaultValue, String help) {
        return new Option<>(name, Type.INTEGER, defaultValue, help);
    }

    /** Declares a switch with a default. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Option<>(name, Type.FLAG, defaultValue, help);
    }

    /** Declares a text with a default. */
    public static Option<String> text(String name, String defaultValue, String help) {
        return new Option<>(name, Type.TEXT, defaultValue, help);
    }

    /** Declares a field with a constant default. */
    public static Option<Field> field(String name, double defaultValue, String help) {
        return new Option<>(name, Type.FIELD, defaultValue, help);
    }

    /** Declares a field that the user must give. */
    public static Option<Field> field(String name, String help) {
        return new Option<>(name, Type.FIELD, null, help);
    }

    /** Declares a vector of fields that the user must give. */
    public static Option<List<Field>> vector(String name, String help) {
        return new Option<>(name, Type.VECTOR, null, help);
    }

    /** Declares a matrix of fields that the user must give. */
    public static Option<List<List<Field>>> matrix(String name, String help) {
        return new Option<>(name, Type.MATRIX, null, help);
    }

    /** Declares a list of numbers that the user must give. One number stands for a list of one. */
    public static Option<List<Double>> numbers(String name, String help) {
        return new Option<>(name, Type.NUMBERS, null, help);
    }

    /** Declares a list of whole numbers that the user must give. One number stands for a list of one. */
    public static Option<List<Integer>> integers(String name, String help) {
        return new Option<>(name, Type.INTEGERS, null, help);
    }

    /** Declares lists of numbers that the user must give. A plain list of numbers stands for one row. */
    public static Option<List<List<Double>>> rows(String name, String help) {
        return new Option<>(name, Type.ROWS, null, help);
    }

    /**
     * Declares a file to read, which the user must give. A case names it relative to itself, and a run does not resume
     * once its content has changed.
     */
    public static Option<Path> file(String name, String help) {
        return new Option<>(name, Type.FILE, null, help);
    }

    /** Declares a table of further options, which the user must give. */
    public static Option<Options> table(String name, String help, List<? extends Option<?>> entries) {
        return new Option<>(name, Type.TABLE, null, true, help, value -> true, "", List.copyOf(entries), List.of());
    }

    /**
     * Declares a table of numbers, which the user must give. A case names a CSV file, which is read as its other tables
     * are, with any separator, decimal mark and encoding. A run does not resume once the file has changed.
     *
     * @param columns the columns that it must have, each with its name and its help
     */
    public static Option<Columns> columns(String name, String help, List<Option<Double>> columns) {
        return new Option<>(name, Type.COLUMNS, null, true, help, value -> true, "", List.copyOf(columns), List.of());
    }

    /**
     * Declares numbers by a positive number, such as a level by frequency, which the user must give. A plain number
     * stands for a curve with one point, at 1.
     */
    public static Option<NavigableMap<Double, Double>> curve(String name, String help) {
        return new Option<>(name, Type.CURVE, null, help);
    }

    /** Declares numbers by name, such as a value for each of some boundaries, which the user must give. */
    public static Option<SortedMap<String, Double>> namedNumbers(String name, String help) {
        return new Option<>(name, Type.NAMED_NUMBERS, null, help);
    }

    /**
     * Returns this option as one that also takes some lowercase words in place of a value. Read those with {@link
     * Options#word}; {@link Options#find} then finds nothing.
     */
    public Option<T> or(String... words) {
        return new Option<>(name, type, defaultValue, required, help, test, requirement, entries, List.of(words));
    }

    /** Returns the words that it takes {@linkplain #or in place of a value}. */
    public List<String> words() {
        return words;
    }

    /** Returns this option as one that may be left out. Without a default, read it with {@link Options#find}. */
    public Option<T> optional() {
        return new Option<>(name, type, defaultValue, false, help, test, requirement, entries, words);
    }

    /**
     * Returns this option with a condition on its value.
     *
     * @param test whether a value is allowed
     * @param requirement the condition in words that follow "must be", such as {@code "at least 0"}
     */
    public Option<T> mustBe(Predicate<T> test, String requirement) {
        String all = this.requirement.isEmpty() ? requirement : this.requirement + " and " + requirement;
        return new Option<>(name, type, defaultValue, required, help, this.test.and(test), all, entries, words);
    }

    /** Returns the key under which the user sets it. */
    public String name() {
        return name;
    }

    /** Returns the type of its value. */
    public Type type() {
        return type;
    }

    /** Returns the value that stands in when the user gives none. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** Returns whether the user must give it. */
    public boolean isRequired() {
        return required;
    }

    /** Returns one line that says what it does. */
    public String help() {
        return help;
    }

    /** Returns the options within a {@linkplain #table table}, or the {@link #columns}. Other types have none. */
    public List<Option<?>> entries() {
        return entries;
    }

    /** Converts and checks a value as the user gave it. */
    @SuppressWarnings("unchecked") // Each factory pairs T with the type that converts to it.
    T accept(Object given, int dimension) {
        T value = (T) new OptionValues(name, dimension).convert(type, given, entries);
        if (!test.test(value)) {
            throw new InputException(name, name + " is " + given + " but must be " + requirement, "Change its value.");
        }
        return value;
    }
}
