package org.shiftwave.caseio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.SymbolTable;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.caseio.text.MessageText;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/** The keys {@code equation.fields} and {@code equation.local}, and the fields that a model brings. */
final class FieldsReader {
    private static final String KEY = "fields";
    private static final String LOCAL = "local";

    private final Table root;

    private final Optional<Item> node;
    private final Optional<Unknowns> declared;

    /** The entries of the local fields whose names are fit. */
    private final List<Item> locals = new ArrayList<>();

    /** Reads the names. That needs no formula, so it comes before the parameters, which may use them. */
    FieldsReader(Table root, PluginCatalog catalog) {
        this.root = root;

        node = unlessOption(KEY, catalog);
        declared = node.flatMap(this::names);
        unlessOption(LOCAL, catalog).ifPresent(this::readLocalNames);
    }

    /** Returns a key of the equation, unless its model has an option of that name. */
    private Optional<Item> unlessOption(String key, PluginCatalog catalog) {
        boolean isOption = inEquation("model").stream()
                .flatMap(model -> catalog.entries(Kind.EQUATION).stream()
                        .filter(entry -> model.word().equals(entry.id())))
                .flatMap(entry -> entry.info().options().stream())
                .anyMatch(option -> option.name().equals(key));
        return inEquation(key).filter(unused -> !isOption);
    }

    private void readLocalNames(Item table) {
        if (!table.isTable()) {
            table.reject("Give a table of each field's rate, as in { lag = \"(u_t - lag)/0.1\" }.");
            return;
        }
        for (Item entry : table.children()) {
            if (isFree(entry, entry.name())) {
                locals.add(entry);
                try {
                    declared();
                } catch (InputException refusal) {
                    locals.remove(locals.size() - 1);
                    entry.keyError(refusal.reason(), refusal.cure());
                }
            }
        }
    }

    private Optional<Item> inEquation(String key) {
        return root.find("equation").flatMap(table -> table.child(key));
    }

    private Optional<Unknowns> names(Item list) {
        try {
            return Values.all(list.asList(), this::name).map(Unknowns::new);
        } catch (InputException refusal) {
            list.error(refusal.reason(), refusal.cure());
            return Optional.empty();
        }
    }

    private Optional<String> name(Item entry) {
        return entry.as(String.class, "Give names in quotes, as in [\"re\", \"im\"].")
                .filter(name -> isFree(entry, name));
    }

    private static boolean isFree(Item place, String name) {
        boolean taken = SymbolTable.isConstantOrFunction(name);
        if (taken) {
            place.error(
                    MessageText.quoted(name) + " cannot name a field: it already has a meaning in formulas",
                    "Rename it.");
        }
        return !taken;
    }

    /** Returns the fields as far as the case itself names them. */
    Unknowns declared() {
        return withLocals(declared.orElseGet(() -> node.isPresent() ? guess() : Unknowns.U));
    }

    private Unknowns withLocals(Unknowns waves) {
        return new Unknowns(
                waves.names(), locals.stream().map(Item::name).sorted().toList());
    }

    /** Returns a problem with the declared fields. The local ones have no rates yet. */
    Problem declare(Problem given) {
        Problem problem = declared.map(own -> given.fields(own.names().toArray(String[]::new)))
                .orElse(given);
        for (Item entry : locals) {
            problem = problem.local(entry.name(), Field.ZERO);
        }
        return problem;
    }

    /** Reads the rates of the local fields, once all fields are known. */
    Problem readRates(ReadContext reading, Problem given) {
        Problem problem = given;
        for (Item entry : locals) {
            Term rate = reading.values().term(entry, reading.ofSources()).orElse(Term.of(0));
            reading.identity().put("equation." + LOCAL + "." + entry.name(), rate);
            problem = problem.local(entry.name(), rate.field());
        }
        return problem;
    }

    /** Returns the fields of a problem whose model has been read, if it could be, and notes them in the identity. */
    Unknowns resolve(ReadContext reading, Problem problem) {
        boolean mayBringFields =
                inEquation("model").isPresent() || reading.assembly().isOverridden(Equation.class);
        Unknowns unknowns = mayBringFields ? ofModel(reading, problem) : declared();
        if (!unknowns.hasLoneU()) {
            reading.identity().put("equation." + KEY, unknowns.names());
        }
        (unknowns.hasLoneU() ? unknowns.locals() : unknowns.all())
                .stream()
                        .filter(reading.values()::isParameter)
                        .forEach(name -> root.node()
                                .nearest("parameters." + name)
                                .contradiction(
                                        "it hides the field " + MessageText.quoted(name) + " in every formula",
                                        "Rename one of the two."));
        return unknowns;
    }

    private Unknowns ofModel(ReadContext reading, Problem problem) {
        Optional<Equation> equation = reading.assembly().equationOfDraft(problem);
        if (equation.isEmpty()) {
            return declared.map(this::withLocals).orElseGet(this::guessAll);
        }
        try {
            return node.isPresent() && declared.isEmpty() ? guessAll() : Unknowns.of(problem, equation.get());
        } catch (InputException refusal) {
            Optional<Item> blamed = refusal.key().startsWith(Subject.LOCAL.key()) ? inEquation(LOCAL) : node;
            blamed.orElseGet(() -> root.node().nearest("equation.model")).error(refusal.reason(), refusal.cure());
            return guessAll();
        }
    }

    private Unknowns guessAll() {
        try {
            return withLocals(guess());
        } catch (InputException clash) {
            return guess();
        }
    }

    /** After an error, takes the fields from the keys of the start and the source, so that those are not all reported too. */
    private Unknowns guess() {
        List<String> names = Stream.of(root.find("initial"), root.find("exact"), inEquation("source"))
                .flatMap(table -> table.filter(Item::isTable).stream())
                .flatMap(table -> table.children().stream())
                .map(key -> key.name().replaceFirst("_[tw]$", ""))
                .filter(name ->
                        inEquation(LOCAL).flatMap(table -> table.child(name)).isEmpty())
                .distinct()
                .toList();
        try {
            return List.of("u", "w").containsAll(names) ? Unknowns.U : new Unknowns(names);
        } catch (InputException unfit) {
            return Unknowns.U;
        }
    }
}
