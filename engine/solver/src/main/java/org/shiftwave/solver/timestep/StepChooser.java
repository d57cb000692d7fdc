package org.shiftwave.solver.timestep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.MediumExtremes;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.method.Oscillator;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.SampledProblem;

/**
 * Chooses the step, and of several integrators the one that needs the fewest evaluations. The step is the longest that is
 * stable and whose predicted {@link TimeError} is within the problem's accuracy. All is collective, and needs the start in
 * register 0, which it leaves as it was.
 */
public final class StepChooser {
    /**
     * What a run steps with.
     *
     * @param integrator the integrator
     * @param stability its stable step
     * @param step the longest step, before it is shortened to divide the time
     * @param limit what sets that step, in words
     */
    public record Steps(Selected<Integrator> integrator, StableStep stability, double step, String limit) {
        /** Returns the evaluations of a run of some duration. */
        public double evaluations(double duration) {
            return StepPlan.evaluations(integrator.part().stages()) * Math.ceil(duration / step);
        }
    }

    /** The prediction is for the mean square, and from few tones, so it aims at this share of the accuracy. */
    private static final double AIM = 0.5;

    /** An adaptive integrator controls its own error, once its stages meet this much of a brief event. */
    private static final double ADAPTIVE_TOLERANCE = 0.2;

    /** A trial of how long the waves stay takes at most this share of the run, and at most half of what it could save. */
    private static final double TRIAL_SHARE = 0.25;

    /** But a trial of so many nodes times evaluations is always allowed, since it takes about a tenth of a second. */
    private static final double FREE_TRIAL = 1e7;

    /** Waves that are still there after so many steps are taken to stay, so that a very long run starts soon. */
    private static final double MOST_TRIAL_STEPS = 5e4;

    private static final int BISECTIONS = 5;

    /** Far more steps than a run may take. */
    private static final double SHORTEST_SHARE = 1e-13;

    private static final String STABILITY = "stability";

    private final Measurements measurements;
    private final Problem problem;
    private final SampledProblem sampled;
    private final SchemeTraits traits;
    private final boolean isFiltered;
    private final SolutionContent content;
    private final SourceStiffness stiffness;
    private final OperatorRadius size;
    private final double tolerance;
    private @Nullable TimeError error;

    /**
     * Prepares to choose.
     *
     * @throws org.shiftwave.api.InputException if a source is not finite at the start
     */
    public StepChooser(
            Measurements measurements, Model model, SampledProblem sampled, SchemeTraits traits, boolean isFiltered) {
        this.isFiltered = isFiltered;
        this.measurements = measurements;
        this.sampled = sampled;
        this.traits = traits;
        problem = model.problem();
        tolerance = AIM * problem.accuracy();
        content = new SolutionContent(measurements, model, sampled);
        stiffness = new SourceStiffness(measurements, model.asStated(), content::typicalFrequency);
        size = new OperatorRadius(measurements, sampled, stiffness);
    }

    /** Returns the registers that it takes to choose among some integrators, and to step with any of them. */
    public static int registersFor(Problem problem, List<Selected<Integrator>> integrators) {
        boolean predicts = Double.isFinite(problem.accuracy())
                && (problem.stepRule() == Problem.StepRule.AUTO || integrators.size() != 1);
        return integrators.stream()
                .map(Selected::part)
                .mapToInt(StableStep::registersFor)
                .reduce(predicts ? LanczosSpectrum.IMAGE + 1 : 1, Math::max);
    }

    /** Returns the steps of the run, with the best of some integrators. */
    public Steps choose(List<Selected<Integrator>> integrators) {
        return switch (problem.stepRule()) {
            case FIXED -> withStep(integrators, problem.step(), Subject.STEP.key());
            case PAPER -> withStep(integrators, paperStep(), "the paper's formula");
            case AUTO -> fastest(integrators, true);
        };
    }

    /** Returns how the chosen steps follow the medium, if that moves and the problem leaves the step to the solver. */
    public Optional<StepLaw> lawFor(Steps steps) {
        Integrator integrator = steps.integrator.part();
        boolean adapts = integrator.errorControl().isPresent();
        return measurements
                .discretisation()
                .watch()
                .filter(watch -> problem.stepRule() == Problem.StepRule.AUTO)
                .map(watch -> new StepLaw(
                        watch.atStart(),
                        steps.stability,
                        error == null
                                ? StepLaw.Accurate.ANY
                                : error.longestSteps(
                                        new Oscillator(integrator),
                                        steps.step,
                                        adapts ? ADAPTIVE_TOLERANCE : tolerance,
                                        adapts),
                        integrator.order()));
    }

    /** Returns about how many evaluations the best of some integrators would take under {@code "auto"}. It needs no registers for them. */
    public double fewestEvaluations(List<Selected<Integrator>> integrators) {
        return fastest(integrators, false).evaluations(problem.end());
    }

    private double paperStep() {
        MediumExtremes extremes = sampled.medium().extremes();
        return 0.1
                * extremes.narrowest()
                / ((2 * problem.degree() + 1) * (1 + Math.sqrt(2)) * extremes.characteristic());
    }

    private Steps stepsOf(Selected<Integrator> integrator, double step, String limit) {
        return new Steps(
                integrator,
                new StableStep(measurements, sampled, size, integrator.part(), traits.keepsEnergy(), isFiltered),
                step,
                limit);
    }

    private Comparator<Steps> byCost() {
        return Comparator.<Steps>comparingDouble(steps -> steps.evaluations(problem.end()))
                .thenComparingDouble(Steps::step);
    }

    /** Takes the cheapest integrator that is stable and accurate at a given step, or else the one that comes nearest. */
    private Steps withStep(List<Selected<Integrator>> integrators, double step, String limit) {
        List<Steps> all = integrators.stream()
                .map(integrator -> stepsOf(integrator, step, limit))
                .sorted(byCost())
                .toList();
        if (all.size() == 1) {
            return all.get(0);
        }
        Steps best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Steps steps : all) {
            if ((best == null || least > tolerance) && steps.stability.allows(step)) {
                double share = needsPrediction(step)
                        ? error().of(new Oscillator(steps.integrator.part()), step)
                                .share()
                        : 0;
                if (share < least) {
                    best = steps;
                    least = share;
                }
            }
        }
        return best == null ? all.get(0) : best;
    }

    private Steps fastest(List<Selected<Integrator>> integrators, boolean withTrials) {
        List<Steps> stable = integrators.stream()
                .map(integrator -> stepsOf(integrator, Double.NaN, STABILITY))
                .map(steps -> with(steps, steps.stability.expected(), STABILITY))
                .sorted(byCost())
                .toList();
        Steps best = bestOf(stable, withTrials);
        if (withTrials && measureResidence(stable.get(0), best)) {
            best = bestOf(stable, true);
        }
        return best;
    }

    /** Goes through the integrators from the one that stability alone favours, as long as one may still be the best. */
    private Steps bestOf(List<Steps> stable, boolean withTrials) {
        Steps best = null;
        for (Steps steps : stable) {
            if (best == null || byCost().compare(steps, best) < 0) {
                Steps accurate = accurate(steps);
                if (withTrials
                        && (best == null || byCost().compare(accurate, best) < 0)
                        && steps.stability.stable() < accurate.step) {
                    accurate = with(steps, steps.stability.stable(), STABILITY);
                }
                best = best == null || byCost().compare(accurate, best) < 0 ? accurate : best;
            }
        }
        return Optional.ofNullable(best).orElseThrow();
    }

    /** Returns whether it has found out how long the waves stay, which it does only where that may save time. */
    private boolean measureResidence(Steps cheapest, Steps best) {
        double loss = best.evaluations(problem.end()) / cheapest.evaluations(problem.end());
        Integrator integrator = cheapest.integrator.part();
        if (loss <= 1
                || error == null
                || problem.response().isPresent()
                || traits.keepsEnergy()
                || integrator.starter().isPresent()
                || integrator.errorControl().isPresent()
                || !stiffness.showsInUnforcedSteps()) {
            return false;
        }
        Discretisation discretisation = measurements.discretisation();
        int spare = discretisation.state().spare();
        discretisation.copy(0, spare);
        double step = cheapest.stability.stable();
        double work = cheapest.evaluations(problem.end())
                * discretisation.grid().elements()
                * discretisation.grid().layout().nodes();
        double share = Math.max(Math.min(1, FREE_TRIAL / work), Math.min(TRIAL_SHARE, (loss - 1) / 2));
        ResidenceTime residence = new ResidenceTime(
                measurements, integrator, step, Math.min(share * problem.end(), MOST_TRIAL_STEPS * step));
        error.measureResidence(
                new Oscillator(integrator), step, tolerance, residence, () -> discretisation.copy(spare, 0));
        return true;
    }

    /** Shortens a stable step until it is accurate. */
    private Steps accurate(Steps stable) {
        if (!needsPrediction(stable.step)) {
            return stable;
        }
        boolean adapts = stable.integrator.part().errorControl().isPresent();
        Oscillator oscillator = new Oscillator(stable.integrator.part());
        DoubleFunction<TimeError.Estimate> estimate =
                step -> adapts ? error().ofEvents(oscillator, step) : error().of(oscillator, step);
        double allowed = adapts ? ADAPTIVE_TOLERANCE : tolerance;
        double holds = Math.min(stable.step, problem.end());
        TimeError.Estimate failed = estimate.apply(holds);
        if (failed.share() <= allowed) {
            return stable;
        }
        double fails;
        TimeError.Estimate tried = failed;
        do {
            failed = tried;
            fails = holds;
            holds /= 2;
            tried = estimate.apply(holds);
        } while (tried.share() > allowed && holds > SHORTEST_SHARE * problem.end());
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = Math.sqrt(holds * fails);
            if (estimate.apply(middle).share() <= allowed) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return with(stable, holds, Subject.ACCURACY + ", for " + failed.cause());
    }

    /** A run of too many steps is refused later, so its error is of no interest. */
    private boolean needsPrediction(double step) {
        return Double.isFinite(tolerance) && step > SHORTEST_SHARE * problem.end();
    }

    private TimeError error() {
        if (error == null) {
            error = content.survey(traits, stiffness, size.measured(), problem.accuracy());
        }
        return error;
    }

    private static Steps with(Steps steps, double step, String limit) {
        return new Steps(steps.integrator, steps.stability, step, limit);
    }
}
