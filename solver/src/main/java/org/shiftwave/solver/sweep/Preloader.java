package org.shiftwave.solver.sweep;

import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.face.Ports;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;

/**
 * Streams a tile that has left the cache back into it. Kernels hop between many short runs, which the processor cannot
 * foresee, so they would wait for memory a line at a time; and Java has no instruction to prefetch.
 */
final class Preloader {
    private static final int LINE = 8;

    private final Grid grid;
    private final long[] lastVisits;
    private final long cachedVisits;
    private long visits;
    /** Keeps the JIT from dropping the reads. */
    private long checksum;

    Preloader(Grid grid) {
        this.grid = grid;
        lastVisits = new long[grid.tiling().tiles().size()];
        cachedVisits =
                Math.max(lastVisits.length <= 8 ? Long.MAX_VALUE : 0, 3L * Wavefront.CACHED_NODES / grid.longest());
    }

    /** Notes that this thread is about to work on a tile, and loads the tile if it has been long. */
    void visit(Tile tile, Registers registers, Ports ports) {
        visits++;
        if (visits - lastVisits[tile.id()] > cachedVisits) {
            for (int register = 0; register < Math.min(3, registers.count()); register++) {
                load(registers.fields(tile, register), 2 * grid.length(tile));
            }
            for (int face = 0; face < 2 * grid.dimension(); face++) {
                load(ports.box(face / 2, face % 2), 2 * grid.faceLength());
            }
        }
        lastVisits[tile.id()] = visits;
    }

    private void load(Slice slice, int length) {
        double[] values = slice.array();
        long sum = checksum;
        for (int i = slice.offset(), end = i + length; i < end; i += LINE) {
            sum += Double.doubleToRawLongBits(values[i]);
        }
        checksum = sum;
    }
}
