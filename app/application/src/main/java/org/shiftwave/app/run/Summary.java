package org.shiftwave.app.run;

import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.shiftwave.api.Response;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.app.response.ResponseTable;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Progress;

/** The figures of a finished run, for scripts and for people. */
public final class Summary {
    private static final Pattern BAND =
            Pattern.compile("\"band\": \\[(\\d+\\.\\d+(?:E-?\\d+)?), (\\d+\\.\\d+(?:E-?\\d+)?)]");

    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final Map<String, String> lines = new LinkedHashMap<>();
    private Optional<ResponseTable> response = Optional.empty();

    Summary(Engine engine, Checkpoint.Totals totals) {
        EngineInfo info = engine.info();
        Progress progress = engine.progress();
        Frame last = engine.frame();
        double energy = RowSampler.finiteEnergy(last);
        double momentum = last.momentum();
        boolean varies = info.adaptive() || (info.scheme().traits().coefficientsMove() && progress.originSteps() > 0);
        double step = varies ? progress.time() / progress.steps() : progress.step();
        double nanoseconds = 1e9 * totals.loopSeconds() / info.nodes() / progress.evaluations();
        int ranks = engine.cluster().size();

        fields.put("nodes", info.nodes());
        fields.put("flux", info.scheme().flux().choice().id());
        info.scheme()
                .filter()
                .ifPresent(filter -> fields.put("filter", filter.choice().id()));
        fields.put("integrator", info.scheme().integrator().choice().id());
        fields.put("steps", progress.steps());
        fields.put("step", step);
        fields.put("rhs_evaluations", progress.evaluations());
        fields.put("time", progress.time());
        fields.put("energy_initial", totals.initialEnergy());
        fields.put("energy_final", energy);
        fields.put("momentum_initial", totals.initialMomentum());
        fields.put("momentum_final", momentum);
        lines.put(
                "time",
                Numbers.brief(progress.time()) + " in " + Numbers.count(progress.steps(), "step") + " of "
                        + Numbers.brief(step, 4) + (varies ? " on average" : ""));
        lines.put("energy", Numbers.brief(totals.initialEnergy(), 8) + " to " + Numbers.brief(energy, 8));
        lines.put("momentum", Numbers.brief(totals.initialMomentum(), 5) + " to " + Numbers.brief(momentum, 5));
        OptionalDouble error = last.l2Error();
        if (error.isPresent()) {
            double largest = last.maxError().orElseThrow();
            fields.put("l2_error", error.getAsDouble());
            fields.put("max_error", largest);
            lines.put(
                    "error",
                    Numbers.brief(error.getAsDouble(), 4) + " in L2, " + Numbers.brief(largest, 4) + " at most");
        }
        fields.put("loop_seconds", totals.loopSeconds());
        fields.put("ns_per_node_rhs", nanoseconds);
        fields.put("threads", info.threads());
        fields.put("ranks", ranks);
        fields.put("kernel", info.kernel());
        fields.put("kernel_reason", info.kernelReason());
        engine.problem().response().ifPresent(band -> fields.put("band", List.of(band.from(), band.to())));

        lines.put(
                "speed",
                Numbers.duration(totals.loopSeconds()) + " of steps, " + Numbers.brief(nanoseconds, 3)
                        + " ns per node and right-hand side");
    }

    /** Returns the band of a frequency response that a stored summary names, and with it the pulse. */
    public static Optional<Response> bandIn(String summary) {
        return BAND.matcher(summary).results().findFirst().map(match -> {
            double to = Double.parseDouble(match.group(2));
            return new Response(Double.parseDouble(match.group(1)), to, to);
        });
    }

    /** Puts a frequency response's results first. */
    void setResponse(ResponseTable table) {
        response = Optional.of(table);
        fields.put("response", table.ending());
        lead(table.lines());
    }

    /** Puts some lines before the others. */
    void lead(Map<String, String> first) {
        Map<String, String> others = new LinkedHashMap<>(lines);
        lines.clear();
        lines.putAll(first);
        lines.putAll(others);
    }

    /** Returns the frequency response, if the case asks for one. */
    public Optional<ResponseTable> response() {
        return response;
    }

    void setWarnings(List<String> warnings) {
        fields.put("warnings", warnings);
    }

    void setStateChecksum(long checksum) {
        fields.put("state_checksum", HexFormat.of().toHexDigits(checksum));
    }

    /** Returns the fields of {@code summary.json}. */
    public Map<String, Object> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** Returns the same in words, by label. */
    public Map<String, String> lines() {
        return Collections.unmodifiableMap(lines);
    }
}
