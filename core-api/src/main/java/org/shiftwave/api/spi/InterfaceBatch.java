package org.shiftwave.api.spi;

/** Nodes on faces between elements. The solver implements it. Each coefficient is the mean of its two traces. */
public interface InterfaceBatch extends FaceNodes {
    /** Returns the time of the stage. */
    double time();

    /** Returns the side that the normal points away from. */
    Traces lower();

    /** Returns the side that the normal points into. */
    Traces upper();
}
