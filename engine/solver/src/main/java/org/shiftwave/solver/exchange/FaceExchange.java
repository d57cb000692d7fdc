package org.shiftwave.solver.exchange;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.mesh.BoxTopology;

/**
 * Carries the values on the faces of one tile's elements to the other side of those faces.
 *
 * <p>Each side of the elements, such as the upper one along the first axis, has a <em>face buffer</em>. It holds one of
 * the grid's face fields for each channel of each coupled field. Kernels read from it what the neighbour sent, and write
 * to it what is to be sent. Sending copies the entries on each {@link Border} to that border's <em>halo</em>. The
 * scheduler swaps the halo with the one opposite, or a boundary condition overwrites it. Receiving copies it back.
 *
 * <pre>
 *        tile A                              tile B
 *    +-------------+                     +-------------+
 *    | face buffer | -- halo     halo -- | face buffer |
 *    +-------------+         swap        +-------------+
 * </pre>
 *
 * A phase calls {@link #enter}, {@link #receive()}, each block's {@link #receive(int)} and {@link #send(int)}, and
 * {@link #send()}. An implementation copies either the whole tile or block by block, and ignores the other calls.
 */
public abstract sealed class FaceExchange permits BoxExchange, UnstructuredExchange {
    /** The values that cross one face: one for each node, channel and field. */
    final int rows;

    private final Slice[] halos;
    private final int[] lengths;

    /** Takes a halo for each border, with room for that many faces. */
    FaceExchange(int rows, int[] faces, Slice[] halos) {
        this.rows = rows;
        this.halos = halos;
        lengths = Arrays.stream(faces).map(count -> count * rows).toArray();
    }

    /**
     * Allocates the exchange of each tile. It is collective.
     *
     * @param channels the channels, times the fields
     * @param wholeTile whether the face buffers must hold a whole tile's values at once, since more than kernels use them
     */
    public static FaceExchange[] all(Lanes lanes, Grid grid, int channels, boolean wholeTile) {
        if (grid.domain().topology() instanceof BoxTopology) {
            int rows = channels * grid.layout().faceNodes();
            return grid.tiling().tiles().stream()
                    .map(tile -> new BoxExchange(grid, tile, rows))
                    .toArray(FaceExchange[]::new);
        }
        return UnstructuredExchange.allocate(lanes, grid, channels, wholeTile);
    }

    /** Returns the halo of one of the tile's borders. */
    public final Slice halo(int border) {
        return halos[border];
    }

    /** Returns the doubles in a halo. */
    public final int length(int border) {
        return lengths[border];
    }

    /** Swaps a halo with the one that faces it. */
    public final void swap(int border, FaceExchange other, int otherBorder) {
        Slice own = halos[border];
        halos[border] = other.halos[otherBorder];
        other.halos[otherBorder] = own;
    }

    /** Returns the number of borders. */
    final int borders() {
        return halos.length;
    }

    /** Returns the distance in a halo from one face to the next. */
    public abstract int faceStep();

    /** Returns the distance in a border's halo from one of a face's values to the next. */
    public abstract int rowStep(int border);

    /** Returns the face buffer on one side of all the elements, by its {@link Sides#index}. */
    public abstract Slice faceBuffer(int side);

    /** Returns the distance in a face buffer from one block to the next. */
    public abstract int bufferStride();

    /** Returns what is known about the slots of the face buffers' shares. */
    public Storage storage() {
        return Storage.PLAIN;
    }

    /** Passes to a visitor the memory that holds the faces' values from one phase to the next, each piece with its length. */
    public abstract void forEachPersistent(ObjIntConsumer<Slice> visitor);

    /** Forgets what a step that overflowed has left. The padding would hand it on from step to step, since 0 times it is no number. */
    public void clear() {
        forEachPersistent(FaceExchange::clear);
    }

    static void clear(Slice slice, int length) {
        Arrays.fill(slice.array(), slice.offset(), slice.offset() + length, 0);
    }

    /** Begins a phase on one of the threads. */
    public void enter(int thread) {}

    /** Moves what has come through the halos into the face buffers, before the first block. */
    public abstract void receive();

    /** Does so for one block, just before its kernels. */
    public void receive(int block) {}

    /** Delivers what one block has just left in the face buffers. */
    public void send(int block) {}

    /** Delivers what the elements left in the face buffers, after the last block. */
    public abstract void send();
}
