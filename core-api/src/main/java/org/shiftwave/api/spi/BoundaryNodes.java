package org.shiftwave.api.spi;

/** Nodes on one boundary of the mesh, with the whole medium. The solver implements it. */
public interface BoundaryNodes extends FaceNodes {
    /** Returns the side of their elements that the nodes lie on. On a box that is the face of the box. */
    Face face();

    /** Returns the name of the boundary that they lie on. */
    default String name() {
        return face().key();
    }

    /** Returns one component of a. */
    double[] shift(int axis);

    /** Returns one entry of b. */
    double[] b(int row, int column);

    /** Returns the square of the whole flow's Mach number, rho aᵀ b⁻¹ a. */
    double[] machSquared();
}
