package org.shiftwave.solver.medium;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.pointwise.PointwiseProgram;
import org.shiftwave.codegen.pointwise.SteadyParts;
import org.shiftwave.codegen.pointwise.TimeSampler;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Storage;

/**
 * Formulas that fill some of the kernels' slots, one block at a time. Each costs only what it must: a constant becomes part of
 * the kernels, a function of time is one number, a function of position is sampled once, and the rest run as one {@link
 * PointwiseProgram} into scratch that stays in the cache.
 *
 * <p>A quantity whose name begins with # is steady, as the metric is, and its sampler must supply it. Any other is the value of
 * a field. A <em>frozen</em> run takes that field's start in its place.
 */
public final class BlockProgram {
    private static final String SAMPLED = "#";

    private final Grid grid;
    private final Padding padding;
    private final int length;
    private final Map<Integer, Double> constants = new HashMap<>();
    private final Group ofTime = new Group();
    private final Group computed = new Group();
    private final PointwiseProgram program;

    /** The steady formulas come first. The steady parts of the computed ones follow, and then the fields' starts. */
    private final Group columns = new Group();

    private final BlockSamples samples;

    /** By input of the program: its column, and its place among the coefficients' inputs if it is a field, or else -1. */
    private final int[] inputColumns;

    private final int[] inputFields;

    /** Distinct formulas, and the slots that read them. */
    private static final class Group {
        final List<Field> formulas = new ArrayList<>();
        int[] slots = {};
        int[] formulaOfSlot = {};

        int indexOf(Field formula) {
            if (!formulas.contains(formula)) {
                formulas.add(formula);
            }
            return formulas.indexOf(formula);
        }

        void add(int slot, Field formula) {
            slots = Ints.concat(slots, new int[] {slot});
            formulaOfSlot = Ints.concat(formulaOfSlot, new int[] {indexOf(formula)});
        }
    }

    /**
     * Compiles the formulas of some slots.
     *
     * @param padding the entries of a block, and which of them belong to no node
     * @param fields the fields that the formulas may use, with starts that the sampler can evaluate
     * @param sampler makes one thread's sampler of some steady formulas
     */
    public BlockProgram(
            Lanes lanes,
            Grid grid,
            Padding padding,
            Map<Integer, Field> bySlot,
            List<MovingCoefficients.Input> fields,
            Function<List<Field>, BlockSamples.TileSampler> sampler) {
        this.grid = grid;
        this.padding = padding;
        length = padding.length();
        List<Integer> slots = bySlot.keySet().stream().sorted().toList();
        Graph<Field> graph = Internals.graph(slots.stream().map(bySlot::get).toList());
        for (int i = 0; i < slots.size(); i++) {
            classify(slots.get(i), graph.nodes().get(graph.roots().get(i)));
        }
        SteadyParts steady = SteadyParts.of(computed.formulas, BlockProgram::isSampled);
        program = new PointwiseProgram(lanes, steady.formulas(), Set.of(), true);
        List<String> names = fields.stream().map(MovingCoefficients.Input::name).toList();
        inputFields = program.inputs().stream().mapToInt(names::indexOf).toArray();
        inputColumns = program.inputs().stream()
                .map(name -> names.contains(name)
                        ? fields.get(names.indexOf(name)).start()
                        : Objects.requireNonNull(steady.parts().get(name)))
                .mapToInt(columns::indexOf)
                .toArray();
        samples = new BlockSamples(grid, columns.formulas.size(), length, () -> sampler.apply(columns.formulas));
    }

    private void classify(int slot, Graph.Node<Field> root) {
        Field formula = root.field();
        if (formula.isConstant()) {
            constants.put(slot, formula.constantValue());
        } else if (!MovingCoefficients.moves(formula)) {
            columns.add(slot, formula);
        } else {
            (root.ofPosition() || root.ofSolution() ? computed : ofTime).add(slot, formula);
        }
    }

    /** Returns a steady quantity that a sampler supplies. */
    public static Field sampled(String name) {
        return Field.named(nameOfSampled(name));
    }

    /** Returns the name under which a sampler supplies it. */
    public static String nameOfSampled(String name) {
        return SAMPLED + name;
    }

    static boolean isSampled(String name) {
        return name.startsWith(SAMPLED);
    }

    /** Returns what kernels know of the slots that are the same everywhere. */
    public Storage storage() {
        return Storage.uniform(constants).and(Storage.ofTime(ofTime.slots));
    }

    /** Returns the slots that have a value at each entry of a block. */
    public int[] varyingSlots() {
        return Ints.concat(columns.slots, computed.slots);
    }

    /** Returns whether it reads one of the coefficients' inputs. */
    public boolean reads(int input) {
        return Ints.contains(inputFields, input);
    }

    /** The scratch with which one thread runs it. */
    public final class Worker {
        private final PointwiseProgram.Worker evaluator = program.new Worker(grid.arena()::allocate);
        private final TimeSampler times = new TimeSampler(ofTime.formulas, grid.arena()::allocate);
        private final Slice[] outputs = new Slice[computed.formulas.size()];
        private final Operands[] readers;
        private final Operands[] values;
        private final int valueSlot;

        /**
         * Points the slots of some operands at its results.
         *
         * @param values the operands that hold each of the coefficients' inputs, in one slot
         */
        public Worker(Operands[] readers, Operands[] values, int valueSlot) {
            this.readers = readers.clone();
            this.values = values.clone();
            this.valueSlot = valueSlot;
            for (int output = 0; output < outputs.length; output++) {
                outputs[output] = grid.arena().allocate(length);
                evaluator.bindOutput(output, outputs[output].array(), outputs[output].offset());
            }
            for (Operands reader : readers) {
                for (int i = 0; i < computed.slots.length; i++) {
                    reader.bind(computed.slots[i], outputs[computed.formulaOfSlot[i]], 0, 0);
                }
                for (int i = 0; i < ofTime.slots.length; i++) {
                    reader.bind(ofTime.slots[i], times.values(), ofTime.formulaOfSlot[i], 0);
                }
            }
        }

        /** Sets the time of a stage. */
        public void setTime(double time) {
            times.set(time);
            evaluator.setTime(time);
        }

        /** Fills the slots for one block. What it computes is zero in the padding, where a formula may have no value. */
        public void run(Tile tile, int block, boolean frozen) {
            for (int i = 0; i < columns.slots.length; i++) {
                Slice column =
                        samples.get(tile, block, columns.formulaOfSlot[i]).values();
                for (Operands reader : readers) {
                    reader.bind(columns.slots[i], column, 0, 0);
                }
            }
            if (outputs.length == 0) {
                return;
            }
            for (int input = 0; input < inputColumns.length; input++) {
                if (frozen || inputFields[input] < 0) {
                    Slice column = samples.get(tile, block, inputColumns[input]).values();
                    evaluator.bindInput(input, column.array(), column.offset());
                } else {
                    Operands field = values[inputFields[input]];
                    evaluator.bindInput(input, field.array(valueSlot), field.offset(valueSlot, block));
                }
            }
            evaluator.run(length);
            for (Slice output : outputs) {
                padding.fill(tile, block, output.array(), output.offset(), 0);
            }
        }
    }
}
