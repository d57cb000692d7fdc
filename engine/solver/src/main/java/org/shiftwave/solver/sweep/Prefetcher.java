package org.shiftwave.solver.sweep;

import java.util.function.ObjIntConsumer;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.flux.InterfaceFlux;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.state.WaveFields;

/**
 * Streams a tile that has left the cache back into it. Kernels jump between many short runs, which the hardware
 * prefetcher cannot predict, so they would wait for memory a line at a time; and Java has no instruction to prefetch.
 */
final class Prefetcher implements ObjIntConsumer<Slice> {
    private static final int LINE = 8;

    /** In a block of this many nodes, the runs are long enough for the hardware prefetcher. */
    private static final int LONG_BLOCK = 2048;

    private static final int[] COEFFICIENTS = Slots.coefficients();

    private final Grid grid;
    private final int fields;
    private final long[] lastVisits;
    private final long cachedVisits;
    private long visits;

    /** Keeps the JIT from dropping the reads. */
    private long checksum;

    Prefetcher(Grid grid, int fields, CacheBudget cache) {
        this.fields = fields;
        this.grid = grid;
        lastVisits = new long[grid.tiling().tiles().size()];
        cachedVisits = cache.holdsAll() ? Long.MAX_VALUE : 3 * cache.tiles();
    }

    /** Records that this thread is about to work on a tile, and returns whether it last did so long ago. */
    boolean visit(Tile tile) {
        long absence = ++visits - lastVisits[tile.id()];
        lastVisits[tile.id()] = visits;
        return absence > cachedVisits;
    }

    /**
     * Loads the faces of the tile that the first field's operands are bound to and, in small blocks, its first few registers.
     *
     * @param coefficients whether to load those too; a kernel that reads them in order streams them better itself
     */
    void load(
            Tile tile,
            FaceExchange exchange,
            InterfaceFlux interfaceFlux,
            Operands operands,
            int registers,
            boolean coefficients) {
        if (grid.layout().volume() < LONG_BLOCK) {
            for (int register = 0; register < registers; register++) {
                load(operands, Slots.register(register, WaveFields.U), 2 * fields * grid.length(tile));
            }
        }
        exchange.forEachPersistent(this);
        for (int i = 0; coefficients && i < COEFFICIENTS.length; i++) {
            // One that moves is scratch, and the same for all blocks.
            boolean isStored = operands.offset(COEFFICIENTS[i], 1) > operands.offset(COEFFICIENTS[i], 0);
            load(operands, COEFFICIENTS[i], isStored ? grid.length(tile) : 0);
        }
        interfaceFlux.forEachStored(tile, this);
    }

    /** Loads a piece of memory of the exchange or of the interface flux. */
    @Override
    public void accept(Slice slice, int length) {
        load(slice.array(), slice.offset(), length);
    }

    private void load(Operands operands, int slot, int length) {
        load(operands.array(slot), operands.offset(slot, 0), length);
    }

    /** Reads four parts side by side, since the processor then fetches almost twice as fast. */
    private void load(double[] values, int start, int length) {
        // A slot that is not in use has an empty array.
        int part = Math.min(length, values.length - start) / (4 * LINE) * LINE;
        long sum = checksum;
        for (int i = start; i < start + part; i += LINE) {
            sum += Double.doubleToRawLongBits(values[i] + values[i + part])
                    + Double.doubleToRawLongBits(values[i + 2 * part] + values[i + 3 * part]);
        }
        checksum = sum;
    }
}
