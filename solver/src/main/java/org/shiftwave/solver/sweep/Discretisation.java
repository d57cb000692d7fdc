package org.shiftwave.solver.sweep;

import java.util.Arrays;
import java.util.Objects;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.face.Boundaries;
import org.shiftwave.solver.face.Coupling;
import org.shiftwave.solver.face.FaceRows;
import org.shiftwave.solver.face.Ports;
import org.shiftwave.solver.face.Rim;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.PointKernels;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.medium.NodalMedium;

/** The semi-discrete problem on this rank: the one place where a tile's phase is put together. */
public final class Discretisation implements AutoCloseable {
    /** A stage of a method with many registers reads only some, and in long runs that the processor foresees. */
    private static final int PRELOADED_REGISTERS = 3;

    /** Looks at a block whose gradient has just been computed. */
    public interface Inspector {
        /** Looks at one block, through the workspace's slots. */
        void inspect(Tile tile, int block, Workspace workspace);
    }

    private final Grid grid;

    private final NodalMedium medium;
    private final Layers layers;

    private final Coupling coupling;
    private final Boundaries boundaries;
    private final Registers registers;
    private final Ports[] ports;
    private final BlockKernels kernels;
    private final LayerStage layerStage;
    private final Scheduler scheduler;

    /** Allocates the state and starts the threads. */
    public Discretisation(Lanes lanes, Grid grid, Sampled sampled, int registerCount) {
        this.grid = grid;
        medium = sampled.medium();
        layers = sampled.layers();
        coupling = sampled.coupling();
        boundaries = sampled.boundaries();
        registers = new Registers(grid, layers, registerCount);
        FaceRows rows = new FaceRows(grid, coupling.channels());
        ports = grid.tiling().tiles().stream()
                .map(tile -> new Ports(grid, tile, rows))
                .toArray(Ports[]::new);
        Uniforms uniforms = medium.uniforms().and(coupling.uniforms());
        kernels = new BlockKernels(lanes, grid, uniforms, coupling.isLinear(), layers.exist());
        layerStage = new LayerStage(lanes, grid, uniforms, layers, registers);
        CacheShare cache = CacheShare.of(grid);
        Workspace[] workspaces = new Workspace[grid.tiling().threads()];
        Arrays.setAll(
                workspaces, thread -> new Workspace(thread, grid, sampled.sources(), registers, layers.exist(), cache));
        scheduler = new Scheduler(grid, ports, workspaces, cache);
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns the absorbing layers. */
    public Layers layers() {
        return layers;
    }

    /** Returns the registers. */
    public Registers registers() {
        return registers;
    }

    /** Returns the scheduler. */
    public Scheduler scheduler() {
        return scheduler;
    }

    /** Returns the maker of kernels that work node by node. */
    public PointKernels pointKernels() {
        return kernels.points;
    }

    /** Returns the kernel that turns a block's G into F and the slope of U. */
    public Kernel fluxes() {
        return kernels.fluxes;
    }

    /** Prepares a stage for a {@link StepSweep}. */
    public StageKernels compile(Stage stage) {
        return new StageKernels(stage, kernels.points, layerStage.axes());
    }

    /** Starts the layers' memory of U (pass 0) or of F (pass 1) at β times that field. It is collective. */
    public void startMemory(int pass) {
        if (layers.exist()) {
            inspect(0, 0, true, (tile, block, workspace) -> {
                kernels.fluxes.run(workspace.operands(), block);
                layerStage.start(tile, block, workspace.operands(), pass);
            });
        }
    }

    /** Copies one register to another. */
    public void copy(int from, int to) {
        scheduler.forEachTile((tile, workspace) -> registers.copy(tile, from, to));
    }

    /** Computes the gradient of a register, and shows it to an inspector block by block. It is collective. */
    public void inspect(int register, double time, boolean forced, Inspector inspector) {
        scheduler.run(new Sweep() {
            @Override
            public int phases() {
                return 2;
            }

            @Override
            public void run(Tile tile, int phase, Workspace workspace) {
                bind(tile, workspace);
                if (phase == 0) {
                    open(tile, workspace, register, time, forced);
                    return;
                }
                ports[tile.id()].receive();
                beginStage(tile, workspace, register, time);
                for (int block = 0; block < tile.blocks(); block++) {
                    gradient(tile, block, workspace.operands(), register);
                    inspector.inspect(tile, block, workspace);
                }
            }
        });
    }

    /** Does one phase of a step on one tile. */
    void run(Tile tile, Phase phase, Workspace workspace) {
        ScratchRelay relay = workspace.relay;
        boolean relayed = phase.takesScratch && relay != null && relay.handTo(tile, registers);
        bind(tile, workspace);
        Operands operands = workspace.operands();
        if (workspace.preloader.visit(tile)) {
            workspace.preloader.load(tile, operands, relayed ? 1 : Math.min(PRELOADED_REGISTERS, registers.count()));
        }
        StageKernels previous = phase.previous;
        StageKernels current = phase.current;
        StageKernels next = phase.next;
        if (previous == null && current == null) {
            open(tile, workspace, Objects.requireNonNull(next).input, phase.nextTime, phase.forced);
            return;
        }
        Ports own = ports[tile.id()];
        own.receive();
        if (previous != null) {
            coupling.resolve(tile, own, Slots.FLUX, phase.previousTime);
        }
        if (current != null) {
            beginStage(tile, workspace, current.input, phase.time);
            if (phase.forced) {
                workspace.sources.begin(tile, registers.fields(tile, current.input), phase.time);
            }
        }
        if (next != null) {
            operands.alias(Slots.NEXT_U, Slots.register(next.input, Registers.U));
        }
        for (int block = 0; block < tile.blocks(); block++) {
            if (previous != null) {
                liftRest(tile, block, operands, previous, phase.step);
            }
            if (current != null) {
                evaluate(tile, block, workspace, current, phase);
            }
            if (next != null) {
                sendValue(tile, block, operands);
            }
        }
        if (current != null) {
            send(tile);
            for (Rim face : boundaries.on(tile)) {
                face.imposeFlux(own, phase.time, phase.forced);
                if (next != null) {
                    face.imposeValue(own, phase.nextTime, phase.forced);
                }
            }
        }
        if (phase.leavesScratch && relay != null) {
            relay.collect(tile, registers);
        }
    }

    private void bind(Tile tile, Workspace workspace) {
        Operands operands = workspace.operands();
        if (workspace.moveTo(tile)) {
            registers.bind(tile, operands);
            medium.bind(tile, operands);
            coupling.bind(tile, operands);
        }
        int width = grid.layout().elements();
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            Slice tray = ports[tile.id()].tray(face);
            for (int channel = 0; channel < coupling.channels(); channel++) {
                operands.bind(Slots.face(face / 2, face % 2, channel), tray, channel * grid.faceLength(), width);
            }
        }
    }

    private void send(Tile tile) {
        coupling.keepSent(tile, ports[tile.id()]);
        ports[tile.id()].send();
    }

    /** Sends the shares of U* that the first stage needs. */
    private void open(Tile tile, Workspace workspace, int register, double time, boolean forced) {
        workspace.operands().alias(Slots.NEXT_U, Slots.register(register, Registers.U));
        for (int block = 0; block < tile.blocks(); block++) {
            sendValue(tile, block, workspace.operands());
        }
        send(tile);
        for (Rim face : boundaries.on(tile)) {
            face.imposeValue(ports[tile.id()], time, forced);
        }
    }

    private void beginStage(Tile tile, Workspace workspace, int input, double time) {
        workspace.operands().alias(Slots.U, Slots.register(input, Registers.U));
        workspace.operands().alias(Slots.W, Slots.register(input, Registers.W));
        coupling.resolve(tile, ports[tile.id()], Slots.VALUE, time);
    }

    /** Completes the last stage's slope of W, and of the layers' memory of F, in the registers that took it. */
    private void liftRest(Tile tile, int block, Operands operands, StageKernels stage, double step) {
        for (int i = 0; i < stage.targets.length; i++) {
            operands.factor(step * stage.slopes[i]);
            operands.alias(Slots.TARGET, Slots.register(stage.targets[i], Registers.W));
            kernels.liftRest.run(operands, block);
            layerStage.liftRest(tile, block, operands, stage.targets[i]);
        }
    }

    private void gradient(Tile tile, int block, Operands operands, int input) {
        kernels.gradient.run(operands, block);
        layerStage.stretchGradient(tile, block, operands, input);
    }

    /** Evaluates the slope in one block, and makes the stage's combinations. */
    private void evaluate(Tile tile, int block, Workspace workspace, StageKernels stage, Phase phase) {
        Operands operands = workspace.operands();

        if (kernels.bothPasses != null) {
            kernels.bothPasses.run(operands, block);
        } else {
            gradient(tile, block, operands, stage.input);
        }
        for (Rim face : boundaries.on(tile)) {
            if (face.touches(block)) {
                face.gatherTraces(operands, block);
            }
        }
        if (kernels.bothPasses == null) {
            kernels.secondPass.run(operands, block);
        }

        if (phase.forced) {
            workspace.sources.add(tile, block, operands, kernels.addSource);
        }
        operands.factor(phase.step);
        layerStage.stretchDivergence(tile, block, operands, stage);
        stage.fields.run(operands, block);
    }

    private void sendValue(Tile tile, int block, Operands operands) {
        kernels.sendValue.run(operands, block);
        for (Rim face : boundaries.on(tile)) {
            if (face.touches(block)) {
                face.gatherValue(operands, block);
            }
        }
    }

    @Override
    public void close() {
        scheduler.close();
    }
}
