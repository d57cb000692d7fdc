package org.shiftwave.solver.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Arena;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Derivative;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.source.Sources;
import org.shiftwave.solver.state.StateLayout;

/** One thread's working memory: each field's slots, and scratch for one block, which stays in its cache. */
public final class Workspace {
    final Prefetcher prefetcher;
    final @Nullable ScratchPool scratchPool;
    final Sources.Evaluator sources;
    final @Nullable MediumStage medium;
    private final int thread;
    private final Operands[] operands;
    private final Grid grid;
    private @Nullable Rows rows;
    private int lastTile = -1;

    Workspace(
            int thread, Grid grid, SampledProblem sampled, StateLayout state, BlockKernels kernels, CacheBudget cache) {
        this.thread = thread;
        this.grid = grid;
        operands = new Operands[state.fields().count() + state.locals().count()];
        Arrays.setAll(operands, field -> withScratch(grid, state.registers(), sampled.layers()));
        sources = sampled.sources().new Evaluator(operands, kernels.bothPasses != null);
        medium = sampled.medium()
                .moving()
                .map(moving -> new MediumStage(
                        grid, moving, sampled.interfaceFlux().programs(), kernels.meanValue.get(), operands))
                .orElse(null);
        prefetcher = new Prefetcher(grid, state.fields().count(), cache);
        scratchPool = cache.holdsAll() ? null : new ScratchPool(state, cache);
    }

    private static Operands withScratch(Grid grid, int registers, Layers layers) {
        Operands operands = new Operands(Slots.count(registers));
        operands.bind(Slots.PANEL, grid.arena().allocate(Derivative.panelLength(grid.layout())), 0, 0);
        int[] slots =
                IntStream.concat(passSlots(grid), layerSlots(grid, layers)).toArray();
        int spacing = Arena.staggered(grid.layout().volume());
        Slice scratch = grid.arena().allocate(slots.length * spacing);
        for (int i = 0; i < slots.length; i++) {
            operands.bind(slots[i], scratch, i * spacing, 0);
        }
        return operands;
    }

    private static IntStream passSlots(Grid grid) {
        IntStream.Builder slots = IntStream.builder().add(Slots.RATE_U).add(Slots.RATE_W);
        IntStream.range(0, grid.dimension()).map(Slots::gradient).forEach(slots);
        return slots.add(Slots.SPARE).build();
    }

    private static IntStream layerSlots(Grid grid, Layers layers) {
        IntStream.Builder slots = IntStream.builder();
        if (layers.areOblique() || (layers.exist() && grid.geometry().hasMetric())) {
            slots.add(Slots.COMPONENT);
        }
        if (layers.areOblique()) {
            slots.add(Slots.PAIR);
        }
        IntStream.range(0, 2 * layers.axes())
                .map(i -> Slots.memoryRate(i / 2, i % 2))
                .forEach(slots);
        return slots.build();
    }

    /** Tells the kernels that the scratch arrays of the passes lie equally far apart. */
    static Storage storage(Grid grid) {
        return Storage.series(
                passSlots(grid).toArray(), Arena.staggered(grid.layout().volume()));
    }

    /** Moves to a tile, and returns whether the slots of the registers and coefficients must be bound anew. */
    boolean moveTo(Tile tile) {
        boolean moved = tile.id() != lastTile;
        lastTile = tile.id();
        return moved || scratchPool != null;
    }

    /** Returns the thread's number, from 0. */
    public int thread() {
        return thread;
    }

    /** Returns its slots for one field. A local field has only U, its rate and its registers. */
    public Operands operands(int field) {
        return operands[field];
    }

    /** Returns its iterator over rows of nodes. */
    public Rows rows() {
        if (rows == null) {
            rows = Rows.repeated(grid);
        }
        return rows;
    }
}
