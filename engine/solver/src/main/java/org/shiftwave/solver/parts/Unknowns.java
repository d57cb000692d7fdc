package org.shiftwave.solver.parts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * The fields that a problem solves for, and the names of their quantities.
 *
 * @param names the names of the fields that carry waves, in the order of the state
 * @param locals those of the local fields, which have only a rate. They are numbered on from the others.
 */
public record Unknowns(List<String> names, List<String> locals) {

    /** Each field costs memory and set-up time, so a longer list is a slip. */
    private static final int MOST = 64;

    private static final String KEY = Subject.FIELDS.key();
    private static final List<String> RESERVED = List.of("x", "y", "z", "t");

    /** The one field of a problem that names none. */
    public static final Unknowns U = new Unknowns(List.of("u"));

    /** What can be read of a field. */
    public enum Aspect {
        VALUE("", -1),
        RATE("_t", -1),
        MOMENTUM("_w", -1),
        ALONG_X("_x", 0),
        ALONG_Y("_y", 1),
        ALONG_Z("_z", 2);

        private final String suffix;
        private final int axis;

        Aspect(String suffix, int axis) {
            this.suffix = suffix;
            this.axis = axis;
        }

        /** Returns the axis of a component of the gradient, and otherwise -1. */
        public int axis() {
            return axis;
        }
    }

    /**
     * One aspect of one field.
     *
     * @param field the field's place among the names
     * @param aspect what is read of it
     */
    public record Quantity(int field, Aspect aspect) {}

    /** Names fields that all carry waves. */
    public Unknowns(List<String> names) {
        this(names, List.of());
    }

    /** Refuses names that could be mistaken for each other, or for a variable. */
    public Unknowns {
        names = List.copyOf(names);
        locals = List.copyOf(locals);
        if (names.isEmpty() || names.size() > MOST) {
            throw new InputException(KEY, "there are " + names.size() + " fields", "Name from 1 to " + MOST + ".");
        }
        if (locals.size() > MOST) {
            throw new InputException(
                    Subject.LOCAL.key(), "there are " + locals.size() + " local fields", "Name " + MOST + " at most.");
        }
        Map<String, String> owners = new HashMap<>();
        names.forEach(name -> claim(KEY, name, owners));
        for (String name : locals) {
            claim(Subject.LOCAL.key(name), name, owners);
            if (name.matches("w|u(_[twxyz])?")) {
                throw new InputException(
                        Subject.LOCAL.key(name),
                        "'" + name + "' is a quantity of the waves",
                        "Rename the local field.");
            }
        }
    }

    private static void claim(String key, String name, Map<String, String> owners) {
        if (!name.matches("[\\p{L}_][\\p{L}\\p{Nd}_]*+") || RESERVED.contains(name)) {
            throw new InputException(
                    key,
                    "'" + name + "' cannot name a field",
                    "Use a letter followed by letters, digits or _, other than x, y, z and t.");
        }
        for (Aspect aspect : Aspect.values()) {
            String owner = owners.put(name + aspect.suffix, name);
            if (owner != null) {
                throw new InputException(
                        key,
                        owner.equals(name)
                                ? "'" + name + "' is there twice"
                                : "'" + name + aspect.suffix + "' would belong to both '" + owner + "' and '" + name
                                        + "'",
                        "Rename one of the two.");
            }
        }
    }

    /** Returns those that the equation or the problem names. If both do, they must agree. */
    public static Unknowns of(Problem problem, Equation equation) {
        List<String> own = equation.coefficients().fields();
        if (!own.isEmpty() && !problem.fields().isEmpty() && !own.equals(problem.fields())) {
            throw new InputException(
                    KEY, "this equation has its own fields: " + String.join(", ", own), "Leave the fields to it.");
        }
        List<String> names = own.isEmpty() ? problem.fields() : own;
        return new Unknowns(
                names.isEmpty() ? U.names : names,
                Stream.concat(equation.coefficients().locals().keySet().stream(), problem.locals().keySet().stream())
                        .toList());
    }

    /** Returns the number of fields that carry waves. */
    public int count() {
        return names.size();
    }

    /** Returns the number of all fields, the local ones too. */
    public int total() {
        return names.size() + locals.size();
    }

    /** Returns the names of all fields, the local ones last. */
    public List<String> all() {
        return Stream.concat(names.stream(), locals.stream()).toList();
    }

    /** Returns whether a field is a local one. */
    public boolean isLocal(int field) {
        return field >= count();
    }

    /** Returns whether the one field that carries waves is u. */
    public boolean hasLoneU() {
        return names.equals(U.names);
    }

    /** Returns the field that u and w stand for: the one named u, or else the first. */
    public int main() {
        return Math.max(0, names.indexOf("u"));
    }

    /** Returns the name of a field. */
    public String name(int field) {
        return isLocal(field) ? locals.get(field - count()) : names.get(field);
    }

    /** Returns the name of an aspect of a field. The momentum of a lone u is plain w. */
    public String name(int field, Aspect aspect) {
        return aspect == Aspect.MOMENTUM && hasLoneU() ? "w" : name(field) + aspect.suffix;
    }

    /** Returns the value, the rate and the momentum of each field. A local field has no momentum. */
    public List<String> quantities() {
        return names(aspect -> aspect.axis < 0);
    }

    /** Returns what a source may use: each field's value, rate and gradient. */
    public List<String> inSources(int dimension) {
        return names(aspect -> aspect != Aspect.MOMENTUM && aspect.axis < dimension);
    }

    private List<String> names(Predicate<Aspect> wanted) {
        return IntStream.range(0, total())
                .boxed()
                .flatMap(field -> Arrays.stream(Aspect.values())
                        .filter(aspect -> has(field, aspect) && wanted.test(aspect))
                        .map(aspect -> name(field, aspect)))
                .toList();
    }

    private boolean has(int field, Aspect aspect) {
        return aspect != Aspect.MOMENTUM || !isLocal(field);
    }

    /** Returns the quantity that a name stands for. Where no field claims them, u, u_t, w and so on are the main one's. */
    public Optional<Quantity> find(String name) {
        for (int index = 0; index <= total(); index++) {
            int field = index < total() ? index : main();
            String stem = index < total() ? name(field) : "u";
            for (Aspect aspect : Aspect.values()) {
                if (name.length() == stem.length() + aspect.suffix.length()
                        && name.startsWith(stem)
                        && name.endsWith(aspect.suffix)
                        && has(field, aspect)) {
                    return Optional.of(new Quantity(field, aspect));
                }
            }
        }
        return name.equals("w") ? Optional.of(new Quantity(main(), Aspect.MOMENTUM)) : Optional.empty();
    }

    /** Returns the key of one field's entry in a table by field. A lone field needs no table. */
    public String key(String table, int field) {
        return count() == 1 ? table : table + "." + name(field);
    }

    /**
     * Returns one field's part of something that is given for all. Only a start or an exact solution may have components
     * for local fields, and a formula without components is that of the waves.
     *
     * @throws InputException under the key, if it has a component that is no field, or none though there are several
     */
    public Field part(String key, Field all, int field) {
        List<String> given = all.components();
        List<String> known = key.equals(Subject.INITIAL.key()) || key.equals(Subject.EXACT.key()) ? all() : names;
        for (String name : given) {
            if (!known.contains(name)) {
                throw new InputException(
                        key,
                        locals.contains(name) ? "'" + name + "' is a local field" : "there is no field '" + name + "'",
                        "Use " + String.join(", ", known) + ".");
            }
        }
        if (given.isEmpty() && count() > 1 && !all.isZero()) {
            throw new InputException(
                    key,
                    "it is one formula, but the fields are " + String.join(", ", names),
                    "Give one for each: a table by field in a case, Field.ofComponents in code.");
        }
        return given.isEmpty() && isLocal(field) ? Field.ZERO : all.component(name(field));
    }
}
