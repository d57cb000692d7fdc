package org.shiftwave.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The checked values of a plugin's options. */
public final class Options {
    private record Word(String text) {}

    private final PluginInfo info;
    private final Map<Option<?>, Object> values;
    private final Set<String> given;

    private Options(PluginInfo info, Map<Option<?>, Object> values, Set<String> given) {
        this.given = given;
        this.info = info;
        this.values = values;
    }

    /**
     * Checks values against a plugin's declaration and fills in the defaults.
     *
     * @param info the declaration
     * @param given numbers, booleans, strings, paths, fields and lists of them, by option name
     * @param dimension the length of vectors, or 0 for any length, as for a mesh plugin
     * @throws InputException for the first unknown, missing or unfit option, suppressing one for each other
     */
    public static Options of(PluginInfo info, Map<String, ?> given, int dimension) {
        List<InputException> refusals = new ArrayList<>();
        List<String> known = info.options().stream().map(Option::name).toList();
        for (String name : given.keySet()) {
            if (!known.contains(name)) {
                refusals.add(new InputException(
                        name,
                        "'" + info.id() + "' has no option '" + name + "'",
                        known.isEmpty() ? "Remove it." : "Its options are " + String.join(", ", known) + "."));
            }
        }
        Map<Option<?>, Object> values = new HashMap<>();
        for (Option<?> option : info.options()) {
            Optional<Object> value =
                    Optional.<Object>ofNullable(given.get(option.name())).or(option::defaultValue);
            try {
                if (value.orElse(null) instanceof String text
                        && option.words().contains(text.toLowerCase(Locale.ROOT))) {
                    values.put(option, new Word(text.toLowerCase(Locale.ROOT)));
                } else if (value.isPresent()) {
                    values.put(option, option.accept(value.get(), dimension));
                } else if (option.isRequired()) {
                    throw new InputException(
                            option.name(), "'" + info.id() + "' needs " + option.name(), "Set it: " + option.help());
                }
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
        }
        if (!refusals.isEmpty()) {
            refusals.stream().skip(1).forEach(refusals.get(0)::addSuppressed);
            throw refusals.get(0);
        }
        return new Options(info, values, Set.copyOf(given.keySet()));
    }

    /** Returns the value of an option that is required or has a default. */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() ->
                        new IllegalStateException("option '" + option.name() + "' is optional: read it with find"));
    }

    /** Returns whether the user gave an option, as against leaving it to its default. */
    public boolean isGiven(Option<?> option) {
        return given.contains(option.name());
    }

    /** Returns the value of an option, if it has one. */
    @SuppressWarnings("unchecked") // Values are stored under the option that converted them.
    public <T> Optional<T> find(Option<T> option) {
        if (!info.options().contains(option)) {
            throw new IllegalArgumentException(
                    "plugin '" + info.id() + "' reads option '" + option.name() + "' but its info() does not list it");
        }
        return Optional.ofNullable((T) values.get(option)).filter(value -> !(value instanceof Word));
    }

    /** Returns the word that the user gave {@linkplain Option#or in place of an option's value}, if any. */
    public Optional<String> word(Option<?> option) {
        return values.get(option) instanceof Word word ? Optional.of(word.text()) : Optional.empty();
    }
}
