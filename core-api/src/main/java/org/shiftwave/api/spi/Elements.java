package org.shiftwave.api.spi;

import java.util.Optional;
import org.shiftwave.api.field.Field;

/**
 * The whole mesh, for an equation that computes its coefficients on it. The solver implements it. Every process of a
 * cluster has all of it, with the elements in the same order. One thread may use it at a time.
 *
 * <p>Each element is the image x(ξ) of the reference cell. A list of {@code nodes}, ascending from -1 to 1, stands for their
 * tensor grid in each element, with the first axis running fastest.
 */
public interface Elements {
    /**
     * The boundary that a side of an element lies on.
     *
     * @param name its name
     * @param condition its condition. The axis of a body of revolution is {@linkplain Boundary#isSolid() solid}
     */
    record Side(String name, Boundary condition) {}

    /** Returns the number of space dimensions. */
    int dimension();

    /** Returns the number of elements. */
    int count();

    /** Returns the scheme's number of nodes along an element's axis, less one. */
    int degree();

    /** Returns the boundary that a side lies on, if any. Each face of a thin wall has one, and so has a periodic side. */
    Optional<Side> boundary(int element, Face side);

    /**
     * Computes where an element's nodes lie.
     *
     * @param positions takes x, by axis and node
     * @param gradients takes the derivatives of the inverse map: {@code gradients[k][i]} is ∂ξ_k/∂x_i at each node
     * @param volumes takes |det ∂x/∂ξ| at each node, without the circumference of a body of revolution
     */
    void place(int element, double[] nodes, double[][] positions, double[][][] gradients, double[] volumes);

    /** Returns a field of position at the nodes of all elements, element by element. */
    double[] values(Field field, double[] nodes);

    /**
     * Numbers the nodes of all elements from 0, element by element, so that those which meet across a face share a number.
     *
     * @param size the nodes along an axis, which must be symmetric and include both ends
     * @param periodic whether nodes also meet across periodic faces
     */
    int[] numbering(int size, boolean periodic);

    /**
     * Returns the field that is a polynomial in each element, and NaN outside the mesh. The solver evaluates it without a
     * search.
     *
     * @param values its values at the nodes of all elements, element by element; the field keeps the array
     */
    Field field(double[] nodes, double[] values);
}
