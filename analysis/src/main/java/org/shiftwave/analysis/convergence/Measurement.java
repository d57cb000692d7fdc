package org.shiftwave.analysis.convergence;

import java.util.List;

/**
 * The error of one degree on one mesh.
 *
 * @param elements the number of elements along each axis
 * @param nodes the number of nodes
 * @param step the time step that was taken
 * @param error the L2 error at the end
 * @param limit what sets that error
 */
public record Measurement(List<Integer> elements, long nodes, double step, double error, Limit limit) {
    /** Copies the counts. */
    public Measurement {
        elements = List.copyOf(elements);
    }

    /** Returns the number of elements along the first axis, by which meshes are compared. */
    public int count() {
        return elements.get(0);
    }
}
