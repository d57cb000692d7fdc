package org.shiftwave.solver.diagnostics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.SampledProblem;

/** What can make a problem's solution grow, in the equation and in the scheme. All is collective. */
record GrowthCause(ProblemView view, Measurements measurements, SampledProblem sampled, DoubleSupplier stableStep) {
    /** Returns whether the problem has no source, and the energy estimate holds for it. */
    boolean isFreeAndStable() {
        return mach() < 1
                && view.model.moving().isEmpty()
                && view.domain.boundaries().stream()
                        .allMatch(condition -> condition.isPeriodic()
                                || condition.boundary().radiates()
                                || condition.boundary().isSolid()
                                || condition.boundary().holdsValue())
                && !hasUnsteadyBoundary()
                && !sampled.boundaries().haveStates()
                && sampled.interfaceFlux().isLinear()
                && view.problem.pointSources().isEmpty()
                && view.model.sources().stream()
                        .allMatch(source -> source.whole().isZero())
                && !isNegativeSomewhere(view.model.potential())
                && !isNegativeSomewhere(view.model.damping());
    }

    /** Returns whether a boundary condition depends on time, or is not linear. */
    boolean hasUnsteadyBoundary() {
        double[] unsteady = {sampled.boundaries().firstUnsteadyOrNonLinear().isPresent() ? 1 : 0};
        measurements.grid().cluster().max(unsteady);
        return unsteady[0] > 0;
    }

    /** Returns the largest Mach number. */
    double mach() {
        return sampled.medium().extremes().mach();
    }

    private boolean isNegativeSomewhere(Field field) {
        return measurements.maximum(field.negate(), 0) > 0;
    }

    /**
     * Returns whether the potential and the sources account for the solution's energy. In a mode that they make grow, the
     * virial, the integral of u (f - q u), equals the kinetic and the gradient energy together.
     */
    boolean isFedBySources(double time, double energy) {
        Model model = view.model;
        Field potential = Field.ZERO;
        Field sources = Field.ZERO;
        for (int field = 0; field < model.unknowns().count(); field++) {
            Field u = Field.named(model.unknowns().name(field));
            potential = potential.plus(model.potential().times(u).times(u));
            Field own = model.sources().get(field).whole();
            sources = own.names().isEmpty() ? sources : sources.plus(u.times(own));
        }
        double stored = measurements.integral(potential, time);
        return measurements.integral(sources, time) - stored > (energy - stored) / 2;
    }

    /** Returns whether a spot lies where the domain is cut off, so that no physical growth can centre on it. */
    boolean isArtificial(ElementPoint spot) {
        return isInLayer(spot) || isAtSupersonicOpenFace(spot);
    }

    private boolean isInLayer(ElementPoint spot) {
        return view.slabs.exist() && view.slabs.depth(view.position(spot)) > 0;
    }

    /** Finds a supersonic flow that runs along an open face, or crosses it at less than the speed of sound. */
    private boolean isAtSupersonicOpenFace(ElementPoint spot) {
        return view.medium(spot).machSquared(0) > 1
                && Arrays.stream(view.sides.boundaries(
                                condition -> condition.boundary().radiates()))
                        .mapToObj(boundary -> view.sides.project(spot, boundary))
                        .flatMap(Optional::stream)
                        .anyMatch(view::isSubsonicAcross);
    }

    /** Returns the key to blame for an instability that is largest at a spot, and the cure. */
    Warning at(ElementPoint spot, boolean resolved) {
        if (view.problem.stepRule() != Problem.StepRule.AUTO && view.step > stableStep.getAsDouble()) {
            return new Warning(
                    Subject.STEP.key(),
                    "The step " + Numbers.brief(view.step, 3) + " is too long: this mesh is stable up to "
                            + Numbers.brief(stableStep.getAsDouble(), 3) + ". Shorten it, or leave out " + Subject.STEP
                            + ".");
        } else if (!resolved && mach() > 0 && !view.parts.flux().dissipates()) {
            return new Warning(
                    Subject.FLUX.key(),
                    "In a flow, a flux that does not dissipate can be unstable. Leave out " + Subject.FLUX
                            + ", so that one which dissipates is chosen.");
        } else if (isInLayer(spot) || (view.slabs.exist() && mach() < 1)) {
            return new Warning(
                    Subject.LAYERS.key(),
                    "The absorbing layers are the likely cause. Keep the medium and the walls straight and uniform through them, or use "
                            + Subject.DAMPING + " in their place.");
        } else if (resolved) {
            return new Warning(
                    Subject.BOUNDARY.key(),
                    "The boundary conditions near it are the likely cause. Add " + Subject.DAMPING
                            + " there, or turn the domain to face a supersonic flow.");
        }
        return new Warning(
                view.meshKey(),
                "That element does not resolve the medium or the solution. Make it smaller, or raise " + Subject.DEGREE
                        + ".");
    }
}
