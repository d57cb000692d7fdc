package org.shiftwave.solver.sweep;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.incident.LayerForcing;
import org.shiftwave.solver.kernel.LayerKernels;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.state.LayerMemory;

/** What absorbing layers add to a stage, in the blocks that reach into them. Each physical axis has its own memory. */
final class LayerStage {
    private final Layers layers;
    private final @Nullable LayerForcing forcing;
    private final LayerMemory[] memories;
    private final int registers;
    private final int volume;

    /** By axis; there are none without layers. */
    private final LayerKernels[] kernels;

    /** For oblique layers: the kernel of a pair, and those that weigh the first pair and any later one. */
    private final Kernel[] pairKernels;

    LayerStage(
            Lanes lanes,
            Grid grid,
            Storage storage,
            Layers layers,
            Optional<IncidentWave> incident,
            LayerMemory[] memories,
            int registers) {
        forcing = incident.map(wave -> new LayerForcing(grid, layers, wave)).orElse(null);
        this.layers = layers;
        this.memories = memories;
        this.registers = registers;
        volume = grid.layout().volume();
        kernels = new LayerKernels[memories.length];
        Arrays.setAll(
                kernels, axis -> new LayerKernels(lanes, grid, storage, axis, layers.areOblique(), layers.areRound()));
        pairKernels = layers.areOblique()
                ? new Kernel[] {kernels[0].pair(), kernels[0].weighPair(false), kernels[0].weighPair(true)}
                : new Kernel[0];
    }

    int axes() {
        return kernels.length;
    }

    /** Stretches the gradient that the first pass has just computed. */
    void stretchGradient(Tile tile, int block, int field, Operands operands, int register) {
        for (int axis = 0; axis < kernels.length; axis++) {
            if (enter(tile, axis, block, field, operands, register)) {
                kernels[axis].stretchGradient().run(operands, block);
            }
        }
    }

    /** Stretches the divergence that the second pass has just computed, and makes the memories' combinations. */
    void stretchDivergence(Tile tile, int block, int field, Operands operands, StageKernels stage, Phase phase) {
        if (layers.areOblique()) {
            sumPairs(tile, block, operands);
        }
        for (int axis = 0; axis < kernels.length; axis++) {
            if (enter(tile, axis, block, field, operands, stage.input)) {
                kernels[axis].stretchDivergence().run(operands, block);
                if (forcing != null && phase.forced) {
                    forcing.add(tile, axis, block, operands, phase.time);
                }
                stage.memories[axis].run(operands, block);
            }
        }
    }

    /** Sums each layer's term of div F over the pairs of axes whose layers the block reaches into. */
    private void sumPairs(Tile tile, int block, Operands operands) {
        boolean first = true;
        for (int pair = 0; pair < axes() * axes(); pair++) {
            Slice gradient = layers.profile(tile, pair / axes(), block);
            Slice tangent = layers.profile(tile, pair % axes(), block);
            if (gradient == null || tangent == null) {
                continue;
            }
            for (int local = 0; local < axes(); local++) {
                bind(operands, Slots.pairGradient(local), gradient, Slots.pairGradient(local));
                bind(operands, Slots.pairTangent(local), tangent, Slots.pairTangent(local));
            }
            pairKernels[0].run(operands, block);
            for (int axis = 0; axis < axes(); axis++) {
                Slice profile = layers.profile(tile, axis, block);
                if (profile != null) {
                    bind(operands, Slots.PAIR_GRADIENT_WEIGHT, profile, Slots.gradientWeight(pair / axes()));
                    bind(operands, Slots.PAIR_TANGENT_WEIGHT, profile, Slots.tangentWeight(pair % axes()));
                    operands.alias(Slots.TARGET, Slots.memoryRate(axis, 1));
                    pairKernels[first ? 1 : 2].run(operands, block);
                }
            }
            first = false;
        }
    }

    /** Points a slot at one field of a profile. */
    private void bind(Operands operands, int slot, Slice profile, int field) {
        operands.bind(slot, profile, Arrays.binarySearch(layers.slots(), field) * volume, 0);
    }

    /** Adds the neighbours' shares of F* to the memory of F in a register. */
    void liftRest(Tile tile, int block, int field, Operands operands, int register) {
        for (int axis = 0; axis < kernels.length; axis++) {
            if (enter(tile, axis, block, field, operands, register)) {
                operands.alias(Slots.TARGET, Slots.memory(1));
                kernels[axis].liftRest().run(operands, block);
            }
        }
    }

    /** Starts the memory of U (pass 0) or of F (pass 1) in register 0, from the block's present U or F. */
    void start(Tile tile, int block, int field, Operands operands, int pass) {
        for (int axis = 0; axis < kernels.length; axis++) {
            if (enter(tile, axis, block, field, operands, 0)) {
                kernels[axis].start(pass).run(operands, block);
            }
        }
    }

    /** Points the layer's slots at a block and a register, if the block reaches into a layer of the axis. */
    private boolean enter(Tile tile, int axis, int block, int field, Operands operands, int register) {
        Slice profile = layers.profile(tile, axis, block);
        if (profile == null) {
            return false;
        }
        memories[axis].bind(tile, block, field, registers, operands);
        for (int entry = 0; entry < layers.slots().length; entry++) {
            operands.bind(layers.slots()[entry], profile, entry * volume, 0);
        }
        operands.alias(Slots.memory(0), Slots.register(register, 2));
        operands.alias(Slots.memory(1), Slots.register(register, 3));
        return true;
    }
}
