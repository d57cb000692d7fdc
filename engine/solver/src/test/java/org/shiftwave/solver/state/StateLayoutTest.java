package org.shiftwave.solver.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.StateVector;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.testing.Grids;
import org.shiftwave.solver.testing.Runs;

class StateLayoutTest {
    /** A new kind of block: two numbers of field 1 on each element, which lie in memory in reverse. */
    private static final class Pairs extends StateBlock {
        Pairs(Grid grid) {
            super("pairs", grid);
        }

        @Override
        public long size() {
            return 2 * grid.elements();
        }

        @Override
        public int length(Tile tile) {
            return 2 * tile.elements();
        }

        @Override
        public List<Segment> segments(Tile tile, int element) {
            return List.of(new Segment(2 * tile.element(element), 1, 2 * element, new int[] {1, 0}));
        }
    }

    private final Grid grid = Grids.of(Runs.unitBox(40, 30), 3, "wall", Runs.SCALAR);
    private final Pairs pairs = new Pairs(grid);
    private final StateLayout layout = new StateLayout(new WaveFields(grid, 2), List.of(pairs), 0, 2);
    private final double[] counting =
            IntStream.range(0, (int) layout.size()).asDoubleStream().toArray();

    private static double[] values(StateVector vector) {
        double[] values = new double[(int) vector.size()];
        vector.copyTo(values);
        return values;
    }

    @Test
    void aNewBlockFollowsTheFieldsAndTheHistoryFollowsAll() {
        long fields = 2 * 2 * grid.elements() * grid.layout().nodes();
        StateVector both = layout.vector(0, List.of(1));
        assertEquals(
                List.of(
                        Map.entry("fields", fields),
                        Map.entry("pairs", 2 * grid.elements()),
                        Map.entry("integrator's history", fields + 2 * grid.elements())),
                List.copyOf(both.blocks().entrySet()));
        both.copyFrom(IntStream.range(0, 2 * counting.length).asDoubleStream().toArray());
        assertArrayEquals(counting, values(layout.vector(0, List.of())));
        for (Tile tile : grid.tiling().tiles()) {
            assertEquals(
                    counting.length + fields + 2.0 * tile.element(0) + 1,
                    pairs.in(tile, 1).get(0));
            assertEquals(
                    (4.0 * tile.element(0) + 3) * grid.layout().nodes(),
                    layout.fields().half(tile, 0, 1, WaveFields.W).get(0));
        }
    }

    @Test
    void everyBlockIsCopiedAndScaledWithItsField() {
        layout.vector(0, List.of()).copyFrom(counting);
        int spare = layout.spare();
        for (Tile tile : grid.tiling().tiles()) {
            layout.copy(tile, 0, spare);
            layout.scale(tile, spare, field -> field == 1 ? -1 : 1);
        }
        double[] expected = new double[counting.length];
        Arrays.setAll(
                expected,
                i -> i >= layout.fields().size() || i / (2 * grid.layout().nodes()) % 2 == 1 ? -i : i);
        assertArrayEquals(expected, values(layout.vector(spare, List.of())));
        assertArrayEquals(counting, values(layout.vector(0, List.of())));
    }

    @Test
    void layersHaveABlockForEachAxis() {
        try (Engine engine = Runs.start(
                Runs.pulse(Runs.unitBox(4, 5), 3).absorb(0.2).step(0.001).end(0.01), Runs.SCALAR)) {
            assertEquals(
                    List.of(
                            Map.entry("fields", 20 * 32L),
                            Map.entry("layers along x", 10 * 32L),
                            Map.entry("layers along y", 8 * 32L)),
                    List.copyOf(engine.state().blocks().entrySet()));
        }
    }
}
