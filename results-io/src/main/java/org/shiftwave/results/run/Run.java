package org.shiftwave.results.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Problem;

/** One run of a case. On a cluster every rank runs it, and all take the same decisions. */
public final class Run {
    private final CaseFile caseFile;
    private final Engine engine;
    private final Listener listener;
    private final Readings measures;
    private final @Nullable Recorder recorder;
    private final Warnings warnings;
    private final SeriesWatch seriesWatch;
    private final Checkpoint.Tally earlier;
    private final Timetable timetable;
    private final Pace pace;

    private Run(
            CaseFile caseFile,
            Engine engine,
            Listener listener,
            Readings measures,
            @Nullable Recorder recorder,
            @Nullable Checkpoint resumed) {
        this.caseFile = caseFile;
        this.engine = engine;
        this.listener = listener;
        this.measures = measures;
        this.recorder = recorder;
        warnings = new Warnings(caseFile, engine, listener);
        timetable = new Timetable(caseFile.output(), engine, recorder != null, measures.hasObservers(), resumed);
        seriesWatch = new SeriesWatch(
                engine,
                recorder == null ? List.of() : measures.probes(),
                measures.columns().recorded(),
                timetable.timeBetweenRows());
        pace = new Pace(
                engine, recorder != null && caseFile.output().checkpointEvery().isEmpty());
        if (resumed == null) {
            Frame start = engine.frame();
            earlier = new Checkpoint.Tally(start.energy(), start.momentum(), 0);
        } else {
            earlier = resumed.tally();
            warnings.restore(resumed.memories());
        }
    }

    /**
     * Solves a case.
     *
     * @param destination where to write, if anywhere
     * @throws InputException if the case, the folder or the checkpoint is refused; no earlier result has changed then
     * @throws BlowUpException if the solution stops being finite
     * @throws OutputException if a file cannot be written, or the listener stopped the run
     */
    public static Summary solve(
            CaseFile caseFile,
            Assembler assembler,
            Settings settings,
            Optional<Destination> destination,
            Listener listener) {
        Problem problem = caseFile.problem();
        if (destination.isEmpty()) {
            try (Engine engine = assembler.start(problem, settings)) {
                List<Probe> probes = Readings.locate(caseFile, engine);
                Readings measures = new Readings(caseFile, probes, assembler.observers(problem, Optional.empty()));
                listener.starting(engine);
                return new Run(caseFile, engine, listener, measures, null, null).toEnd();
            }
        }
        try (Claim claim = new Claim(caseFile, destination.get(), settings.cluster())) {
            claim.inspect(listener);
            try (Engine engine = assembler.start(problem, settings)) {
                List<Probe> probes = Readings.locate(caseFile, engine);
                claim.restore(engine);
                Readings measures = new Readings(caseFile, probes, claim.observers(assembler));
                Checkpoint resumed = claim.resumed(measures, listener);
                listener.starting(engine);
                try (Recorder recorder = new Recorder(caseFile, engine, claim, measures, resumed)) {
                    recorder.begin(Timetable.snapshotsLeft(caseFile.output(), engine, resumed)
                            .size());
                    return new Run(caseFile, engine, listener, measures, recorder, resumed).toEnd();
                }
            }
        }
    }

    private Summary toEnd() {
        Summary summary;
        try {
            summary = solve();
        } catch (BlowUpException blowUp) {
            engine.raised().forEach(warnings::raise);
            if (recorder != null) {
                recorder.abandon(blowUp, warnings.texts(), listener);
            }
            throw blowUp;
        }
        if (recorder != null) {
            recorder.finish(summary, warnings.texts(), listener);
        }
        return summary;
    }

    private Summary solve() {
        double end = caseFile.problem().end();
        if (engine.progress().steps() == 0) {
            record(0, true);
        }
        while (true) {
            double until = timetable.nextTime();
            long steps = Math.min(timetable.stepsToNextRow(), seriesWatch.stepsToNextLook());
            boolean reached = pace.advance(until, steps, listener::wantsToStop);
            seriesWatch.look();
            record(until, reached);
            engine.raised().forEach(warnings::raise);
            listener.progressed(engine.progress());
            if (reached && until == end) {
                break;
            } else if (pace.isStopped()) {
                throw stop();
            } else if (timetable.takeCheckpoint(until, reached) || pace.takeCheckpoint()) {
                checkpoint();
            }
        }
        seriesWatch.finish().ifPresent(warnings::raise);
        Summary summary = new Summary(engine, tally(), warnings.texts());
        checkpoint();
        measures.finish();
        return summary;
    }

    /** Writes what is due after a call that aimed at a time. */
    private void record(double until, boolean reached) {
        if (timetable.takeRowOnStep(until, reached)) {
            row(engine.frame(), engine.progress().time());
        }
        boolean row = reached && timetable.takeRowAt(until);
        boolean snapshot = reached && timetable.takeSnapshotAt(until);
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
        if (recorder == null) {
            measures.observe(frame);
        } else {
            recorder.row(measures.row(frame, time));
            seriesWatch.row(frame, time).ifPresent(warnings::raise);
        }
    }

    private Checkpoint.Tally tally() {
        return new Checkpoint.Tally(
                earlier.initialEnergy(), earlier.initialMomentum(), earlier.loopSeconds() + pace.loopSeconds());
    }

    private void checkpoint() {
        if (recorder != null) {
            recorder.checkpoint(tally(), timetable.rows(), warnings);
        }
    }

    private OutputException stop() {
        checkpoint();
        return new OutputException("interrupted at t = "
                + Numbers.brief(engine.progress().time()) + " of "
                + Numbers.brief(caseFile.problem().end()) + "."
                + (recorder == null ? "" : " The state is saved: repeat the command with --resume to continue."));
    }
}
