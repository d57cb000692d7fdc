package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.Comparator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;

/** This rank's elements, in the order of the whole mesh. */
public final class LocalElements {
    /** A tile's row of elements along x. */
    private record Row(Tile tile, int first, long number) {}

    private final Row[] rows;
    /** The elements before each row. */
    private final int[] starts;

    /** Lists a grid's. */
    public LocalElements(Grid grid) {
        rows = grid.tiling().tiles().stream()
                .flatMap(tile -> Arrays.stream(tile.elementsAtEnd(0, 0))
                        .mapToObj(first -> new Row(tile, first, grid.number(tile.meshIndices(first)))))
                .sorted(Comparator.comparingLong(Row::number))
                .toArray(Row[]::new);
        starts = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            starts[row + 1] = starts[row] + rows[row].tile.extent(0);
        }
    }

    /** Returns how many there are. */
    public int count() {
        return starts[rows.length];
    }

    /** Returns the tile that holds one. */
    public Tile tile(int local) {
        return rows[row(local)].tile;
    }

    /** Returns the number of one in its tile. */
    public int element(int local) {
        int row = row(local);
        return rows[row].first + local - starts[row];
    }

    private int row(int local) {
        int found = Arrays.binarySearch(starts, local);
        return found >= 0 ? found : -found - 2;
    }
}
