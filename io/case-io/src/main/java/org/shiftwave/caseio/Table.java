package org.shiftwave.caseio;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shiftwave.api.InputException;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.text.MessageText;
import org.shiftwave.caseio.text.Suggestions;

/** A table whose keys are known, so that any other is an error. */
final class Table {
    /** The fixed keys of each table. Plugins' options, parameters and a mesh's own boundaries come on top. */
    static final Map<String, List<String>> KEYS = keys();

    /** Opens the list of known keys in a table whose keys are the fields. */
    static final String FIELDS_ARE = "The fields are";

    private final Item node;

    /** Keys that are absent for a cause that has been reported. */
    private final Set<String> excused = new HashSet<>();

    /** Creates a table whose keys are yet to be checked. */
    Table(Item node) {
        this.node = node;
    }

    private static Map<String, List<String>> keys() {
        Map<String, List<String>> keys = new LinkedHashMap<>();
        keys.put("parameters", List.of());
        keys.put("equation", List.of("model", "fields", "local", "source", "damping"));
        keys.put("point_source", List.of("at", "signal"));
        keys.put("incident", List.of("direction", "signal"));
        keys.put(
                "mesh",
                List.of(
                        "shape",
                        "file",
                        "lower",
                        "upper",
                        "elements",
                        "edges",
                        "split",
                        "map",
                        "curve",
                        "inner_faces"));
        keys.put("scheme", List.of("degree", "operator", "quadrature", "flux", "filter", "sampling"));
        keys.put("boundary", List.of("default", "x", "y", "z", "xmin", "xmax", "ymin", "ymax", "zmin", "zmax"));
        keys.put("absorb", List.of("thickness", "faces", "lower", "upper"));
        keys.put("initial", List.of("u", "u_t", "w"));
        keys.put("exact", List.of("u"));
        keys.put("response", List.of("from", "to", "every", "maps"));
        keys.put("time", List.of("end", "accuracy", "step", "integrator", "checkpoint_every"));
        keys.put("output", List.of("probes", "record", "series_every", "snapshots", "slices", "wav", "observers"));
        keys.put("checks", List.of("enforce"));
        return Collections.unmodifiableMap(keys);
    }

    /** Returns a table within this one, which is empty if the case lacks it. Its keys are yet to be checked. */
    Table inner(String name) {
        Optional<Item> found = find(name);
        found.filter(given -> !given.isTable())
                .ifPresent(given -> given.keyError(
                        "this is " + given.describe() + ", not a table",
                        "Write [" + name + "] on a line of its own, with its keys below."));
        Table inner = new Table(found.filter(Item::isTable).orElseGet(() -> node.absentTable(name)));
        if (isExcused(name) || (found.isPresent() && !found.get().isTable())) {
            inner.excused.add("*");
        }
        return inner;
    }

    /** Returns a table within this one, having checked that it has only its fixed keys. */
    Table checked(String name) {
        Table inner = inner(name);
        inner.allowOnly(KEYS.getOrDefault(name, List.of()), "The keys of [" + name + "] are");
        return inner;
    }

    /** Reports every key that is not known. The key that one was meant to be is then not reported as missing. */
    void allowOnly(List<String> known, String listOpening) {
        for (Item child : node.children()) {
            String name = child.name();
            if (known.contains(name)) {
                continue;
            }
            Optional<String> meant = Suggestions.nearest(name, known);
            Optional<String> home = KEYS.keySet().stream()
                    .filter(table -> KEYS.getOrDefault(table, List.of()).contains(name))
                    .filter(table -> !table.equals(node.key()))
                    // A field's name is a key of several tables, so no one table is suggested for it.
                    .filter(table -> !(listOpening.equals(FIELDS_ARE)
                            && List.of("initial", "exact").contains(table)))
                    .findFirst();
            meant.ifPresent(excused::add);
            String cure = Suggestions.among(name, known, listOpening);
            if (meant.isEmpty() && home.isPresent()) {
                cure = "It belongs under [" + home.get() + "].";
            } else if (name.equals("title")) {
                cure = "It belongs at the top of the file, before the first table.";
            }
            child.keyError("unknown " + (child.isTable() ? "table " : "key ") + MessageText.quoted(name), cure);
        }
    }

    Item node() {
        return node;
    }

    Optional<Item> find(String key) {
        return node.child(key);
    }

    /** Returns whether it has no keys, and no error explains that. */
    boolean isBlank() {
        return node.children().isEmpty()
                && excused.isEmpty()
                && KEYS.getOrDefault(node.name(), List.of()).stream().noneMatch(node::isSpoiled);
    }

    boolean isExcused(String key) {
        return excused.contains("*") || excused.contains(key) || node.isSpoiled(key);
    }

    /** Returns the value of a key that must be there, or reports that it is missing. */
    Optional<Item> require(String key, String example) {
        Optional<Item> found = find(key);
        if (found.isEmpty()) {
            String heading = node.key().startsWith("point_source") ? "[[point_source]]" : "[" + node.key() + "]";
            missing(key, "Add it under " + heading + ", as in " + key + " = " + example + ".");
        }
        return found;
    }

    void missing(String key, String cure) {
        if (!isExcused(key)) {
            node.refusal(new InputException(key, "this key is missing", cure));
        }
    }

    /** Reports two keys that exclude each other, if both are there. */
    void exclude(String key, String other, String why) {
        if (find(key).isPresent() && find(other).isPresent()) {
            Item first = find(key).orElseThrow();
            Item blamed = first.isOverridden() ? first : find(other).orElseThrow();
            blamed.keyError(
                    key + " and " + other + " exclude each other: " + why,
                    "Remove one of them; on the command line, with --set "
                            + node.keyOf(first.isOverridden() ? other : key) + "=");
        }
    }
}
