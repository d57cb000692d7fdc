package org.shiftwave.solver.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Records one kernel. Whatever is the same for the whole call is computed once, at its head. */
public final class Code {
    private static final int OPERANDS = 1;
    private static final int BLOCK = 2;
    private static final String OPERANDS_TYPE = Type.getInternalName(Operands.class);
    /** Bounds an index, so that the JIT can fold displacements into the addressing mode. No array is longer. */
    private static final int INDEX_MASK = (1 << 30) - 1;

    /** A value that a loop carries from one round to the next. It starts at zero. */
    public final class Sum {
        private final Value current = result(Lanes.Operation.SPREAD, method -> method.visitInsn(Opcodes.DCONST_0));

        private Sum() {}

        /** Adds a product. */
        public void addProduct(Value a, Value b) {
            int next = current.plusProduct(a, b).local;
            emit(method -> {
                push(method, next);
                method.visitVarInsn(lanes.type().getOpcode(Opcodes.ISTORE), current.local);
            });
        }

        /** Returns the sum, after the loop. */
        public Value value() {
            return current;
        }
    }

    private final String name;
    private final Lanes lanes;
    private final List<Consumer<MethodVisitor>> head = new ArrayList<>();
    private final List<Consumer<MethodVisitor>> body = new ArrayList<>();
    private List<Consumer<MethodVisitor>> section = body;
    private final Map<Integer, Pointer> slots = new LinkedHashMap<>();
    private final Map<Double, Value> constants = new HashMap<>();
    private final IntStream.Builder integers = IntStream.builder();
    private final DoubleStream.Builder reals = DoubleStream.builder();
    private int integerCount;
    private int realCount;
    private int locals = 3;

    /** Begins a kernel whose name shows in profiles. */
    public Code(String name, Lanes lanes) {
        this.name = name;
        this.lanes = lanes;
    }

    /** Returns the back end. */
    public Lanes lanes() {
        return lanes;
    }

    /** Returns the known zero. */
    public Value zero() {
        return new Value(this, Value.ZERO);
    }

    /** Returns a number that becomes part of the code, for those that seldom differ from problem to problem. */
    public Value constant(double value) {
        return value == 0 ? zero() : value == 1 ? new Value(this, Value.ONE) : literal(value);
    }

    private Value literal(double value) {
        return constants.computeIfAbsent(
                value, unused -> atHead(() -> result(Lanes.Operation.SPREAD, method -> method.visitLdcInsn(value))));
    }

    /** Returns a number that stays data, unless it is 0 or 1, so that other problems can share the code. */
    public Value parameter(double value) {
        return value == 0 || value == 1
                ? constant(value)
                : atHead(() -> table(new double[] {value}).spread(0));
    }

    /** Returns {@link Operands#factor()} times a number. */
    public Value factorTimes(double value) {
        return value == 0
                ? zero()
                : atHead(() -> table(new double[] {value}).spread(0).times(result(Lanes.Operation.SPREAD, method -> {
                    method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "factor", "()D", false);
                })));
    }

    /** Returns a new sum. */
    public Sum sum() {
        return new Sum();
    }

    /** Returns the start of a slot's block. */
    public Pointer slot(int slot) {
        int position = slots.size();
        return slots.computeIfAbsent(
                slot,
                unused -> atHead(() -> {
                    Index number = index(method -> {
                        KernelClasses.pushField(method, "slots", "[I");
                        method.visitLdcInsn(position);
                        method.visitInsn(Opcodes.IALOAD);
                    });
                    int array = reference(method -> {
                        method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                        method.visitVarInsn(Opcodes.ILOAD, number.local);
                        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "array", "(I)[D", false);
                    });
                    return new Pointer(this, array, index(method -> {
                        method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                        method.visitVarInsn(Opcodes.ILOAD, number.local);
                        method.visitVarInsn(Opcodes.ILOAD, BLOCK);
                        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "offset", "(II)I", false);
                    }));
                }));
    }

    /** Returns the start of a table of numbers. */
    public Pointer table(double[] values) {
        int start = realCount;
        Arrays.stream(values).forEach(reals);
        realCount += values.length;
        return atHead(() -> new Pointer(
                this,
                reference(method -> KernelClasses.pushField(method, "reals", "[D")),
                index(method -> method.visitLdcInsn(start))));
    }

    /** Returns an entry of a table of integers. */
    public Index lookUp(int[] table, Index entry) {
        int start = integerCount;
        Arrays.stream(table).forEach(integers);
        integerCount += table.length;
        return index(method -> {
            KernelClasses.pushField(method, "integers", "[I");
            method.visitVarInsn(Opcodes.ILOAD, entry.local);
            method.visitLdcInsn(start);
            method.visitInsn(Opcodes.IADD);
            method.visitInsn(Opcodes.IALOAD);
        });
    }

    /** Returns a multiple of an integer. */
    public Index times(Index index, int factor) {
        return index(method -> {
            method.visitVarInsn(Opcodes.ILOAD, index.local);
            method.visitLdcInsn(factor);
            method.visitInsn(Opcodes.IMUL);
        });
    }

    /** Records a loop that counts from 0, at least once. */
    public void loop(int count, Consumer<Index> round) {
        loop(index(method -> method.visitLdcInsn(count)), round);
    }

    /** Records a loop that counts from 0, at least once, to a bound known only as it runs. */
    public void loop(Index count, Consumer<Index> round) {
        Index counter = index(method -> method.visitInsn(Opcodes.ICONST_0));
        Label top = new Label();
        emit(method -> method.visitLabel(top));
        round.accept(counter);
        emit(method -> {
            method.visitIincInsn(counter.local, 1);
            method.visitVarInsn(Opcodes.ILOAD, counter.local);
            method.visitVarInsn(Opcodes.ILOAD, count.local);
            method.visitJumpInsn(Opcodes.IF_ICMPLT, top);
        });
    }

    /** Ends the recording. */
    public Kernel compile() {
        CompiledKernel kernel = KernelClasses.instantiate(name, lanes, method -> {
            head.forEach(instruction -> instruction.accept(method));
            body.forEach(instruction -> instruction.accept(method));
        });
        kernel.slots = slots.keySet().stream().mapToInt(Integer::intValue).toArray();
        kernel.integers = integers.build().toArray();
        kernel.reals = reals.build().toArray();
        return kernel;
    }

    void emit(Consumer<MethodVisitor> instructions) {
        section.add(instructions);
    }

    Value apply(Lanes.Operation operation, Value... operands) {
        int[] held = Arrays.stream(operands).mapToInt(this::localOf).toArray();
        return result(operation, method -> {
            for (int local : held) {
                push(method, local);
            }
        });
    }

    Value result(Lanes.Operation operation, Consumer<MethodVisitor> operands) {
        return new Value(this, assign(lanes.type(), method -> {
            lanes.before(method, operation);
            operands.accept(method);
            lanes.after(method, operation);
        }));
    }

    int localOf(Value value) {
        return value.local >= 0 ? value.local : literal(value.isZero() ? 0 : 1).local;
    }

    void push(MethodVisitor method, int local) {
        method.visitVarInsn(lanes.type().getOpcode(Opcodes.ILOAD), local);
    }

    Index address(Index base, Index entries) {
        return index(method -> {
            method.visitVarInsn(Opcodes.ILOAD, base.local);
            method.visitVarInsn(Opcodes.ILOAD, entries.local);
            method.visitInsn(Opcodes.IADD);
            method.visitLdcInsn(INDEX_MASK);
            method.visitInsn(Opcodes.IAND);
        });
    }

    private Index index(Consumer<MethodVisitor> expression) {
        return new Index(assign(Type.INT_TYPE, expression));
    }

    private int reference(Consumer<MethodVisitor> expression) {
        return assign(Type.getType(double[].class), expression);
    }

    private int assign(Type type, Consumer<MethodVisitor> expression) {
        int local = locals;
        locals += type.getSize();
        emit(expression.andThen(method -> method.visitVarInsn(type.getOpcode(Opcodes.ISTORE), local)));
        return local;
    }

    private <T> T atHead(Supplier<T> recording) {
        List<Consumer<MethodVisitor>> interrupted = section;
        section = head;
        T recorded = recording.get();
        section = interrupted;
        return recorded;
    }
}
