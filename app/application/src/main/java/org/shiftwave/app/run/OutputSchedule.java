package org.shiftwave.app.run;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.caseio.OutputSettings;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Progress;

/**
 * When rows, snapshots and checkpoints are due in simulated time. It never looks at the clock, so a resumed run writes
 * the rows of an unbroken one. A method that begins with "take" returns whether something is due, and counts it as done.
 */
final class OutputSchedule {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Engine engine;
    private final double end;
    private final boolean hasRows;
    private final boolean rowsAtExactTimes;
    /** The interval between rows, unless they go by {@link #stride}. */
    private final double rowInterval;
    /** The steps between rows, or 0. */
    private final long stride;

    private final Deque<Double> snapshots;
    private final double checkpointInterval;
    private double lastRow = -NEVER;
    private double rowsDoneUntil;
    private double nextRow;
    private double nextCheckpoint;

    OutputSchedule(
            OutputSettings output,
            RowSpacing spacing,
            Engine engine,
            boolean writes,
            boolean observes,
            @Nullable Checkpoint resumed) {
        this.engine = engine;
        end = engine.problem().end();
        hasRows = writes || observes;
        rowsAtExactTimes = spacing.atExactTimes();
        stride = hasRows ? spacing.stride() : 0;
        rowInterval = hasRows && stride == 0 ? spacing.interval() : NEVER;
        snapshots = new ArrayDeque<>(writes ? snapshotsLeft(output, engine, resumed) : List.of());
        checkpointInterval = writes ? output.checkpointEvery().orElse(NEVER) : NEVER;
        if (resumed != null) {
            lastRow = resumed.rows().lastTime();
            rowsDoneUntil = Math.max(resumed.rows().doneUntil(), earliest(engine));
        }
        nextRow = multipleAfter(rowsDoneUntil, rowInterval);
        nextCheckpoint = multipleAfter(engine.progress().time(), checkpointInterval);
    }

    /** Returns the earliest time that the engine can still show; its last step may have passed it by rounding. */
    private static double earliest(Engine engine) {
        return engine.progress().time() * (1 - 1e-13) - 1e-8 * engine.progress().step();
    }

    /** Returns the times of the snapshots that are still to be written. */
    static List<Double> snapshotsLeft(OutputSettings output, Engine engine, @Nullable Checkpoint resumed) {
        if (resumed == null) {
            return output.snapshots();
        }
        int written = resumed.snapshots().size();
        double last = written == 0 ? -1 : resumed.snapshots().get(written - 1).time() * (1 + 1e-14);
        double earliest = earliest(engine);
        return output.snapshots().stream()
                .filter(time -> time > last && time >= earliest)
                .toList();
    }

    /** Multiplies in decimal, so that the third multiple of 0.1 is 0.3. One at the end, up to rounding, is the end's. */
    private double multipleAfter(double time, double interval) {
        if (interval == NEVER) {
            return NEVER;
        }
        long count = (long) Math.floor(time / interval + 1e-7) + 1;
        double multiple =
                BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(count)).doubleValue();
        return multiple < end - 1e-7 * Math.min(interval, end) ? multiple : NEVER;
    }

    /** Returns the next time at which something is due. */
    double nextTime() {
        double snapshot = snapshots.isEmpty() ? NEVER : snapshots.getFirst();
        return Math.min(Math.min(end, snapshot), Math.min(nextRow, nextCheckpoint));
    }

    long stepsToNextRow() {
        return stride == 0 ? Long.MAX_VALUE : stride - engine.progress().steps() % stride;
    }

    /** A row from the last whole step, between the start and the end. */
    boolean takeRowOnStep(double until, boolean reached) {
        Progress progress = engine.progress();
        boolean due = stride > 0 ? progress.steps() % stride == 0 : !rowsAtExactTimes && reached && passRow(until);
        return due && progress.steps() > 0 && progress.time() < end && takeRow(progress.time());
    }

    /** A row at a time that has been reached, perhaps inside a step. */
    boolean takeRowAt(double time) {
        return hasRows && (time == 0 || time == end || (rowsAtExactTimes && passRow(time))) && takeRow(time);
    }

    /** A row from the last whole step, at which the run ends before the problem does. */
    boolean takeLastRow() {
        return hasRows && takeRow(engine.progress().time());
    }

    private boolean passRow(double time) {
        if (time != nextRow) {
            return false;
        }
        rowsDoneUntil = time;
        nextRow = multipleAfter(time, rowInterval);
        return true;
    }

    private boolean takeRow(double time) {
        boolean isNew = time > lastRow;
        lastRow = Math.max(lastRow, time);
        return isNew;
    }

    boolean takeSnapshotAt(double time) {
        boolean due = !snapshots.isEmpty() && snapshots.getFirst() == time;
        if (due) {
            snapshots.removeFirst();
        }
        return due;
    }

    boolean takeCheckpoint(double until, boolean reached) {
        boolean due = reached && until == nextCheckpoint;
        if (due) {
            // An interval shorter than a step would save the same state again.
            Progress progress = engine.progress();
            nextCheckpoint =
                    multipleAfter(Math.max(until, progress.time() + 0.999 * progress.step()), checkpointInterval);
        }
        return due;
    }

    Checkpoint.Rows rows() {
        return new Checkpoint.Rows(lastRow, rowsDoneUntil);
    }
}
