package org.shiftwave.caseio;

import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.caseio.formula.Symbol;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.solver.problem.Problem;

/** The tables {@code [initial]} and {@code [exact]}. */
final class StartReader {
    private final Reading reading;
    private final Table initial;
    private final Table exact;

    StartReader(Reading reading) {
        this.reading = reading;
        this.initial = reading.root().checked("initial");
        this.exact = reading.root().checked("exact");
    }

    Problem read(Problem problem) {
        if (initial.isBlank() && exact.isBlank()) {
            reading.report()
                    .keyError(
                            initial.node(),
                            "the case has no start",
                            "Give u under [initial], as in u = \"exp(-x^2)\", or a solution under [exact].");
        }
        Problem started = initial.isBlank() ? problem : initial(problem);
        return exact.isBlank() ? started : exact(started);
    }

    private Problem initial(Problem problem) {
        initial.exclude("u_t", "w", "each gives the other");
        Field u = reading.field(initial.require("u", "0"), reading.position()).orElse(Field.ZERO);
        Optional<Field> momentum = reading.field(initial.find("w"), reading.position());
        if (momentum.isEmpty()) {
            reading.identity().put("initial.u_t", 0);
        }
        Field rate = reading.field(initial.find("u_t"), reading.position()).orElse(Field.ZERO);
        return momentum.map(w -> problem.initialWithMomentum(u, w)).orElseGet(() -> problem.initial(u, rate));
    }

    private Problem exact(Problem problem) {
        Optional<Term> u = exact.require("u", "\"sin(x - t)\"")
                .flatMap(node ->
                        reading.values().differentiated(node, reading.position().and(Symbol.T)));
        u.ifPresent(term -> reading.identity().put("exact.u", term));
        return u.map(Term::field).map(problem::exact).orElse(problem);
    }
}
