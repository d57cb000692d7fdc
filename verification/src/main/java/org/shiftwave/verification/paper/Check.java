package org.shiftwave.verification.paper;

import java.util.List;
import java.util.Locale;
import org.shiftwave.api.text.Numbers;

/**
 * One of our values, beside the paper's, with its verdict. A value that is NaN never passes.
 *
 * @param subject what was measured
 * @param ours our value
 * @param paper what the paper gives, or "-"
 * @param requirement what our value must be
 * @param passed whether it is
 */
record Check(String subject, double ours, String paper, String requirement, boolean passed) {
    static final String NOT_IN_PAPER = "-";

    static Check atMost(String subject, double ours, String paper, double most) {
        return new Check(subject, ours, paper, "at most " + Numbers.brief(most, 3), ours <= most);
    }

    static Check atLeast(String subject, double ours, String paper, double least) {
        return new Check(subject, ours, paper, "at least " + Numbers.brief(least, 3), ours >= least);
    }

    static Check between(String subject, double ours, String paper, double least, double most) {
        String requirement = Numbers.brief(least, 3) + " to " + Numbers.brief(most, 3);
        return new Check(subject, ours, paper, requirement, ours >= least && ours <= most);
    }

    static Check near(String subject, double ours, double paper, double tolerance) {
        String requirement = "within " + Numbers.brief(tolerance);
        return new Check(subject, ours, shown(paper), requirement, Math.abs(ours - paper) <= tolerance);
    }

    /** Returns a rate with the paper's four decimals, and anything smaller or larger with an exponent. */
    static String shown(double value) {
        boolean plain = Math.abs(value) >= 0.1 && Math.abs(value) < 100;
        return String.format(Locale.ROOT, plain ? "%.4f" : "%.2e", value);
    }

    /** Returns its row in a report, under {@link #headings()}. */
    List<String> cells() {
        return List.of(subject, shown(ours), paper, requirement, passed ? "pass" : "MISS");
    }

    static List<String> headings() {
        return List.of("", "ours", "paper", "required", "verdict");
    }
}
