package org.shiftwave.solver.sweep;

import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;

/**
 * Streams a tile that has left the cache back into it. Kernels hop between many short runs, which the processor cannot
 * foresee, so they would wait for memory a line at a time; and Java has no instruction to prefetch.
 */
final class Preloader {
    private static final int LINE = 8;
    private static final int[] COEFFICIENTS = Slots.coefficients();
    private static final int[] WEIGHTS = Slots.weights();

    private final Grid grid;
    private final int fields;
    private final long[] lastVisits;
    private final long cachedVisits;
    private long visits;

    /** Keeps the JIT from dropping the reads. */
    private long checksum;

    Preloader(Grid grid, int fields, CacheShare cache) {
        this.fields = fields;
        this.grid = grid;
        lastVisits = new long[grid.tiling().tiles().size()];
        cachedVisits = cache.holdsAll() ? Long.MAX_VALUE : 3 * cache.tiles();
    }

    /** Notes that this thread is about to work on a tile, and returns whether it last did so long ago. */
    boolean visit(Tile tile) {
        long absence = ++visits - lastVisits[tile.id()];
        lastVisits[tile.id()] = visits;
        return absence > cachedVisits;
    }

    /** Loads the first few registers, the faces and perhaps the coefficients of the tile that the first field's operands are bound to. A kernel that reads the coefficients in order streams them better itself. */
    void load(Tile tile, Operands operands, int registers, boolean coefficients) {
        for (int register = 0; register < registers; register++) {
            load(operands, Slots.register(register, Registers.U), 2 * fields * grid.length(tile));
        }
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            load(operands, Slots.face(face / 2, face % 2, 0), 2 * fields * grid.faceLength());
        }
        for (int slot : COEFFICIENTS) {
            load(operands, slot, coefficients ? grid.length(tile) : 0);
        }
        for (int slot : WEIGHTS) {
            load(operands, slot, grid.faceLength());
        }
    }

    private void load(Operands operands, int slot, int length) {
        double[] values = operands.array(slot);
        long sum = checksum;

        // A slot that is not in use has an empty array.
        for (int i = operands.offset(slot, 0), end = Math.min(values.length, i + length); i < end; i += LINE) {
            sum += Double.doubleToRawLongBits(values[i]);
        }
        checksum = sum;
    }
}
