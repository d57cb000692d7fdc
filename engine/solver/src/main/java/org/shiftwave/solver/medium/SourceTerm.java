package org.shiftwave.solver.medium;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Separation;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.Operation;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.subject.Subject;

/**
 * One field's source, as the sum of two parts that are evaluated in different ways.
 *
 * @param forcing the part that depends on position and time alone
 * @param parts the forcing, split into products that can be sampled once and a rest
 * @param interaction the part that depends on the fields, their rates or their gradients, all of which it uses by name
 */
public record SourceTerm(Field forcing, Separation parts, Field interaction) {
    /** The most operations that a stated source may need at each stage. The JIT's time for its kernels sets the limit. */
    private static final int MOST_OPERATIONS = 20_000;

    /** Returns one field's part of a source, with a name in the place of {@link Field#U}, and refuses what it cannot use. */
    static Field checked(String table, String what, Field all, int field, Unknowns unknowns, int dimension) {
        Field source = unknowns.part(table, all, field);
        return checked(
                table.equals(Subject.SOURCE.key()) ? unknowns.key(table, field) : table,
                what,
                source,
                unknowns,
                dimension);
    }

    /** Does the same for one formula. */
    static Field checked(String key, String what, Field stated, Unknowns unknowns, int dimension) {
        Field source = stated;
        String cure = "Use only the position, t, " + String.join(", ", unknowns.inSources(dimension)) + ".";
        if (unknowns.count() > 1
                && source.dependsOn(Variable.U)
                && !unknowns.names().contains("u")) {
            throw new InputException(key, what + " depends on u, which is none of the fields", cure);
        }
        for (String name : source.names()) {
            if (!unknowns.inSources(3).contains(name)) {
                throw new InputException(key, what + " depends on " + name + ", which it must not", cure);
            }
            Unknowns.Quantity quantity = unknowns.find(name).orElseThrow();
            if (unknowns.isLocal(quantity.field()) && quantity.aspect().axis() >= 0) {
                throw new InputException(
                        key,
                        what + " depends on " + name
                                + ", but no flux joins a local field's elements, so it has no gradient here",
                        "Add a local field for that derivative, with a rate in the gradient of a field that has waves.");
            }
            if (!unknowns.inSources(dimension).contains(name)) {
                source = source.substitute(name, Field.ZERO);
            }
        }
        if (source.dependsOn(Variable.W)) {
            throw new InputException(key, what + " depends on w, which it must not", cure);
        }
        long operations = Internals.graph(List.of(source)).nodes().stream()
                .filter(node -> !node.operands().isEmpty()
                        && (node.ofSolution()
                                || (node.ofPosition() && node.field().dependsOn(Variable.T))))
                .count();
        if (operations > MOST_OPERATIONS) {
            throw new InputException(
                    key,
                    what + " needs " + Numbers.count(operations) + " operations at each stage, and the limit is "
                            + Numbers.count(MOST_OPERATIONS),
                    "Simplify it. Equal subexpressions count once, and those of position alone or time alone not at all.");
        }
        return source.substitute(Variable.U, Field.named(unknowns.name(unknowns.main())));
    }

    /** Splits the sum of a stated source and a manufactured one, which depends on position and time alone. */
    static SourceTerm of(Field stated, Field manufactured) {
        if (stated.names().isEmpty()) {
            Field forcing = stated.plus(manufactured);
            return new SourceTerm(forcing, Separation.of(forcing), Field.ZERO);
        }
        Separation parts = Separation.of(stated);
        Field forcing = IntStream.range(0, parts.ofTime().size())
                .mapToObj(product ->
                        parts.ofPosition().get(product).times(parts.ofTime().get(product)))
                .reduce(manufactured, Field::plus);
        return new SourceTerm(forcing, Separation.of(forcing), parts.rest());
    }

    /** Returns what a formula is while all the fields are 0. */
    public static Field withoutFields(Field formula) {
        return formula.substitute(formula.names().stream().collect(Collectors.toMap(name -> name, name -> Field.ZERO)));
    }

    /** Returns whether it is affine in the fields. A sign has no slope to give it away, so it is looked for. */
    public boolean isAffine() {
        return interaction.names().stream().allMatch(name -> slope(name).names().isEmpty())
                && Internals.graph(List.of(interaction)).nodes().stream()
                        .noneMatch(node -> node.ofSolution() && node.operation() == Operation.SIGN);
    }

    /** Returns the whole source. */
    public Field whole() {
        return forcing.plus(interaction);
    }

    /** Returns the partial derivative of the interaction by a quantity; a difference stands in for a lambda's. */
    public Field slope(String quantity) {
        return interaction
                .derivative(quantity)
                .orElseGet(() -> interaction
                        .substitute(quantity, Field.named(quantity).plus(1e-6))
                        .minus(interaction.substitute(
                                quantity, Field.named(quantity).minus(1e-6)))
                        .times(0.5e6));
    }
}
