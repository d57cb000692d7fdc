package org.shiftwave.codegen.pointwise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.internal.Internals;
import org.shiftwave.api.internal.Operation;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Pointer;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.Value;
import org.shiftwave.codegen.pointwise.Schedule.Instruction;

/**
 * Formulas compiled to kernels, which read one array for each variable or named quantity and write one for each formula.
 *
 * <p>Common subexpressions are computed once, and those of time alone once for each time. Arithmetic and square roots give
 * the bits that a {@link Sampler} gives; on vectors, the other functions are {@link ElementaryFunctions}. A point's result depends on
 * its own inputs alone. The steps of the {@link Schedule} run on one strip of points after another, so that the values that
 * pass between them stay in the cache. A lambda is called at each point.
 */
public final class PointwiseProgram {
    /** The doubles that all temporaries of a strip should fit in, which is most of a first-level cache. */
    private static final int CACHED = 3072;

    /** The fewest points in a strip, to spread the cost of calling a kernel. It is a multiple of any vector's length. */
    private static final int SHORTEST_STRIP = 64;

    // The slots that follow those of a function call. The outputs come next, and then the inputs.
    private static final int TEMPORARIES = FunctionCall.SLOTS;
    private static final int UNIFORMS = TEMPORARIES + 1;
    private static final int OUTPUTS = UNIFORMS + 1;

    private final Lanes lanes;
    private final boolean reciprocals;
    private final List<String> inputs;
    private final List<Field> uniforms;
    private final int firstInput;
    private final int temporaries;
    private final int strip;

    /** The distance between temporaries. The extra cache line keeps them out of each other's cache sets. */
    private final int spacing;

    private final Kernel[] steps;

    /**
     * Compiles formulas. They must not tell regions apart, which is left to {@link SteadyParts}.
     *
     * @param exactInputs a subexpression of these inputs and time alone keeps all the bits that a {@link Sampler} gives, so
     *     its transcendental functions come from {@link Math}, point by point
     * @param reciprocals whether other divisions by a constant become products, which are faster but round twice
     */
    public PointwiseProgram(Lanes lanes, List<Field> formulas, Set<String> exactInputs, boolean reciprocals) {
        this.lanes = lanes;
        this.reciprocals = reciprocals;
        Schedule schedule = new Schedule(Internals.graph(formulas), exactInputs);
        inputs = List.copyOf(schedule.inputs.keySet());
        uniforms = List.copyOf(schedule.uniforms);
        firstInput = OUTPUTS + formulas.size();
        temporaries = schedule.temporaries;
        strip = SHORTEST_STRIP * Math.max(1, CACHED / SHORTEST_STRIP / Math.max(1, temporaries));
        spacing = strip + 8;
        FunctionCall.Factory calls = new FunctionCall.Factory(lanes);
        steps = schedule.steps.stream()
                .map(step -> step.get(0).kind == Schedule.Kind.CALL ? call(calls, step.get(0)) : arithmetic(step))
                .toArray(Kernel[]::new);
    }

    private Kernel call(FunctionCall.Factory calls, Instruction call) {
        return calls.of(
                call.node, call.exact, call.operands.stream().map(this::placeOf).toList(), placeOf(call));
    }

    private FunctionCall.Place placeOf(Instruction value) {
        return switch (value.kind) {
            case INPUT -> new FunctionCall.Place(firstInput + value.place, 0);
            case OUTPUT -> new FunctionCall.Place(OUTPUTS + value.place, 0);
            default -> new FunctionCall.Place(TEMPORARIES, value.place * spacing);
        };
    }

    /** Compiles a step. Its kernel takes the strip's number as its block, and the number of vectors as the round. */
    private Kernel arithmetic(List<Instruction> step) {
        Code code = new Code("Pointwise", lanes);
        code.loop(code.round(), round -> {
            Recorder recorder = new Recorder(code, code.times(round, lanes.count()));
            step.forEach(recorder::record);
        });
        Kernel kernel = code.compile();
        if (kernel.isTooLarge()) {
            throw new IllegalStateException("a pointwise kernel is too long for the JIT");
        }
        return kernel;
    }

    /** Records instructions for one vector of points. */
    private final class Recorder {
        private final Code code;
        private final Index at;
        private final Map<Instruction, Value> values = new HashMap<>();
        private final Map<Integer, Pointer> pointers = new HashMap<>();

        Recorder(Code code, Index at) {
            this.code = code;
            this.at = at;
        }

        void record(Instruction instruction) {
            Value value = read(instruction.operands.get(0));
            if (instruction.kind == Schedule.Kind.ARITHMETIC) {
                Operation operation = instruction.node.operation();
                Instruction last = instruction.operands.get(instruction.operands.size() - 1);
                Field divisor = last.node.field();
                value = reciprocals && !instruction.exact && operation == Operation.DIVIDE && divisor.isConstant()
                        ? value.times(number(1 / divisor.constantValue()))
                        : new ElementaryFunctions(code).apply(operation, value, read(last), code.zero());
            }
            values.put(instruction, value);
            if (instruction.place >= 0) {
                pointer(instruction).store(0, value);
            }
        }

        private Value read(Instruction operand) {
            return values.computeIfAbsent(operand, unused -> {
                if (operand.kind != Schedule.Kind.UNIFORM) {
                    return pointer(operand).load(0);
                }
                Field uniform = operand.node.field();
                return uniform.isConstant()
                        ? number(uniform.constantValue())
                        : code.slot(UNIFORMS).broadcast(operand.place);
            });
        }

        /** A zero is not dropped as in other kernels, since its sign may matter, or its product with an infinity. */
        private Value number(double value) {
            return value == 0 ? code.literal(value) : code.parameter(value);
        }

        private Pointer pointer(Instruction value) {
            FunctionCall.Place place = placeOf(value);
            return pointers.computeIfAbsent(
                            place.slot(), slot -> code.slot(slot).plus(at))
                    .plus(place.displacement());
        }
    }

    /** Returns the names of its inputs, in the order of their numbers. {@link Field#X} is "x", {@link Field#U} is "u", and so on. */
    public List<String> inputs() {
        return inputs;
    }

    /** The scratch and the bindings with which one thread runs the program. It allocates nothing as it runs. */
    public final class Worker {
        private final Operands operands = new Operands(firstInput + inputs.size());
        private final TimeSampler ofTime;

        /** Takes its scratch from an allocator of zeroed memory. */
        public Worker(IntFunction<Slice> allocator) {
            ofTime = new TimeSampler(uniforms, allocator);
            operands.bind(UNIFORMS, ofTime.values(), 0, 0);
            operands.bind(TEMPORARIES, allocator.apply(temporaries * spacing), 0, 0);
            operands.bind(FunctionCall.SCRATCH, allocator.apply(lanes.count()), 0, 0);
        }

        /** Sets the time. Formulas that depend on it need this before they run. */
        public void setTime(double now) {
            ofTime.set(now);
        }

        /** Says where an input's values begin. */
        public void bindInput(int input, double[] array, int offset) {
            operands.bind(firstInput + input, array, offset, strip);
        }

        /** Says where a formula's values go. That must overlap no input. */
        public void bindOutput(int formula, double[] array, int offset) {
            operands.bind(OUTPUTS + formula, array, offset, strip);
        }

        /** Evaluates the formulas at a number of points, which must fill whole vectors. */
        public void run(int points) {
            for (int number = 0, left = points; left > 0; number++, left -= strip) {
                operands.round(Math.min(left, strip) / lanes.count());
                for (Kernel step : steps) {
                    step.run(operands, number);
                }
            }
        }
    }
}
