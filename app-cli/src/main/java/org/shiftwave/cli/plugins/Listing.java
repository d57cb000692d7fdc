package org.shiftwave.cli.plugins;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Option;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;

/** Describes plugins from their own declarations, for people and for scripts. */
record Listing(PluginCatalog catalog, List<PluginCatalog.Entry> entries) {
    List<Map<String, Object>> json() {
        return entries.stream().map(this::json).toList();
    }

    private Map<String, Object> json(PluginCatalog.Entry entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", entry.kind().key());
        fields.put("id", entry.id());
        fields.put("description", entry.info().description());
        fields.put("options", entry.info().options().stream().map(Listing::json).toList());
        fields.put("jar", entry.origin());
        catalog.hiddenBy(entry).ifPresent(hidden -> fields.put("hides", hidden.origin()));
        return fields;
    }

    private static Map<String, @Nullable Object> json(Option<?> option) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("name", option.name());
        fields.put("type", type(option));
        fields.put("default", option.defaultValue().orElse(null));
        fields.put("required", option.isRequired());
        fields.put("help", option.help());
        if (!option.entries().isEmpty()) {
            fields.put("options", option.entries().stream().map(Listing::json).toList());
        }
        return fields;
    }

    /** Groups the plugins by kind, and within it by jar, since most of a kind share one. */
    String text() {
        int width =
                entries.stream().mapToInt(entry -> entry.id().length()).max().orElse(0) + 2;
        Map<String, List<PluginCatalog.Entry>> groups = entries.stream()
                .collect(Collectors.groupingBy(Listing::heading, LinkedHashMap::new, Collectors.toList()));
        StringBuilder text = new StringBuilder();
        groups.forEach((heading, group) -> {
            text.append(heading).append('\n');
            for (PluginCatalog.Entry entry : group) {
                text.append("  " + entry.id() + " ".repeat(width - entry.id().length())
                        + entry.info().description() + "\n");
                catalog.hiddenBy(entry)
                        .ifPresent(hidden -> text.append(" ".repeat(width + 2) + "It hides the built-in " + hidden.id()
                                + " of " + Path.of(hidden.origin()).getFileName() + ".\n"));
                for (Option<?> option : entry.info().options()) {
                    text.append(" ".repeat(width + 4) + describe(option) + "\n");
                    option.entries().forEach(inner -> text.append(" ".repeat(width + 6) + describe(inner) + "\n"));
                }
            }
            text.append('\n');
        });
        return text.toString();
    }

    private static String heading(PluginCatalog.Entry entry) {
        String place = entry.kind() == Kind.BOUNDARY
                ? "[boundary]"
                : CaseKeys.of(entry.kind().subject());
        return entry.kind().key() + " (for " + place + "), from "
                + Path.of(entry.origin()).getFileName();
    }

    private static String describe(Option<?> option) {
        String need = option.defaultValue()
                .map(value -> "default " + show(value))
                .orElse(option.isRequired() ? "required" : "optional");
        return option.name() + " (" + type(option) + ", " + need + "): " + option.help();
    }

    private static String show(Object value) {
        if (value instanceof Double number) {
            return Numbers.brief(number, 15);
        }
        return value instanceof String ? "\"" + value + "\"" : value.toString();
    }

    private static String type(Option<?> option) {
        return option.type().name().toLowerCase(Locale.ROOT);
    }
}
