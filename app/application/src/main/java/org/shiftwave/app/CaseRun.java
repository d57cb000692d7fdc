package org.shiftwave.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.app.run.Destination;
import org.shiftwave.app.run.Outline;
import org.shiftwave.app.run.PreparedRun;
import org.shiftwave.app.run.Run;
import org.shiftwave.app.run.Summary;
import org.shiftwave.app.run.Warnings;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.report.Report;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.results.series.SeriesTable;
import org.shiftwave.solver.assembly.Setup;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Problem;

/**
 * A case on its way to its end. It writes each row, snapshot and checkpoint as it falls due, so neither the way it is
 * driven nor a look at its solution changes a bit of its results. One thread drives it, and must close it.
 *
 * <p>The methods that move it on throw:
 *
 * <ul>
 *   <li>{@link RunInterruptedException}, if that thread is interrupted or the listener wants to stop. The thread stays
 *       interrupted;
 *   <li>{@link BlowUpException}, if the solution stops being finite or fails a check. The report shows what led up to it;
 *   <li>{@link RunException}, if a file cannot be written.
 * </ul>
 *
 * After any failure but an interruption it can only be closed.
 */
public final class CaseRun implements AutoCloseable {
    /** As a share of the whole time, what a sum of many thousand steps may be off by. */
    private static final double ROUNDING = 1e-12;

    private final RunThread thread = new RunThread();
    private final Optional<Path> folder;
    private final CaseFile caseFile;
    private final PreparedRun prepared;
    private final Engine engine;
    private final @Nullable SeriesTable series;

    private @Nullable Run run;
    /** The solution at a time that was asked for, which may lie inside a step. */
    private @Nullable Solution denseOutput;

    private @Nullable RunResult result;
    private boolean failed;
    private boolean closed;

    CaseRun(
            Case given,
            Setup setup,
            Cluster cluster,
            Optional<Destination> destination,
            boolean keepsSeries,
            RunListener listener) {
        folder = destination.map(Destination::folder);
        try {
            CaseFile read = thread.call(() -> readOnAll(given, setup, cluster, destination));
            caseFile = read;
            ListenerAdapter adapter = new ListenerAdapter(read, listener, thread);
            prepared = thread.call(() -> explaining(read, () -> {
                read.notes().forEach(adapter::note);
                read.warnings().forEach(adapter::raised);
                return new PreparedRun(read, setup.settings(cluster), destination, adapter);
            }));
        } catch (RuntimeException | Error failure) {
            thread.close();
            throw failure;
        }
        engine = prepared.engine();
        series = keepsSeries ? new SeriesTable(prepared.columns().names()) : null;
    }

    /** If one process cannot read the case, as when the file is not on its machine, all are refused. */
    private static CaseFile readOnAll(Case given, Setup setup, Cluster cluster, Optional<Destination> destination) {
        Map<String, String> choices;
        try {
            choices = destination.map(where -> where.storedChoices(cluster)).orElse(Map.of());
        } catch (OutputException trouble) {
            throw new RunException(String.valueOf(trouble.getMessage()));
        }
        List<CaseFile> read = new ArrayList<>();
        cluster.agree(() -> read.add(given.read(choices, setup.assembler())));
        return read.get(0);
    }

    /** Returns the problem that the case states, with its changes. */
    public Problem problem() {
        return caseFile.problem();
    }

    /** Returns the mesh, the scheme and the machine in words, by label, as {@code run} prints them. The wording may change. */
    public Map<String, String> outline() {
        return Outline.of(engine);
    }

    /** Returns whether it took up a checkpoint. */
    public boolean isResumed() {
        return prepared.isResumed();
    }

    /** Returns the time that was last reached. */
    public double time() {
        return denseOutput != null ? denseOutput.time() : engine.progress().time();
    }

    /** Returns the number of whole steps since time 0. */
    public long steps() {
        return engine.progress().steps();
    }

    /**
     * Returns whether it is at the end of the problem, or has heard enough for its frequency response. Only {@link #finish}
     * is then left to do.
     */
    public boolean hasEnded() {
        return time() >= problem().end() || (run != null && run.hasEndedEarly());
    }

    /** Returns its warnings so far. Before it moves on, those are what {@code --strict} would refuse it for. */
    public List<String> warnings() {
        return run == null ? Warnings.before(caseFile, engine) : run.warnings();
    }

    /**
     * Returns the solution at {@link #time()}, which is valid until the run moves on or closes. Its quantities include
     * the gradient: {@code "u_x"}, {@code "u_y"} and {@code "u_z"}.
     */
    public Solution solution() {
        requireUsable();
        return denseOutput != null ? denseOutput : engine.frame();
    }

    /**
     * Moves on to the end of the next whole step.
     *
     * @throws IllegalStateException if it {@linkplain #hasEnded has ended}
     */
    public Solution step() {
        if (hasEnded()) {
            throw new IllegalStateException("the run is at its end, t = " + time() + ", so it has no step left");
        }
        drive(begun -> {
            denseOutput = null;
            throwIfStopped(begun, begun.step());
            if (begun.hasEnded() && !hasEnded()) {
                // The whole steps of a frequency response stop short of its latest end.
                denseOutput = begun.frameAt(problem().end());
            }
            return begun;
        });
        return solution();
    }

    /**
     * Moves on to exactly this time. A time that misses the end or the present only by rounding stands for it. A frequency
     * response that ends sooner stops there.
     *
     * @throws IllegalArgumentException if the time has passed, or is beyond the problem's end
     */
    public Solution advanceTo(double time) {
        double now = time();
        double end = problem().end();
        if (!(time >= now - ROUNDING * end && time <= end + ROUNDING * end)) {
            throw new IllegalArgumentException(
                    "the run can advance to a time from " + now + " to " + end + ", not to " + time);
        }
        double goal = time >= end - ROUNDING * end ? end : Math.max(time, now);
        denseOutput = drive(begun -> {
            denseOutput = null;
            return throwIfStopped(begun, begun.advanceTo(goal)).frameAt(goal);
        });
        return solution();
    }

    private static Run throwIfStopped(Run run, boolean goesOn) {
        if (!goesOn) {
            throw new RunInterruptedException(run.describeStop());
        }
        return run;
    }

    /**
     * Saves the state after the last whole step, for a runner that is {@linkplain CaseRunner#resuming resuming}. The run
     * does so by itself from time to time, when it is interrupted, and when it finishes, but not when it is closed.
     *
     * @throws IllegalStateException if it has no folder
     */
    public void checkpoint() {
        if (folder.isEmpty()) {
            throw new IllegalStateException(
                    "there is no folder for a checkpoint. Give the runner one with into(folder).");
        }
        if (result == null) {
            drive(begun -> {
                begun.checkpoint();
                return begun;
            });
        }
    }

    /** Runs on to the end, and writes the last checkpoint, the report and the summary. Calling it again changes nothing. */
    public RunResult finish() {
        if (result == null) {
            result = drive(begun -> {
                denseOutput = null;
                Summary summary =
                        throwIfStopped(begun, begun.advanceTo(problem().end())).finish();
                SeriesTable rows = series;
                return new RunResult(
                        summary,
                        begun.warnings(),
                        folder.map(path -> path.resolve(Report.PAGE)),
                        () -> columnsOf(rows));
            });
        }
        return result;
    }

    /** Returns the series so far; see {@link RunResult#series()}. It has no rows until the run moves on. */
    public Map<String, double[]> series() {
        return columnsOf(series);
    }

    private static Map<String, double[]> columnsOf(@Nullable SeriesTable series) {
        if (series == null) {
            throw new IllegalStateException("the series was not kept. Ask the runner for it with keepingSeries().");
        }
        return series.byColumn();
    }

    /** Does work that may touch files. The first work begins the run. */
    private <T> T drive(Function<Run, T> work) {
        requireUsable();
        return thread.call(() -> {
            try {
                return explaining(caseFile, () -> {
                    if (run == null) {
                        run = prepared.begin(series);
                    }
                    return work.apply(run);
                });
            } catch (RuntimeException | Error failure) {
                failed = !(failure instanceof RunInterruptedException);
                throw failure;
            }
        });
    }

    private static <T> T explaining(CaseFile caseFile, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            InputException located = new LocatedInputException(CaseKeys.translate(refusal), caseFile);
            located.setStackTrace(refusal.getStackTrace());
            throw located;
        } catch (OutputException trouble) {
            throw new RunException(String.valueOf(trouble.getMessage()));
        }
    }

    private void requireUsable() {
        if (closed || failed) {
            throw new IllegalStateException(
                    closed ? "the run is closed" : "the run has failed, and can only be closed");
        }
    }

    /** Stops its threads and frees its folder. Its series and warnings can still be read. */
    @Override
    public void close() {
        if (!closed) {
            thread.call(() -> {
                closed = true;
                try (thread) {
                    prepared.close();
                }
                return prepared;
            });
        }
    }
}
