package org.shiftwave.solver.filter;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.state.WaveFields;

/** Lets the modes of U and W decay over a step, each at its own rate, one block at a time. */
public final class ModalFilter {
    private final Grid grid;
    private final WaveFields fields;
    private final double[] rates;
    private final Modes modes;
    private final FilterKernels kernels;
    private final Kernel apply;
    private final Kernel addReference;

    /** By thread. */
    private final Operands[] operands;

    /** By tile, the fields that are spared. It is empty if none are. */
    private Slice[] reference = {};

    /** Prepares to damp each mode at a rate. */
    public ModalFilter(Lanes lanes, Grid grid, WaveFields fields, double[] rates) {
        this.grid = grid;
        this.fields = fields;
        this.rates = rates.clone();
        modes = new Modes(grid.operator());
        kernels = new FilterKernels(lanes, grid);
        apply = kernels.apply();
        addReference = kernels.addReference();
        operands = Stream.generate(() -> new Operands(FilterKernels.SLOTS))
                .limit(grid.tiling().threads())
                .toArray(Operands[]::new);
        for (Operands own : operands) {
            own.bind(FilterKernels.LINE, grid.arena().allocate(kernels.lineLength()), 0, 0);
        }
    }

    /** From now on, filters only the departure from the fields that register 0 holds now. */
    public void spareSolution() {
        reference = new Slice[grid.tiling().tiles().size()];
        for (Tile tile : grid.tiling().tiles()) {
            Slice from = fields.in(tile, 0);
            Slice copy = grid.arena().allocate(fields.length(tile));
            System.arraycopy(from.array(), from.offset(), copy.array(), copy.offset(), fields.length(tile));
            reference[tile.id()] = copy;
        }
    }

    /**
     * Returns this filter for some registers. A multistep method's history decays with the solution, as under an
     * integrating factor, so the method keeps its stability and each mode its rate.
     *
     * @param shares by register, the multiple of a steady solution that it holds: 1 for a solution, and 0 for a slope
     */
    public OfRegisters of(Map<Integer, Double> shares) {
        return new OfRegisters(shares);
    }

    /** The filter of the registers that last from one step to the next. */
    public final class OfRegisters {
        private final int[] registers;
        private final double[] shares;
        private double step = Double.NaN;
        private double[] matrix = {};

        private OfRegisters(Map<Integer, Double> byRegister) {
            registers = byRegister.keySet().stream().mapToInt(Integer::intValue).toArray();
            shares = Arrays.stream(registers).mapToDouble(byRegister::get).toArray();
        }

        /** Sets the length of the steps, between sweeps. */
        public void setStep(double length) {
            if (length != step) {
                step = length;
                matrix = kernels.pack(modes.scaling(Arrays.stream(rates)
                        .map(rate -> StrictMath.expm1(-rate * length))
                        .toArray()));
            }
        }

        /** Filters U or W of one field in a block, on a thread. */
        public void apply(Tile tile, int block, int field, int half, int thread) {
            Operands own = operands[thread];
            int start = fields.start(tile, field, half);
            int stride = grid.layout().volume();
            own.bind(FilterKernels.MATRIX, matrix, 0, 0);
            for (int index = 0; index < registers.length; index++) {
                own.bind(FilterKernels.VALUES, fields.in(tile, registers[index]), start, stride);
                boolean spares = reference.length > 0 && shares[index] != 0;
                if (spares) {
                    own.bind(FilterKernels.REFERENCE, reference[tile.id()], start, stride);
                    own.factor(-shares[index]);
                    addReference.run(own, block);
                }
                apply.run(own, block);
                if (spares) {
                    own.factor(shares[index]);
                    addReference.run(own, block);
                }
            }
        }
    }
}
