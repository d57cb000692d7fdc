package org.shiftwave.caseio;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.caseio.formula.Symbol;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.caseio.text.Typography;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** Reads the choice of a plugin, and its options by the types that it declares. */
final class PluginReader {
    /**
     * A plugin with checked options.
     *
     * @param entry the plugin
     * @param given the options that were set, with terms in the place of fields
     */
    record Chosen(PluginCatalog.Entry entry, Map<String, Object> given) {
        Choice choice() {
            Choice choice = Choice.of(entry.id());
            for (Map.Entry<String, Object> option : given.entrySet()) {
                choice = choice.with(option.getKey(), withFields(option.getValue()));
            }
            return choice;
        }

        /** Notes its id and every option, so that spelling out a default is no change. */
        void identify(Identity identity, String idKey, String optionsKey) {
            identity.put(idKey, entry.id());
            identifyOptions(identity, optionsKey);
        }

        void identifyOptions(Identity identity, String optionsKey) {
            identifyEach(identity, optionsKey, entry.info().options(), given);
        }

        private static void identifyEach(Identity identity, String table, List<Option<?>> options, Map<?, ?> given) {
            for (Option<?> option : options) {
                String key = table + "." + option.name();
                Object value = given.get(option.name());
                if (value instanceof Map<?, ?> entries && option.type() != Option.Type.NAMED_NUMBERS) {
                    identifyEach(identity, key, option.entries(), entries);
                    continue;
                }
                Optional.ofNullable(value).or(option::defaultValue).ifPresent(found -> identity.put(key, found));
                option.defaultValue().ifPresent(found -> identity.noteDefault(key, found));
            }
        }

        private static Object withFields(Object value) {
            if (value instanceof List<?> list) {
                return list.stream().map(Chosen::withFields).toList();
            }
            if (value instanceof Map<?, ?> table) {
                return table.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> withFields(entry.getValue())));
            }
            if (value instanceof NumberTables.Read table) {
                return table.value();
            }
            if (value instanceof InputFiles.Found file) {
                return file.path();
            }
            return value instanceof Term term ? term.field() : value;
        }
    }

    private final ReadContext reading;
    private final Kind kind;
    private final UnaryOperator<Scope> widening;

    PluginReader(ReadContext reading, Kind kind) {
        this(reading, kind, UnaryOperator.identity());
    }

    /** Creates a reader of plugins whose formulas may use more names than their kind's own. */
    PluginReader(ReadContext reading, Kind kind, UnaryOperator<Scope> widening) {
        this.widening = widening;
        this.reading = reading;
        this.kind = kind;
    }

    /** Reads a table's key, which falls back on a default id, and notes the choice as part of the identity. */
    Optional<Chosen> read(Table table, String key, String defaultId) {
        Optional<Item> node = table.find(key);
        Item place = node.orElseGet(() -> table.node().absentTable(key));
        Optional<Chosen> chosen = place.isTable() && place.child("name").isEmpty()
                ? find(place, defaultId).flatMap(entry -> withOptions(entry, place))
                : read(place);
        chosen.ifPresent(found -> found.identify(reading.identity(), place.key(), place.key()));
        return chosen;
    }

    /** Reads a key that may be left to the solver, by leaving it out or by "auto". After an error it counts as that. */
    Choice readOrAuto(Table table, String key) {
        Item place = table.find(key).orElseGet(() -> table.node().absentTable(key));
        Optional<Item> id = place.isTable() ? place.child("name") : Optional.of(place);
        if (id.isPresent() && !reading.catalog().isAuto(kind, id.get().word())) {
            return read(table, key, Problem.AUTO).map(Chosen::choice).orElseGet(() -> Choice.of(Problem.AUTO));
        }
        place.children().stream()
                .filter(option -> place.isTable() && !option.name().equals("name"))
                .forEach(option -> option.keyError(
                        "the solver chooses the " + kind.key() + " here, so it takes no option",
                        "Name one, as in " + key + " = { name = \"id\", " + option.name() + " = ... }."));
        reading.identity().put(place.key(), Problem.AUTO);
        return Choice.of(Problem.AUTO);
    }

    /** Reads an id, or a table with the id as its name. */
    Optional<Chosen> read(Item node) {
        Optional<Item> id = node.isTable() ? node.child("name") : Optional.of(node);
        if (id.isEmpty()) {
            new Table(node).missing("name", "Name the plugin, as in { name = \"id\", option = 1 }.");
        }
        return id.flatMap(this::find).flatMap(entry -> withOptions(entry, node));
    }

    private Optional<Chosen> withOptions(PluginCatalog.Entry entry, Item node) {
        return options(entry, new Table(node), List.of("name"));
    }

    Optional<PluginCatalog.Entry> find(Item id) {
        if (id.value() instanceof String text) {
            return find(id, text);
        }
        List<String> known = reading.catalog().entries(kind).stream()
                .map(PluginCatalog.Entry::id)
                .toList();
        id.reject(
                "Give the id of a plugin in quotes" + (known.isEmpty() ? "." : ": " + String.join(", ", known) + "."));
        return Optional.empty();
    }

    Optional<PluginCatalog.Entry> find(Item place, String id) {
        return place.attempt(() -> reading.catalog().find(kind, Typography.word(id)));
    }

    /** Reads a plugin's options from a table that has some other keys beside them. */
    Optional<Chosen> options(PluginCatalog.Entry entry, Table table, List<String> otherKeys) {
        List<Option<?>> declared = entry.info().options();
        List<String> known = Stream.concat(declared.stream().map(Option::name), otherKeys.stream())
                .distinct()
                .toList();
        table.allowOnly(known, "With '" + entry.id() + "' the keys are");
        Map<String, Object> given = new LinkedHashMap<>();
        Set<String> unread = new HashSet<>();
        for (Option<?> option : declared) {
            Optional<Item> node = table.find(option.name());
            node.flatMap(found -> value(option, found)).ifPresent(value -> given.put(option.name(), value));
            if (!given.containsKey(option.name()) && (node.isPresent() || table.isExcused(option.name()))) {
                unread.add(option.name());
            }
        }
        Chosen chosen = new Chosen(entry, given);
        try {
            Options.of(entry.info(), chosen.choice().options(), reading.dimension());
        } catch (InputException first) {
            each(first).filter(refusal -> !unread.contains(refusal.key())).forEach(table.node()::refusal);
            return Optional.empty();
        }
        return unread.isEmpty() ? Optional.of(chosen) : Optional.empty();
    }

    /** Returns a refusal and those that it suppresses, each standing alone. */
    static Stream<InputException> each(InputException first) {
        return Stream.concat(Stream.of(first), Arrays.stream(first.getSuppressed()))
                .filter(InputException.class::isInstance)
                .map(InputException.class::cast)
                .map(refusal -> new InputException(refusal.key(), refusal.reason(), refusal.cure()));
    }

    private Optional<?> value(Option<?> option, Item node) {
        Values values = reading.values();
        if (node.value() instanceof String text
                && !values.isParameter(text)
                && !option.words().isEmpty()) {
            if (option.words().contains(node.word())) {
                return Optional.of(node.word());
            } else if (values.isMisspellingOf(node, option.words())) {
                return Optional.empty();
            }
        }
        return switch (option.type()) {
            case NUMBER -> values.number(node);
            case INTEGER -> whole(node);
            case FLAG -> node.as(Boolean.class, "Give true or false, without quotes.");
            case TEXT -> node.as(String.class, "Give a text in quotes.");
            case FIELD ->
                option.equals(BoundaryPlugin.DATA)
                        ? reading.byField(node, data -> values.differentiated(data, scope()))
                        : field(node);
            case VECTOR -> vector(node);
            case MATRIX -> node.isList() ? perAxis(node, this::vector) : field(node);
            case NUMBERS -> values.numbers(node);
            case INTEGERS -> Values.all(node.asList(), this::whole);
            case ROWS -> Values.all(Values.rowsOf(node), values::numbers);
            case FILE -> reading.files().find(node);
            case TABLE -> table(option, node);
            case COLUMNS -> new NumberTables(reading).columns(option, node);
            case CURVE -> new NumberTables(reading).curve(node);
            case NAMED_NUMBERS -> namedNumbers(node);
        };
    }

    private Optional<Map<String, Double>> namedNumbers(Item node) {
        if (!node.isTable()) {
            node.reject("Give a table, as in { name = 1 }.");
            return Optional.empty();
        }
        Map<String, Double> numbers = new TreeMap<>();
        node.children()
                .forEach(entry -> reading.values().number(entry).ifPresent(value -> numbers.put(entry.name(), value)));
        return Optional.of(numbers)
                .filter(read -> read.size() == node.children().size());
    }

    private Optional<Map<String, Object>> table(Option<?> option, Item node) {
        List<String> known = option.entries().stream().map(Option::name).toList();
        if (!node.isTable()) {
            if (known.contains("name") && node.value() instanceof String name) {
                return Optional.of(Map.of("name", name));
            }
            node.reject("Give a table, as in { " + known.get(0) + " = ... }.");
            return Optional.empty();
        }
        Table table = new Table(node);
        table.allowOnly(known, "The keys of " + option.name() + " are");
        Map<String, Object> given = new TreeMap<>();
        for (Option<?> entry : option.entries()) {
            table.find(entry.name())
                    .flatMap(found -> value(entry, found))
                    .ifPresent(value -> given.put(entry.name(), value));
        }
        return Optional.of(given).filter(read -> read.size() == node.children().size());
    }

    private Optional<Integer> whole(Item node) {
        return reading.values().whole(node, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    private <T> Optional<List<T>> perAxis(Item node, Function<Item, Optional<T>> reader) {
        return kind == Kind.MESH
                ? Values.all(node.asList(), reader)
                : reading.values().perAxis(node, reading.dimension(), reader);
    }

    private Optional<Term> field(Item node) {
        return reading.values().term(node, scope());
    }

    private Optional<List<Term>> vector(Item node) {
        return perAxis(node, this::field);
    }

    /** Only an equation's source and an observer's quantities can see the solution. */
    private Scope scope() {
        if (kind == Kind.MESH) {
            return Scope.position(3);
        }
        Scope scope = reading.position().and(Symbol.T);
        return switch (kind) {
            case EQUATION -> reading.ofSources().and(Symbol.U);
            case OBSERVER -> widening.apply(scope.and(Symbol.U).and(Symbol.W));
            default -> scope;
        };
    }
}
