package org.shiftwave.analysis.convergence;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** Runs a problem that has an exact solution at several degrees on several meshes. */
public final class ConvergenceStudy {
    private final Problem problem;
    private final List<Mesh> meshes;
    private final List<Integer> degrees;

    /**
     * Plans a study.
     *
     * @param problem the problem
     * @param counts elements along the first axis. Without any, several degrees share the problem's own mesh, and a
     *     single degree has that mesh, its half and its quarter.
     * @param degrees the degrees; without any, the problem's own
     * @throws InputException if the problem has no exact solution or its mesh cannot be refined
     */
    public ConvergenceStudy(Problem problem, List<Integer> counts, List<Integer> degrees) {
        if (problem.exact().isEmpty()) {
            throw new InputException(
                    "exact",
                    "the case has no [exact] solution to measure errors against",
                    "Add one. Any smooth formula will do with equation.source = \"manufactured\".");
        }
        this.problem = problem;
        this.degrees = degrees.isEmpty() ? List.of(problem.degree()) : List.copyOf(new TreeSet<>(degrees));
        int own = problem.mesh().elements(0);
        if (counts.isEmpty() && this.degrees.size() > 1) {
            meshes = List.of(problem.mesh());
        } else {
            meshes = new TreeSet<>(counts.isEmpty() ? List.of(own, 2 * own, 4 * own) : counts)
                    .stream()
                            .map(count -> Meshes.withCount(problem.mesh(), count))
                            .toList();
        }
    }

    /** Returns every problem that it will run, so that all can be checked before the first one is. */
    public List<Problem> problems() {
        return degrees.stream()
                .flatMap(degree -> meshes.stream().map(problem.degree(degree)::mesh))
                .toList();
    }

    /** Measures each of {@link #problems()} in turn, and returns one refinement for each degree. */
    public List<Refinement> run(Function<Problem, Measurement> meter) {
        return degrees.stream()
                .map(degree -> new Refinement(
                        degree,
                        meshes.stream()
                                .map(problem.degree(degree)::mesh)
                                .map(meter)
                                .toList()))
                .toList();
    }
}
