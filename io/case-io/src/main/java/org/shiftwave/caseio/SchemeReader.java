package org.shiftwave.caseio;

import java.util.Optional;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.text.InputLimits;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [scheme]}. */
final class SchemeReader {
    private static final String DEFAULT_OPERATOR = "spectral";
    private static final String DEFAULT_QUADRATURE = "gll";

    private final ReadContext reading;
    private final Table table;

    SchemeReader(ReadContext reading) {
        this.reading = reading;
        this.table = reading.root().checked("scheme");
    }

    Problem read(Problem given) {
        int errorsBefore = reading.report().errors();
        Choice operator = choice(Kind.OPERATOR, "operator", DEFAULT_OPERATOR);
        boolean isChosenLater = ResponseReader.isGiven(reading) && operator.id().equals(DEFAULT_OPERATOR);
        Optional<Integer> degree = (isChosenLater ? table.find("degree") : table.require("degree", "4"))
                .flatMap(node -> reading.values().whole(node, 1, InputLimits.DEGREE));
        degree.ifPresent(value -> reading.identity().put("scheme.degree", value));
        Problem problem = given.degree(degree.orElse(1))
                .operator(operator)
                .quadrature(choice(Kind.QUADRATURE, "quadrature", DEFAULT_QUADRATURE));
        Optional<Item> quadrature = table.find("quadrature");
        if (degree.isPresent()
                && quadrature.isPresent()
                && reading.report().errors() == errorsBefore
                && !operator.id().equals(DEFAULT_OPERATOR)
                && reading.attempt(() -> reading.assembly().ignoresQuadrature(problem))
                        .orElse(false)) {
            quadrature
                    .get()
                    .keyError(
                            "the operator '" + operator.id() + "' has its own nodes, and takes no quadrature",
                            "Remove it; on the command line, with --set scheme.quadrature=");
        }
        reading.identity().noteDefault("scheme.filter", Problem.AUTO);
        return problem.flux(new PluginReader(reading, Kind.FLUX).readOrAuto(table, "flux"))
                .filter(new PluginReader(reading, Kind.FILTER).readOrAuto(table, "filter"));
    }

    private Choice choice(Kind kind, String key, String defaultId) {
        return new PluginReader(reading, kind)
                .read(table, key, defaultId)
                .map(PluginReader.Chosen::choice)
                .orElseGet(() -> Choice.of(defaultId));
    }
}
