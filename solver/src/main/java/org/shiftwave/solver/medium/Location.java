package org.shiftwave.solver.medium;

import java.util.List;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.grid.Layout;

/**
 * A physical point found in the mesh. On a face, an edge or a corner it lies in several elements, which share it
 * equally.
 *
 * @param parts the elements that it lies in
 */
public record Location(List<Part> parts) implements Probe {
    /** The point in one element. */
    public static final class Part {
        private final int[] indices;
        private final double[][] weights;

        Part(int[] indices, double[][] weights) {
            this.indices = indices;
            this.weights = weights;
        }

        /** Returns the element's mesh indices. */
        public int[] indices() {
            return indices.clone();
        }

        /** Returns the interpolation weight of one of the element's nodes. */
        public double weight(Layout layout, int node) {
            double product = 1;
            for (int axis = 0; axis < weights.length; axis++) {
                product *= weights[axis][layout.along(node, axis)];
            }
            return product;
        }
    }
}
