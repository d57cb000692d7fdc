package org.shiftwave.api.spi;

/** Nodes on one face of the box, with the whole medium. The solver implements it. */
public interface BoundaryNodes extends FaceNodes {
    /** Returns the face that the nodes lie on. */
    Face face();

    /** Returns one component of a. */
    double[] shift(int axis);

    /** Returns one entry of b. */
    double[] b(int row, int column);

    /** Returns the square of the whole flow's Mach number, rho aᵀ b⁻¹ a. */
    double[] machSquared();
}
