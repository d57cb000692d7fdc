package org.shiftwave.solver.setup;

import com.google.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.SampledProblem;

/** Finds the traits by which an integrator is chosen, and refuses one that would solve the problem wrongly. All is collective. */
final class SchemeAnalysis {
    private final Grid grid;
    private final Model model;
    private final SampledProblem sampled;

    @Inject
    SchemeAnalysis(Grid grid, Model model, SampledProblem sampled) {
        this.grid = grid;
        this.model = model;
        this.sampled = sampled;
    }

    void check(Integrator integrator) {
        if (integrator.needsLinearAutonomousProblem()) {
            refuse(
                    "holds only for linear problems without time-dependent data, and ",
                    this::whyNotLinearAutonomous,
                    "");
        }
        if (StepPlan.of(integrator).splits()) {
            refuse(
                    "steps u and w in turn, so the slope of each must depend on the other alone; but ",
                    this::whyNotSplit,
                    ", such as rk4");
        }
    }

    private void refuse(String need, Supplier<Optional<String>> fault, String example) {
        grid.cluster()
                .agree(() -> fault.get().ifPresent(why -> {
                    throw new InputException(
                            Subject.INTEGRATOR.key(),
                            "this integrator " + need + why,
                            "Choose a Runge-Kutta integrator" + example + ".");
                }));
    }

    Traits traits(Traits problem, Flux flux) {
        boolean loses = flux.dissipates()
                || sampled.layers().exist()
                || sampled.medium().extremes().decay() > 0
                || model.sourceUsesRate()
                || !model.unknowns().locals().isEmpty()
                || sampled.boundaries().haveStates()
                || sampled.boundaries().firstReadingMomentum().isPresent();
        double[] faults = {
            whyNotSplit().isPresent() ? 1 : 0,
            loses ? 1 : 0,
            whyNotLinearAutonomous().isPresent() ? 1 : 0
        };
        grid.cluster().max(faults);
        return problem.ofScheme(
                faults[0] == 0, model.moving().isEmpty() && (faults[0] == 0 || faults[1] == 0), faults[2] == 0);
    }

    private Optional<String> whyNotSplit() {
        if (!model.isAtRest()) {
            return Optional.of("the shift a is not zero, which carries each of them along by itself");
        } else if (MovingCoefficients.moves(model.statedCoefficients().rho())) {
            return Optional.of("rho depends on time or on the fields");
        } else if (!model.damping().isZero()) {
            return Optional.of("the damping is not zero, which draws on each of them by itself");
        } else if (sampled.layers().exist()) {
            return Optional.of("the absorbing layers damp");
        } else if (!model.unknowns().locals().isEmpty()) {
            return Optional.of("there are local fields");
        } else if (model.sourceUsesRate()) {
            return Optional.of("a source depends on a rate");
        } else if (sampled.boundaries().haveStates()) {
            return Optional.of("a boundary has a state of its own");
        } else if (sampled.interfaceFlux().readsMomentum()) {
            return Optional.of("the flux depends on w");
        }
        return sampled.boundaries()
                .firstReadingMomentum()
                .map(face -> "the condition on " + face + " radiates, or depends on w in another way");
    }

    private Optional<String> whyNotLinearAutonomous() {
        if (model.moving().isPresent()) {
            return Optional.of("the coefficients depend on time or on the fields");
        } else if (model.sourcesAndRates().stream()
                        .anyMatch(term -> term.whole().dependsOn(Variable.T))
                || model.problem().pointSources().stream()
                        .anyMatch(point -> point.signal().dependsOn(Variable.T) || point.moves())
                || sampled.incident().isPresent()) {
            return Optional.of("a source depends on time");
        } else if (!model.sourcesAndRates().stream().allMatch(SourceTerm::isAffine)) {
            return Optional.of("the source is not linear in "
                    + String.join(", ", model.unknowns().all()));
        } else if (!sampled.interfaceFlux().isLinear()) {
            return Optional.of("the flux is not linear, or depends on time");
        }
        return sampled.boundaries()
                .firstUnsteadyOrNonLinear()
                .map(face -> "the condition on " + face + " has time-dependent data or is not linear");
    }
}
