package org.shiftwave.solver.grid;

import java.util.List;
import org.shiftwave.solver.mesh.Orientation;

/**
 * A few thousand nodes' worth of neighbouring elements: the unit of scheduling. It knows other tiles only by the values
 * that cross its {@link Border}s. Its elements are numbered from 0, and fill consecutive blocks.
 */
public final class Tile {
    private final int id;
    private final long[] elements;
    private final int rowLength;
    private final int[] place;
    private final int blocks;
    private final Seams seams;

    /**
     * How a tile's sides meet. On a box each element's neighbour along an axis is a fixed shift away. Otherwise the
     * pairs are listed.
     *
     * @param shifts by axis, the difference in number between neighbours, or 0 if there is no such rule
     * @param pairs the faces inside the tile that no shift covers
     * @param borders the sides that have their neighbour in another tile, or none
     */
    public record Seams(List<Integer> shifts, List<Pair> pairs, List<Border> borders) {}

    /**
     * A face between two elements of one tile.
     *
     * @param lower the element whose upper side it is
     * @param lowerAxis the axis of that side
     * @param upper the element whose lower side it is
     * @param upperAxis the axis of that side
     * @param orientation the way from the first side to the second
     */
    public record Pair(int lower, int lowerAxis, int upper, int upperAxis, Orientation orientation) {}

    Tile(int id, long[] elements, int rowLength, int[] place, int blockElements, Seams seams) {
        this.id = id;
        this.elements = elements;
        this.rowLength = rowLength;
        this.place = place;
        this.seams = seams;
        blocks = (elements.length + blockElements - 1) / blockElements;
    }

    /** Returns its number among this rank's tiles. */
    public int id() {
        return id;
    }

    /** Returns one of three coordinates among all ranks' tiles. Those of neighbours differ by at most 1. */
    public int place(int axis) {
        return place[axis];
    }

    /** Returns its number of elements. */
    public int elements() {
        return elements.length;
    }

    /** Returns the number in the whole mesh of one of its elements. */
    public long element(int index) {
        return elements[index];
    }

    long[] numbers() {
        return elements;
    }

    /** Returns how many elements {@link Rows} walks at once: on a box a row along x, and otherwise all. */
    public int rowLength() {
        return rowLength;
    }

    /** Returns its number of blocks. The last may be padded with empty elements. */
    public int blocks() {
        return blocks;
    }

    /** Returns how its sides meet. */
    public Seams seams() {
        return seams;
    }
}
