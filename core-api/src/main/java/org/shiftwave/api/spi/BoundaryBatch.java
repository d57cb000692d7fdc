package org.shiftwave.api.spi;

/** Boundary nodes with the solution and the data at one time. The solver implements it. */
public interface BoundaryBatch extends BoundaryNodes {
    /** The traces of the solution, or of the data, on a boundary. */
    interface Values extends Traces {
        /** Returns one component of the gradient G. */
        double[] gradient(int axis);

        /** Returns the drift along the face, T(G) = a·G - a_n (nᵀ b G) / b_nn, which is 0 in 1D. */
        double[] drift();
    }

    /** Returns the time of the stage. */
    double time();

    /** Returns the traces of the solution. The first pass knows only u. */
    Values inside();

    /** Returns the data: from the face's {@link BoundaryPlugin#DATA}, else from the exact solution, else 0. */
    Values data();

    /** Returns one variable of a {@link StatefulBoundary}'s state, at the time of the stage. */
    double[] state(int variable);

    /**
     * Returns the whole face, to a {@link NonlocalBoundary} after its first pass. A condition that asks for {@link
     * #laplacianAlong} cannot have it.
     */
    FaceValues whole();

    /**
     * Returns, as a new array, the Laplacian along the face of {@link #inside} or {@link #data}. That is the divergence
     * along the face of b G - (b n)(nᵀ b G) / b_nn, the part of b G that lies in the face.
     *
     * <p>That of the solution takes the scheme's own fluxes at the ends of each side: from the neighbour, or at a corner
     * from the other face's condition. {@link #derivativeAlong} knows neither, and may let corners grow. These fluxes
     * follow from the second pass, so only {@link StatefulBoundary#rates} may ask. A condition that does must ask in
     * every call, and cannot read its state in {@link Boundary#value}.
     */
    double[] laplacianAlong(Values of);
}
