package org.shiftwave.solver.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.solver.cluster.Cluster;

/** The mesh cut into a grid of tiles, and those that this rank holds. No result depends on the cuts. */
public final class Tiling {
    /** A tile has about this many nodes: enough to spread the cost of scheduling it, few enough to stay in cache. */
    private static final int TILE_NODES = 6400;
    /** A thread is worth starting only for this many nodes. */
    private static final int THREAD_NODES = 6000;

    private static final double TOLERABLE_PADDING = 1.13;
    private static final int MANY_ROWS = 64;

    private final Layout layout;
    private final Division division;
    private final int[] shape = new int[3];
    private final int[][] cuts = new int[3][];
    private final int[][] pieceOf = new int[3][];
    private final List<Tile> tiles = new ArrayList<>();
    private final Map<Long, Tile> byNumber = new HashMap<>();
    private final int threads;

    /** Cuts a mesh, whose three counts of elements are 1 on missing axes. It is collective. */
    public Tiling(int[] elements, Layout layout, int allowedThreads, Cluster cluster) {
        this.layout = layout;
        division = new Division(elements, cluster.size());
        long piece = (long) division.longest(0) * division.longest(1) * division.longest(2);
        int useful = (int) Math.max(1, Math.min(allowedThreads, piece * layout.nodes() / THREAD_NODES));
        // Neighbouring tiles must match, so all ranks cut for the same number of threads.
        double[] mostThreads = {useful};
        cluster.max(mostThreads);
        chooseShape(mostThreads[0] == 1 ? piece : piece / (4 * (long) mostThreads[0]));
        for (int axis = 0; axis < 3; axis++) {
            cut(axis, elements[axis]);
        }
        collectTiles(cluster.rank());
        threads = Math.min(useful, tiles.size());
    }

    /** Fills x first, then y, then z: thin tiles let the stages follow each other closely. */
    private void chooseShape(long mostElements) {
        int budget = (int) Math.max(layout.elements(), Math.min(mostElements, TILE_NODES / layout.nodes()));
        int elements = 1;
        for (int axis = 0; axis < 3; axis++) {
            int length = division.longest(axis);
            int parts = (int) Math.max(1, Math.round((double) length * elements / budget));
            if (axis == 0 && keepsRowsWhole(budget, mostElements)) {
                parts = 1;
            }
            int extent = (length + parts - 1) / parts;
            if (axis == 0 && parts > 1) {
                // Then only the last tile of a row ends in a part of a block.
                extent = Math.min(length, Layout.roundUp(extent, layout.elements()));
            }
            if (axis > 0 && 2 * elements > budget) {
                extent = 1;
            }
            while (extent < length
                    && elements * extent < 4 * budget
                    && Layout.roundUp(elements * extent, layout.elements()) > TOLERABLE_PADDING * elements * extent) {
                extent++;
            }
            shape[axis] = extent;
            elements *= extent;
        }
    }

    /** The wavefront holds a few tiles across a plane all at once. As one tile, they are read in longer runs. */
    private boolean keepsRowsWhole(int budget, long mostElements) {
        return layout.dimension() == 2
                && division.longest(0) <= Math.min(4L * budget, mostElements)
                && division.longest(1) >= MANY_ROWS;
    }

    private void cut(int axis, int elements) {
        IntStream.Builder starts = IntStream.builder();
        IntStream.Builder pieces = IntStream.builder();
        for (int piece = 0; piece < division.pieces(axis); piece++) {
            for (int at = division.start(axis, piece); at < division.start(axis, piece + 1); at += shape[axis]) {
                starts.add(at);
                pieces.add(piece);
            }
        }
        cuts[axis] = starts.add(elements).build().toArray();
        pieceOf[axis] = pieces.build().toArray();
    }

    private void collectTiles(int rank) {
        for (int z = 0; z < count(2); z++) {
            for (int y = 0; y < count(1); y++) {
                for (int x = 0; x < count(0); x++) {
                    int[] place = {x, y, z};
                    if (owner(place) == rank) {
                        int[] start = new int[3];
                        int[] extent = new int[3];
                        Arrays.setAll(start, axis -> cuts[axis][place[axis]]);
                        Arrays.setAll(extent, axis -> cuts[axis][place[axis] + 1] - start[axis]);
                        Tile tile = new Tile(tiles.size(), place, start, extent, layout.elements());
                        tiles.add(tile);
                        byNumber.put(number(place), tile);
                    }
                }
            }
        }
    }

    /** Returns this rank's tiles, in the order of their ids. */
    public List<Tile> tiles() {
        return tiles;
    }

    /** Returns how many threads are worth using on them. */
    public int threads() {
        return threads;
    }

    /** Returns the number of tiles along an axis, on all ranks. */
    public int count(int axis) {
        return pieceOf[axis].length;
    }

    /** Returns the most elements that a tile has along an axis. */
    public int shape(int axis) {
        return shape[axis];
    }

    /** Returns the most elements that a tile has, rounded up to whole blocks. */
    public int pitch() {
        return Layout.roundUp(shape[0] * shape[1] * shape[2], layout.elements());
    }

    /** Returns a number for the tile at a place that is the same on all ranks. */
    public long number(int[] place) {
        return place[0] + count(0) * (place[1] + (long) count(1) * place[2]);
    }

    /** Returns the rank that holds the tile at a place. */
    public int owner(int[] place) {
        return division.owner(pieceOf[0][place[0]], pieceOf[1][place[1]], pieceOf[2][place[2]]);
    }

    /** Returns the tile at a place, if this rank holds it. */
    public Optional<Tile> at(int[] place) {
        return Optional.ofNullable(byNumber.get(number(place)));
    }

    /** Returns the tile with the element at these mesh indices, if this rank holds it. */
    public Optional<Tile> holding(int[] indices) {
        int[] place = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            int found = Arrays.binarySearch(cuts[axis], indices[axis]);
            place[axis] = found >= 0 ? found : -found - 2;
        }
        return at(place);
    }
}
