package org.shiftwave.caseio;

import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.caseio.document.Complaints;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.solver.plugins.PluginCatalog;

/**
 * What the readers of all tables share. After an error each goes on with what it has, so that all errors are found.
 *
 * @param root the outermost table
 * @param dimension the number of the mesh's axes, or the best guess at it; 0 while the mesh is being read
 * @param values reads values
 * @param catalog the plugins
 * @param report takes errors and warnings
 * @param identity takes the values that a resumed run must keep
 * @param files finds the files that the case names
 */
record Reading(
        Table root,
        int dimension,
        Values values,
        PluginCatalog catalog,
        Complaints report,
        Identity identity,
        InputFiles files) {
    Reading in(int axes) {
        return new Reading(root, axes, values, catalog, report, identity, files);
    }

    Scope position() {
        return Scope.position(dimension);
    }

    /** Reads a key that takes a formula, and notes it as part of the identity. */
    Optional<Field> field(Optional<Item> node, Scope scope) {
        return node.flatMap(given -> values.term(given, scope).map(term -> {
            identity.put(given.key(), term);
            return term.field();
        }));
    }
}
