package org.shiftwave.analysis.convergence;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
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
     * @param meshes from the coarsest to the finest. Without any, several degrees share the problem's own mesh, and a
     *     single degree has that mesh, and its elements halved and quartered.
     * @param degrees the degrees; without any, the problem's own
     * @throws InputException if the problem has no exact solution
     */
    public ConvergenceStudy(Problem problem, List<Mesh> meshes, List<Integer> degrees) {
        if (problem.exact().isEmpty()) {
            throw new InputException(
                    "exact",
                    "the case has no [exact] solution to measure errors against",
                    problem.response().isPresent()
                            ? "To check a frequency response, run it again with a higher scheme.degree, and compare."
                            : "Add one. Any smooth formula will do with equation.source = \"manufactured\".");
        }
        this.problem = problem;
        this.degrees = degrees.isEmpty() ? List.of(problem.degree()) : List.copyOf(new TreeSet<>(degrees));
        this.meshes = meshes.isEmpty()
                ? Stream.of(1, 2, 4)
                        .limit(this.degrees.size() > 1 ? 1 : 3)
                        .map(problem.mesh()::split)
                        .toList()
                : List.copyOf(meshes);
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
