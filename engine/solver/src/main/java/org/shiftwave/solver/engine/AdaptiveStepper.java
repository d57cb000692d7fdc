package org.shiftwave.solver.engine;

import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.ErrorControl;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.measure.Reductions;
import org.shiftwave.solver.medium.MediumGauge;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.timestep.StepLaw;

/**
 * Steps chosen by the integrator's error control, up to the stable step. They depend on the state and the proposed step
 * alone, so neither output nor a resumption changes them.
 */
final class AdaptiveStepper extends Stepper {
    private static final double SHORTEST_SHARE = 1e-10;
    private static final double AFTER_OVERFLOW = 0.1;

    private final Reductions reductions;

    private final ErrorControl control;
    private final double longest;
    private final @Nullable StepLaw law;
    private double time;
    private long steps;
    private long evaluations;
    private double proposed;
    /** Whether the proposed step has been tried, found good and taken back, because it passed an output time. */
    private boolean knownGood;

    AdaptiveStepper(
            Measurements measurements,
            Integrator integrator,
            ErrorControl control,
            double longest,
            @Nullable StepLaw law) {
        super(measurements, integrator);
        this.control = control;
        this.longest = longest;
        this.law = law;
        reductions = measurements.reductions();

        proposed = longest;
    }

    @Override
    Progress progress() {
        return new Progress(time, steps, evaluations, proposed, time, steps, end);
    }

    @Override
    public double longest() {
        return longest;
    }

    @Override
    long plannedSteps() {
        return steps + (long) Math.ceil((end - time) / proposed - ROUNDING);
    }

    @Override
    boolean advance(double until, long mostSteps) {
        int backup = discretisation.state().spare();
        for (long first = steps; time < end && until - time > ROUNDING * proposed; ) {
            // The last two steps share what is left, so that neither is tiny.
            double left = end - time;
            boolean last = left <= proposed * (1 + ROUNDING);
            double step = last ? left : Math.min(proposed, left / 2);
            boolean passes = until < end && time + step > until + ROUNDING * step;
            if (passes && knownGood) {
                return true;
            }
            if (steps - first >= mostSteps) {
                return false;
            }
            discretisation.copy(0, backup);
            boolean finite = takeOne(time, step);
            double allowed = allowedAfterStep();
            double error = finite && step <= FollowingStepper.TOO_LONG * allowed
                    ? control.error(reductions.errorNorms(control.estimates()))
                    : Double.NaN;
            knownGood = passes && error <= 1;
            if (knownGood || !(error <= 1)) {
                discretisation.copy(backup, 0);
            } else {
                time = last ? end : time + step;
                steps++;
            }
            if (!knownGood) {
                evaluations += plan.evaluationsIn(1);
                propose(
                        step * (Double.isFinite(error) ? control.stepFactor(error) : AFTER_OVERFLOW),
                        error <= 1 ? allowed : 0.9 * step);
            }
        }
        return true;
    }

    /** Returns the longest step in the medium that the last one has met, which is 0 if that is invalid. */
    private double allowedAfterStep() {
        if (law == null) {
            return longest;
        }
        MediumGauge.Reading reading = discretisation.watch().orElseThrow().reading(0);
        return reading.isValid() ? law.longest(reading) : 0;
    }

    private void propose(double step, double most) {
        proposed = Math.min(step, most);
        if (law != null && !(proposed > FollowingStepper.LEAST * longest)) {
            throw failure(time, FollowingStepper.OVERSHOOT * FollowingStepper.LEAST * longest);
        } else if (!(proposed > SHORTEST_SHARE * longest)) {
            throw new BlowUpException(
                    time,
                    "the solution blew up at t = " + Numbers.brief(time) + ": the adaptive step shrank to "
                            + Numbers.brief(proposed));
        }
    }

    @Override
    void resume(Progress saved) {
        time = saved.time();
        steps = saved.steps();
        evaluations = saved.evaluations();
        proposed = law == null ? Math.min(saved.step(), longest) : saved.step();
        knownGood = false;
    }
}
