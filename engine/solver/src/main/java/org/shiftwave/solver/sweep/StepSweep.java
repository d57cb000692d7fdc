package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.filter.ModalFilter;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.state.StateBlock;
import org.shiftwave.solver.state.StateLayout;

/** Some equal steps of an integrator as one sweep: a phase that opens, one for each stage, and one that closes. */
public final class StepSweep implements Sweep {
    /** Beyond this the energy is no longer a finite number. */
    private static final double LARGEST = 1e140;

    private final Discretisation discretisation;
    private final StageKernels[] stages;
    private final int result;
    private final int registers;
    private final boolean poolsScratch;
    private final List<Phase> phases = new ArrayList<>();
    private ModalFilter.@Nullable OfRegisters filter;
    private @Nullable MediumWatch watch;
    private int latestStage;
    private int length;
    private volatile boolean overflowed;

    /** Prepares stages that work in scratch, and leave their result in a register. */
    public StepSweep(Discretisation discretisation, List<Stage> stages, int result) {
        this(discretisation, stages, result, false);
    }

    /** Prepares the stages that advance the solution, with whether all other registers are scratch. */
    public StepSweep(Discretisation discretisation, List<Stage> stages, boolean restIsScratch) {
        this(discretisation, stages, 0, restIsScratch && stages.stream().anyMatch(stage -> stage.registers() > 1));
    }

    private StepSweep(Discretisation discretisation, List<Stage> stages, int result, boolean poolsScratch) {
        this.poolsScratch = poolsScratch;
        this.discretisation = discretisation;
        this.stages = stages.stream().map(discretisation::compile).toArray(StageKernels[]::new);
        this.result = result;
        registers = StepPlan.registers(stages);
    }

    /** Has a moving medium measured in the latest stage of each step. */
    public void watchMedium() {
        watch = discretisation.watch().orElse(null);
        latestStage = IntStream.range(0, stages.length)
                .filter(stage -> stages[stage].crossesFaces)
                .reduce((one, other) -> stages[other].time >= stages[one].time ? other : one)
                .orElse(0);
    }

    /** Has a filter act after each step. */
    public void filterBy(ModalFilter.OfRegisters afterEachStep) {
        filter = afterEachStep;
    }

    /**
     * Takes steps. Step i begins at {@code origin + i * step}, whichever sweep it falls in. It is collective.
     *
     * @param origin the time from which steps are counted
     * @param first the number of the first step to take
     * @param count how many to take
     * @param step their length
     * @param forced whether boundary data and sources are on
     * @return whether the result on this rank is finite
     */
    public boolean take(double origin, long first, int count, double step, boolean forced) {
        int total = count * stages.length;
        length = total + 2;
        while (phases.size() < length) {
            phases.add(new Phase());
        }
        for (int index = 0; index < length; index++) {
            Phase phase = phases.get(index);
            StageKernels current = stageAt(index - 1, total);
            phase.previous = crossing(stageAt(index - 2, total));
            phase.current = crossing(current);
            phase.drift = phase.current == null ? current : null;
            phase.next = crossing(stageAt(index, total));
            phase.previousTime = index < 2 ? 0 : phases.get(index - 1).time;
            phase.time = index < 1 ? 0 : phases.get(index - 1).nextTime;
            long number = first + index / stages.length;
            phase.nextTime = origin + number * step + stages[index % stages.length].time * step;
            phase.filterOfU = index > 0 && index <= total && index % stages.length == 0 ? filter : null;
            phase.filterOfW = index > 0 ? phases.get(index - 1).filterOfU : null;
            phase.traces = watch != null && watch.traces();
            boolean measures = watch != null
                    && phase.current != null
                    && (phase.traces || (index - 1) % stages.length == latestStage);
            phase.measuredStep = measures ? (index - 1) / stages.length : -1;
            phase.step = step;
            phase.registers = registers;
            phase.forced = forced;
            // The last step leaves its scratch for the error control.
            boolean isInterior = poolsScratch && count > 1 && index > 0 && index < total;
            phase.takesScratch = isInterior && (index - 1) % stages.length == 0;
            phase.leavesScratch = isInterior && index % stages.length == 0;
        }
        if (filter != null) {
            filter.setStep(step);
        }
        overflowed = false;
        if (watch == null) {
            discretisation.scheduler().run(this);
        } else {
            watch.during(this, count);
        }
        return !overflowed;
    }

    private @Nullable StageKernels stageAt(int index, int total) {
        return index < 0 || index >= total ? null : stages[index % stages.length];
    }

    private static @Nullable StageKernels crossing(@Nullable StageKernels stage) {
        return stage != null && stage.crossesFaces ? stage : null;
    }

    @Override
    public int phases() {
        return length;
    }

    @Override
    public int period() {
        return stages.length;
    }

    @Override
    public void run(Tile tile, int phase, Workspace workspace) {
        discretisation.evaluator().run(tile, phases.get(phase), workspace);
        if (phase == length - 1 && !isFinite(tile)) {
            overflowed = true;
        }
    }

    private boolean isFinite(Tile tile) {
        StateLayout state = discretisation.state();
        return isFinite(state.fields(), tile) && (state.locals().count() == 0 || isFinite(state.locals(), tile));
    }

    private boolean isFinite(StateBlock block, Tile tile) {
        Slice fields = block.in(tile, result);
        double[] values = fields.array();
        for (int i = fields.offset(), end = i + block.length(tile); i < end; i++) {
            if (!(Math.abs(values[i]) < LARGEST)) {
                return false;
            }
        }
        return true;
    }
}
