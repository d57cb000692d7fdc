package org.shiftwave.api.spi;

/**
 * A first derivative on [-1, 1] with the summation-by-parts property {@code H D + Dᵀ H = e_r e_rᵀ - e_l e_lᵀ}. H is the
 * diagonal of the weights; the traces e_l and e_r are the interpolation weights at -1 and 1.
 */
public interface Operator {
    /** Returns the nodes, in ascending order. */
    double[] nodes();

    /** Returns the positive weights, one for each node. */
    double[] weights();

    /** Returns one entry of D. */
    double derivative(int row, int column);

    /** Returns the weights, one for each node, that interpolate nodal values to a point of [-1, 1]. */
    double[] interpolation(double point);

    /** Returns the highest degree of polynomial that D differentiates exactly at every node. */
    int exactness();

    /** Returns the distance from the diagonal beyond which D is zero. The cost of applying D follows it. */
    default int bandwidth() {
        return nodes().length - 1;
    }
}
