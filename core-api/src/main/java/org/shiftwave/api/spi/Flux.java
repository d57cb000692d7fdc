package org.shiftwave.api.spi;

import java.util.Optional;

/**
 * How neighbouring elements are coupled: one value of u, and one of n·F, for both sides of each face node.
 *
 * <p>Both methods are pure functions of each node of the batch, called from any thread in any order. The solver
 * samples them before the run. If they never ask for the time and prove linear in the traces, it folds their weights
 * into its kernels; otherwise it calls them at every stage, which is slower.
 */
@FunctionalInterface
public interface Flux {
    /** The first pass: writes U* for each node. The default is the mean of the two sides. */
    default void value(InterfaceBatch face, double[] uStar) {
        double[] lower = face.lower().u();
        double[] upper = face.upper().u();
        for (int i = 0; i < face.size(); i++) {
            uStar[i] = 0.5 * (lower[i] + upper[i]);
        }
    }

    /** The second pass: writes n·F* for each node. */
    void flux(InterfaceBatch face, double[] fStar);

    /**
     * Returns the same flux as formulas, if it is linear in the traces. Where the coefficients depend on time or on the fields,
     * the solver compiles these, and evaluates them once for all fields. Without them it calls the two passes at every
     * stage, which is several times slower.
     */
    default Optional<JumpWeights> weights(FaceFormulas face) {
        return Optional.empty();
    }

    /**
     * Checks faces before the run. Where the medium is uniform, one face stands for all. Where it moves, a flux without
     * {@link #weights} is asked again at every step.
     *
     * @throws org.shiftwave.api.InputException to refuse a flow that this flux is not made for, with the cure
     */
    default void check(InterfaceBatch face) {}

    /** Returns whether it damps what the mesh does not resolve. The solver warns where a case needs that. */
    default boolean dissipates() {
        return false;
    }

    /** Returns whether it converges with a point source inside an element. The solver refuses that case if not. */
    default boolean suitsPointSources() {
        return dissipates();
    }

    /** Returns whether it may be linear. Return false if it is non-linear in a way that samples could miss. */
    default boolean mayBeLinear() {
        return true;
    }

    /**
     * Returns the flux to use in absorbing layers that a fast stream, or the mesh, crosses at a slant. There a penalty on
     * the jump in w beyond the upwind one can feed energy in. The default is this flux.
     */
    default Flux inSlantedLayers() {
        return this;
    }
}
