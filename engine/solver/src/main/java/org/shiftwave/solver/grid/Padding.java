package org.shiftwave.solver.grid;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The entries of a block that belong to no node: the gaps in its layout, and the elements that a tile's last block lacks. */
public final class Padding {
    private final int fullBlock;
    private final int length;

    /** By the number of elements in a block. */
    private final int[][] entries;

    /** Lists the padding of a grid's blocks. */
    public Padding(Grid grid) {
        this(
                grid,
                grid.layout().volume(),
                grid.layout().nodes(),
                (element, node) ->
                        grid.layout().elementOffset(element) + grid.layout().nodeOffset(node));
    }

    private Padding(Grid grid, int length, int nodes, IntBinaryOperator place) {
        fullBlock = grid.layout().elements();
        this.length = length;
        entries = new int[fullBlock + 1][];
        IntStream.concat(
                        IntStream.of(fullBlock),
                        grid.tiling().tiles().stream().mapToInt(tile -> elements(tile, tile.blocks() - 1)))
                .distinct()
                .forEach(elements -> entries[elements] = unused(elements, nodes, place));
    }

    /** Lists the padding of one side of a block, which is laid out as {@code [face node][element]} in whole vectors. */
    public static Padding ofFaces(Grid grid) {
        Layout layout = grid.layout();
        return new Padding(
                grid,
                Layout.roundUp(layout.faceNodes() * layout.elements(), layout.lanes()),
                layout.faceNodes(),
                (element, node) -> node * layout.elements() + element);
    }

    private int[] unused(int elements, int nodes, IntBinaryOperator place) {
        BitSet unused = new BitSet();
        unused.set(0, length);
        for (int element = 0; element < elements; element++) {
            for (int node = 0; node < nodes; node++) {
                unused.clear(place.applyAsInt(element, node));
            }
        }
        return unused.stream().toArray();
    }

    /** Returns the entries of a block, padding included. */
    public int length() {
        return length;
    }

    private int elements(Tile tile, int block) {
        return Math.min(fullBlock, tile.elements() - block * fullBlock);
    }

    /** Sets those of a block that starts at an offset of an array. */
    public void fill(Tile tile, int block, double[] array, int offset, double value) {
        for (int entry : entries[elements(tile, block)]) {
            array[offset + entry] = value;
        }
    }

    /** Gives those of each block its first node's value, in some fields of a tile. */
    public void repeatFirstNodes(Tile tile, double[][] fields) {
        for (double[] field : fields) {
            for (int block = 0; block < tile.blocks(); block++) {
                fill(tile, block, field, block * length, field[block * length]);
            }
        }
    }
}
