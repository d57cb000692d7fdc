package org.shiftwave.app.run;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.plugins.Kind;

/** What a checkpoint keeps of its case, by which a later run tells whether it is of the same one. */
final class CheckpointIdentity {
    private static final String OBSERVED = "output.observers";
    /** It changes no result, so a resumed run may set it anew. */
    private static final String ENFORCE = "checks.enforce";

    private static final String OVERRIDES = "overrides";
    private static final String FINGERPRINT = OVERRIDES + ".fingerprint";
    /** Scalar and vector kernels round differently, and a lambda's derivative is a finite difference. */
    private static final double FINGERPRINT_TOLERANCE = 1e-6;

    private final CaseFile caseFile;
    private final RunFolder folder;

    CheckpointIdentity(CaseFile caseFile, RunFolder folder) {
        this.caseFile = caseFile;
        this.folder = folder;
    }

    /** Returns what a checkpoint holds of the case, and of the application's bindings. It is collective. */
    Map<String, String> settings(Engine engine, RowSampler rowSampler, Set<String> stateful) {
        Map<String, String> settings = new TreeMap<>(caseFile.identity());
        settings.putAll(observerSettings(rowSampler, stateful));
        if (!engine.parts().overrides().isEmpty()) {
            settings.put(OVERRIDES, overridesOf(engine));
            settings.put(
                    FINGERPRINT,
                    Arrays.stream(engine.fingerprint(engine.progress().time()))
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(" ")));
        }
        return settings;
    }

    private static String overridesOf(Engine engine) {
        return String.join(", ", engine.parts().overrides());
    }

    private Map<String, String> observerSettings(RowSampler rowSampler, Set<String> stateful) {
        Map<String, String> settings = new TreeMap<>();
        settings.put(OBSERVED, "the columns " + rowSampler.columns().observed());
        // Only an observer with saved state must keep its options.
        caseFile.observerIdentity().forEach((key, value) -> {
            if (stateful.stream().anyMatch(owner -> (key + ".").startsWith(owner + "."))) {
                settings.put(key, value);
            }
        });
        return settings;
    }

    /** Returns what was chosen for the user: for the run that this one resumes, and by this run's engine. */
    Map<String, String> choices(Engine engine) {
        Map<String, String> choices = new TreeMap<>(caseFile.inherited());
        addChoice(Kind.FLUX, engine.info().scheme().flux(), choices);
        engine.info().scheme().filter().ifPresent(filter -> addChoice(Kind.FILTER, filter, choices));
        addChoice(Kind.INTEGRATOR, engine.info().scheme().integrator(), choices);
        return choices;
    }

    private static void addChoice(Kind kind, Selected<?> part, Map<String, String> choices) {
        if (part.automatic()) {
            String key = CaseKeys.of(kind.subject());
            choices.put(key, part.choice().id());
            part.choice().options().forEach((option, value) -> choices.put(key + "." + option, asTyped(value)));
        }
    }

    private static String asTyped(Object value) {
        return value instanceof Number number
                ? BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    /** Refuses a checkpoint of another case, or from beyond its end. It needs no engine. */
    void requireContinues(Checkpoint checkpoint) {
        Map<String, String> before = new TreeMap<>(checkpoint.settings());
        before.putAll(checkpoint.choices());
        // The rows are no part of the identity, and may change.
        before.remove("output.series_every");
        requireSame(
                before,
                caseFile.identity(),
                key -> !key.startsWith(OBSERVED)
                        && !key.startsWith(OVERRIDES)
                        && !key.equals(ENFORCE)
                        && !caseFile.inherited().containsKey(key));
        double time = checkpoint.progress().time();
        if (caseFile.problem().end() < time) {
            throw new InputException(
                    "time.end",
                    "the checkpoint in " + folder.path() + " is already at t = " + Numbers.brief(time, 12),
                    "Give a later end, or start anew with --force in place of --resume.");
        }
    }

    /** Refuses a checkpoint that was made with other bindings. Those of 1.1.0 only say that there were some. It is collective. */
    void requireSameOverrides(Checkpoint checkpoint, Engine engine, Listener listener) {
        String stored = checkpoint.settings().get(FINGERPRINT);
        if (stored == null) {
            return;
        }
        requireSame(checkpoint.settings(), Map.of(OVERRIDES, overridesOf(engine)), OVERRIDES::equals);
        double[] before = Arrays.stream(stored.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] now = engine.fingerprint(checkpoint.progress().time());
        if (IntStream.range(0, now.length)
                .allMatch(i -> Double.compare(before[i], now[i]) == 0
                        || Math.abs(before[i] - now[i]) < FINGERPRINT_TOLERANCE * Math.abs(before[i]))) {
            return;
        }
        String reason = "the overrides (" + overridesOf(engine)
                + ") give another equation or scheme than they did at the checkpoint";
        if (caseFile.problem().enforcesChecks()) {
            throw new InputException(
                    "",
                    "cannot resume " + folder.path() + ", because " + reason,
                    "Bind what was bound then, or start anew with forcing(). To go on with the change, set " + ENFORCE
                            + " = false.");
        }
        listener.note(reason + ".");
    }

    /** Refuses a checkpoint whose series has other observers. */
    void requireSameObservers(Checkpoint checkpoint, RowSampler rowSampler) {
        requireSame(
                checkpoint.settings(),
                observerSettings(rowSampler, checkpoint.savedStates().keySet()),
                key -> key.startsWith(OBSERVED));
    }

    private void requireSame(Map<String, String> before, Map<String, String> now, Predicate<String> compared) {
        Set<String> keys = new TreeSet<>(before.keySet());
        keys.addAll(now.keySet());
        List<String> changes = keys.stream()
                .filter(key -> compared.test(key) && !Objects.equals(before.get(key), now.get(key)))
                .filter(key -> before.containsKey(key) || !caseFile.hasDefault(key))
                .map(key -> "  " + key + " was " + before.getOrDefault(key, "not set") + " and is now "
                        + now.getOrDefault(key, "not set"))
                .toList();
        if (!changes.isEmpty()) {
            throw new InputException(
                    "",
                    "cannot resume " + folder.path() + ", because the case has changed:\n" + String.join("\n", changes),
                    "\n  The case as it was run is " + folder.file(Recorder.CASE)
                            + ". Undo the change, or start anew with --force in place of --resume.");
        }
    }
}
