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
    default double[] state(int variable) {
        throw new UnsupportedOperationException("these nodes hold no state");
    }
}
