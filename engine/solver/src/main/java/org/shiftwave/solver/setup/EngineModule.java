package org.shiftwave.solver.setup;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import java.util.ArrayList;
import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.codegen.Backend;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.diagnostics.Diagnostics;
import org.shiftwave.solver.engine.RunningEngine;
import org.shiftwave.solver.engine.Stepper;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.DomainElements;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.parts.Parts;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.SampledProblem;
import org.shiftwave.solver.timestep.DerivativeNorm;
import org.shiftwave.solver.timestep.StepChooser;

/**
 * Binds an {@link Engine} at time 0, given the problem, its parts and the settings. The methods are in the order in
 * which they run. Many are collective; Guice creates arguments from left to right, so all ranks keep one order.
 */
public final class EngineModule extends AbstractModule {
    /** The model before its equation has chosen a scale on the mesh. */
    record StatedModel(Model model) {}

    /** The flux is chosen while the problem is sampled, as soon as the Mach number is known. */
    record SampledWithFlux(SampledProblem sampled, Selected<Flux> flux) {}

    /** The integrators among which the step chooser picks, the registers that they need, and the memory in all. */
    record Integrators(List<Selected<Integrator>> best, int registers, long bytes) {}

    @Override
    protected void configure() {
        bind(Engine.class).to(RunningEngine.class).in(ProblemScoped.class);
    }

    @Provides
    @ProblemScoped
    static StatedModel stated(Problem problem, Equation equation) {
        if (Double.isNaN(problem.end())) {
            throw new InputException(Subject.END.key(), "the problem has no end", "Set the time at which to stop.");
        }
        return new StatedModel(new Model(problem, equation));
    }

    @Provides
    @ProblemScoped
    static Backend backend(Settings settings) {
        return settings.scalar() ? Backend.scalar("they were asked for") : Backend.best();
    }

    /** The memory is checked before anything large is made, and again once the integrators are known. */
    @Provides
    @ProblemScoped
    static Domain domain(StatedModel stated, Problem problem, Candidates parts, Backend backend, Settings settings) {
        int registers = StepChooser.registersFor(
                problem, parts.integrator().given().stream().toList());
        MemoryCheck.checkMemory(stated.model(), registers, backend.lanes().count(), settings.cluster());
        return Domain.of(problem.mesh(), parts.boundaries(), parts.equation().axisymmetry());
    }

    @Provides
    @ProblemScoped
    static Model model(StatedModel stated, Domain domain, Problem problem, Equation equation, Operator operator) {
        Model model = new DomainElements(domain, problem.degree()).prepare(equation)
                ? new Model(problem, equation)
                : stated.model();
        return model.on(domain, () -> DerivativeNorm.of(new AxisOperator(operator)));
    }

    @Provides
    @ProblemScoped
    static Grid grid(Model model, Domain domain, Operator operator, Backend backend, Settings settings) {
        return new Grid(
                domain,
                new AxisOperator(operator),
                backend.lanes().count(),
                model.unknowns().count(),
                settings);
    }

    @Provides
    @ProblemScoped
    static SampledWithFlux sampledWithFlux(Grid grid, Model model, Candidates parts, Backend backend) {
        List<Selected<Flux>> fluxes = new ArrayList<>();
        SampledProblem sampled = SampledProblem.of(backend.lanes(), grid, model, extremes -> {
            fluxes.addAll(parts.flux().best(Traits.of(model.problem(), parts, extremes.mach())));
            return fluxes.get(0).part();
        });
        return new SampledWithFlux(sampled, fluxes.get(0));
    }

    @Provides
    static SampledProblem sampled(SampledWithFlux both) {
        return both.sampled();
    }

    @Provides
    @ProblemScoped
    static Traits traits(SchemeAnalysis analysis, SampledWithFlux both, Problem problem, Candidates parts) {
        double mach = both.sampled().medium().extremes().mach();
        return analysis.traits(Traits.of(problem, parts, mach), both.flux().part());
    }

    @Provides
    @ProblemScoped
    static Integrators integrators(
            Traits traits,
            SchemeAnalysis analysis,
            StatedModel stated,
            Candidates parts,
            Backend backend,
            Settings settings) {
        List<Selected<Integrator>> best = parts.integrator().best(traits);
        best.forEach(integrator -> analysis.check(integrator.part()));
        int registers = StepChooser.registersFor(stated.model().problem(), best);
        long bytes = MemoryCheck.checkMemory(
                stated.model(), registers, backend.lanes().count(), settings.cluster());
        return new Integrators(best, registers, bytes);
    }

    @Provides
    @ProblemScoped
    static Discretisation discretisation(Integrators integrators, Grid grid, SampledProblem sampled, Backend backend) {
        return new Discretisation(backend.lanes(), grid, sampled, integrators.registers());
    }

    @Provides
    @ProblemScoped
    static Filtering filtering(
            Discretisation discretisation, Model model, SampledProblem sampled, Candidates parts, Backend backend) {
        return Filtering.of(backend.lanes(), discretisation, model, sampled, parts);
    }

    /** It also imposes the initial values, once the filter has done with the registers, so that whatever measures finds them. */
    @Provides
    @ProblemScoped
    static Measurements measurements(
            Filtering unusedFiltering,
            Discretisation discretisation,
            Model model,
            SampledProblem sampled,
            Equation equation) {
        Measurements measurements = Measurements.of(discretisation, model, equation.outputs());
        InitialState.impose(discretisation, model, sampled.sources(), sampled.incident());
        return measurements;
    }

    @Provides
    @ProblemScoped
    static StepChooser chooser(
            Measurements measurements, Model model, SampledProblem sampled, Traits traits, Filtering filtering) {
        boolean isFiltered = filtering.modal().isPresent();
        return sampled.medium().whileFrozen(() -> new StepChooser(measurements, model, sampled, traits, isFiltered));
    }

    @Provides
    @ProblemScoped
    static StepChooser.Steps steps(StepChooser chooser, Integrators integrators, SampledProblem sampled) {
        return sampled.medium().whileFrozen(() -> chooser.choose(integrators.best()));
    }

    @Provides
    @ProblemScoped
    static Parts parts(StepChooser.Steps steps, SampledWithFlux both, Candidates parts) {
        return new Parts(
                parts.equation(),
                parts.operator(),
                both.flux().part(),
                parts.boundaries(),
                steps.integrator().part(),
                parts.overrides());
    }

    @Provides
    @ProblemScoped
    static Stepper stepper(
            Measurements measurements, StepChooser chooser, StepChooser.Steps steps, Filtering filtering) {
        Stepper stepper = Stepper.of(measurements, steps.integrator().part(), steps.step(), chooser.lawFor(steps));
        filtering.modal().ifPresent(stepper::filterBy);
        return stepper;
    }

    @Provides
    @ProblemScoped
    static Diagnostics diagnostics(
            Stepper stepper, StepChooser.Steps steps, Grid grid, Model model, Parts parts, SampledProblem sampled) {
        return new Diagnostics(
                grid,
                model,
                parts,
                sampled,
                stepper.longest(),
                steps.stability().rough());
    }

    @Provides
    static EngineInfo.Scheme scheme(
            StepChooser.Steps steps, SampledWithFlux both, Filtering filtering, Traits traits, Problem problem) {
        return new EngineInfo.Scheme(
                both.flux(),
                filtering.selected(),
                steps.integrator(),
                steps.limit()
                        + (traits.coefficientsMove() && problem.stepRule() == Problem.StepRule.AUTO
                                ? "; later steps follow the medium"
                                : ""),
                traits,
                !both.sampled().interfaceFlux().isLinear());
    }

    @Provides
    @ProblemScoped
    static EngineInfo info(
            Diagnostics diagnostics,
            EngineInfo.Scheme scheme,
            Stepper stepper,
            Grid grid,
            SampledProblem sampled,
            Integrators integrators,
            Backend backend) {
        return new EngineInfo(
                grid.elements() * grid.layout().nodes(),
                integrators.bytes(),
                grid.tiling().threads(),
                backend.isVector() ? "vector" : "scalar",
                backend.reason(),
                scheme,
                stepper.isAdaptive(),
                sampled.boundaries().flows(),
                diagnostics.limitingElements());
    }
}
