package org.shiftwave.solver.sweep;

import java.util.Arrays;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.LayerKernels;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.layer.Layers;

/** What absorbing layers add to a stage, in the blocks that reach into them. Each physical axis has its own memory. */
final class LayerStage {
    private final Layers layers;
    private final Registers registers;
    private final int volume;

    /** By axis; there are none without layers. */
    private final LayerKernels[] kernels;

    LayerStage(Lanes lanes, Grid grid, Storage storage, Layers layers, Registers registers) {
        this.layers = layers;
        this.registers = registers;
        volume = grid.layout().volume();
        kernels = new LayerKernels[layers.exist() ? grid.dimension() : 0];
        Arrays.setAll(kernels, axis -> new LayerKernels(lanes, grid, storage, axis));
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
    void stretchDivergence(Tile tile, int block, int field, Operands operands, StageKernels stage) {
        for (int axis = 0; axis < kernels.length; axis++) {
            if (enter(tile, axis, block, field, operands, stage.input)) {
                kernels[axis].stretchDivergence().run(operands, block);
                stage.memories[axis].run(operands, block);
            }
        }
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
        registers.bindMemory(tile, axis, block, field, operands);
        for (int entry = 0; entry < layers.profileFields(); entry++) {
            operands.bind(Slots.LAYER + entry, profile, entry * volume, 0);
        }
        operands.alias(Slots.memory(0), Slots.register(register, 2));
        operands.alias(Slots.memory(1), Slots.register(register, 3));
        return true;
    }
}
