package org.shiftwave.solver.grid;

import java.util.Arrays;

/**
 * A small box of elements: the unit of scheduling, which knows its neighbours only by their face traces. Its elements
 * are numbered with x running fastest, and fill consecutive blocks. Missing axes have one element.
 */
public final class Tile {
    private final int id;
    private final int[] place;
    private final int[] start;
    private final int[] extent;
    private final int blocks;

    Tile(int id, int[] place, int[] start, int[] extent, int blockElements) {
        this.id = id;
        this.place = place;
        this.start = start;
        this.extent = extent;
        blocks = (elements() + blockElements - 1) / blockElements;
    }

    /** Returns its number among this rank's tiles. */
    public int id() {
        return id;
    }

    /** Returns its place along an axis of the grid of all ranks' tiles. */
    public int place(int axis) {
        return place[axis];
    }

    /** Returns the mesh index of its first element along an axis. */
    public int start(int axis) {
        return start[axis];
    }

    /** Returns its elements along an axis. */
    public int extent(int axis) {
        return extent[axis];
    }

    /** Returns its number of elements. */
    public int elements() {
        return extent[0] * extent[1] * extent[2];
    }

    /** Returns its number of blocks. The last may be padded with empty elements. */
    public int blocks() {
        return blocks;
    }

    /** Returns the difference in number between neighbouring elements along an axis. */
    public int step(int axis) {
        return axis == 0 ? 1 : axis == 1 ? extent[0] : extent[0] * extent[1];
    }

    /** Returns the mesh index along an axis of one of its elements. */
    public int meshIndex(int element, int axis) {
        return start[axis] + element / step(axis) % extent[axis];
    }

    /** Returns the mesh indices of one of its elements. */
    public int[] meshIndices(int element) {
        return new int[] {meshIndex(element, 0), meshIndex(element, 1), meshIndex(element, 2)};
    }

    /** Returns the number of the element with these mesh indices. */
    public int elementAt(int[] indices) {
        return indices[0] - start[0] + step(1) * (indices[1] - start[1]) + step(2) * (indices[2] - start[2]);
    }

    /** Returns the elements at its lower (0) or upper (1) end of an axis, in ascending order. */
    public int[] elementsAtEnd(int axis, int side) {
        int step = step(axis);
        int[] found = new int[elements() / extent[axis]];
        Arrays.setAll(found, i -> i / step * step * extent[axis] + side * (extent[axis] - 1) * step + i % step);
        return found;
    }
}
