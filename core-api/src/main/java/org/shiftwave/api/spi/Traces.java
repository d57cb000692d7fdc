package org.shiftwave.api.spi;

/**
 * The solution on one side of a batch of face nodes. The solver implements it. The first pass knows only
 * {@link #u()}, since the others follow from its result.
 */
public interface Traces {
    /** Returns the trace of the solution U. */
    double[] u();

    /** Returns the trace of the momentum W. */
    double[] w();

    /** Returns the trace of n·F, where F = a W + b G and G is the discrete gradient. */
    double[] flux();

    /** Returns the trace of the conormal derivative n·(b G). */
    double[] conormal();
}
