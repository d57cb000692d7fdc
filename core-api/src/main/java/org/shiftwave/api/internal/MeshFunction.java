package org.shiftwave.api.internal;

/** A lambda of position that is far cheaper where the element of each point is known. It has no jump within an element. */
public interface MeshFunction {
    /** Writes its values at the engine's batch of points and returns true, or returns false if those are of another mesh. */
    boolean evaluate(Object points, double[] values);
}
