package org.shiftwave.verification.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;

/** A report is worth something only if a wrong solver fails it. CI runs {@code verify --quick} itself. */
class VerdictsTest {
    private static final Experiment RATES = new RateTable(1, false, false, List.of(2, 3), List.of(5, 10, 20, 40));

    private static VerificationReport report(UnaryOperator<Problem> change) {
        ExperimentRunner runner = new ExperimentRunner(problem -> Examples.startScalar(change.apply(problem)), 2);
        return new VerificationReport(List.of(Outcome.of(RATES, runner)), false);
    }

    @Test
    void thePapersSchemeHasThePapersRates() {
        VerificationReport report = report(UnaryOperator.identity());
        assertEquals(
                0, report.misses(), VerificationReport.text(report.outcomes().get(0)));
        assertTrue(report.verdict().startsWith("All 6 checks pass"));
        assertTrue(report.html().contains("<td>3.0587</td>") && report.html().contains("<svg"));
    }

    @Test
    void anotherSchemeMisses() {
        VerificationReport report = report(problem -> problem.flux("upwind"));
        assertTrue(report.misses() >= 2);
        assertEquals(false, report.fields().get("passed"));
        assertTrue(report.html().contains("MISS"));
    }

    @Test
    void aBlowUpMisses() {
        assertEquals(1, report(problem -> problem.end(2000).step(1)).misses());
    }

    @Test
    void aValueThatCouldNotBeMeasuredMisses() {
        assertFalse(Check.atLeast("", Double.NaN, "", 1).passed());
        assertFalse(Check.atMost("", Double.NaN, "", 1).passed());
        assertFalse(Check.near("", Double.NaN, 1, 1).passed());
    }

    /** The README's first command. */
    @Tag("slow")
    @Test
    void theExamplePulseFollowsItsClosedForm() {
        try (Engine engine = Examples.start("pulse-2d")) {
            Frame frame = engine.frameAt(2);
            for (double y = 6; y < 12; y += 0.7) {
                assertEquals(ChannelPulse.at(PaperFlow.SUBSONIC, 10.9, y, 2), frame.valueAt(10.9, y), 1e-7);
            }
        }
    }
}
