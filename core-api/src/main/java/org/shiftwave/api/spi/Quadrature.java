package org.shiftwave.api.spi;

/** A family of quadrature rules on [-1, 1], one for each number of nodes. */
public interface Quadrature {
    /** Returns the nodes of the rule with {@code count} of them, in ascending order. */
    double[] nodes(int count);

    /** Returns the positive weights of the rule with {@code count} nodes. */
    double[] weights(int count);

    /** Returns the highest degree that the rule integrates exactly. A spectral operator needs 2 count - 3. */
    int exactness(int count);
}
