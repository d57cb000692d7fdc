package org.shiftwave.solver.grid;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The entries of a block that belong to no node: the gaps in its layout, and the elements that a tile's last block lacks. */
public final class Padding {
    private final int fullBlock;
    private final int volume;

    /** By the number of elements in a block. */
    private final int[][] entries;

    /** Lists the padding of a grid's blocks. */
    public Padding(Grid grid) {
        Layout layout = grid.layout();
        fullBlock = layout.elements();
        volume = layout.volume();
        entries = new int[fullBlock + 1][];
        IntStream.concat(
                        IntStream.of(fullBlock),
                        grid.tiling().tiles().stream().mapToInt(tile -> elements(tile, tile.blocks() - 1)))
                .distinct()
                .forEach(elements -> entries[elements] = unused(layout, elements));
    }

    private static int[] unused(Layout layout, int elements) {
        BitSet unused = new BitSet();
        unused.set(0, layout.volume());
        for (int element = 0; element < elements; element++) {
            for (int node = 0; node < layout.nodes(); node++) {
                unused.clear(layout.elementOffset(element) + layout.nodeOffset(node));
            }
        }
        return unused.stream().toArray();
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
                fill(tile, block, field, block * volume, field[block * volume]);
            }
        }
    }
}
