package org.shiftwave.solver.medium;

import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;

/**
 * Walks over a tile's nodes, a grid line along x at a time. Along a row y and z stand still, and from row to row x
 * does, so a {@link Sampler} computes most of a formula far less often than once a node.
 */
public final class Rows {
    private final Grid grid;
    private final Layout layout;
    private final int mostElements;
    private final Points points;
    private final int[] offsets;
    private final IntToDoubleFunction alongX = this::coordinateAlongX;
    private Tile tile;
    /** The tile's first element along x that the rows cover, and how many they cover. */
    private int firstAlongX;

    private int elements;
    private int row;
    private int firstElement;
    private int firstNode;
    private int shift;

    /** Prepares for the tiles of a grid. */
    public Rows(Grid grid) {
        this(grid, grid.tiling().shape(0));
    }

    /** Prepares for rows of no more than that many elements. */
    Rows(Grid grid, int mostElements) {
        this.mostElements = mostElements;
        this.grid = grid;
        layout = grid.layout();
        points = new Points(grid.mesh(), mostElements * layout.size());
        offsets = new int[points.count()];
        tile = grid.tiling().tiles().get(0);
    }

    /** Goes to before the first row of a tile. */
    public void start(Tile next) {
        start(next, 0);
    }

    /** Goes to before the first row of the part of a tile that begins that many elements along x. */
    void start(Tile next, int first) {
        boolean moved = elements == 0 || next.start(0) + first != tile.start(0) + firstAlongX;
        tile = next;
        firstAlongX = first;
        elements = Math.min(mostElements, tile.extent(0) - first);
        row = -1;
        if (moved) {
            points.set(0, alongX);
        }
    }

    /** A row that is shorter than the longest repeats its last point. */
    private double coordinateAlongX(int point) {
        int within = Math.min(point, count() - 1);
        return grid.coordinate(
                0,
                tile.start(0) + firstAlongX + within / layout.size(),
                grid.element().node(within % layout.size()));
    }

    /** Goes to the next row, if there is one. */
    public boolean next() {
        row++;
        firstElement = row / layout.faceNodes() * tile.extent(0) + firstAlongX;
        firstNode = row % layout.faceNodes() * layout.size();
        if (firstElement >= tile.elements()) {
            return false;
        }
        for (int element = 0, point = 0; firstNode == 0 && element < elements; element++) {
            int start = layout.elementOffset(firstElement + element);
            for (int node = 0; node < layout.size(); node++) {
                offsets[point++] = start + layout.nodeOffset(node);
            }
        }
        shift = layout.nodeOffset(firstNode);
        for (int axis = 1; axis < grid.dimension(); axis++) {
            points.set(
                    axis,
                    grid.coordinate(
                            axis,
                            tile.meshIndex(firstElement, axis),
                            grid.element().node(layout.along(firstNode, axis))));
        }
        return true;
    }

    /** Returns the row's points, which may be more than {@link #count()}. */
    public Points points() {
        return points;
    }

    /** Returns the number of nodes in the row. */
    public int count() {
        return elements * layout.size();
    }

    /** Returns where a node of the row lies in a field of the tile. */
    public int offset(int point) {
        return offsets[point] + shift;
    }

    /** Returns the tile's element that a node of the row belongs to. */
    public int element(int point) {
        return firstElement + point / layout.size();
    }

    /** Returns the number, within its element, of the row's first node. */
    public int firstNode() {
        return firstNode;
    }

    /** Copies the row from a field of the tile. */
    public void gather(Slice field, double[] values) {
        for (int point = 0, count = count(); point < count; point++) {
            values[point] = field.get(offset(point));
        }
    }

    /** Copies a density along the row into a field of the tile, times the Jacobian. */
    public void scatterDensity(double[] values, Slice field) {
        for (int point = 0, count = count(); point < count; point++) {
            field.set(offset(point), values[point] * points.jacobian(point));
        }
    }
}
