package org.shiftwave.solver.engine;

import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.filter.ModalFilter;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.StepSweep;

/**
 * Equal steps that divide the time exactly, so that the last is never tiny and never overshoots. Under a frequency
 * response the end is only a limit, and the steps keep their length whatever it is.
 */
sealed class FixedStepper extends Stepper permits FollowingStepper {
    /** A sweep has a cost of its own, but a blow-up is seen only at its end. */
    private static final int STEPS_IN_A_SWEEP = 32;

    private final StepSweep starting;
    private final boolean chosen;
    private final boolean landsOnTheEnd;
    private double longest;
    private double origin;
    private long originSteps;
    long originEvaluations;
    long count;
    double step;
    long taken;

    FixedStepper(Measurements measurements, Integrator integrator, double longest) {
        super(measurements, integrator);
        this.longest = longest;
        chosen = measurements.problem().stepRule() == Problem.StepRule.AUTO;
        landsOnTheEnd = measurements.problem().response().isEmpty();
        starting = plan.history().isEmpty() ? regular : new StepSweep(discretisation, plan.starting(), false);
        starting.watchMedium();
        divide();
    }

    @Override
    public void filterBy(ModalFilter filter) {
        super.filterBy(filter);
        starting.filterBy(filter.of(plan.steadyShares()));
    }

    private void divide() {
        if (!landsOnTheEnd) {
            step = longest;
            count = (long) Math.floor((end - origin) / step + ROUNDING);
            return;
        }
        count = origin >= end
                ? 0
                : Math.max(1, (long) Math.ceil((end - origin) / longest * (1 - 4 * Math.ulp(1.0)) - ROUNDING));
        step = count == 0 ? longest : (end - origin) / count;
    }

    final double timeAfter(long steps) {
        return steps == count && count > 0 && landsOnTheEnd ? end : origin + steps * step;
    }

    @Override
    Progress progress() {
        return new Progress(
                timeAfter(taken),
                originSteps + taken,
                originEvaluations + plan.evaluationsIn(taken),
                step,
                origin,
                originSteps,
                end);
    }

    @Override
    public double longest() {
        return step;
    }

    @Override
    long plannedSteps() {
        return originSteps + count;
    }

    @Override
    boolean advance(double until, long mostSteps) {
        for (long first = originSteps + taken; taken < stepsBy(until) && originSteps + taken - first < mostSteps; ) {
            long left = Math.min(stepsBy(until) - taken, mostSteps - (originSteps + taken - first));
            takeUpTo(taken < plan.startingSteps() ? 1 : (int) Math.min(left, STEPS_IN_A_SWEEP));
        }
        return taken >= stepsBy(until);
    }

    /** Returns how many of the steps that are laid out end no later than a time. */
    private long stepsBy(double until) {
        double exact = (until - origin) / step;
        return until >= end ? count : Math.min(count, (long) Math.floor(exact + ROUNDING + 4 * Math.ulp(exact)));
    }

    /** Moves on by some steps, or by fewer. */
    void takeUpTo(int steps) {
        if (!takeSteps(steps)) {
            throw blowUp(timeAfter(taken), timeAfter(taken + steps));
        }
        taken += steps;
    }

    /** Takes the next steps without counting them, and returns whether the result is finite. */
    final boolean takeSteps(int steps) {
        return take(taken < plan.startingSteps() ? starting : regular, origin, taken, steps, step);
    }

    @Override
    void forgetHistory() {
        if (!plan.history().isEmpty() && taken > 0) {
            layOut(longest);
        }
    }

    /** Lays out steps of up to some length, from the present to the end. */
    final void layOut(double length) {
        longest = length;
        originEvaluations += plan.evaluationsIn(taken);
        origin = timeAfter(taken);
        originSteps += taken;
        taken = 0;
        divide();
    }

    /** Returns whether it goes on from a saved step even if the end has changed. */
    boolean continuesSavedStep() {
        return false;
    }

    @Override
    void resume(Progress saved) {
        origin = saved.originTime();
        originSteps = saved.originSteps();
        boolean keepsSteps = saved.end() == end || !landsOnTheEnd;
        if (chosen && (keepsSteps || continuesSavedStep())) {
            // The run keeps its step, whatever another machine or a later release would choose.
            longest = saved.step();
        }
        divide();
        if (!keepsSteps || saved.step() != step) {
            origin = saved.time();
            originSteps = saved.steps();
            divide();
        }
        taken = saved.steps() - originSteps;
        originEvaluations = saved.evaluations() - plan.evaluationsIn(taken);
    }
}
