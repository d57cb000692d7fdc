package org.shiftwave.analysis.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.problem.Mesh;

/** Finer and coarser versions of a mesh. */
public final class Meshes {
    private Meshes() {}

    /** Returns the number of elements along each axis. */
    public static List<Integer> counts(Mesh mesh) {
        return IntStream.range(0, mesh.dimension()).mapToObj(mesh::elements).toList();
    }

    /**
     * Returns a mesh with this many elements along the first axis. The other axes keep their ratio to it, as nearly as
     * whole numbers can.
     *
     * @throws InputException if the elements are unequal, so that no count describes them
     */
    public static Mesh withCount(Mesh mesh, int count) {
        int dimension = mesh.dimension();
        double[] lower = new double[dimension];
        double[] upper = new double[dimension];
        int[] counts = new int[dimension];
        for (int axis = 0; axis < dimension; axis++) {
            lower[axis] = mesh.edge(axis, 0);
            upper[axis] = mesh.edge(axis, mesh.elements(axis));
            counts[axis] = (int) Math.max(1, Math.rint((double) count * mesh.elements(axis) / mesh.elements(0)));
        }
        if (!hasEqualElements(mesh)) {
            throw new InputException(
                    "mesh.edges",
                    "the elements are unequal, so a count cannot refine them",
                    "Give equal ones instead: --set mesh.edges= --set mesh.lower=" + list(Arrays.toString(lower))
                            + " --set mesh.upper=" + list(Arrays.toString(upper)) + " --set mesh.elements="
                            + list(counts(mesh).toString()) + " (mesh.map can grade them). Or keep this mesh and "
                            + "give only --degrees.");
        }
        Mesh box = Mesh.box(lower, upper, counts);
        return mesh.map().isEmpty() ? box : box.mapped(mesh.map());
    }

    /** Returns whether the elements along each axis are equal, up to rounding. */
    public static boolean hasEqualElements(Mesh mesh) {
        return IntStream.range(0, mesh.dimension())
                .allMatch(axis -> IntStream.range(1, mesh.elements(axis))
                        .allMatch(element -> Math.abs(mesh.width(axis, element) / mesh.width(axis, 0) - 1) < 1e-9));
    }

    private static String list(String entries) {
        return "'" + entries.replace(" ", "") + "'";
    }
}
