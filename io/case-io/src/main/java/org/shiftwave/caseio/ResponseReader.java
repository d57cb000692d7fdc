package org.shiftwave.caseio;

import java.util.Optional;
import org.shiftwave.api.Response;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [response]}. */
final class ResponseReader {
    private static final String NAME = "response";

    private final ReadContext reading;

    ResponseReader(ReadContext reading) {
        this.reading = reading;
    }

    /** Returns whether a case has the table, even with errors, so that what it would choose is not reported as missing. */
    static boolean isGiven(ReadContext reading) {
        return reading.root().find(NAME).isPresent() || reading.root().isExcused(NAME);
    }

    Problem read(Problem given) {
        if (!isGiven(reading)) {
            return given;
        }
        Table table = reading.root().checked(NAME);
        Optional<Double> from = frequency(table, "from", "50");
        Optional<Double> to = frequency(table, "to", "3000");
        Optional<Double> every = frequency(table, "every", "10");
        if (from.isEmpty() || to.isEmpty() || every.isEmpty()) {
            return given;
        }
        return table.node()
                .attempt(() -> given.response(new Response(from.get(), to.get(), every.get())))
                .orElse(given);
    }

    private Optional<Double> frequency(Table table, String key, String example) {
        Optional<Double> value = table.require(key, example).flatMap(reading.values()::number);
        value.ifPresent(read -> reading.identity().put(NAME + "." + key, read));
        return value;
    }
}
