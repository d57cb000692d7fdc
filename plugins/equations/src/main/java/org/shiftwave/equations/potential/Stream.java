package org.shiftwave.equations.potential;

import java.util.Map;

/**
 * What drives the flow, in units of the stream's speed of sound.
 *
 * @param velocity the uniform stream
 * @param outflows the speed out through some boundaries, by their names
 * @param revolved whether the mesh is the section of a body of revolution
 */
@SuppressWarnings("ArrayRecordComponent") // The velocity is only read, and streams are never compared.
record Stream(double[] velocity, Map<String, Double> outflows, boolean revolved) {
    double speed() {
        return Math.sqrt(Multigrid.dot(velocity, velocity));
    }

    Gas gas() {
        return new Gas(Multigrid.dot(velocity, velocity));
    }
}
