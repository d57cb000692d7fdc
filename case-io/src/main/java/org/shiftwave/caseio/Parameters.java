package org.shiftwave.caseio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.Complaints;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Formula;
import org.shiftwave.caseio.formula.FormulaException;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.caseio.formula.Vocabulary;
import org.shiftwave.caseio.text.Ceilings;
import org.shiftwave.caseio.text.Shown;
import org.shiftwave.caseio.text.Suggestions;
import org.shiftwave.solver.control.Unknowns;

/** The table {@code [parameters]}, and the evaluation of every formula that may use it. */
final class Parameters {
    private record Visit(String name, Iterator<String> needs) {}

    private final Complaints report;
    private final Vocabulary vocabulary = new Vocabulary();
    private final Map<String, Item> nodes = new LinkedHashMap<>();
    private final Map<String, Formula> formulas = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    Parameters(Table table, Set<String> spoiledKeys, Unknowns declared, Complaints report) {
        this.report = report;
        vocabulary.setUnknowns(declared);
        spoiledKeys.stream()
                .filter(key -> Vocabulary.objectionTo(key).isEmpty())
                .forEach(vocabulary::declare);
        List<Item> entries = table.node().children();
        if (entries.size() > Ceilings.PARAMETERS) {
            report.keyError(
                    table.node(),
                    "there are " + Numbers.count(entries.size()) + " parameters, and the limit is "
                            + Numbers.count(Ceilings.PARAMETERS),
                    "Use fewer.");
            report.throwIfAny();
        }
        entries.forEach(this::declare);
        Set<String> begun = new HashSet<>();
        for (String name : formulas.keySet()) {
            if (begun.add(name)) {
                defineAfterItsNeeds(name, begun);
            }
        }
    }

    private void declare(Item node) {
        Optional<String> objection = Vocabulary.objectionTo(node.name());
        if (objection.isPresent()) {
            report.keyError(
                    node, Shown.quoted(node.name()) + " cannot name a parameter: " + objection.get(), "Rename it.");
            return;
        }
        nodes.put(node.name(), node);
        vocabulary.declare(node.name());
        if (node.value() instanceof String text) {
            parse(node, text).ifPresent(formula -> formulas.put(node.name(), formula));
        } else {
            literal(node).ifPresent(value -> vocabulary.define(node.name(), value));
        }
    }

    /** A depth-first walk with its own stack, because a chain of parameters may be thousands long. */
    private void defineAfterItsNeeds(String first, Set<String> begun) {
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(first)));
        Set<String> onPath = new LinkedHashSet<>(List.of(first));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (!visit.needs().hasNext()) {
                Item node = node(visit.name());
                formula(visit.name())
                        .evaluate(vocabulary, mistake -> report(node, mistake))
                        .ifPresent(value -> vocabulary.define(visit.name(), value));
                onPath.remove(path.pop().name());
                continue;
            }
            String need = visit.needs().next();
            if (onPath.contains(need)) {
                String cycle =
                        onPath.stream().dropWhile(name -> !name.equals(need)).collect(Collectors.joining(" -> "));
                report.error(
                        node(need),
                        "the parameters form a cycle: " + Shown.brief(cycle) + " -> " + Shown.brief(need),
                        "Define one of them without the others.");
            } else if (formulas.containsKey(need) && begun.add(need)) {
                path.push(visit(need));
                onPath.add(need);
            }
        }
    }

    private Visit visit(String name) {
        return new Visit(name, new LinkedHashSet<>(formula(name).names()).iterator());
    }

    private Item node(String name) {
        return Objects.requireNonNull(nodes.get(name));
    }

    private Formula formula(String name) {
        return Objects.requireNonNull(formulas.get(name));
    }

    /** Returns the value of a number or a formula, unless it has an error, which is reported. */
    Optional<Term> evaluate(Item node, Scope scope) {
        if (!(node.value() instanceof String text)) {
            return literal(node);
        }
        return parse(node, text).flatMap(formula -> {
            markUsed(formula);
            return formula.evaluate(vocabulary, scope, mistake -> report(node, mistake));
        });
    }

    /** Tells the formulas that are yet to be read of the fields that the model has brought. */
    void setUnknowns(Unknowns unknowns) {
        vocabulary.setUnknowns(unknowns);
    }

    boolean has(String name) {
        return nodes.containsKey(name);
    }

    private void markUsed(Formula formula) {
        Deque<String> pending = new ArrayDeque<>(formula.names());
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (used.add(name) && formulas.containsKey(name)) {
                pending.addAll(formula(name).names());
            }
        }
    }

    private Optional<Formula> parse(Item node, String text) {
        try {
            return Optional.of(Formula.parse(text));
        } catch (FormulaException mistake) {
            report(node, mistake);
            return Optional.empty();
        }
    }

    private Optional<Term> literal(Item node) {
        if (node.value() instanceof Number number && Double.isFinite(number.doubleValue())) {
            return Optional.of(Term.of(number.doubleValue()));
        }
        report.error(node, "it cannot be " + node.describe(), "Give a finite number, or a formula in quotes.");
        return Optional.empty();
    }

    private void report(Item node, FormulaException mistake) {
        report.errorInString(node, mistake.offset(), mistake.reason(), mistake.cure());
    }

    /** Reports the parameters that no key uses. One that only an override brought in is taken for a typing slip. */
    void reportUnused() {
        List<String> inUse = nodes.keySet().stream().filter(used::contains).toList();
        List<Item> unused = nodes.values().stream()
                .filter(node -> !used.contains(node.name()))
                .limit(Ceilings.ERRORS)
                .toList();
        for (Item node : unused) {
            if (node.isAddedByOverride()) {
                report.keyError(
                        node,
                        "no formula uses this parameter",
                        inUse.isEmpty()
                                ? "Set the key itself, as in --set equation.b=2."
                                : Suggestions.among(node.name(), inUse, "Those in use are"));
            } else {
                report.warn(node.key(), "no formula uses this parameter, so it has no effect. Use it or remove it.");
            }
        }
    }
}
