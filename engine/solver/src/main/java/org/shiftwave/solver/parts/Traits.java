package org.shiftwave.solver.parts;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.solver.problem.Problem;

/** What fluxes and integrators are chosen by. See the interface for each component. */
public record Traits(
        double mach,
        boolean coefficientsMove,
        boolean hasPointSource,
        boolean hasMovingSource,
        boolean hasPrescribedValue,
        int degree,
        boolean isSpectral,
        boolean splits,
        boolean keepsEnergy,
        boolean isLinearAutonomous)
        implements SchemeTraits {

    /** Returns those of a problem whose flux is not known yet, so that it is taken for neither split nor linear. */
    public static Traits of(Problem problem, Candidates parts, double mach) {
        return new Traits(
                mach,
                move(parts.equation().coefficients()),
                !problem.pointSources().isEmpty(),
                problem.hasMovingSource(),
                parts.boundaries().stream()
                        .anyMatch(condition -> condition.boundary().holdsValue()),
                problem.degree(),
                parts.operator().bandwidth() >= problem.degree(),
                false,
                false,
                false);
    }

    private static boolean move(Coefficients stated) {
        return Stream.of(
                        stated.a().stream(),
                        stated.b().stream().flatMap(List::stream),
                        Stream.of(stated.rho(), stated.potential()))
                .flatMap(Function.identity())
                .anyMatch(field -> field.dependsOn(Variable.T)
                        || field.dependsOn(Variable.U)
                        || !field.names().isEmpty());
    }

    /** Returns these, with what is known of the discretised problem. */
    public Traits ofScheme(boolean splits, boolean keepsEnergy, boolean isLinearAutonomous) {
        return new Traits(
                mach,
                coefficientsMove,
                hasPointSource,
                hasMovingSource,
                hasPrescribedValue,
                degree,
                isSpectral,
                splits,
                keepsEnergy,
                isLinearAutonomous);
    }

    /** Those of a problem of which nothing is known, so that whatever suits it suits any. */
    public static final Traits UNKNOWN =
            new Traits(Double.POSITIVE_INFINITY, false, true, true, true, 1, false, false, false, false);
}
