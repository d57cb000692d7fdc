package org.shiftwave.solver.layer;

import org.shiftwave.api.spi.FaceNodes;

/** Nodes on the boundary of the mesh that share one boundary condition. */
public interface ConditionNodes extends FaceNodes {
    /** Returns whether their condition lets waves leave. */
    boolean radiates();

    /** Returns whether their condition may lie in a layer. */
    boolean suitsLayers();

    /** Returns the name of their boundary. */
    String name();

    /** Returns the key that blames their condition. */
    String key();
}
