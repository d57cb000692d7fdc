package org.shiftwave.solver.face;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;

/**
 * The weights of a linear flux at every face node, in as little memory as they allow. One that is the same on all faces
 * between elements takes none, and two that are alike throughout a tile share theirs.
 */
final class FaceWeights {

    /** A weight that has one value on all of a tile's faces, and is stored only if it has another elsewhere. */
    private record Level(double value, IntBuffer places) {}

    private final Grid grid;
    private final int count;

    /** By tile, then by face and share. A weight that is zero throughout a tile is missing. */
    private final @Nullable Slice[][] stored;

    private final @Nullable Level[][] levels;

    /** For each weight its largest value, and the negative of its least. */
    private final double[] extremes;

    private final Slice zeros;
    private int[] varying = {};

    FaceWeights(Grid grid) {
        this.grid = grid;
        count = 2 * grid.dimension() * Share.COUNT;
        stored = new Slice[grid.tiling().tiles().size()][count];
        levels = new Level[stored.length][count];
        extremes = new double[2 * count];
        Arrays.fill(extremes, -Double.MAX_VALUE);
        zeros = grid.arena().allocate(grid.faceLength());
    }

    static int slot(int face, int share) {
        return Slots.weight(face / 2, face % 2, share);
    }

    /** Takes one weight on one side of a tile's elements. Different threads may fill different tiles. */
    void put(Tile tile, int face, int share, int[] places, double[] values) {
        int weight = face * Share.COUNT + share;
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        synchronized (extremes) {
            extremes[2 * weight] = Math.max(extremes[2 * weight], range.getMax());
            extremes[2 * weight + 1] = Math.max(extremes[2 * weight + 1], -range.getMin());
        }
        if (range.getMin() != range.getMax()) {
            store(tile.id(), weight, places, node -> values[node]);
        } else if (range.getMax() != 0) {
            levels[tile.id()][weight] = new Level(range.getMax(), IntBuffer.wrap(places));
        }
    }

    private void store(int tile, int weight, int[] places, IntToDoubleFunction values) {
        int first = weight - weight % Share.COUNT;
        stored[tile][weight] = Arrays.stream(stored[tile], first, first + Share.COUNT)
                .filter(other -> other != null
                        && IntStream.range(0, places.length)
                                .allMatch(node -> other.get(places[node]) == values.applyAsDouble(node)))
                .findFirst()
                .orElseGet(() -> {
                    Slice own = grid.arena().allocate(grid.faceLength());
                    for (int node = 0; node < places.length; node++) {
                        own.set(places[node], values.applyAsDouble(node));
                    }
                    return own;
                });
    }

    /** Ends the filling, and returns the weights that are uniform, by slot. It is collective. */
    Map<Integer, Double> settle() {
        grid.cluster().max(extremes);
        varying = IntStream.range(0, count)
                .filter(weight -> extremes[2 * weight] > -extremes[2 * weight + 1])
                .toArray();
        for (int tile = 0; tile < levels.length; tile++) {
            for (int weight : varying) {
                Level level = levels[tile][weight];
                if (level != null) {
                    store(tile, weight, level.places().array(), node -> level.value());
                }
            }
            Arrays.fill(levels[tile], null);
        }
        Map<Integer, Double> uniform = new HashMap<>();
        for (int weight = 0; weight < count; weight++) {
            if (Arrays.binarySearch(varying, weight) < 0) {
                double value = extremes[2 * weight];
                uniform.put(slot(weight / Share.COUNT, weight % Share.COUNT), value == -Double.MAX_VALUE ? 0 : value);
            }
        }
        return uniform;
    }

    /** Points the slots of the weights that vary at a tile. */
    void bind(Tile tile, Operands operands) {
        for (int weight : varying) {
            Slice own = stored[tile.id()][weight];
            operands.bind(
                    slot(weight / Share.COUNT, weight % Share.COUNT),
                    own == null ? zeros : own,
                    0,
                    grid.layout().elements());
        }
    }
}
