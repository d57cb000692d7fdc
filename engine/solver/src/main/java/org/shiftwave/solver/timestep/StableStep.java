package org.shiftwave.solver.timestep;

import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.method.StabilityRegion;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.sweep.SampledProblem;

/**
 * An integrator's longest stable step. The larger estimate of the {@link OperatorRadius} fixes it if the integrator's region is
 * about a half disc. A slender region allows far more where the eigenvalues lie near the imaginary axis, and a {@link
 * StepTrial} finds out how much. All is collective, and may overwrite the scratch registers.
 */
public final class StableStep {
    private static final double SAFETY = 0.9;

    /** The measure approaches the true size from below, so it gets more room. */
    private static final double MEASURE_SAFETY = 0.85;

    /** Just past the end of a slender region a mode grows so fast that a trial misses only this much. */
    private static final double TRIAL_SAFETY = 0.97;

    /**
     * A filter mixes the waves after each step. A step that turns them by more radians than this makes that a resonance,
     * which grows unless the integrator damps, as a slender one or a splitting does not.
     */
    private static final double FILTERED_RADIANS = 2.5;

    private final Measurements measurements;
    private final SampledProblem sampled;
    private final OperatorRadius size;
    private final Integrator integrator;
    private final boolean keepsEnergy;
    private final StabilityRegion region;
    private final double radius;
    private final boolean isSlender;
    private double stable = Double.NaN;

    StableStep(
            Measurements measurements,
            SampledProblem sampled,
            OperatorRadius size,
            Integrator integrator,
            boolean keepsEnergy,
            boolean isFiltered) {
        this.measurements = measurements;
        this.sampled = sampled;
        this.size = size;
        this.integrator = integrator;
        this.keepsEnergy = keepsEnergy;
        region = new StabilityRegion(integrator);
        boolean slender = isSlender(integrator, region);
        isSlender = slender && !isFiltered;
        radius = isFiltered && (slender || StepPlan.of(integrator).splits())
                ? Math.min(region.radius(), FILTERED_RADIANS)
                : region.radius();
    }

    /** Returns the registers that an integrator needs, with room for the scratch that measures and trials work in. */
    static int registersFor(Integrator integrator) {
        int own = StepPlan.of(integrator).registers();
        return isSlender(integrator, new StabilityRegion(integrator))
                ? own + Noise.REGISTER
                : Math.max(own, Noise.REGISTER + 1);
    }

    private static boolean isSlender(Integrator integrator, StabilityRegion region) {
        return integrator.starter().isEmpty() && region.isSlender();
    }

    /** Returns a stable step. It is costly once. */
    public double stable() {
        if (Double.isNaN(stable)) {
            stable = isTried() ? Math.max(inHalfDisc(), tried()) : inHalfDisc();
        }
        return stable;
    }

    /** Returns whether a user's step is likely to be stable. It may use up the margin of a half disc. */
    boolean allows(double step) {
        return MEASURE_SAFETY * step <= (isSlender ? MEASURE_SAFETY : 1) * inHalfDisc()
                || (step <= expected() && step <= stable());
    }

    /** Returns the stable step if it is known, and else what a trial would give at best. */
    double expected() {
        return Double.isNaN(stable) && isTried() ? Math.max(inHalfDisc(), afterTrial(alongAxis())) : stable();
    }

    /**
     * Returns the step that the frozen coefficients allow, which is cheap but blind to plugins. They say nothing of a
     * boundary's state, so with one it is the stable step.
     */
    public double rough() {
        return size.hasBoundaryStates() ? stable() : (isSlender ? region.reach(Math.PI / 2) : radius) / size.frozen();
    }

    private double inHalfDisc() {
        return radius / Math.max(size.frozen() / SAFETY, size.withSources(size.measured() / MEASURE_SAFETY));
    }

    /** Returns the radius that the stable step is inversely proportional to, in a medium that has moved. See {@link OperatorRadius#scaled}. */
    double radiusIn(double ratio, double oscillation, double lightening) {
        double[] estimates = size.scaled(ratio, oscillation, lightening, MEASURE_SAFETY);
        return Math.max(estimates[0] / SAFETY, estimates[1]);
    }

    private boolean isTried() {
        return isSlender && size.measured() > 0 && !size.hasTermsThatTrialsMiss();
    }

    private double alongAxis() {
        return region.reach(Math.PI / 2) / size.measured();
    }

    private double tried() {
        return afterTrial(sampled.sources()
                .ofWavesAlone(() -> new StepTrial(measurements, integrator).longestBetween(inHalfDisc(), alongAxis())));
    }

    /** Trials run without sources, so the share of the step that those take is left over. */
    private double afterTrial(double longest) {
        return longest
                * (keepsEnergy ? TRIAL_SAFETY : MEASURE_SAFETY)
                * size.measured()
                / size.withSources(size.measured());
    }
}
