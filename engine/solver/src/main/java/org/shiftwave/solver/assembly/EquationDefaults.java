package org.shiftwave.solver.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** Fills in what a problem leaves to its equation. A problem that lacks nothing is returned as it is. */
public final class EquationDefaults {
    private EquationDefaults() {}

    /** Returns a problem with the equation's default boundary condition, unless it has one of its own. */
    public static Problem withBoundary(Problem problem, Equation equation) {
        return equation.defaultBoundary()
                .filter(id -> !problem.boundaries().containsKey(Problem.DEFAULT_BOUNDARY))
                .map(id -> problem.boundary(Problem.DEFAULT_BOUNDARY, Choice.of(id)))
                .orElse(problem);
    }

    /** Returns a problem with the reference for a missing exact solution, or the background for the fields that one leaves out. */
    public static Problem withExact(Problem problem, Equation equation) {
        if (problem.exact().isEmpty()) {
            return equation.reference().map(problem::exact).orElse(problem);
        }
        Field exact = problem.exact().orElseThrow();
        Field background = equation.background();
        List<String> given = exact.components();
        if (given.containsAll(background.components()) || (given.isEmpty() && !exact.isZero())) {
            return problem;
        }
        Map<String, Field> all = new HashMap<>();
        background.components().forEach(name -> all.put(name, background.component(name)));
        given.forEach(name -> all.put(name, exact.component(name)));
        return problem.exact(Field.ofComponents(all));
    }
}
