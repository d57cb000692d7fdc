package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Tile;

/** Moves one patch's part of the {@link BoundaryStates} between the registers and the arrays that its plugin sees. */
final class PatchState {
    private final BoundaryStates block;
    private final Tile tile;

    /** Where it begins in the tile's part of a register. */
    private final int start;

    private final PatchNodes batch;
    private final int nodes;
    /** The variables of the nodes, and one more for a face state. */
    private final int arrays;

    /** Room for a stage's combinations, which must all read the old values. */
    private final List<double[]> sums = new ArrayList<>();

    PatchState(BoundaryStates block, Tile tile, int start, PatchNodes batch) {
        this.block = block;
        this.tile = tile;
        this.start = start;
        this.batch = batch;
        nodes = batch.size();
        arrays = batch.variables + (batch.faceState.length > 0 ? 1 : 0);
    }

    /** Returns the plugin's array of one variable. The face state follows those of the nodes, as one more. */
    private double[] shown(int variable) {
        return variable < batch.variables ? batch.state[variable] : batch.faceState;
    }

    /** Shows a register to the plugin. */
    void load(int register) {
        for (int variable = 0; variable < arrays; variable++) {
            Slice values = block.in(tile, register);
            double[] shown = shown(variable);
            System.arraycopy(values.array(), values.offset() + start + variable * nodes, shown, 0, shown.length);
        }
    }

    /** Writes one variable of a register. */
    private void store(int register, int variable, double[] values) {
        Slice target = block.in(tile, register);
        System.arraycopy(values, 0, target.array(), target.offset() + start + variable * nodes, shown(variable).length);
    }

    /** Writes the state that the plugin shows into a register. */
    void storeAll(int register) {
        for (int variable = 0; variable < arrays; variable++) {
            store(register, variable, shown(variable));
        }
    }

    /** Makes a stage's combinations of the registers and of the plugin's rates. */
    void combine(Stage stage, double step) {
        List<Stage.Update> updates = stage.updates();
        while (sums.size() < updates.size()) {
            sums.add(new double[Math.max(nodes, batch.faceState.length)]);
        }
        for (int variable = 0; variable < arrays; variable++) {
            double[] rates = variable < batch.variables ? batch.rates[variable] : batch.faceRates;
            for (int index = 0; index < updates.size(); index++) {
                Stage.Update update = updates.get(index);
                double[] sum = sums.get(index);
                Arrays.fill(sum, 0, rates.length, 0);
                add(step * update.slope(), rates, 0, sum, rates.length);
                for (int register = stage.registers() - 1; register >= 0; register--) {
                    Slice values = block.in(tile, register);
                    int offset = values.offset() + start + variable * nodes;
                    add(update.weight(register), values.array(), offset, sum, rates.length);
                }
            }
            for (int index = 0; index < updates.size(); index++) {
                store(updates.get(index).target(), variable, sums.get(index));
            }
        }
    }

    /** A register without weight may hold anything, even the NaN of a rejected step. */
    private static void add(double weight, double[] values, int offset, double[] sum, int count) {
        for (int node = 0; weight != 0 && node < count; node++) {
            sum[node] += weight * values[offset + node];
        }
    }
}
