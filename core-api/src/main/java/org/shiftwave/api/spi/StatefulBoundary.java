package org.shiftwave.api.spi;

/**
 * A boundary condition with a state of its own: some numbers at each node of its face, such as the displacement of a
 * membrane, that obey differential equations in time.
 *
 * <p>The solver holds the state, and the plugin only says how fast it changes. The run's integrator advances it
 * together with the solution, and it counts in the error control, the automatic step, checkpoints and the spectrum.
 * Each of several coupled fields has a state of its own. Both passes read it from {@link BoundaryBatch#state}.
 */
public interface StatefulBoundary extends Boundary {
    /** Returns how many numbers each node holds. It must not change. */
    int variables();

    /**
     * Writes the derivative in time of each variable, as {@code rates[variable][node]}. The rates start at 0. It sees
     * what the second pass does, and like the passes it must depend on the batch alone.
     */
    void rates(BoundaryBatch face, double[][] rates);

    /**
     * Writes the state at time 0, as {@code state[variable][node]}. The default leaves it at 0. It sees what the first
     * pass does: the data, and u of the solution.
     */
    default void start(BoundaryBatch face, double[][] state) {}
}
