package org.shiftwave.api;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a plugin declares about itself. */
public final class PluginInfo {
    private final String id;
    private final String description;
    private final List<Option<?>> options;

    private PluginInfo(String id, String description, List<Option<?>> options) {
        this.id = id;
        this.description = description;
        this.options = options;
    }

    /**
     * Declares a plugin.
     *
     * @param id the name that case files use: lower-case letters, digits, {@code -} and {@code _}
     * @param description one line for listings
     * @param options what the user may set
     */
    public static PluginInfo of(String id, String description, Option<?>... options) {
        if (!id.matches("[a-z][a-z0-9_-]*")) {
            throw new IllegalArgumentException(
                    "the plugin id '" + id + "' must be a lower-case letter, then letters, digits, - or _");
        }
        Set<String> names = new HashSet<>();
        for (Option<?> option : options) {
            if (option.name().equals("name") || !names.add(option.name())) {
                throw new IllegalArgumentException(
                        "the option name '" + option.name() + "' of plugin '" + id + "' is already taken");
            }
        }
        return new PluginInfo(id, description, List.of(options));
    }

    /** Describes the options within a table, which may have any names. */
    static PluginInfo ofTable(String name, List<Option<?>> entries) {
        return new PluginInfo(name, "", entries);
    }

    /** Returns the name that case files use. */
    public String id() {
        return id;
    }

    /** Returns one line for listings. */
    public String description() {
        return description;
    }

    /** Returns the options, in the order of their declaration. */
    public List<Option<?>> options() {
        return options;
    }
}
