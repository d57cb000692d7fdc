package org.shiftwave.analysis.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shiftwave.analysis.convergence.Meshes;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** Suggests a mesh whose operator is small enough for a dense eigenvalue problem. */
final class CoarserMesh {
    private CoarserMesh() {}

    static InputException refusal(Problem problem, long unknowns, int mostUnknowns) {
        Mesh mesh = problem.mesh();
        int[] counts = Meshes.counts(mesh).stream().mapToInt(Integer::intValue).toArray();
        int degree = problem.degree();
        // On a coarse mesh, absorbing layers reach every element, with two memory fields for each axis.
        int fields = problem.layerThickness() > 0 ? 2 + 2 * counts.length : 2;
        // A third of the limit takes seconds where the limit takes minutes.
        while (fields * nodes(counts, degree) > mostUnknowns / 3.0) {
            int longest = IntStream.range(0, counts.length)
                    .boxed()
                    .max(Comparator.comparingInt(axis -> counts[axis]))
                    .orElseThrow();
            if (counts[longest] > 2) {
                counts[longest] -= Math.max(1, counts[longest] / 16);
            } else if (degree > 1) {
                degree--;
            } else {
                break;
            }
        }
        String elements = Arrays.toString(counts).replace(" ", "");
        String suggestion = (Meshes.hasEqualElements(mesh)
                        ? "--set 'mesh.elements=" + elements + "'"
                        : "mesh.edges for " + elements + " elements")
                + (degree < problem.degree() ? " --set scheme.degree=" + degree : "");
        return new InputException(
                "mesh",
                "the operator has " + unknowns + " unknowns, and the limit for its dense matrix is " + mostUnknowns,
                "Take a coarser mesh, as with " + suggestion
                        + ", or raise --max-unknowns: the time grows as its cube.");
    }

    private static double nodes(int[] counts, int degree) {
        return Arrays.stream(counts)
                .mapToDouble(count -> count * (degree + 1.0))
                .reduce(1, (a, b) -> a * b);
    }
}
