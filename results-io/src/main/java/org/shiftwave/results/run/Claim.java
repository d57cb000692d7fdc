package org.shiftwave.results.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.results.checkpoint.CheckpointFile;
import org.shiftwave.results.files.Ledger;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.files.Together;
import org.shiftwave.results.report.Report;
import org.shiftwave.results.series.SeriesFile;
import org.shiftwave.results.vtk.Snapshots;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;

/** Decides whether a run may have its folder, and whether it continues one that was there. All is collective. */
final class Claim implements AutoCloseable {
    private static final String OBSERVED = "output.observers";

    final RunFolder folder;
    /** Only the first rank uses it. */
    final Ledger ledger;

    final CheckpointFile checkpointFile;

    private final CaseFile caseFile;
    private final Destination destination;
    private final Cluster cluster;
    private final String purpose;
    private @Nullable Checkpoint checkpoint;

    Claim(CaseFile caseFile, Destination destination, Cluster cluster) {
        this.caseFile = caseFile;
        this.destination = destination;
        this.cluster = cluster;
        folder = new RunFolder(destination.folder());
        ledger = new Ledger(folder);
        checkpointFile = new CheckpointFile(folder, cluster);
        purpose = "write to " + folder.path();
    }

    /** Returns the names of all the files of a run whose new snapshots have numbers in a range. */
    static List<String> filesOf(int firstSnapshot, int snapshots, int ranks) {
        List<String> names = new ArrayList<>(
                List.of(Recorder.SUMMARY, Recorder.CASE, SeriesFile.NAME, CheckpointFile.NAME, Snapshots.INDEX));
        names.addAll(Report.FILES);
        for (int number = firstSnapshot; number < firstSnapshot + snapshots; number++) {
            names.addAll(Snapshots.filesOf(number, ranks));
        }
        return names;
    }

    /** Returns what a checkpoint holds of the case. */
    static Map<String, String> settingsOf(CaseFile caseFile, Readings measures, Set<String> remembering) {
        Map<String, String> settings = new TreeMap<>(caseFile.identity());
        settings.put(OBSERVED, "the columns " + measures.columns().observed());
        // Only an observer that brings a past with it must keep its options.
        caseFile.observerIdentity().forEach((key, value) -> {
            if (remembering.stream().anyMatch(owner -> (key + ".").startsWith(owner + "."))) {
                settings.put(key, value);
            }
        });
        return settings;
    }

    /** Makes the refusals that need no engine, so that they come at once. It changes nothing. */
    void inspect(Listener listener) {
        Together.onFirst(cluster, purpose, ledger::read);
        if (destination.resume() && checkpointFile.exists()) {
            checkpoint = checkpointFile.read();
            requireSame(checkpoint.settings(), caseFile.identity(), key -> !key.startsWith(OBSERVED));
            requireLaterEnd(checkpoint.progress().time());
            return;
        }
        Together.onFirst(cluster, purpose, () -> {
            requireReplaceable();
            ledger.requireFree(filesOf(0, caseFile.output().snapshots().size(), cluster.size()));
        });
        if (destination.resume()) {
            listener.warn(folder.path() + " has no checkpoint to resume, so the run starts from t = 0.");
        }
    }

    private void requireReplaceable() {
        if (destination.force()) {
            return;
        }
        if (destination.resume() && ledger.isFinished()) {
            throw new InputException(
                    "",
                    "the run in " + folder.path() + " has ended and has no checkpoint to resume",
                    "Leave out --resume to replace it.");
        } else if (!destination.resume() && ledger.isUnfinished()) {
            throw new InputException(
                    "",
                    folder.path() + " holds an unfinished run",
                    "Continue it with --resume, replace it with --force, or choose another folder with --out.");
        }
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

    private void requireLaterEnd(double time) {
        if (caseFile.problem().end() < time) {
            throw new InputException(
                    "time.end",
                    "the checkpoint in " + folder.path() + " is already at t = " + Numbers.brief(time, 12),
                    "Give a later end, or start anew with --force in place of --resume.");
        }
    }

    /** Puts the engine where the checkpoint was, if there is one. */
    void restore(Engine engine) {
        if (checkpoint != null) {
            engine.resume(checkpoint.progress());
            checkpointFile.load(engine.stateWithPast());
        }
    }

    /** Creates the folder and then the observers, which may write there on the first rank. */
    List<Observer> observers(Assembler assembler) {
        Together.onFirst(cluster, purpose, ledger::lock);
        List<Observer> observers = new ArrayList<>();
        Optional<Path> own = Optional.of(folder.path()).filter(path -> cluster.rank() == 0);
        cluster.agree(() -> observers.addAll(assembler.observers(caseFile.problem(), own)));
        return observers;
    }

    /** Returns the checkpoint to continue, if any, once the series is known to fit it. */
    @Nullable
    Checkpoint resumed(Readings measures, Listener listener) {
        Checkpoint saved = checkpoint;
        if (saved == null) {
            return null;
        }
        requireSame(
                saved.settings(),
                settingsOf(caseFile, measures, saved.memories().keySet()),
                key -> key.startsWith(OBSERVED));
        cluster.agree(() -> measures.restore(saved.memories()));
        Path series = folder.file(SeriesFile.NAME);
        boolean lost = Together.any(cluster, cluster.rank() == 0 && !Files.exists(series));
        Together.onFirst(cluster, "read " + series, () -> {
            if (!lost && !SeriesFile.beginsWith(series, saved.series())) {
                throw new InputException(
                        "",
                        series + " is not as it was at the checkpoint",
                        "Put the original back, or move it away to continue with a new series.");
            }
            // A copy of a run's folder may lack the hidden ledger; its series shows whose files these are.
            ledger.adopt(
                    ledger.isBlank() && !lost
                            ? filesOf(
                                    0,
                                    saved.snapshots().size()
                                            + caseFile.output().snapshots().size(),
                                    cluster.size())
                            : List.of(CheckpointFile.NAME));
        });
        if (!lost) {
            return saved;
        }
        listener.warn(series + " is missing, so the new one begins after t = "
                + Numbers.brief(saved.progress().time()) + ".");

        return saved.withoutSeries();
    }

    @Override
    public void close() {
        try {
            ledger.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
