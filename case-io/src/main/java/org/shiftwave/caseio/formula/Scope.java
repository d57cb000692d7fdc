package org.shiftwave.caseio.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The variables that one key's formulas may use.
 *
 * @param symbols the variables
 */
public record Scope(Set<Symbol> symbols) {
    /** A number: no variable at all. */
    public static final Scope CONSTANT = new Scope(Set.of());

    static final Scope ANY = new Scope(EnumSet.allOf(Symbol.class));
    private static final List<Symbol> PHYSICAL = List.of(Symbol.X, Symbol.Y, Symbol.Z);
    private static final List<Symbol> BOX = List.of(Symbol.XI, Symbol.ETA, Symbol.ZETA);

    /** Returns the physical coordinates of a mesh. */
    public static Scope position(int dimension) {
        return new Scope(Set.copyOf(PHYSICAL.subList(0, dimension)));
    }

    /** Returns the coordinates of a mesh's box, for its map. */
    public static Scope box(int dimension) {
        return new Scope(Set.copyOf(BOX.subList(0, dimension)));
    }

    /** Returns this scope with one more variable. */
    public Scope and(Symbol symbol) {
        Set<Symbol> all = EnumSet.of(symbol);
        all.addAll(symbols);
        return new Scope(all);
    }

    List<String> words() {
        return symbols.stream().sorted().map(Symbol::word).toList();
    }

    /** Says why a variable is out of this scope, and what to use. */
    String cureFor(Symbol refused) {
        if (symbols.isEmpty()) {
            return "Give a number, or a formula of constants.";
        }
        String why = "";
        if (PHYSICAL.contains(refused) && symbols.contains(Symbol.XI)) {
            why = "A map gives x, y and z in terms of the box. ";
        } else if (BOX.contains(refused) && !symbols.contains(Symbol.XI)) {
            why = "The box's coordinates belong in mesh.map alone. ";
        } else if (BOX.contains(refused) || (PHYSICAL.contains(refused) && symbols.contains(Symbol.X))) {
            why = "The mesh has no such axis. ";
        }
        return why + "Use only " + String.join(", ", words()) + " here.";
    }
}
