package org.shiftwave.caseio;

import java.util.List;
import java.util.Locale;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** The end, the accuracy, the step and the integrator of {@code [time]}. */
final class TimeReader {
    private static final String NONE = "none";

    private final ReadContext reading;
    private final Table table;

    TimeReader(ReadContext reading, Table table) {
        this.reading = reading;
        this.table = table;
    }

    Problem read(Problem given) {
        Problem ended = (ResponseReader.isGiven(reading) ? table.find("end") : table.require("end", "10"))
                .flatMap(reading.values()::positive)
                .map(given::end)
                .orElse(given);
        Problem problem = table.find("step").map(node -> step(ended, node)).orElse(ended);
        reading.identity()
                .put(
                        "time.step",
                        problem.stepRule() == Problem.StepRule.FIXED
                                ? (Object) problem.step()
                                : problem.stepRule().name().toLowerCase(Locale.ROOT));
        Choice integrator = new PluginReader(reading, Kind.INTEGRATOR).readOrAuto(table, "integrator");
        boolean fixed = problem.stepRule() != Problem.StepRule.AUTO;
        if (fixed && integrator.options().containsKey("tolerance")) {
            reading.report()
                    .note(
                            "time.integrator.tolerance",
                            "it has no effect, because the step is fixed. Set time.step = \"auto\" to adapt to it.");
        }
        Problem accurate =
                table.find("accuracy").map(node -> accuracy(problem, node)).orElse(problem);
        if (fixed
                && !integrator.id().equals(Problem.AUTO)
                && table.find("accuracy").isPresent()
                && Double.isFinite(accurate.accuracy())) {
            reading.report()
                    .note(
                            "time.accuracy",
                            "it has no effect, because time.step and time.integrator are both given. Remove one of the three.");
        }
        reading.identity()
                .put("time.accuracy", Double.isFinite(accurate.accuracy()) ? (Object) accurate.accuracy() : NONE);
        return accurate.integrator(integrator);
    }

    private Problem accuracy(Problem problem, Item node) {
        if (node.word().equals(NONE) || reading.values().isMisspellingOf(node, List.of(NONE))) {
            return problem.accuracy(Double.POSITIVE_INFINITY);
        }
        return reading.values()
                .positive(node)
                .flatMap(value -> reading.attempt(() -> problem.accuracy(value)))
                .orElse(problem);
    }

    private Problem step(Problem problem, Item node) {
        if (node.word().equals("paper")) {
            return problem.paperStep();
        }
        if (node.word().equals("auto") || reading.values().isMisspellingOf(node, List.of("auto", "paper"))) {
            return problem.autoStep();
        }
        return reading.values().positive(node).map(problem::step).orElse(problem);
    }
}
