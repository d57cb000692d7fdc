package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Tile;

/** Some equal steps of an integrator as one sweep: a phase that opens, one for each stage, and one that closes. */
public final class StepSweep implements Sweep {
    /** Beyond this the energy is no longer a finite number. */
    private static final double LARGEST = 1e140;

    private final Discretisation discretisation;
    private final StageKernels[] stages;
    private final int result;
    private final List<Phase> phases = new ArrayList<>();
    private int length;
    private volatile boolean blewUp;

    /** Prepares stages, which leave their result in a register. */
    public StepSweep(Discretisation discretisation, List<Stage> stages, int result) {
        this.discretisation = discretisation;
        this.stages = stages.stream().map(discretisation::compile).toArray(StageKernels[]::new);
        this.result = result;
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
            phase.previous = index < 2 ? null : phases.get(index - 1).current;
            phase.previousTime = index < 2 ? 0 : phases.get(index - 1).time;
            phase.current = index < 1 ? null : phases.get(index - 1).next;
            phase.time = index < 1 ? 0 : phases.get(index - 1).nextTime;
            StageKernels next = stages[index % stages.length];
            long number = first + index / stages.length;
            phase.next = index < total ? next : null;
            phase.nextTime = origin + number * step + next.time * step;
            phase.step = step;
            phase.forced = forced;
            // Only an integrator's steps end in register 0. The last leaves its scratch for the error control.
            boolean stepsOn = result == 0 && count > 1 && index > 0 && index < total;
            phase.takesScratch = stepsOn && (index - 1) % stages.length == 0;
            phase.leavesScratch = stepsOn && index % stages.length == 0;
        }
        blewUp = false;
        discretisation.scheduler().run(this);
        return !blewUp;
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
        discretisation.run(tile, phases.get(phase), workspace);
        if (phase == length - 1 && !isFinite(tile)) {
            blewUp = true;
        }
    }

    private boolean isFinite(Tile tile) {
        Slice fields = discretisation.registers().all(tile, result);
        double[] values = fields.array();
        for (int i = fields.offset(), end = i + discretisation.registers().length(tile); i < end; i++) {
            if (!(Math.abs(values[i]) < LARGEST)) {
                return false;
            }
        }
        return true;
    }
}
