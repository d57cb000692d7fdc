package org.shiftwave.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.shiftwave.app.run.Summary;

/** What a finished run found. It holds copies, so it outlasts the run. */
public final class RunResult {
    private final Summary summary;
    private final List<String> warnings;
    private final Optional<Path> report;
    private final Supplier<Map<String, double[]>> series;

    RunResult(Summary summary, List<String> warnings, Optional<Path> report, Supplier<Map<String, double[]>> series) {
        this.summary = summary;
        this.warnings = warnings;
        this.report = report;
        this.series = series;
    }

    /** Returns the fields of {@code summary.json}: numbers, strings and lists. */
    public Map<String, Object> fields() {
        return summary.fields();
    }

    /**
     * Returns a field that is a number, such as {@code energy_final} or {@code l2_error}.
     *
     * @throws IllegalArgumentException if the run has no such number
     */
    public double number(String name) {
        if (fields().get(name) instanceof Number number) {
            return number.doubleValue();
        }
        List<String> names = fields().keySet().stream()
                .filter(key -> fields().get(key) instanceof Number)
                .toList();
        throw new IllegalArgumentException(
                "the run has no number '" + name + "'. It has " + String.join(", ", names) + ".");
    }

    /** Returns the main results in words, by label, as {@code run} prints them. The wording may change. */
    public Map<String, String> lines() {
        return summary.lines();
    }

    /** Returns all the run's warnings, each with its place in the case and its cure. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the report's page, if the run had a folder. */
    public Optional<Path> report() {
        return report;
    }

    /**
     * Returns the columns of {@code response.csv}, from {@code frequency} on. They are there without a folder too.
     *
     * @throws IllegalStateException if the case asks for no frequency response
     */
    public Map<String, double[]> response() {
        return summary.response()
                .orElseThrow(() -> new IllegalStateException("the case has no [response]. Give it one."))
                .byColumn();
    }

    /**
     * Returns the columns of {@code series.csv}, from {@code t} on. After a resume they hold the earlier rows too.
     *
     * @throws IllegalStateException unless the runner was {@linkplain CaseRunner#keepingSeries keeping the series}
     */
    public Map<String, double[]> series() {
        return series.get();
    }
}
