package org.shiftwave.caseio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.ErrorCollector;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.data.signal.SampledSignal;
import org.shiftwave.data.signal.SignalFile;

/** The parameters that are functions of time from files, and the times that each spans. */
final class SignalParameters {
    private record Span(double start, double end) {}

    private final Map<Item, Span> spans = new LinkedHashMap<>();

    /** Reads a signal, unless it is refused, which is reported. */
    Optional<Term> define(Item node, SignalFile file, InputFiles.Found found, double delay) {
        Optional<SampledSignal> signal = node.attempt(file::read);
        signal.ifPresent(read -> noteSpan(node, read.start() + delay, read.end() + delay));
        String identity = "(" + file.array().orElse("") + "[" + file.component().orElse(0) + "] of " + found
                + option("scale", file.scale(), 1) + option("lowpass", file.lowpass(), 0)
                + option("delay", OptionalDouble.of(delay), 0) + ")";
        return signal.map(read -> Term.ofTime(Field.T.minus(delay).through(read), identity));
    }

    /** Returns what an option adds to a parameter's identity, which is nothing if it has its usual value. */
    static String option(String key, OptionalDouble value, double usual) {
        return value.isEmpty() || value.getAsDouble() == usual
                ? ""
                : ", " + key + " " + Term.spelling(value.getAsDouble());
    }

    void noteSpan(Item node, double start, double end) {
        spans.put(node, new Span(start, end));
    }

    /** Warns of a file that a run of some length would never reach, as one that has the clock of another program. */
    void checkSpans(double end, ErrorCollector report) {
        spans.forEach((node, span) -> {
            if (span.end() <= 0 || span.start() >= end) {
                report.warn(
                        node.key(),
                        "It is zero throughout the run: its times go from " + Numbers.brief(span.start()) + " to "
                                + Numbers.brief(span.end()) + ". To begin with them, add "
                                + Numbers.brief(-span.start(), 12) + " to its delay.");
            }
        });
    }
}
