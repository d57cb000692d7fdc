package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.boundary.BoundaryPatches;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.flux.InterfaceFlux;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.PointKernels;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.medium.NodalMedium;
import org.shiftwave.solver.state.LayerMemory;
import org.shiftwave.solver.state.StateBlock;
import org.shiftwave.solver.state.StateLayout;
import org.shiftwave.solver.state.WaveFields;

/** The semi-discrete problem on this rank. It owns the state, the kernels and the threads. */
public final class Discretisation implements AutoCloseable {

    private final Grid grid;

    private final Layers layers;

    private final BoundaryPatches boundaries;
    private final StateLayout state;
    private final TileEvaluator evaluator;
    private final BlockKernels kernels;
    private final LayerStage layerStage;
    private final Scheduler scheduler;
    private final Optional<MediumWatch> watch;
    private final NodalMedium medium;

    /** Allocates the state and starts the threads. */
    public Discretisation(Lanes lanes, Grid grid, SampledProblem sampled, int registerCount) {
        this.grid = grid;
        int fields = sampled.fields();
        layers = sampled.layers();
        medium = sampled.medium();
        InterfaceFlux interfaceFlux = sampled.interfaceFlux();
        boundaries = sampled.boundaries();
        LayerMemory[] memories = new LayerMemory[layers.axes()];
        Arrays.setAll(memories, axis -> new LayerMemory(grid, layers, axis, fields));
        List<StateBlock> others = new ArrayList<>(List.of(memories));
        others.add(boundaries.states());
        state = new StateLayout(
                new WaveFields(grid, fields), others, sampled.sources().localFields(), registerCount);
        FaceExchange[] exchanges = FaceExchange.all(
                lanes,
                grid,
                (interfaceFlux.channels() - 1) * fields + TileEvaluator.tracedFields(sampled),
                !interfaceFlux.isLinear() || boundaries.mayReadFaceBuffers());
        Storage known = sampled.medium()
                .storage()
                .and(interfaceFlux.storage())
                .and(exchanges[0].storage())
                .and(Workspace.storage(grid));
        Storage storage = grid.isLarge() ? known : known.withoutSeries();
        kernels = new BlockKernels(
                lanes,
                grid,
                storage,
                interfaceFlux.isLinear(),
                layers.exist(),
                sampled.sources().useGradients());
        layerStage = new LayerStage(lanes, grid, storage, layers, sampled.incident(), memories, registerCount);
        evaluator = new TileEvaluator(grid, sampled, state, exchanges, kernels, layerStage);
        CacheBudget cache = CacheBudget.of(grid);
        Workspace[] workspaces = new Workspace[grid.tiling().threads()];
        Arrays.setAll(workspaces, thread -> new Workspace(thread, grid, sampled, state, kernels, cache));
        scheduler = new Scheduler(grid, exchanges, boundaries.sharedFaces(), workspaces, cache);
        watch = sampled.medium().moving().map(moving -> new MediumWatch(grid.cluster(), scheduler));
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns the absorbing layers. */
    public Layers layers() {
        return layers;
    }

    /** Returns the boundary conditions. */
    public BoundaryPatches boundaries() {
        return boundaries;
    }

    /** Returns the state. */
    public StateLayout state() {
        return state;
    }

    /** Returns the coefficients. */
    public NodalMedium medium() {
        return medium;
    }

    /** Returns what has been measured of the medium, if that moves. */
    public Optional<MediumWatch> watch() {
        return watch;
    }

    /** Returns the scheduler. */
    public Scheduler scheduler() {
        return scheduler;
    }

    /** Returns the maker of kernels that work node by node. */
    public PointKernels pointKernels() {
        return kernels.points;
    }

    /** Returns the kernel that turns a block's G into F and the rate of U. */
    public Kernel fluxes() {
        return kernels.fluxes;
    }

    /** Prepares a stage for a {@link StepSweep}. */
    public StageKernels compile(Stage stage) {
        return new StageKernels(stage, kernels, layerStage.axes());
    }

    /** Starts the layers' memory of U (pass 0) or of F (pass 1) at β times that field. It is collective. */
    public void startMemory(int pass) {
        if (layers.exist()) {
            inspect(0, 0, true, (tile, block, field, workspace) -> {
                kernels.fluxes.run(workspace.operands(field), block);
                layerStage.start(tile, block, field, workspace.operands(field), pass);
            });
        }
    }

    /** Starts the states of the boundary conditions, once register 0 holds U. */
    public void startBoundaries() {
        if (boundaries.haveStates()) {
            scheduler.forEachTile(evaluator::startBoundaries);
        }
    }

    /** Sets U and W on the axis of a body of revolution, in register 0. */
    public void tieAxis() {
        if (grid.domain().revolution().isPresent()) {
            scheduler.forEachTile(evaluator::tieAxis);
        }
    }

    /** Copies one register to another. */
    public void copy(int from, int to) {
        scheduler.forEachTile((tile, workspace) -> state.copy(tile, from, to));
    }

    /** Multiplies a register by a factor. */
    public void scale(int register, double factor) {
        scheduler.forEachTile((tile, workspace) -> state.scale(tile, register, field -> factor));
    }

    /** Sets all the coupled fields but one to zero in a register. */
    public void keepOnly(int register, int kept) {
        scheduler.forEachTile((tile, workspace) -> state.scale(tile, register, field -> field == kept ? 1 : 0));
    }

    /** Computes the gradient of a register, and passes it to an inspector block by block. It is collective. */
    public void inspect(int register, double time, boolean forced, Inspector inspector) {
        scheduler.run(new Sweep() {
            @Override
            public int phases() {
                return 2;
            }

            @Override
            public void run(Tile tile, int phase, Workspace workspace) {
                if (phase == 0) {
                    evaluator.sendValues(tile, workspace, register, time, forced);
                } else {
                    evaluator.inspect(tile, workspace, register, time, forced, inspector);
                }
            }
        });
    }

    TileEvaluator evaluator() {
        return evaluator;
    }

    @Override
    public void close() {
        scheduler.close();
    }
}
