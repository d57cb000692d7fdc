package org.shiftwave.caseio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Symbol;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.problem.Problem;

/** The tables {@code [initial]} and {@code [exact]}, whose keys follow the names of the fields. */
final class StartReader {
    private final ReadContext reading;
    private final Unknowns unknowns;
    private final Table initial;
    private final Table exact;

    StartReader(ReadContext reading) {
        this.reading = reading;
        unknowns = reading.unknowns();
        initial = reading.root().inner("initial");
        exact = reading.root().inner("exact");
        List<String> keys = new ArrayList<>(unknowns.quantities());
        initial.find("u_w").filter(unused -> unknowns.hasLoneU()).ifPresent(alias -> keys.add(alias.name()));
        keys.removeIf(key -> unknowns.locals().stream().anyMatch(local -> key.equals(local + "_t")));
        initial.allowOnly(keys, "The keys of [initial] are");
        exact.allowOnly(unknowns.all(), unknowns.hasLoneU() ? "The keys of [exact] are" : Table.FIELDS_ARE);
    }

    Problem read(Problem problem) {
        if (initial.isBlank() && exact.isBlank()) {
            // Only the engine knows whether a plugin drives the case, so it refuses one that would stay at 0.
            for (int field = 0; field < unknowns.count(); field++) {
                start(Optional.empty(), unknowns.name(field));
                start(Optional.empty(), unknowns.name(field, Unknowns.Aspect.RATE));
            }
        }
        Problem started = initial.isBlank() ? problem : initial(problem);
        return exact.isBlank() ? started : exact(started);
    }

    private Problem initial(Problem problem) {
        Map<String, Field> values = new HashMap<>();
        Map<String, Field> rates = new HashMap<>();
        Map<String, Field> momenta = new HashMap<>();
        if (unknowns.hasLoneU()) {
            initial.exclude("w", "u_w", "they are the same");
        }
        for (int field = 0; field < unknowns.count(); field++) {
            String name = unknowns.name(field);
            String rate = unknowns.name(field, Unknowns.Aspect.RATE);
            String momentum = unknowns.name(field, Unknowns.Aspect.MOMENTUM);
            String spelling = initial.find(momentum).isPresent() ? momentum : name + "_w";
            initial.exclude(rate, spelling, "each gives the other");
            Optional<Item> given = unknowns.locals().isEmpty() ? value(initial, name, "0") : initial.find(name);
            Field value = start(given, name);
            given.ifPresent(unused -> values.put(name, value));
            if (initial.find(spelling).isPresent()) {
                momenta.put(name, start(initial.find(spelling), momentum));
            } else {
                rates.put(name, start(initial.find(rate), rate));
            }
        }
        for (String name : unknowns.locals()) {
            initial.find(name).ifPresent(node -> values.put(name, start(Optional.of(node), name)));
        }
        return momenta.isEmpty()
                ? problem.initial(joined(values), joined(rates))
                : problem.initial(joined(values), joined(rates), joined(momenta));
    }

    /** One of several fields may be left out, and is then 0 or the equation's background. */
    private Optional<Item> value(Table table, String name, String example) {
        return unknowns.count() == 1 ? table.require(name, example) : table.find(name);
    }

    private Field start(Optional<Item> node, String quantity) {
        Term term = node.flatMap(given -> reading.values().term(given, reading.position()))
                .orElse(Term.of(0));
        reading.identity().put("initial." + quantity, term);
        return term.field();
    }

    private Problem exact(Problem problem) {
        Map<String, Field> values = new HashMap<>();
        for (String name : unknowns.names()) {
            Term term = value(exact, name, "\"sin(x - t)\"")
                    .flatMap(node -> reading.values()
                            .differentiated(node, reading.position().and(Symbol.T)))
                    .orElse(Term.of(0));
            reading.identity().put("exact." + name, term);
            exact.find(name).ifPresent(unused -> values.put(name, term.field()));
        }
        for (String name : unknowns.locals()) {
            exact.find(name)
                    .flatMap(node -> reading.values()
                            .differentiated(node, reading.position().and(Symbol.T)))
                    .ifPresent(term -> {
                        reading.identity().put("exact." + name, term);
                        values.put(name, term.field());
                    });
        }
        return problem.exact(joined(values));
    }

    private Field joined(Map<String, Field> byName) {
        return unknowns.count() == 1 && Collections.disjoint(byName.keySet(), unknowns.locals())
                ? byName.getOrDefault(unknowns.name(0), Field.ZERO)
                : Field.ofComponents(byName);
    }
}
