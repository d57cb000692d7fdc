package org.shiftwave.solver.trust;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.control.Facts;
import org.shiftwave.solver.control.Parts;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.measure.Instruments;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Sampled;

/**
 * All that can be told before the first step about a problem that runs, but may not give what the user wants. The
 * checks are made when they are first asked for, so a study that starts many small problems does not pay for them.
 */
public final class Advice {
    private record Checked(ProblemView view, Objections objections, List<Driver> drivers) {}

    private final Domain domain;
    private final Model model;
    private final Parts parts;
    private final Sampled sampled;
    private final double step;
    private final double roughStep;
    private final List<Facts.LimitingElement> limiting;
    private @Nullable Checked checked;

    /**
     * Gathers what needs all ranks. It is collective, and the checks then are not.
     *
     * @param step the time step, or the longest of an adaptive run
     * @param roughStep the step that the frozen coefficients allow
     */
    public Advice(Grid grid, Model model, Parts parts, Sampled sampled, double step, double roughStep) {
        domain = grid.domain();
        this.model = model;
        this.parts = parts;
        this.sampled = sampled;
        this.step = step;
        this.roughStep = roughStep;
        limiting = new StepLimit(grid, sampled.medium()).worst();
    }

    /** Returns the elements that allow the shortest steps, worst first. */
    public List<Facts.LimitingElement> limitingElements() {
        return limiting;
    }

    /** Returns the warnings. */
    public List<Warning> warnings() {
        return checked().objections().warnings();
    }

    /** Returns what is wrong with listening at a physical point, if anything is. */
    public Optional<String> objectionToProbe(double[] point) {
        return LayerFit.objectionTo(sampled.layers().slabs(), "probe", point);
    }

    /** Returns a watch for the run, which has not looked yet. It asks for the stable step only to explain growth. */
    public Watch watch(Instruments instruments, DoubleSupplier stableStep) {
        Checked known = checked();
        return new Watch(
                known.view(),
                known.objections(),
                known.drivers(),
                instruments,
                new GrowthCure(known.view(), known.objections(), sampled, stableStep));
    }

    private Checked checked() {
        if (checked == null) {
            checked = check();
        }
        return checked;
    }

    private Checked check() {
        ProblemView view =
                new ProblemView(domain, model, parts, sampled.layers().slabs(), step);
        Objections objections = new Objections();
        Stability stability = new Stability(view, objections);
        stability.checkFlux(sampled);
        List<Givens> fields = IntStream.range(0, model.unknowns().count())
                .mapToObj(field -> new Givens(model, field))
                .toList();
        fields.forEach(givens -> ExactSolution.objectionTo(view.domain, model, givens.field())
                .ifPresent(message -> objections.warn(givens.exactKey(), Concern.EXACT_SOLUTION, message)));
        if (view.problem.stepRule() != Problem.StepRule.AUTO) {
            stability.checkStep(roughStep);
        }
        StepLimit.warnOf(limiting, view.problem, objections);
        parts.equation().review(new MediumSurvey(view, objections));
        new PeriodicFit(view, objections).check();
        new Contradictions(view, objections).check();
        new LayerFit(view, objections).check();
        new MediumResolution(view, objections).check();
        StartResolution start = new StartResolution(view, objections, fields);
        double startSize = start.largest();
        List<Driver> drivers = fields.stream()
                .flatMap(givens -> Drivers.check(view, objections, givens, startSize).stream())
                .toList();
        start.check(Watch.MEMORY_OF_SIZE
                * drivers.stream()
                        .filter(driver -> driver.isData)
                        .mapToDouble(Driver::largest)
                        .max()
                        .orElse(0));
        return new Checked(view, objections, drivers);
    }
}
