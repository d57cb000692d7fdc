package org.shiftwave.solver.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Bounds;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Pointer;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.Value;
import org.shiftwave.codegen.pointwise.PointwiseProgram;
import org.shiftwave.codegen.pointwise.SteadyParts;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.parts.Unknowns;

/**
 * One term for each field, compiled to a {@link PointwiseProgram} and evaluated block by block at every stage. That happens
 * after all the fields' passes and before any register changes. Subexpressions of position alone are sampled once, and a
 * block is skipped if {@link Bounds} show every term to be zero there. A local field's term is its whole rate.
 */
final class CompiledSource {
    // The slots of the kernel that adds a term to the rate of W.
    private static final int RATE = 0;
    private static final int TERM = 1;
    private static final int JACOBIAN = 2;

    /** An input of the program that is a slot of a field: its value or its rate. */
    private record FieldInput(int input, int field, int slot) {}

    /** An input of the program that is a component of a field's gradient. */
    private record GradientInput(int input, int field, int axis) {}

    private final Grid grid;
    private final boolean hasMetric;

    /** The fields whose term is not zero, in the order of the program's outputs. */
    private final int[] targets;

    /** How many of those carry waves. The rest are local. */
    private final int sources;

    private final PointwiseProgram program;
    private final List<FieldInput> fieldInputs = new ArrayList<>();
    private final List<GradientInput> gradientInputs = new ArrayList<>();
    private final Map<Integer, PhysicalDerivative> derivatives = new HashMap<>();

    /** The names of the steady parts, and the input that each is. In the samples the Jacobian follows them. */
    private final String[] steadyNames;

    private final int[] steadyInputs;
    private final BlockSamples samples;

    /** The sum of the terms' magnitudes; and by tile and block, whether that is zero at all times. A rate is never skipped. */
    private final Field magnitude;

    private final boolean[][] alwaysZero;
    private final Kernel adder;

    /** Compiles the terms, and samples what is steady in them. */
    CompiledSource(Lanes lanes, Grid grid, Padding padding, Unknowns unknowns, List<Field> terms) {
        this.grid = grid;
        hasMetric = grid.geometry().hasMetric();
        targets = IntStream.range(0, terms.size())
                .filter(field -> !terms.get(field).isZero())
                .toArray();
        sources = (int)
                Arrays.stream(targets).filter(field -> !unknowns.isLocal(field)).count();
        SteadyParts steady =
                SteadyParts.of(Arrays.stream(targets).mapToObj(terms::get).toList());
        // Stored runs resume to the same bits, so the rounding is fixed: a source in x, t and a lone u rounds each
        // operation as written, and one that couples fields or reads derivatives takes reciprocals and a fused
        // multiply-add.
        boolean contracts = terms.stream()
                .flatMap(term -> term.names().stream())
                .anyMatch(name -> !unknowns.names().equals(List.of(name)));
        program = new PointwiseProgram(lanes, steady.formulas(), steady.parts().keySet(), contracts);
        adder = adder(lanes, contracts);
        for (int input = 0; input < program.inputs().size(); input++) {
            String name = program.inputs().get(input);
            if (!steady.parts().containsKey(name)) {
                connect(input, unknowns.find(name).orElseThrow(), lanes, padding);
            }
        }

        steadyNames =
                program.inputs().stream().filter(steady.parts()::containsKey).toArray(String[]::new);
        steadyInputs =
                Arrays.stream(steadyNames).mapToInt(program.inputs()::indexOf).toArray();
        List<BlockSamples.Column> columns = new ArrayList<>();
        IntStream.range(0, steadyNames.length)
                .forEach(part -> columns.add((sampler, points, point) -> sampler.values(part)[point]));
        if (hasMetric) {
            columns.add((sampler, points, point) -> points.jacobian(point));
        }
        samples = new BlockSamples(
                grid,
                padding,
                Arrays.stream(steadyNames).map(steady.parts()::get).toList(),
                columns);

        magnitude = sources < targets.length
                ? Field.ONE
                : steady.formulas().stream().map(Field::abs).reduce(Field.ZERO, Field::plus);
        alwaysZero = new boolean[grid.tiling().tiles().size()][];
        Bounds atAnyTime = new Bounds(magnitude);
        for (Tile tile : grid.tiling().tiles()) {
            alwaysZero[tile.id()] = new boolean[tile.blocks()];
            for (int block = 0; block < tile.blocks(); block++) {
                alwaysZero[tile.id()][block] = isZero(atAnyTime, tile, block);
            }
        }
    }

    private void connect(int input, Unknowns.Quantity quantity, Lanes lanes, Padding padding) {
        int axis = quantity.aspect().axis();
        if (axis < 0) {
            int slot = quantity.aspect() == Unknowns.Aspect.RATE ? Slots.RATE_U : Slots.U;
            fieldInputs.add(new FieldInput(input, quantity.field(), slot));
        } else {
            gradientInputs.add(new GradientInput(input, quantity.field(), axis));
            derivatives.computeIfAbsent(axis, unused -> new PhysicalDerivative(lanes, grid, padding, axis));
        }
    }

    /** The negations make a zero term change no bit, so the result does not depend on which blocks are skipped. */
    private Kernel adder(Lanes lanes, boolean fused) {
        Code code = new Code("AddTerm", lanes);
        code.loop(grid.layout().volume() / lanes.count(), counter -> {
            Index at = code.times(counter, lanes.count());
            Pointer rate = code.slot(RATE).plus(at);
            Value term = code.slot(TERM).plus(at).load(0);
            Value jacobian = hasMetric ? code.slot(JACOBIAN).plus(at).load(0) : code.constant(1);
            rate.store(
                    0,
                    fused && hasMetric
                            ? rate.load(0).plusProduct(jacobian.negated(), term.negated())
                            : rate.load(0).minus(jacobian.times(term).negated()));
        });
        return code.compile();
    }

    private boolean isZero(Bounds bounds, Tile tile, int block) {
        for (int part = 0; part < steadyNames.length; part++) {
            BlockSamples.Block values = samples.get(tile, block, part);
            bounds.set(steadyNames[part], values.lower(), values.upper());
        }
        return bounds.upper() == 0;
    }

    /** Returns whether any term uses a gradient. */
    boolean usesGradients() {
        return !gradientInputs.isEmpty();
    }

    /** The scratch with which one thread evaluates it. */
    final class Worker {
        private final Operands[] fields;
        private final PointwiseProgram.Worker evaluator = program.new Worker(grid.arena()::allocate);
        private final Operands own = new Operands(PhysicalDerivative.SLOTS);
        private final Bounds now = new Bounds(magnitude);
        private final Slice[] terms = scratch(sources);

        /** A copy of each gradient input, or none if the program can read G itself. */
        private final Slice[] gradients;

        /** Prepares to work on the slots of each field, whose G may outlast its passes. */
        Worker(Operands[] fields, boolean gradientLasts) {
            this.fields = fields;
            for (int output = 0; output < targets.length; output++) {
                Slice values = output < sources ? terms[output] : fields[targets[output]].slice(Slots.RATE_U, 0);
                evaluator.bindOutput(output, values.array(), values.offset());
            }
            gradients = scratch(gradientLasts && !hasMetric ? 0 : gradientInputs.size());
            for (int i = 0; i < gradientInputs.size(); i++) {
                GradientInput input = gradientInputs.get(i);
                Slice values =
                        gradients.length > 0 ? gradients[i] : fields[input.field].slice(Slots.gradient(input.axis), 0);
                evaluator.bindInput(input.input, values.array(), values.offset());
            }
        }

        private Slice[] scratch(int blocks) {
            return IntStream.range(0, blocks)
                    .mapToObj(unused -> grid.arena().allocate(grid.layout().volume()))
                    .toArray(Slice[]::new);
        }

        void setTime(double time) {
            evaluator.setTime(time);
            now.set(Variable.T, time, time);
        }

        /** Takes what it needs of a field's G, before F overwrites that. */
        void keepGradient(Tile tile, int block, int field) {
            for (int i = 0; i < gradients.length; i++) {
                GradientInput input = gradientInputs.get(i);
                if (input.field == field) {
                    Objects.requireNonNull(derivatives.get(input.axis))
                            .compute(tile, block, fields[field], own, gradients[i]);
                }
            }
        }

        /** Adds each field's term to its rate of W, and returns whether any may be other than zero. */
        boolean add(Tile tile, int block) {
            if (alwaysZero[tile.id()][block] || (magnitude.dependsOn(Variable.T) && isZero(now, tile, block))) {
                return false;
            }
            for (int i = 0; i < fieldInputs.size(); i++) {
                FieldInput input = fieldInputs.get(i);
                Operands field = fields[input.field];
                evaluator.bindInput(input.input, field.array(input.slot), field.offset(input.slot, block));
            }
            for (int part = 0; part < steadyInputs.length; part++) {
                Slice values = samples.get(tile, block, part).values();
                evaluator.bindInput(steadyInputs[part], values.array(), values.offset());
            }
            evaluator.run(grid.layout().volume());
            if (hasMetric) {
                own.bind(JACOBIAN, samples.get(tile, block, steadyInputs.length).values(), 0, 0);
            }
            for (int output = 0; output < sources; output++) {
                own.alias(RATE, fields[targets[output]], Slots.RATE_W);
                own.bind(TERM, terms[output], 0, 0);
                adder.run(own, block);
            }
            return true;
        }
    }
}
