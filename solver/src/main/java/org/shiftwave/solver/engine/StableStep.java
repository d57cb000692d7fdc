package org.shiftwave.solver.engine;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.control.Dynamics;
import org.shiftwave.solver.face.RimStateVector;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.measure.Instruments;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.measure.RegisterVector;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.Speeds;
import org.shiftwave.solver.method.StabilityRegion;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.sweep.Registers;
import org.shiftwave.solver.sweep.Sampled;

/**
 * Chooses steps from the size of the semi-discrete operator.
 *
 * <p>Two estimates of that size are taken, and the larger counts. One freezes the coefficients at the worst node of an
 * endless mesh with the mean as its flux. The other measures how fast the real operator makes noise grow. That sees what
 * any plugin's flux or boundary condition adds, and the early growth that a supersonic operator's eigenvalues hide.
 *
 * <p>That size fixes the step if the integrator's region is about a half disc. A slender region allows far more where
 * the eigenvalues lie near the imaginary axis, and a {@link StepTrial} finds out how much.
 */
final class StableStep {
    private static final int SCRATCH = Quantities.SLOPE;
    private static final int ITERATIONS = 48;
    /** The measure averages over this many applications, since a pair of eigenvalues makes single ones swing. */
    private static final int WINDOW = 8;

    /** On a mesh of more nodes than this, other than a box, the measure is given a head start to shorten the set-up. */
    private static final long LARGE_MESH = 5_000_000;

    private static final int HEAD_START = 24;

    /** A plugin may be stiff where the medium is not, so the noise stays audible everywhere. */
    private static final double LEAST_FAVOUR = 1e-3;

    private static final double SAFETY = 0.9;
    /** The measure approaches the true size from below, so it gets more room. */
    private static final double MEASURE_SAFETY = 0.85;

    /** Just past the end of a slender region a mode grows so fast that a trial misses only this much. */
    private static final double TRIAL_SAFETY = 0.97;

    private final Instruments instruments;
    private final Grid grid;
    private final Feedback feedback;
    private final Sampled sampled;
    private final Integrator integrator;
    private final Suitability suitability;
    private @Nullable Dynamics dynamics;
    private final StabilityRegion region;
    private final double radius;
    private double stable = Double.NaN;
    private double frozen = Double.NaN;
    private double measured = Double.NaN;

    StableStep(Instruments instruments, Model model, Sampled sampled, Integrator integrator, Suitability suitability) {
        this.integrator = integrator;
        this.suitability = suitability;
        this.instruments = instruments;
        feedback = Feedback.of(instruments, model);
        this.sampled = sampled;
        grid = instruments.discretisation().grid();
        region = new StabilityRegion(integrator);
        radius = region.radius();
    }

    /** Returns the registers that an integrator needs, with room for the scratch that measures and trials work in. */
    static int registersFor(Integrator integrator) {
        int own = StepPlan.of(integrator).registers();
        return isTried(integrator, new StabilityRegion(integrator)) ? own + SCRATCH : Math.max(own, SCRATCH + 1);
    }

    private static boolean isTried(Integrator integrator, StabilityRegion region) {
        return integrator.starter().isEmpty() && region.isSlender();
    }

    /** Returns the step of the paper's formula. */
    double paper() {

        return 0.1
                * sampled.medium().speeds().narrowest()
                / ((2 * grid.layout().size() - 1)
                        * (1 + Math.sqrt(2))
                        * sampled.medium().speeds().characteristic());
    }

    /** Returns a stable step. It is collective, and overwrites a scratch register, the first time. */
    double stable() {
        if (Double.isNaN(stable)) {

            stable = radius / Math.max(frozenSize() / SAFETY, measuredSize() / MEASURE_SAFETY);
            if (isTried(integrator, region)
                    && measured > 0
                    && !sampled.boundaries().states().exist()
                    && feedback.drag() + feedback.drift() == 0) {
                stable = Math.max(stable, tried());
            }
        }
        return stable;
    }

    /** Trials run without sources, so the share of the step that those take is left over. */
    private double tried() {

        double withSources = Math.hypot(measured, feedback.oscillation());
        double longest = new StepTrial(instruments, integrator, this::fillWithNoise)
                .longestBetween(stable, region.reach(Math.PI / 2) / measured);
        return longest * (dynamics().keepsEnergy() ? TRIAL_SAFETY : MEASURE_SAFETY) * measured / withSources;
    }

    /** Returns what decides which integrator suits the problem. It is as costly as {@link #stable}, and shares that cost. */
    Dynamics dynamics() {
        if (dynamics == null) {
            dynamics = suitability.dynamics(measuredSize());
        }
        return dynamics;
    }

    /** Returns the step that the frozen coefficients allow, which is cheap but blind to plugins. They say nothing of a boundary's
     * state, so with one it is the stable step. It is collective. */
    double rough() {
        if (sampled.boundaries().states().exist()) {
            return stable();
        }
        return (isTried(integrator, region) ? region.reach(Math.PI / 2) : radius) / frozenSize();
    }

    private double frozenSize() {
        if (Double.isNaN(frozen)) {
            Speeds speeds = sampled.medium().speeds();

            double waves = speeds.crossing() * DerivativeNorm.of(grid.operator());
            frozen =
                    feedback.fastest(Math.hypot(waves, Math.hypot(speeds.oscillation(), feedback.oscillation())), waves)
                            + speeds.decay()
                            + sampled.layers().strongest() / 2;
        }
        return frozen;
    }

    private void fillWithNoise() {
        RegisterVector noise = instruments.vector(SCRATCH);
        Layout layout = grid.layout();
        instruments
                .discretisation()
                .scheduler()
                .forEachTile((tile, workspace) -> noise.visit(tile, (offset, fields) -> {
                    SplittableRandom random = new SplittableRandom(offset);
                    for (int field = 0; field < 2; field++) {
                        Slice values = fields.of(SCRATCH, field);
                        for (int node = 0; node < layout.nodes(); node++) {
                            values.set(layout.nodeOffset(node), field == Registers.U ? random.nextDouble() - 0.5 : 0);
                        }
                    }
                }));
    }

    /** Scales each element's noise as the first applications would, by the frozen coefficients. */
    private void favourStiffElements() {
        Registers registers = instruments.discretisation().registers();
        Layout layout = grid.layout();
        double stiffest = sampled.medium().speeds().crossing();
        instruments.discretisation().scheduler().forEachTile((tile, workspace) -> {
            for (int element = 0; element < tile.elements(); element++) {
                double favour = Math.max(
                        LEAST_FAVOUR, StrictMath.pow(sampled.medium().crossing(tile, element) / stiffest, HEAD_START));
                for (int field = 0; field < registers.fields(); field++) {
                    Slice values =
                            registers.half(tile, SCRATCH, field, Registers.U).plus(layout.elementOffset(element));
                    for (int node = 0; node < layout.nodes(); node++) {
                        values.set(layout.nodeOffset(node), favour * values.get(layout.nodeOffset(node)));
                    }
                }
            }
        });
    }

    private double measuredSize() {
        if (Double.isNaN(measured)) {
            measured = measure();
        }
        return measured;
    }

    private double measure() {
        fillWithNoise();
        RimStateVector states = instruments.discretisation().boundaryStates();
        if (states.exist()) {
            return new StiffGrowth(instruments).measure(ITERATIONS, WINDOW);
        }
        boolean large =
                !grid.domain().mesh().isBox() && grid.elements() * grid.layout().nodes() > LARGE_MESH;
        if (large) {
            favourStiffElements();
        }
        double size = 0;
        double energy = Double.NaN;
        for (int done = large ? HEAD_START : 0; done < ITERATIONS; done += WINDOW) {
            instruments.operator().take(0, 0, WINDOW, 1 / frozenSize(), false);
            double next =
                    Math.abs(instruments.measures().totals(SCRATCH, 0, false).energy());
            double growth = frozenSize() * Math.pow(next / energy, 0.5 / WINDOW);
            size = Double.isFinite(growth) ? Math.max(size, growth) : size;
            energy = next;
        }
        return size;
    }
}
