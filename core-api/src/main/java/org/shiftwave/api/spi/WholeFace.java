package org.shiftwave.api.spi;

import org.shiftwave.api.field.Field;

/**
 * All the nodes of one named boundary, side by side, in an order that follows from the mesh alone. A point on the edge of
 * several sides may have a node in each. The solver implements it. It makes its arrays anew in each call, so ask
 * once and keep them.
 */
public interface WholeFace extends FaceNodes {

    /** Returns the name of the boundary. */
    String name();

    /**
     * Returns the area for which each node stands, so that a sum with these weights is an integral over the face. About
     * an axis that is the area of a ring, and 0 on the axis itself.
     */
    double[] weights();

    /** Returns one component of a. */
    double[] shift(int axis);

    /** Returns one entry of b. */
    double[] b(int row, int column);

    /** Returns the damping. */
    double[] damping();

    /** Returns the equation's {@linkplain Equation#scale scale}, by which the u of a condition exceeds that of a solution. */
    double[] scale();

    /** Returns a field of position at the nodes. */
    double[] valuesOf(Field field);

    /** Takes the entries of a sparse matrix. Those at one place add up. */
    @FunctionalInterface
    interface Entries {
        /** Takes one entry. */
        void add(int row, int column, double value);
    }

    /**
     * Lists the matrix that takes nodal values f to v·∇f, with the gradient along the face. The result is continuous from side
     * to side, so it is the same for any flux between them, and at the rim a side uses its own values. The matrix's adjoint in
     * the {@link #weights} is thus minus a divergence through whose rim nothing flows.
     *
     * @param vector v, as {@code vector[axis][node]}
     * @param pinned whether the result is made 0 on the rim, so that no flux or condition there changes it either
     */
    void derivativeAlong(double[][] vector, boolean pinned, Entries entries);

    /**
     * Estimates, from below, the volume of the medium that each unit of the face's area has to itself where that is least.
     * In a duct it is the cross-section's area over the part of its perimeter that is no hard wall.
     */
    double depth();

    /** Returns the largest magnitude of nodal values anywhere on the face, also between the nodes. */
    double peak(double[] values);

    /**
     * Multiplies several vectors by the face's stiffness matrix K, which is symmetric. For nodal values f, K f is the
     * weights times potential·f - div(b ∇f), with both derivatives taken along the face. So the modes of the face solve
     * K f = ω² weights·rho·f. At the rim f is 0 where the adjoining condition {@linkplain Boundary#holdsValue() holds u},
     * and nothing flows out elsewhere. A node without weight follows from the others, and has no row or column.
     *
     * @param vectors the values, as {@code vectors[node][vector]}
     * @param products takes the result, in the same order
     */
    void stiffness(double[][] vectors, double[][] products);
}
