package org.shiftwave.solver.engine;

import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.filter.ModalFilter;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.FailedCheckException;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.StepSweep;
import org.shiftwave.solver.timestep.StepLaw;

/** Takes the whole steps of a run, and keeps its place in time. */
public abstract class Stepper {
    /** Times that differ by less than this share of a step are the same. */
    static final double ROUNDING = 1e-9;

    private static final double MOST_STEPS = 1e12;

    final Discretisation discretisation;
    final double end;
    final StepPlan plan;
    final StepSweep regular;

    /** A step that needs no history: that of a multistep method's starter. */
    private final StepSweep withoutHistory;

    private final double[] failed = new double[1];

    Stepper(Measurements measurements, Integrator integrator) {
        discretisation = measurements.discretisation();
        end = measurements.problem().end();
        plan = StepPlan.of(integrator);
        regular = new StepSweep(discretisation, plan.regular(), plan.history().isEmpty());
        withoutHistory =
                plan.history().isEmpty() ? regular : new StepSweep(discretisation, plan.withoutHistory(), false);
        regular.watchMedium();
        withoutHistory.watchMedium();
    }

    /** Returns the stepper that suits an integrator, for steps up to a length at the start, and then by any law of a moving medium. */
    public static Stepper of(Measurements measurements, Integrator integrator, double longest, Optional<StepLaw> law) {
        Problem problem = measurements.problem();
        if (!(problem.end() / longest <= MOST_STEPS)) {
            throw new InputException(
                    Subject.STEP.key(),
                    "steps of " + Numbers.brief(longest) + " would need " + Numbers.brief(problem.end() / longest)
                            + " of them, and the limit is " + Numbers.brief(MOST_STEPS),
                    "Use a longer step, an earlier end or a coarser mesh.");
        }
        return integrator
                .errorControl()
                .filter(control -> problem.stepRule() == Problem.StepRule.AUTO)
                .<Stepper>map(
                        control -> new AdaptiveStepper(measurements, integrator, control, longest, law.orElse(null)))
                .orElseGet(() -> measurements.model().moving().isPresent()
                        ? new FollowingStepper(measurements, integrator, longest, law.orElse(null))
                        : new FixedStepper(measurements, integrator, longest));
    }

    /** Has a filter act after every step. */
    public void filterBy(ModalFilter filter) {
        regular.filterBy(filter.of(plan.steadyShares()));
        withoutHistory.filterBy(filter.of(Map.of(0, 1.0)));
    }

    abstract Progress progress();

    abstract long plannedSteps();

    /** Returns the step that it takes from time 0 on, or the longest that it may choose. */
    public abstract double longest();

    /** Returns whether the integrator's error control chooses the steps. */
    public boolean isAdaptive() {
        return this instanceof AdaptiveStepper;
    }

    /** Takes whole steps that end no later than a time, and returns whether no further one fits. */
    abstract boolean advance(double until, long mostSteps);

    abstract void resume(Progress saved);

    /** Discards a multistep method's history, after the state has been overwritten. */
    void forgetHistory() {}

    /** Takes register 0 some way into a step, for output. The spare register holds a copy of it. */
    void reach(double time, double length) {
        if (!takeOne(time, length)) {
            throw blowUp(time, time + length);
        }
    }

    /** Takes a step that has failed in a moving medium once more, and returns why it does. Register 0 stays as it is. */
    final BlowUpException failure(double time, double step) {
        int backup = discretisation.state().spare();
        discretisation.copy(0, backup);
        Optional<FailedCheckException> found =
                discretisation.watch().orElseThrow().trace(() -> takeOne(time, step));
        discretisation.copy(backup, 0);
        return found.isPresent() ? found.get() : blowUp(time, time + step);
    }

    /** Takes one step of any length in register 0, and returns whether the result is finite on all ranks. */
    final boolean takeOne(double time, double step) {
        return take(withoutHistory, time, 0, 1, step);
    }

    /** Takes equal steps in register 0, and returns whether the result is finite on all ranks. */
    final boolean take(StepSweep sweep, double origin, long first, int count, double step) {
        failed[0] = sweep.take(origin, first, count, step, true) ? 0 : 1;
        discretisation.grid().cluster().max(failed);
        if (failed[0] > 0) {
            discretisation.scheduler().clearFaces();
        }
        return failed[0] == 0;
    }

    static BlowUpException blowUp(double from, double to) {
        return new BlowUpException(
                to,
                "the solution blew up: it was finite at t = " + Numbers.brief(from) + " but not at t = "
                        + Numbers.brief(to));
    }
}
