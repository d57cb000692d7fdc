package org.shiftwave.solver.engine;

import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.MediumGauge;
import org.shiftwave.solver.sweep.MediumWatch;
import org.shiftwave.solver.timestep.StepLaw;

/**
 * Equal steps in a moving medium, which are laid out anew when its speeds have changed. A step that turns out too long, or
 * that meets an invalid medium, is taken back and shortened. If the problem fixes the step, the medium is only watched.
 *
 * <p>Each step is judged by its own reading and its number alone. A sweep takes several steps on trust, and is repeated up
 * to the first that changes anything. So neither the output nor a resumption changes the steps.
 */
final class FollowingStepper extends FixedStepper {
    /** A step is taken back if it is this many times what the law allows. That is within the law's own margin. */
    static final double TOO_LONG = 1.08;

    /** After every so many steps, one that is outside these shares of the law's is changed. */
    private static final int REVIEW_EVERY = 16;

    private static final double LONGEST = 1.02;
    private static final double SHORTEST = 0.7;

    /** A new step is this share of the law's, so that it lasts a while. */
    private static final double AIM = 0.92;

    /** The run fails once its step has fallen to this share of the first. */
    static final double LEAST = 1e-6;

    /** The failure is then traced with a step this many times as long, which passes the point that the short ones creep up to. */
    static final double OVERSHOOT = 64;

    private static final int MOST_PIECES = 256;

    private final MediumWatch watch;
    private final @Nullable StepLaw law;
    private final double first;
    private final long planned;

    /** How many steps the next sweep takes on trust. This changes no result. */
    private int horizon = REVIEW_EVERY;

    private boolean meetsBadStep;

    FollowingStepper(Measurements measurements, Integrator integrator, double longest, @Nullable StepLaw law) {
        super(measurements, integrator, longest);
        this.law = law;
        watch = discretisation.watch().orElseThrow();
        first = step;
        planned = count;
    }

    @Override
    public double longest() {
        return law == null ? step : first;
    }

    @Override
    long plannedSteps() {
        return law == null ? super.plannedSteps() : planned;
    }

    @Override
    boolean continuesSavedStep() {
        return law != null;
    }

    @Override
    void takeUpTo(int most) {
        // Only register 0 is backed up, so a multistep method could not repeat a step.
        int steps = plan.history().isEmpty() ? Math.min(most, horizon) : 1;
        if (law != null) {
            steps = Math.min(steps, REVIEW_EVERY - (int) (taken % REVIEW_EVERY));
        }
        int backup = discretisation.state().spare();
        discretisation.copy(0, backup);
        boolean finite = takeSteps(steps);
        int good = stepsThatHold(steps, step);
        if (finite && good == steps) {
            taken += steps;
            // A sweep that stops short of a bad step is followed by that step alone.
            horizon = meetsBadStep && steps == horizon ? 1 : Math.min(MediumWatch.MOST_STEPS, 2 * horizon);
            meetsBadStep = false;
            review(watch.reading(steps - 1));
            return;
        }
        discretisation.copy(backup, 0);
        horizon = Math.max(1, good < steps ? good : steps / 2);
        meetsBadStep = good > 0 && good < steps;
        if (steps == 1) {
            shorten(watch.reading(0));
        }
    }

    private int stepsThatHold(int steps, double length) {
        for (int index = 0; index < steps; index++) {
            MediumGauge.Reading reading = watch.reading(index);
            if (!reading.isValid() || (law != null && !(length <= TOO_LONG * law.longest(reading)))) {
                return index;
            }
        }
        return steps;
    }

    private void review(MediumGauge.Reading reading) {
        if (law != null && taken % REVIEW_EVERY == 0 && taken < count) {
            double allowed = law.longest(reading);
            if (step > LONGEST * allowed || step < SHORTEST * allowed) {
                layOut(Math.min(AIM * allowed, end));
            }
            if (allowed < LEAST * first) {
                throw failure(timeAfter(taken), OVERSHOOT * step);
            }
        }
    }

    /** Lays out shorter steps after one has been taken back. An unstable step overrates the speeds, so this goes by stages. */
    private void shorten(MediumGauge.Reading reading) {
        if (law == null) {
            throw failure(timeAfter(taken), step);
        } else if (step < LEAST * first) {
            throw failure(timeAfter(taken), OVERSHOOT * step);
        }
        double allowed = reading.isValid() ? AIM * law.longest(reading) : 0;
        originEvaluations += plan.evaluationsIn(taken + 1) - plan.evaluationsIn(taken);
        layOut(allowed > step / 4 && allowed < AIM * step ? allowed : step / 4);
    }

    /** A step to an output time may meet what the whole step has yet to, and is then taken in pieces. */
    @Override
    void reach(double time, double length) {
        for (int pieces = 1; pieces <= (law == null ? 1 : MOST_PIECES); pieces *= 4) {
            boolean holds = true;
            for (int piece = 0; holds && piece < pieces; piece++) {
                holds = takeOne(time + piece * length / pieces, length / pieces)
                        && stepsThatHold(1, length / pieces) == 1;
            }
            if (holds) {
                return;
            }
            discretisation.copy(discretisation.state().spare(), 0);
        }
        if (law == null) {
            throw failure(time, length);
        }
        // The whole steps close in on the failure, and tell its time.
        advance(time + length + step, Long.MAX_VALUE);
        throw blowUp(time, time + length);
    }
}
