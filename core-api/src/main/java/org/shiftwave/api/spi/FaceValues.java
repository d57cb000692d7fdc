package org.shiftwave.api.spi;

/**
 * What a {@link NonlocalBoundary} sees of its {@link WholeFace} at the time of a stage. The solver implements it. The arrays
 * are valid only during the call, and must not be written.
 */
public interface FaceValues {

    /** Returns the place in the whole face of each of the batch's nodes. */
    int[] places();

    /** Returns the trace of the solution U at every node of the whole face. */
    double[] u();

    /** Returns one variable of a {@link StatefulBoundary}'s state at every node of the whole face. */
    double[] state(int variable);

    /** Returns the {@linkplain NonlocalBoundary#faceVariables() face state}. */
    double[] faceState();
}
