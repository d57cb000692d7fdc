package org.shiftwave.solver.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.codegen.ScalarLanes;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.testing.Grids;
import org.shiftwave.solver.testing.Runs;

class SchedulerTest {
    private static final int PHASES = 40;
    private static final Mesh MESH = Runs.unitBox(12, 10, 9);

    private static void sweep(Grid grid, FaceExchange[] exchanges, ObjIntConsumer<Tile> work) {
        // It only hands the workspaces on, so they need not exist.
        try (Scheduler scheduler = new Scheduler(
                grid, exchanges, List.of(), new Workspace[grid.tiling().threads()], new CacheBudget(4, false))) {
            scheduler.run(new Sweep() {
                @Override
                public int phases() {
                    return PHASES;
                }

                @Override
                public void run(Tile tile, int phase, Workspace workspace) {
                    work.accept(tile, phase);
                }
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "1, 3"})
    void eachTileDoesEachPhaseOnceAndAfterAllItsNeighboursHaveDoneTheLast(int threads, int ranks) {
        InMemoryCluster.run(ranks, cluster -> {
            Grid grid = Grids.of(MESH, 3, "periodic", new Settings(threads, cluster, true));
            FaceExchange[] exchanges = FaceExchange.all(ScalarLanes.INSTANCE, grid, 1, false);
            assertTrue(exchanges.length > 2);
            assertEquals(threads, grid.tiling().threads());
            int[] done = new int[exchanges.length];
            sweep(grid, exchanges, (tile, phase) -> {
                assertEquals(done[tile.id()]++, phase);
                for (int border = 0; border < tile.borders().size(); border++) {
                    Slice halo = exchanges[tile.id()].halo(border);
                    // The two ends of a link count differently, so a halo that was not swapped shows.
                    int sign = tile.borders().get(border).runs().get(0).side().isUpper() ? 1 : -1;
                    assertEquals(-sign * phase, (int) halo.get(0), "the phases that the neighbour has done");
                    halo.set(0, sign * (phase + 1));
                }
            });
            assertEquals(List.of(PHASES), Arrays.stream(done).distinct().boxed().toList());
            return ranks;
        });
    }

    @Test
    void aFailureOnOneTileStopsAllThreadsAndReachesTheCaller() {
        Grid grid = Grids.of(MESH, 3, "periodic", new Settings(3, Cluster.singleProcess(), true));
        IllegalStateException failure = new IllegalStateException("a plugin's fault");
        assertSame(
                failure,
                assertThrows(
                        IllegalStateException.class,
                        () -> sweep(grid, FaceExchange.all(ScalarLanes.INSTANCE, grid, 1, false), (tile, phase) -> {
                            if (phase == 5 && tile.id() == grid.tiling().tiles().size() - 1) {
                                throw failure;
                            }
                        })));
    }
}
