package org.shiftwave.api.mesh;

import java.util.List;

/**
 * A conforming mesh of intervals, quadrilaterals or hexahedra. Each cell is the image x(ξ) of the reference cell, in
 * which every ξ runs from -1 to 1. Two cells are neighbours where a side of each has the same vertices.
 *
 * <p>Cells may come in any order, turned any way, and be left-handed. It is immutable, and called from any thread.
 */
public interface Cells {
    /** Returns the number of axes, from 1 to 3. */
    int dimension();

    /** Returns the number of cells. */
    int count();

    /**
     * Returns the number, from 0, of the vertex at a corner of a cell. The solver keeps a table as long as the largest.
     *
     * @param corner from 0 to 2^dimension - 1; its bit k is set at the upper end of axis k
     */
    int vertex(int cell, int corner);

    /**
     * Computes where a point of a cell lies. The arrays may be longer than the dimension.
     *
     * @param xi the point in the reference cell; only read it
     * @param position takes x(ξ)
     * @param jacobian takes the exact derivatives: {@code jacobian[i][k]} is ∂x_i/∂ξ_k
     */
    void place(int cell, double[] xi, double[] position, double[][] jacobian);

    /** Returns the named sets of sides, which take boundary conditions. A side may be in several, or in none. */
    default List<Group> boundaries() {
        return List.of();
    }

    /** Returns the named sets of cells, which may have materials of their own. */
    default List<Group> regions() {
        return List.of();
    }

    /**
     * Returns motions that carry sides onto their periodic partners, in either direction. They count only for
     * boundaries that a problem makes periodic. The solver finds a plain translation between two groups by itself.
     */
    default List<Motion> periodicMotions() {
        return List.of();
    }

    /** Returns the number by which a user knows a cell, for messages: its tag in a file, or that of its parent. */
    default long tag(int cell) {
        return cell;
    }
}
