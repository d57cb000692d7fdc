package org.shiftwave.solver.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.shiftwave.api.field.Field;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;

/**
 * Functions of position, sampled once at the nodes of each block. Equal blocks share their memory, so on a box a function of
 * one coordinate takes almost none. The padding repeats a block's first node, so a formula is never evaluated off the mesh.
 */
public final class BlockSamples {
    /** One of the functions. */
    public interface Column {
        /** Returns its value at one of some points, which the sampler has followed. */
        double at(PointSampler sampler, Points points, int point);
    }

    /** One function in one block, and its range there. Two are equal if their values are. */
    public record Block(Slice values, int length, double lower, double upper) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Block block
                    && Arrays.equals(
                            values.array(),
                            values.offset(),
                            values.offset() + length,
                            block.values.array(),
                            block.values.offset(),
                            block.values.offset() + block.length);
        }

        @Override
        public int hashCode() {
            long hash = 0;
            for (int i = 0; i < length; i++) {
                hash = Long.rotateLeft(hash, 5) * 31 + Double.doubleToLongBits(values.get(i));
            }
            return Long.hashCode(hash);
        }
    }

    /** Samples the columns on one thread. */
    public interface TileSampler {
        /** Writes each column's values in all the blocks of a tile, one block after the other. */
        void sample(Tile tile, double[][] values);
    }

    private final Grid grid;
    private final int columns;

    /** By tile, then by block and column. */
    private final Block[][] blocks;

    /** Samples some columns at the nodes. Their sampler holds the given fields. */
    public BlockSamples(Grid grid, Padding padding, List<Field> fields, List<Column> columns) {
        this(grid, columns.size(), grid.layout().volume(), false, new ConcurrentHashMap<>(), () -> {
            Rows rows = new Rows(grid);
            PointSampler sampler = PointSampler.careful(fields, rows.points());
            return (tile, values) -> {
                for (rows.start(tile); rows.next(); ) {
                    sampler.follow();
                    for (int column = 0; column < values.length; column++) {
                        for (int point = 0; point < rows.count(); point++) {
                            values[column][rows.offset(point)] =
                                    columns.get(column).at(sampler, rows.points(), point);
                        }
                    }
                }
                padding.repeatFirstNodes(tile, values);
            };
        });
    }

    /**
     * Stores columns with any number of entries in a block, each as one piece for a whole tile. They are all in its block 0.
     *
     * @param distinct the pieces that are stored already, to which it adds its own
     * @param samplers gives a sampler for each thread
     */
    public static BlockSamples byTile(
            Grid grid, int columns, int blockLength, Map<Block, Block> distinct, Supplier<TileSampler> samplers) {
        return new BlockSamples(grid, columns, blockLength, true, distinct, samplers);
    }

    private BlockSamples(
            Grid grid,
            int columns,
            int blockLength,
            boolean byTile,
            Map<Block, Block> distinct,
            Supplier<TileSampler> samplers) {
        this.grid = grid;
        this.columns = columns;
        blocks = new Block[grid.tiling().tiles().size()][];
        if (columns == 0) {
            return;
        }
        grid.tiling().setUp(() -> {
            TileSampler sampler = samplers.get();
            double[][] values =
                    new double[columns][grid.tiling().pitch() / grid.layout().elements() * blockLength];
            return tile -> {
                sampler.sample(tile, values);
                int length = (byTile ? tile.blocks() : 1) * blockLength;
                blocks[tile.id()] = new Block[(byTile ? 1 : tile.blocks()) * columns];
                Arrays.setAll(
                        blocks[tile.id()],
                        index -> share(new Slice(values[index % columns], index / columns * length), length, distinct));
            };
        });
    }

    /** Returns the stored block with these values, which it stores first if there is none. */
    private Block share(Slice values, int length, Map<Block, Block> distinct) {
        Block known = distinct.get(new Block(values, length, 0, 0));
        if (known != null) {
            return known;
        }
        Slice copy = grid.arena().allocate(length);
        double lower = values.get(0);
        double upper = lower;
        for (int i = 0; i < length; i++) {
            copy.set(i, values.get(i));
            lower = Math.min(lower, values.get(i));
            upper = Math.max(upper, values.get(i));
        }
        return distinct.computeIfAbsent(new Block(copy, length, lower, upper), block -> block);
    }

    /** Returns a column in one block. */
    public Block get(Tile tile, int block, int column) {
        return blocks[tile.id()][block * columns + column];
    }
}
