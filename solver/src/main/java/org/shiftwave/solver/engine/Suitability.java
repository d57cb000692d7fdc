package org.shiftwave.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Decomposition;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.sweep.Sampled;

/** Refuses a problem that a special integrator would solve wrongly. */
final class Suitability {

    private Suitability() {}

    /** A splitting needs a slope of u that depends on w alone, and a slope of w that depends on u alone. */
    static void checkSplits(Model model, Sampled sampled) {
        Optional<String> face = sampled.boundaries().firstReadingMomentum();
        String fault;
        if (!model.isAtRest()) {
            fault = "the shift a is not zero, which carries each of them along by itself";
        } else if (!model.damping().isZero()) {
            fault = "the damping is not zero, which draws on each of them by itself";
        } else if (sampled.layers().exist()) {
            fault = "the absorbing layers damp";
        } else if (model.sourceUsesRate()) {
            fault = "a source depends on a rate";
        } else if (sampled.boundaries().states().exist()) {
            fault = "a boundary has a state of its own";
        } else if (face.isPresent()) {
            fault = "the condition on " + face.get() + " radiates, or depends on w in another way";
        } else if (sampled.coupling().readsMomentum()) {
            fault = "the flux depends on w";
        } else {
            return;
        }
        throw new InputException(
                "time.integrator",
                "this integrator steps u and w in turn, so the slope of each must depend on the other alone; but "
                        + fault,
                "Choose a Runge-Kutta integrator, such as rk4.");
    }

    static void checkLinearAutonomous(Domain domain, Model model, Sampled sampled) {
        Field source = model.sources().get(0).forcing();
        String fault = "";
        if (model.sources().stream().anyMatch(term -> term.whole().dependsOn(Variable.T))
                || model.problem().pointSources().stream()
                        .anyMatch(point -> point.signal().dependsOn(Variable.T))) {
            fault = "a source depends on time";
        } else if (source.derivative(Variable.U)
                        .map(slope -> slope.dependsOn(Variable.U))
                        .orElse(true)
                || (source.dependsOn(Variable.U) && !isAffine(domain, model))) {
            fault = "the source is not linear in u";
        } else if (!model.sources().stream().allMatch(Suitability::isAffine)) {
            fault = "a source is not linear in the fields";
        } else if (!sampled.coupling().isLinear()) {
            fault = "the flux is not linear, or depends on time";
        } else {
            fault = sampled.boundaries()
                    .firstUnsteadyOrNonLinear()
                    .map(face -> "the condition on " + face + " has time-dependent data or is not linear")
                    .orElse("");
        }
        if (!fault.isEmpty()) {
            throw new InputException(
                    "time.integrator",
                    "this integrator holds only for linear problems without time-dependent data, and " + fault,
                    "Choose a Runge-Kutta integrator.");
        }
    }

    /** Returns whether a steady interaction is plain arithmetic, with slopes that do not depend on the fields. */
    private static boolean isAffine(SourceTerm term) {
        Field interaction = term.interaction();
        return interaction.names().stream()
                        .allMatch(name -> term.slope(name).names().isEmpty())
                && Decomposition.of(List.of(interaction), Integer.MAX_VALUE)
                        .functions()
                        .isEmpty();
    }

    /** Catches a step such as sign(u), whose derivative is zero wherever it has one. */
    private static boolean isAffine(Domain domain, Model model) {
        Points points = Points.scattered(domain, 64);
        PointSampler sampler = PointSampler.quick(List.of(model.sources().get(0).forcing()), points);
        sampler.follow();
        double[][] at = new double[3][];
        for (int i = 0; i < at.length; i++) {
            sampler.set(Variable.U, 2 * i - 1);
            at[i] = sampler.values(0).clone();
        }
        return IntStream.range(0, points.count())
                .noneMatch(i -> Math.abs(at[0][i] - 2 * at[1][i] + at[2][i])
                        > 1e-10 * (Math.abs(at[0][i]) + Math.abs(at[2][i])));
    }
}
