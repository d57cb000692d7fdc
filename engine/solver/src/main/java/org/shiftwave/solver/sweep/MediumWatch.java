package org.shiftwave.solver.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.medium.Failure;
import org.shiftwave.solver.medium.MediumGauge;
import org.shiftwave.solver.problem.FailedCheckException;

/** Gathers what the threads and ranks have measured of a moving medium during a sweep. All is collective. */
public final class MediumWatch {
    /** The most steps in a sweep that is watched. */
    public static final int MOST_STEPS = 32;

    private final Cluster cluster;
    private final Scheduler scheduler;
    private final List<MediumStage> threads;
    private final double[] readings = new double[MOST_STEPS * MediumGauge.MEASURES];
    private boolean traces;

    MediumWatch(Cluster cluster, Scheduler scheduler) {
        this.cluster = cluster;
        this.scheduler = scheduler;
        threads = Arrays.stream(scheduler.workspaces())
                .map(workspace -> Objects.requireNonNull(workspace.medium))
                .toList();
    }

    /** Runs a sweep of some steps, and gathers their readings. */
    void during(Sweep sweep, int steps) {
        clear(steps);
        scheduler.run(sweep);
        gather(steps);
    }

    private void clear(int steps) {
        for (MediumStage thread : threads) {
            Arrays.fill(thread.readings, 0, steps * MediumGauge.MEASURES, 0);
            thread.failure = null;
        }
    }

    private void gather(int steps) {
        Arrays.fill(readings, 0);
        for (MediumStage thread : threads) {
            for (int i = 0; i < steps * MediumGauge.MEASURES; i++) {
                readings[i] = Math.max(readings[i], thread.readings[i]);
            }
        }
        cluster.max(readings);
    }

    /** Returns the reading of one of the last sweep's steps. It is taken in the step's latest stage. */
    public MediumGauge.Reading reading(int step) {
        return MediumGauge.Reading.at(readings, step * MediumGauge.MEASURES);
    }

    /** Returns the reading of the frozen medium. */
    public MediumGauge.Reading atStart() {
        clear(1);
        scheduler.forEachTile((tile, workspace) -> {
            MediumStage thread = threads.get(workspace.thread());
            thread.begin(tile, 0, false);
            for (int block = 0; block < tile.blocks(); block++) {
                thread.measure(tile, block, 0, false);
            }
        });
        gather(1);
        return reading(0);
    }

    /** Returns whether every stage is measured, and every node looked at. */
    boolean traces() {
        return traces;
    }

    /** Repeats a step that has failed, and returns the first thing that goes wrong in it, if that can be told. */
    public Optional<FailedCheckException> trace(Runnable step) {
        traces = true;
        try {
            step.run();
        } finally {
            traces = false;
        }
        return Failure.report(
                cluster,
                threads.stream()
                        .flatMap(thread -> Stream.ofNullable(thread.failure))
                        .max(Failure.BY_PRECEDENCE));
    }
}
