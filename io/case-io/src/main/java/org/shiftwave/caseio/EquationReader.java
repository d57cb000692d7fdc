package org.shiftwave.caseio;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.caseio.formula.Symbol;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.caseio.text.InputLimits;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Problem;

/** The tables {@code [equation]} and {@code [[point_source]]}. */
final class EquationReader {
    private static final String DEFAULT_MODEL = "shifted-wave";

    private final ReadContext reading;
    private final Table table;

    EquationReader(ReadContext reading, Table table) {
        this.reading = reading;
        this.table = table;
    }

    /** Reads the model with its options, on which the names of the fields may depend. */
    Problem model(Problem given) {
        PluginReader plugins = new PluginReader(reading, Kind.EQUATION);
        Optional<Item> id = table.find("model");
        if (id.isEmpty() && table.isExcused("model")) {
            return given;
        }
        Optional<PluginReader.Chosen> model = (id.isPresent()
                        ? plugins.find(id.get())
                        : plugins.find(table.node(), DEFAULT_MODEL))
                .flatMap(entry -> plugins.options(entry, table, Table.KEYS.getOrDefault("equation", List.of())));
        model.ifPresent(chosen -> chosen.identify(reading.identity(), "equation.model", "equation"));
        return model.map(chosen -> given.equation(chosen.choice())).orElse(given);
    }

    /** Reads the rest. */
    Problem read(Problem given) {
        reading.identity().put("equation.source", 0);
        Optional<Term> damping =
                table.find("damping").flatMap(node -> reading.values().term(node, reading.position()));
        reading.identity().put("equation.damping", damping.orElse(Term.of(0)));
        return pointSources(source(given.damping(damping.map(Term::field).orElse(Field.ZERO))));
    }

    private Problem source(Problem problem) {
        Optional<Item> source = table.find("source");
        if (source.isEmpty() || !source.get().word().equals("manufactured")) {
            if (source.isPresent() && reading.values().isMisspellingOf(source.get(), List.of("manufactured"))) {
                return problem;
            }
            Optional<Term> term = source.flatMap(node ->
                    reading.byField(node, formula -> reading.values().term(formula, reading.ofSources())));
            term.ifPresent(read -> reading.identity().put("equation.source", read));
            return problem.source(term.map(Term::field).orElse(Field.ZERO));
        }
        if (reading.root().inner("exact").isBlank()) {
            source.get()
                    .error(
                            "a manufactured source is derived from the exact solution, and there is none",
                            "Give " + String.join(", ", reading.unknowns().names())
                                    + " under [exact], or give the source as a formula.");
        }
        reading.identity().put("equation.source", "manufactured");
        return problem.manufacturedSource();
    }

    private Problem pointSources(Problem given) {
        List<Item> sources = reading.root()
                .find("point_source")
                .filter(list -> Values.fits(
                        list,
                        list.asList().size(),
                        InputLimits.POINTS,
                        "point sources",
                        "Use fewer, or a source formula."))
                .map(Item::asList)
                .orElse(List.of());
        Problem problem = given;
        for (int index = 0; index < sources.size(); index++) {
            problem = pointSource(problem, sources.get(index), "point_source." + index);
        }
        return problem;
    }

    private Problem pointSource(Problem problem, Item node, String key) {
        if (!node.isTable()) {
            node.reject("Write [[point_source]], with at and signal below.");
            return problem;
        }
        Table source = new Table(node);
        source.allowOnly(Table.KEYS.getOrDefault("point_source", List.of()), "The keys of [[point_source]] are");
        Optional<List<Term>> at = source.require(
                        "at", Collections.nCopies(reading.dimension(), 0).toString())
                .flatMap(point -> reading.values().perAxis(point, reading.dimension(), this::coordinate));
        Optional<Term> signal = signal(source);
        if (at.isEmpty() || signal.isEmpty()) {
            return problem;
        }
        reading.identity().put(key + ".at", at.get());
        reading.identity().put(key + ".signal", signal.get());
        Field given = signal.get().field();
        return problem.response()
                .map(response -> source.find("signal").orElse(node).attempt(() -> response.drive(given)))
                .orElse(Optional.of(given))
                .map(field -> problem.pointSource(
                        field, at.get().stream().map(Term::field).toList()))
                .orElse(problem);
    }

    /** A source that moves changes its frequencies, so a frequency response takes none. */
    private Optional<Term> coordinate(Item node) {
        Optional<Term> term = reading.values().term(node, Scope.CONSTANT.and(Symbol.T));
        if (ResponseReader.isGiven(reading)
                && term.filter(given -> given.field().dependsOn(Variable.T)).isPresent()) {
            node.error(
                    "a source that moves has no frequency response",
                    "Give a position without t, or remove [response].");
        }
        return term;
    }

    /** Under a frequency response the signal is an amplitude, which is 1 if it is left out. */
    private Optional<Term> signal(Table source) {
        if (source.find("signal").isEmpty() && ResponseReader.isGiven(reading)) {
            return Optional.of(Term.of(1));
        }
        return source.require("signal", "\"sin(t)\"")
                .flatMap(given -> reading.byField(
                        given, formula -> reading.values().term(formula, Scope.CONSTANT.and(Symbol.T))));
    }
}
