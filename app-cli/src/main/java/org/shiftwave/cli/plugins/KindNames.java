package org.shiftwave.cli.plugins;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.Spelling;

/** The kinds as users type them. */
final class KindNames implements Iterable<String> {
    private static final List<String> NAMES =
            Arrays.stream(Kind.values()).map(Kind::key).toList();

    static Kind parse(String typed) {
        for (Kind kind : Kind.values()) {
            if (kind.key().equalsIgnoreCase(typed)) {
                return kind;
            }
        }
        throw new InputException(
                "",
                "there is no kind of plugin '" + typed + "'",
                Spelling.closest(typed, NAMES)
                                .map(name -> "Did you mean '" + name + "'? ")
                                .orElse("")
                        + "The kinds are " + String.join(", ", NAMES) + ".");
    }

    @Override
    public Iterator<String> iterator() {
        return NAMES.iterator();
    }
}
