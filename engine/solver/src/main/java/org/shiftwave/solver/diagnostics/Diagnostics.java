package org.shiftwave.solver.diagnostics;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.parts.Parts;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.SampledProblem;

/**
 * The checks of a problem before its first step. They refuse one whose result cannot be right, and warn of one that the
 * mesh or the step does not resolve. They are made on demand, so a study of many small problems does not pay for them.
 */
public final class Diagnostics {
    private record Checked(ProblemView view, Findings findings, List<Excitation> excitations, double startSize) {}

    private final SampledProblem sampled;
    private final List<EngineInfo.LimitingElement> limiting;
    private final Supplier<Checked> checked;

    /**
     * Gathers what needs all ranks. It is collective, and the checks then are not.
     *
     * @param step the time step, or the longest of an adaptive run
     * @param roughStep the step that the frozen coefficients allow
     */
    public Diagnostics(Grid grid, Model model, Parts parts, SampledProblem sampled, double step, double roughStep) {
        this.sampled = sampled;
        limiting = new LimitingElements(grid, sampled.medium()).worst();
        checked = Suppliers.memoize(() -> check(
                new ProblemView(grid.domain(), model, parts, sampled.layers().slabs(), step), roughStep));
    }

    /** Returns the elements that allow the shortest steps, worst first. */
    public List<EngineInfo.LimitingElement> limitingElements() {
        return limiting;
    }

    /** Returns the warnings. */
    public List<Warning> warnings() {
        return checked.get().findings().warnings();
    }

    /** Refuses a problem whose solution cannot be right, unless it does not enforce its checks. */
    public void validateSolution() {
        checked.get().findings().throwIfRefused();
    }

    /**
     * Refuses likewise a problem whose solution, reported error or probes cannot be right.
     *
     * @param probes the physical points at which the solution will be recorded
     */
    public void validate(List<List<Double>> probes) {
        new LayerChecks(checked.get().view(), checked.get().findings()).checkProbes(probes);
        checked.get().findings().requireTrueError();
        validateSolution();
    }

    /** Returns a new monitor for the run. It asks for the stable step only to explain growth. */
    public SolutionMonitor monitor(Measurements measurements, DoubleSupplier stableStep) {
        Checked known = checked.get();
        return new SolutionMonitor(
                known.view(),
                known.findings(),
                known.excitations(),
                known.startSize() == 0,
                measurements,
                new GrowthCause(known.view(), measurements, sampled, stableStep));
    }

    private Checked check(ProblemView view, double roughStep) {
        Findings findings = new Findings(view.problem.enforcesChecks());
        StabilityChecks stability = new StabilityChecks(view, findings);
        stability.checkFlux(sampled);
        view.problem.response().ifPresent(response -> new ResponseChecks(view, findings, response).check());
        List<FieldFormulas> fields = IntStream.range(0, view.model.unknowns().count())
                .mapToObj(field -> new FieldFormulas(view.model, field))
                .toList();
        fields.forEach(formulas -> ExactSolutionCheck.check(view, findings, formulas));
        if (view.problem.stepRule() != Problem.StepRule.AUTO) {
            stability.checkStep(roughStep);
        }
        LimitingElements.warnOf(limiting, view.problem, findings);
        view.parts.equation().review(new MediumSurvey(view, findings));
        for (int local = fields.size(); local < view.model.unknowns().total(); local++) {
            ExactSolutionCheck.check(view, findings, new FieldFormulas(view.model, local));
        }
        new PeriodicChecks(view, findings).check();
        new BoundaryChecks(view, findings).check();
        new LayerChecks(view, findings).check();
        view.model.moving().ifPresent(medium -> new MotionChecks(view, findings, medium).check());
        new MediumResolution(view, findings).check();
        StartResolution start = new StartResolution(view, findings, fields);
        double startSize = start.largest();
        List<Excitation> excitations = Stream.concat(
                        fields.stream()
                                .flatMap(formulas ->
                                        ExcitationChecks.check(view, findings, formulas, startSize).stream()),
                        sampled.incident().stream()
                                .flatMap(wave -> new IncidentChecks(view, findings, wave).check().stream()))
                .toList();
        MediumSurvey.reviewBoundaries(view, findings, excitations);
        start.check(SolutionMonitor.MEMORY_OF_SIZE
                * excitations.stream()
                        .filter(excitation -> excitation.isData)
                        .mapToDouble(Excitation::largest)
                        .max()
                        .orElse(0));
        return new Checked(view, findings, excitations, startSize);
    }
}
