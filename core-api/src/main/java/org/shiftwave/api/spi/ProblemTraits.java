package org.shiftwave.api.spi;

/** What a plugin may know of a problem to say how well it suits it. The solver implements it. */
public interface ProblemTraits {
    /** Returns the largest Mach number at any node at the start, which is exactly 0 in a medium at rest. */
    double mach();

    /** Returns whether a, b, rho or the potential depends on time or on the fields. */
    default boolean coefficientsMove() {
        return false;
    }

    /** Returns whether there is a point source, around which the solution is not smooth. */
    boolean hasPointSource();

    /** Returns whether a point source moves, and so sweeps that roughness through the elements. */
    default boolean hasMovingSource() {
        return false;
    }

    /** Returns whether a boundary prescribes u, as {@code dirichlet} does. */
    boolean hasPrescribedValue();

    /** Returns the number of nodes along an element's axis, less one. */
    int degree();

    /** Returns whether each node's derivative uses its whole element, as a spectral operator's does. */
    boolean isSpectral();
}
