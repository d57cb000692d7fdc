package org.shiftwave.app.run;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.app.response.ResponseRecord;
import org.shiftwave.app.response.ResponseTable;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.caseio.keys.CaseKeys;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.results.series.SeriesTable;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.FailedCheckException;

/**
 * One run of a case that has been accepted: it steps, and writes what falls due. How it is cut into calls changes none
 * of its results. On a cluster every rank runs it, and all take the same decisions.
 */
public final class Run {
    private final CaseFile caseFile;
    private final Engine engine;
    private final Listener listener;
    private final RowSampler rowSampler;
    private final @Nullable Recorder recorder;
    private final Warnings warnings;
    private final AliasingCheck aliasingCheck;
    private final Checkpoint.Totals earlier;
    private final RowSpacing spacing;
    private final OutputSchedule schedule;
    private final StepBatcher batcher;
    private final @Nullable SeriesTable rowsInMemory;
    private final @Nullable ResponseRecord response;
    private final double end;
    private boolean ended;

    /**
     * Begins at the engine's present.
     *
     * @param rowsInMemory where the rows of the series go besides the file, if anywhere
     */
    Run(
            CaseFile caseFile,
            Engine engine,
            Listener listener,
            RowSampler rowSampler,
            @Nullable Recorder recorder,
            @Nullable Checkpoint resumed,
            @Nullable SeriesTable rowsInMemory) {
        this.rowsInMemory = rowsInMemory;
        end = caseFile.problem().end();
        boolean hasSeries = recorder != null || rowsInMemory != null;
        this.caseFile = caseFile;
        this.engine = engine;
        this.listener = listener;
        this.rowSampler = rowSampler;
        this.recorder = recorder;
        warnings = new Warnings(caseFile, engine, listener);
        spacing = RowSpacing.of(caseFile.output(), engine, rowSampler, resumed);
        schedule = new OutputSchedule(
                caseFile.output(),
                spacing,
                engine,
                recorder != null,
                hasSeries || !rowSampler.observers().isEmpty(),
                resumed);
        aliasingCheck = new AliasingCheck(engine, rowSampler, spacing, hasSeries);
        batcher = new StepBatcher(
                engine, recorder != null && caseFile.output().checkpointEvery().isEmpty());
        Map<String, byte[]> saved = resumed == null ? Map.of() : resumed.savedStates();
        response = caseFile.response()
                .map(settings -> new ResponseRecord(engine, settings, rowSampler.probes(), saved))
                .orElse(null);
        ended = hasEndedEarly();
        if (resumed == null) {
            Frame start = engine.frame();
            earlier = new Checkpoint.Totals(start.energy(), start.momentum(), 0);
        } else {
            earlier = resumed.totals();
            warnings.restore(resumed.savedStates());
        }
    }

    /** Writes what is due at time 0, unless the run continues another. */
    void recordStart() {
        if (engine.progress().steps() == 0) {
            reportingBlowUp(() -> {
                record(0, true);
                return true;
            });
        }
    }

    /**
     * Takes one whole step, if the end has not been reached.
     *
     * @return whether the listener lets the run go on; if not, it has saved its state
     * @throws BlowUpException if the solution stops being finite or fails a check, as do all that step
     * @throws OutputException if a file cannot be written, as do all that write
     */
    public boolean step() {
        long before = engine.progress().steps();
        while (!ended && engine.progress().steps() == before) {
            reportingBlowUp(() -> advanceBatch(end, 1));
            if (stops()) {
                return false;
            }
        }
        return true;
    }

    /** Takes the whole steps that fit before a time, and returns whether it got there before the listener stopped it. */
    public boolean advanceTo(double time) {
        boolean arrived = ended;
        while (!arrived) {
            arrived = reportingBlowUp(() -> advanceBatch(time, Long.MAX_VALUE));
            if (stops()) {
                return false;
            }
        }
        return true;
    }

    /** Makes one call of the engine and writes what is then due. Returns whether it reached the goal. */
    private boolean advanceBatch(double goal, long mostSteps) {
        double until = Math.min(goal, schedule.nextTime());
        long steps = Math.min(mostSteps, Math.min(schedule.stepsToNextRow(), aliasingCheck.stepsToNextSample()));
        boolean reached = batcher.advance(
                until, response == null ? steps : Math.min(steps, response.stepsToNextSample()), listener::wantsToStop);
        if (response != null && response.stepsToNextSample() == 0) {
            response.sample(() -> rowSampler.observers().stream().allMatch(Observer::isSettled));
        }
        aliasingCheck.sampleIfDue();
        record(until, reached);
        warnings.raiseFromEngine();
        listener.progressed(engine.progress());
        ended = (reached && until == end) || hasEndedEarly();
        if (!ended && (schedule.takeCheckpoint(until, reached) || batcher.takeCheckpoint() || batcher.isStopped())) {
            checkpoint();
        }
        return (reached && until == goal) || ended;
    }

    /** Returns whether it has no step left. */
    public boolean hasEnded() {
        return ended;
    }

    /** Returns whether a frequency response has heard enough, before the end of the problem. */
    public boolean hasEndedEarly() {
        return response != null && response.isOver();
    }

    private boolean stops() {
        return !ended && batcher.isStopped();
    }

    /** Returns the solution at a time that {@link #advanceTo} has reached, or else where the run ended. */
    public Frame frameAt(double time) {
        return reportingBlowUp(() -> hasEndedEarly() ? engine.frame() : engine.frameAt(time));
    }

    /** Closes a run that has ended: it writes the last checkpoint, the observers' files, the report and the summary. */
    public Summary finish() {
        aliasingCheck.finish().ifPresent(warnings::raise);
        Summary summary = reportingBlowUp(() -> new Summary(engine, totals()));
        checkpoint();
        // After the checkpoint, since a longer run may cure what the observers warn of as they finish.
        rowSampler.finish(engine.cluster());
        if (response != null) {
            summary.setResponse(response.table());
            summary.response().flatMap(ResponseTable::warning).ifPresent(warnings::raise);
        }
        reportingBlowUp(() -> {
            engine.checkObservers();
            return summary;
        });
        warnings.raiseFromEngine();
        summary.setWarnings(warnings.texts());
        if (recorder != null) {
            recorder.finish(summary, warnings.texts());
        }
        return summary;
    }

    /** Returns all its warnings so far, each with its place in the case. */
    public List<String> warnings() {
        return warnings.texts();
    }

    private <T> T reportingBlowUp(Supplier<T> work) {
        try {
            return work.get();
        } catch (BlowUpException blowUp) {
            warnings.raiseFromEngine();
            BlowUpException placed = blowUp instanceof FailedCheckException failed
                    ? new FailedCheckException(
                            failed.time(),
                            CaseKeys.translate(failed.key()),
                            caseFile.explain(new Warning(failed.key(), String.valueOf(failed.getMessage()))))
                    : blowUp;
            if (recorder != null) {
                recorder.reportFailure(placed, warnings.texts());
            }
            throw placed;
        }
    }

    /** Writes what is due after a call that aimed at a time. */
    private void record(double until, boolean reached) {
        if (hasEndedEarly()) {
            if (schedule.takeLastRow()) {
                row(engine.frame(), engine.progress().time());
            }
            return;
        }
        if (schedule.takeRowOnStep(until, reached)) {
            row(engine.frame(), engine.progress().time());
        }
        boolean row = reached && schedule.takeRowAt(until);
        boolean snapshot = reached && schedule.takeSnapshotAt(until);
        if (row || snapshot) {
            Frame frame = engine.frameAt(until);
            if (row) {
                row(frame, until);
            }
            if (snapshot && recorder != null) {
                recorder.snapshot(frame, until);
            }
        }
    }

    private void row(Frame frame, double time) {
        if (recorder == null && rowsInMemory == null) {
            rowSampler.observe(frame);
            return;
        }
        double[] row = rowSampler.row(frame, time);
        if (recorder != null) {
            recorder.row(row);
        }
        if (rowsInMemory != null) {
            rowsInMemory.add(row);
        }
        aliasingCheck.row(frame, row).ifPresent(warnings::raise);
    }

    private Checkpoint.Totals totals() {
        return new Checkpoint.Totals(
                earlier.initialEnergy(), earlier.initialMomentum(), earlier.loopSeconds() + batcher.loopSeconds());
    }

    /** Saves the state after the last whole step, if the run has a folder. */
    public void checkpoint() {
        if (recorder != null) {
            Map<String, byte[]> savedStates = rowSampler.savedStates();
            warnings.save(savedStates);
            spacing.save(savedStates);
            if (response != null) {
                response.save(savedStates);
            }
            recorder.checkpoint(totals(), schedule.rows(), savedStates);
        }
    }

    /** Says where the listener stopped it. */
    public String describeStop() {
        return "interrupted at t = "
                + Numbers.brief(engine.progress().time()) + (response == null ? " of " + Numbers.brief(end) : "") + "."
                + (recorder == null ? "" : " The state is saved: repeat the command with --resume to continue.");
    }
}
