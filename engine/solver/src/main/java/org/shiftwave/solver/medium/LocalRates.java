package org.shiftwave.solver.medium;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.parts.Unknowns;

/**
 * The rates of a model's local fields, in the terms of the state, which scales them as it does u. A formula that uses such
 * a rate by name gets the rate's own formula in its place.
 */
final class LocalRates {
    private final Model model;
    private final Unknowns unknowns;
    private final Map<String, Field> ofEquation;
    private final Map<Integer, Field> resolved = new HashMap<>();
    private final Set<Integer> begun = new HashSet<>();

    /** Prepares for a model that knows its fields and its scale, but not yet its sources. */
    LocalRates(Model model, Map<String, Field> ofEquation) {
        this.model = model;
        this.ofEquation = ofEquation;
        unknowns = model.unknowns();
    }

    /** Returns each rate, in the order of the fields. */
    List<SourceTerm> terms() {
        return IntStream.range(unknowns.count(), unknowns.total())
                .mapToObj(field -> SourceTerm.of(rate(field), Field.ZERO))
                .toList();
    }

    /** Returns a formula of the state with no local field's rate among its names. */
    Field resolve(Field formula) {
        Map<String, Field> rates = new HashMap<>();
        for (int field = unknowns.count(); field < unknowns.total(); field++) {
            String name = unknowns.name(field, Unknowns.Aspect.RATE);
            if (formula.names().contains(name)) {
                rates.put(name, rate(field));
            }
        }
        return rates.isEmpty() ? formula : formula.substitute(rates);
    }

    private Field rate(int field) {
        if (!resolved.containsKey(field)) {
            if (!begun.add(field)) {
                throw new InputException(
                        model.localKey(field),
                        "the rate of " + unknowns.name(field) + " depends on itself, as "
                                + unknowns.name(field, Unknowns.Aspect.RATE),
                        "Solve the equation for that rate.");
            }
            Field stated = resolve(inState(field));
            resolved.put(field, model.problem().isManufactured() ? manufactured(field, stated) : stated);
        }
        return Objects.requireNonNull(resolved.get(field));
    }

    private Field inState(int field) {
        String name = unknowns.name(field);
        Field given = Objects.requireNonNull(
                ofEquation.getOrDefault(name, model.problem().locals().get(name)));
        Field rate =
                SourceTerm.checked(model.localKey(field), "the rate of " + name, given, unknowns, model.dimension());
        return model.scale().ofValue(model.scale().ofFields(rate));
    }

    /** Adds what makes the exact solution solve the field's equation. A field without one keeps its own rate. */
    private Field manufactured(int field, Field stated) {
        if (!model.hasExact(field)) {
            return stated;
        }
        Field exact = model.scale().ofValue(model.exact(field));
        return stated.plus(
                Fields.derivative(model.exactKey(field), exact, Variable.T).minus(model.atExact(stated)));
    }
}
