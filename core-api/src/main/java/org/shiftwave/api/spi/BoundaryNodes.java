package org.shiftwave.api.spi;

import java.util.Optional;

/** Nodes on one boundary of the mesh, with the whole medium. The solver implements it. */
public interface BoundaryNodes extends FaceNodes {
    /** Returns the side of their elements that the nodes lie on. On a box that is the face of the box. */
    Face face();

    /** Returns the name of the boundary that they lie on. */
    String name();

    /**
     * How absorbing layers stretch a derivative D = V·∇ along the flow V. It becomes D v - σ (ψ - B v), where B = M²/(1 - M²),
     * and the memory ψ changes at the rate of that stretched derivative less α (ψ - B v).
     */
    interface Stretch {
        /** Returns σ, which is 0 outside the layers. */
        double[] sigma();

        /** Returns α. */
        double[] alpha();

        /** Returns whether the layers stretch at a slant, as in a stream along no axis. That formula is then not exact. */
        boolean isSlanted();
    }

    /** Returns the stretch, to a {@link StatefulBoundary} with nodes in a layer and a flow. Its {@code check} is called again once that is known. */
    default Optional<Stretch> stretch() {
        return Optional.empty();
    }

    /** Returns one component of a. */
    double[] shift(int axis);

    /** Returns one entry of b. */
    double[] b(int row, int column);

    /** Returns the square of the whole flow's Mach number, rho aᵀ b⁻¹ a. */
    double[] machSquared();

    /**
     * Returns whether each node is a supersonic inflow, where a condition that lets waves leave must impose both u and w.
     * Those are the nodes with a_n &gt; s, and also some corners and edges that no wave from inside can reach although the
     * flow is subsonic across each of their faces.
     */
    default boolean[] supersonicInflow() {
        boolean[] inflow = new boolean[size()];
        for (int node = 0; node < inflow.length; node++) {
            inflow[node] = normalShift()[node] > soundSpeed()[node] * (1 + 1e-12);
        }
        return inflow;
    }

    /**
     * Returns, as a new array, one component of the gradient along the face, ∇f - n (n·∇f), of any values f at these
     * nodes. Summed over the axes, with f each component of a vector, it is that vector's divergence along the face.
     *
     * <p>It is the derivative of the scheme's operator within each element's side, which a batch always holds whole.
     * Neighbouring sides do not enter, as they do in {@link BoundaryBatch.Values#gradient} and {@link
     * BoundaryBatch#laplacianAlong}, so prefer those for derivatives of u. In 1D it is 0.
     */
    double[] derivativeAlong(int axis, double[] values);
}
