package org.shiftwave.solver.sweep;

import org.shiftwave.api.InputException;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.boundary.BoundaryPatch;
import org.shiftwave.solver.boundary.BoundaryPatches;
import org.shiftwave.solver.boundary.PatchGroup;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.flux.InterfaceFlux;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.NodalMedium;
import org.shiftwave.solver.state.StateLayout;
import org.shiftwave.solver.state.WaveFields;

/**
 * Evaluates the phases of a sweep, one tile at a time. This is the one place where the parts of a stage are put in order.
 *
 * <p>A phase overlaps three stages. It completes the previous one with the neighbours' shares of F*, evaluates the current
 * one, and sends the shares of U* that the next one needs.
 */
final class TileEvaluator {
    /** A stage of a method with many registers reads only some, in long runs that the processor prefetches itself. */
    private static final int PREFETCHED_REGISTERS = 3;

    private static final int[] SOLUTION = {0};

    private final Grid grid;
    private final int fields;

    /** The local fields are numbered on from the others, up to this. */
    private final int allFields;

    /** The fields below this number send their traces. */
    private final int tracedFields;

    private final NodalMedium medium;
    private final InterfaceFlux interfaceFlux;
    private final BoundaryPatches boundaries;
    private final StateLayout state;
    private final FaceExchange[] exchanges;
    private final BlockKernels kernels;
    private final LayerStage layerStage;
    private final AxisTies axis;

    TileEvaluator(
            Grid grid,
            SampledProblem sampled,
            StateLayout state,
            FaceExchange[] exchanges,
            BlockKernels kernels,
            LayerStage layerStage) {
        this.grid = grid;
        fields = sampled.fields();
        allFields = fields + state.locals().count();
        tracedFields = tracedFields(sampled);
        medium = sampled.medium();
        interfaceFlux = sampled.interfaceFlux();
        boundaries = sampled.boundaries();
        this.state = state;
        this.exchanges = exchanges;
        this.kernels = kernels;
        this.layerStage = layerStage;
        axis = new AxisTies(grid);
    }

    /** Returns how many fields send their traces: those with waves, and then the local ones that a moving medium needs. */
    static int tracedFields(SampledProblem sampled) {
        return sampled.medium().moving().stream()
                .flatMap(moving -> moving.coefficients().inputs().stream())
                .mapToInt(input -> input.field() + 1)
                .reduce(sampled.fields(), Math::max);
    }

    /** Does one phase of a step on one tile. */
    void run(Tile tile, Phase phase, Workspace workspace) {
        ScratchPool pool = workspace.scratchPool;
        boolean scratchIsCached = phase.takesScratch && pool != null && pool.handTo(tile);
        bind(tile, workspace);
        FaceExchange exchange = exchanges[tile.id()];
        if (workspace.prefetcher.visit(tile)) {
            workspace.prefetcher.load(
                    tile,
                    exchange,
                    interfaceFlux,
                    workspace.operands(0),
                    scratchIsCached ? 1 : Math.min(PREFETCHED_REGISTERS, phase.registers),
                    kernels.bothPasses != null);
            if (kernels.bothPasses != null && medium.moving().isPresent()) {
                medium.moving().get().program().forEachStored(tile, workspace.prefetcher);
            }
        }
        beginPhase(tile, phase, workspace);
        for (int block = 0; block < tile.blocks(); block++) {
            if (phase.receives()) {
                exchange.receive(block);
            }
            runBlock(tile, block, phase, workspace);
            if (phase.sends()) {
                exchange.send(block);
            }
        }
        endPhase(tile, phase);
        if (phase.leavesScratch && pool != null) {
            pool.collect(tile);
        }
    }

    /** Does what comes before the blocks: it receives the faces, and completes them with the fluxes that are not linear. */
    private void beginPhase(Tile tile, Phase phase, Workspace workspace) {
        FaceExchange exchange = exchanges[tile.id()];
        if (phase.receives()) {
            exchange.receive();
        }
        if (phase.previous != null) {
            interfaceFlux.resolve(tile, exchange, Slots.FLUX, phase.previousTime);
            for (PatchGroup patch : boundaries.on(tile)) {
                patch.finishStage(exchange, phase.previous.stage, phase.previousTime, phase.step);
            }
        }
        if (phase.current != null) {
            beginStage(tile, workspace, phase.current.input, phase.time, phase.forced);
            if (phase.measuredStep >= 0 && workspace.medium != null) {
                checkFaces(tile, phase.measuredStep, workspace.medium);
            }
            workspace.sources.begin(phase.time, phase.forced);
        }
        if (phase.next != null) {
            selectNextInput(workspace, phase.next.input);
        }
    }

    /** Does what comes after the blocks: it sends the faces, and imposes the boundary conditions. */
    private void endPhase(Tile tile, Phase phase) {
        FaceExchange exchange = exchanges[tile.id()];
        if (phase.current != null) {
            for (PatchGroup patch : boundaries.on(tile)) {
                patch.keepSent(exchange);
            }
        }
        if (phase.sends()) {
            send(tile);
        }
        for (PatchGroup patch : boundaries.on(tile)) {
            if (phase.current != null) {
                patch.imposeFlux(exchange, phase.current.stage, phase.time, phase.step, phase.forced);
            }
        }
        if (phase.next != null) {
            imposeValues(tile, phase.next.input, phase.nextTime, phase.forced);
        }
    }

    private void imposeValues(Tile tile, int register, double time, boolean forced) {
        boolean frozen = medium.moving().isPresent() && medium.moving().get().isFrozen(forced);
        for (PatchGroup patch : boundaries.on(tile)) {
            patch.moveMedium(time, frozen);
            patch.imposeValue(exchanges[tile.id()], register, time, forced);
        }
    }

    /** Lets the flux and the boundary conditions refuse what the medium has come to be. */
    private void checkFaces(Tile tile, int step, MediumStage stage) {
        try {
            interfaceFlux.check(tile);
            for (PatchGroup patch : boundaries.on(tile)) {
                patch.checkMedium();
            }
        } catch (InputException refusal) {
            stage.refuse(tile, step, refusal);
        }
    }

    /** Sends the shares of U* that {@link #inspect} needs. */
    void sendValues(Tile tile, Workspace workspace, int register, double time, boolean forced) {
        bind(tile, workspace);
        selectNextInput(workspace, register);
        for (int block = 0; block < tile.blocks(); block++) {
            for (int field = 0; field < fields; field++) {
                sendValue(tile, block, field, workspace.operands(field));
            }
            sendLocalValues(tile, block, workspace);
            exchanges[tile.id()].send(block);
        }
        send(tile);
        imposeValues(tile, register, time, forced);
    }

    /** Computes the gradient of a register, and passes each block to an inspector. */
    void inspect(Tile tile, Workspace workspace, int register, double time, boolean forced, Inspector inspector) {
        bind(tile, workspace);
        exchanges[tile.id()].receive();
        beginStage(tile, workspace, register, time, forced);
        for (int block = 0; block < tile.blocks(); block++) {
            exchanges[tile.id()].receive(block);
            if (workspace.medium != null) {
                workspace.medium.evaluate(tile, block);
            }
            for (int field = 0; field < fields; field++) {
                gradient(tile, block, field, workspace.operands(field), register);
                inspector.inspect(tile, block, field, workspace);
            }
        }
    }

    /** Starts the states of a tile's boundary conditions from U in register 0. */
    void startBoundaries(Tile tile, Workspace workspace) {
        bind(tile, workspace);
        selectNextInput(workspace, 0);
        for (PatchGroup patch : boundaries.on(tile)) {
            patch.start(workspace::operands);
        }
    }

    /** Sets U and W on the axis in a tile's register 0. */
    void tieAxis(Tile tile, Workspace workspace) {
        bind(tile, workspace);
        for (int block = 0; block < tile.blocks(); block++) {
            for (int field = 0; field < fields; field++) {
                axis.tieValues(tile, block, workspace.operands(field), SOLUTION);
                axis.tieMomenta(tile, block, workspace.operands(field), SOLUTION);
            }
        }
    }

    /** Does a phase in one block. A source may read any field, so all passes come before it, and all combinations after. */
    private void runBlock(Tile tile, int block, Phase phase, Workspace workspace) {
        StageKernels previous = phase.previous;
        StageKernels current = phase.current;
        if (current != null && workspace.medium != null) {
            workspace.medium.evaluate(tile, block);
            if (phase.measuredStep >= 0) {
                workspace.medium.measure(tile, block, phase.measuredStep, phase.traces);
            }
        }
        for (int field = 0; field < fields; field++) {
            if (previous != null) {
                liftRest(tile, block, field, workspace.operands(field), previous, phase.step);
                axis.tieMomenta(tile, block, workspace.operands(field), previous.targets);
            }
            if (phase.filterOfW != null) {
                phase.filterOfW.apply(tile, block, field, WaveFields.W, workspace.thread());
                axis.tieMomenta(tile, block, workspace.operands(field), SOLUTION);
            }
            if (current != null) {
                passes(tile, block, field, workspace, current, phase.forced);
            }
        }
        if (current != null) {
            workspace.sources.add(tile, block, kernels.addSource, phase.forced);
            for (int field = fields; field < allFields; field++) {
                workspace.operands(field).factor(phase.step);
                current.local.get().run(workspace.operands(field), block);
            }
        }
        for (int field = 0; field < fields; field++) {
            Operands operands = workspace.operands(field);
            operands.factor(phase.step);
            if (current != null) {
                layerStage.stretchDivergence(tile, block, field, operands, current, phase);
                current.fields.run(operands, block);
                axis.tieValues(tile, block, operands, current.targets);
            } else if (phase.drift != null) {
                phase.drift.fields.run(operands, block);
                axis.tieValues(tile, block, operands, phase.drift.targets);
            }
            if (phase.filterOfU != null) {
                phase.filterOfU.apply(tile, block, field, WaveFields.U, workspace.thread());
                axis.tieValues(tile, block, operands, SOLUTION);
            }
            if (phase.next != null) {
                sendValue(tile, block, field, operands);
            }
        }
        if (phase.next != null) {
            sendLocalValues(tile, block, workspace);
        }
    }

    /** Sends the traces of the local fields that the medium depends on. On a boundary the first field's patch keeps them. */
    private void sendLocalValues(Tile tile, int block, Workspace workspace) {
        for (int field = fields; field < tracedFields; field++) {
            kernels.sendValue.run(workspace.operands(field), block);
            for (BoundaryPatch patch : boundaries.on(tile, 0)) {
                patch.gatherLocalValue(workspace.operands(field), block, field);
            }
        }
    }

    private void bind(Tile tile, Workspace workspace) {
        boolean moved = workspace.moveTo(tile);
        FaceExchange own = exchanges[tile.id()];
        own.enter(workspace.thread());
        for (int field = fields; moved && field < allFields; field++) {
            state.locals().bind(tile, field, state.registers(), workspace.operands(field));
        }
        for (int field = 0; field < tracedFields; field++) {
            Operands operands = workspace.operands(field);
            if (moved && field < fields) {
                state.fields().bind(tile, field, state.registers(), operands);
                medium.bind(tile, operands);
                interfaceFlux.bind(tile, operands);
            }
            for (int face = 0; face < 2 * grid.dimension(); face++) {
                Slice faceBuffer = own.faceBuffer(face);
                for (int channel = 0; channel < interfaceFlux.channels(); channel++) {
                    operands.bind(
                            Slots.face(face / 2, face % 2, channel),
                            faceBuffer,
                            interfaceFlux.place(channel, field, fields) * grid.faceLength(),
                            own.bufferStride());
                }
            }
        }
    }

    private void send(Tile tile) {
        interfaceFlux.keepSent(tile, exchanges[tile.id()]);
        exchanges[tile.id()].send();
    }

    private void selectNextInput(Workspace workspace, int register) {
        for (int field = 0; field < allFields; field++) {
            workspace.operands(field).alias(Slots.NEXT_U, Slots.register(register, WaveFields.U));
        }
    }

    private void beginStage(Tile tile, Workspace workspace, int input, double time, boolean forced) {
        for (int field = 0; field < allFields; field++) {
            workspace.operands(field).alias(Slots.U, Slots.register(input, WaveFields.U));
            workspace.operands(field).alias(Slots.W, Slots.register(input, WaveFields.W));
        }
        if (workspace.medium != null) {
            workspace.medium.begin(tile, time, forced);
            interfaceFlux.follow(tile, exchanges[tile.id()], time, workspace.medium.isFrozen());
        }
        interfaceFlux.resolve(tile, exchanges[tile.id()], Slots.VALUE, time);
    }

    /** Completes the last stage's right-hand side of W, and of the layers' memory of F, in the registers that took it. */
    private void liftRest(Tile tile, int block, int field, Operands operands, StageKernels stage, double step) {
        for (int i = 0; i < stage.targets.length; i++) {
            operands.factor(step * stage.slopes[i]);
            operands.alias(Slots.TARGET, Slots.register(stage.targets[i], WaveFields.W));
            kernels.liftRest.run(operands, block);
            layerStage.liftRest(tile, block, field, operands, stage.targets[i]);
        }
    }

    private void gradient(Tile tile, int block, int field, Operands operands, int input) {
        kernels.gradient.run(operands, block);
        layerStage.stretchGradient(tile, block, field, operands, input);
    }

    /** Evaluates a field's right-hand side in one block, without its sources. */
    private void passes(Tile tile, int block, int field, Workspace workspace, StageKernels stage, boolean forced) {
        Operands operands = workspace.operands(field);
        if (kernels.bothPasses != null) {
            kernels.bothPasses.run(operands, block);
        } else {
            gradient(tile, block, field, operands, stage.input);
        }
        for (BoundaryPatch patch : boundaries.on(tile, field)) {
            if (patch.touches(block)) {
                patch.gatherTraces(operands, block);
            }
        }
        workspace.sources.keepGradient(tile, block, field, forced);
        if (kernels.bothPasses == null) {
            stage.fluxes.run(operands, block);
            kernels.secondPass.run(operands, block);
        }
    }

    private void sendValue(Tile tile, int block, int field, Operands operands) {
        kernels.sendValue.run(operands, block);
        for (BoundaryPatch patch : boundaries.on(tile, field)) {
            if (patch.touches(block)) {
                patch.gatherValue(operands, block);
            }
        }
    }
}
