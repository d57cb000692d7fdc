package org.shiftwave.solver.medium;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.internal.Graph;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.pointwise.InlineFormula;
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
 * the kernels, a function of time is one number, and a function of position is sampled once. A short formula of those two is
 * computed by the kernels themselves. The rest run as one {@link PointwiseProgram}, into scratch that stays in the cache.
 *
 * <p>A quantity whose name begins with # is steady, as the metric is, and its sampler must supply it. Any other is the value of
 * a field. A <em>frozen</em> run takes that field's start in its place.
 */
public final class BlockProgram {
    private static final String SAMPLED = "#";

    /** The most operations in a formula that the kernels compute. */
    private static final int INLINED = 10;

    private final Grid grid;
    private final Padding padding;
    private final int length;
    private final Map<Integer, Double> constants = new HashMap<>();
    private final Map<Integer, InlineFormula> inlined = new HashMap<>();
    private final Group ofTime = new Group();
    private final Group computed = new Group();

    /** The steady formulas, the steady parts of the others, and the fields' starts. */
    private final Group columns = new Group();

    private final PointwiseProgram program;
    private final BlockSamples samples;

    /** By input of the program: its column, and its place among the coefficients' inputs if it is a field, or else -1. */
    private final int[] inputColumns;

    private final int[] inputFields;

    /** The columns that a run reads unless it is frozen. */
    private final int[] streamed;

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
     * @param spareSlots slots for the parts of the formulas that the kernels compute; without any, they compute none
     * @param fields the fields that the formulas may use, with starts that the sampler can evaluate
     * @param sampler samples some steady formulas {@linkplain BlockSamples#byTile by tile}
     */
    public BlockProgram(
            Lanes lanes,
            Grid grid,
            Padding padding,
            Map<Integer, Field> bySlot,
            int[] spareSlots,
            List<MovingCoefficients.Input> fields,
            Function<List<Field>, BlockSamples> sampler) {
        this.grid = grid;
        this.padding = padding;
        length = padding.length();
        List<Integer> slots = bySlot.keySet().stream().sorted().toList();
        SteadyParts steady = SteadyParts.of(slots.stream().map(bySlot::get).toList(), BlockProgram::isSampled);
        Graph<Field> graph = Internals.graph(steady.formulas());
        Map<String, Integer> partSlots = new HashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            Field formula = graph.nodes().get(graph.roots().get(i)).field();
            if (formula.isConstant()) {
                constants.put(slots.get(i), formula.constantValue());
            } else if (formula.names().isEmpty()) {
                ofTime.add(slots.get(i), formula);
            } else if (!MovingCoefficients.moves(formula)) {
                columns.add(slots.get(i), part(steady, formula.names().get(0)));
            } else if (canInline(formula, partSlots.keySet(), spareSlots.length - 1)) {
                inline(slots.get(i), formula, steady, partSlots, spareSlots);
            } else {
                computed.add(slots.get(i), formula);
            }
        }
        if (!inlined.isEmpty()) {
            ofTime.add(spareSlots[0], ofTime.formulas.get(0));
        }
        program = new PointwiseProgram(lanes, computed.formulas, Set.of(), true);
        List<String> names = fields.stream().map(MovingCoefficients.Input::name).toList();
        inputFields = program.inputs().stream().mapToInt(names::indexOf).toArray();
        inputColumns = program.inputs().stream()
                .map(name ->
                        names.contains(name) ? fields.get(names.indexOf(name)).start() : part(steady, name))
                .mapToInt(columns::indexOf)
                .toArray();
        streamed = IntStream.concat(
                        Arrays.stream(columns.formulaOfSlot),
                        IntStream.range(0, inputFields.length)
                                .filter(input -> inputFields[input] < 0)
                                .map(input -> inputColumns[input]))
                .distinct()
                .toArray();
        samples = sampler.apply(columns.formulas);
    }

    private static Field part(SteadyParts steady, String name) {
        return Objects.requireNonNull(steady.parts().get(name));
    }

    /** A formula of a field is not inlined, since it may have no value in the padding, where the field is 0. */
    private static boolean canInline(Field formula, Set<String> placed, int room) {
        return formula.names().stream().allMatch(BlockProgram::isSampled)
                && Stream.concat(placed.stream(), formula.names().stream())
                                .distinct()
                                .count()
                        <= room
                && InlineFormula.cost(formula) <= INLINED;
    }

    /** The first spare slot holds the functions of time, and each of the others a steady part. */
    private void inline(int slot, Field formula, SteadyParts steady, Map<String, Integer> partSlots, int[] spareSlots) {
        for (String name : formula.names()) {
            if (!partSlots.containsKey(name)) {
                columns.add(spareSlots[1 + partSlots.size()], part(steady, name));
                partSlots.put(name, spareSlots[1 + partSlots.size()]);
            }
        }
        inlined.put(
                slot,
                new InlineFormula(
                        formula, name -> Objects.requireNonNull(partSlots.get(name)), spareSlots[0], ofTime::indexOf));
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

    /** Returns what kernels know of the slots that do not have a value at each entry of a block. */
    public Storage storage() {
        return Storage.uniform(constants).and(Storage.ofTime(ofTime.slots)).and(Storage.computed(inlined));
    }

    /** Returns the slots that do. */
    public int[] varyingSlots() {
        return Ints.concat(columns.slots, computed.slots);
    }

    /** Returns whether it reads one of the coefficients' inputs. */
    public boolean reads(int input) {
        return Ints.contains(inputFields, input);
    }

    /** Passes the steady memory that a stage reads in a tile to a visitor, each piece with its length. */
    public void forEachStored(Tile tile, ObjIntConsumer<Slice> visitor) {
        for (int column : streamed) {
            visitor.accept(samples.get(tile, 0, column).values(), tile.blocks() * length);
        }
    }

    /** The scratch with which one thread runs it. */
    public final class Worker {
        private final PointwiseProgram.Worker evaluator = program.new Worker(grid.arena()::allocate);
        private final TimeSampler times = new TimeSampler(ofTime.formulas, grid.arena()::allocate);
        private final Slice[] outputs = new Slice[computed.formulas.size()];
        private final Operands[] readers;
        private final Operands[] values;
        private final int valueSlot;

        /** Each input's column, in the present tile. */
        private final Operands steady = new Operands(inputColumns.length);

        private int lastTile = -1;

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

        /** Begins a stage on a tile. */
        public void begin(Tile tile, double time) {
            times.set(time);
            evaluator.setTime(time);
            if (tile.id() == lastTile) {
                return;
            }
            lastTile = tile.id();
            for (int i = 0; i < columns.slots.length; i++) {
                Slice column = samples.get(tile, 0, columns.formulaOfSlot[i]).values();
                for (Operands reader : readers) {
                    reader.bind(columns.slots[i], column, 0, length);
                }
            }
            for (int input = 0; input < inputColumns.length; input++) {
                steady.bind(input, samples.get(tile, 0, inputColumns[input]).values(), 0, length);
            }
        }

        /** Computes what it must for one block. That is zero in the padding, where a formula may have no value. */
        public void run(Tile tile, int block, boolean frozen) {
            if (outputs.length == 0) {
                return;
            }
            for (int input = 0; input < inputColumns.length; input++) {
                boolean isSteady = frozen || inputFields[input] < 0;
                Operands holder = isSteady ? steady : values[inputFields[input]];
                int slot = isSteady ? input : valueSlot;
                evaluator.bindInput(input, holder.array(slot), holder.offset(slot, block));
            }
            evaluator.run(length);
            for (Slice output : outputs) {
                padding.fill(tile, block, output.array(), output.offset(), 0);
            }
        }
    }
}
