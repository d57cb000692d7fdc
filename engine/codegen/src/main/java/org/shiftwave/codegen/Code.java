package org.shiftwave.codegen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Records one kernel. Whatever is the same for the whole call is computed once, at its head. */
public final class Code {
    /** The most entries that an array of a kernel may have. */
    public static final int LONGEST_ARRAY = 1 << 30;

    private static final int OPERANDS = 1;
    private static final int BLOCK = 2;
    private static final String OPERANDS_TYPE = Type.getInternalName(Operands.class);
    /** Bounds an index, so that the JIT can fold displacements into the addressing mode. */
    private static final int INDEX_MASK = LONGEST_ARRAY - 1;

    private static final int COUNT_MASK = (1 << 12) - 1;
    /** The JIT unrolls no loop whose counter moves by two to this power. */
    private static final int ROLLED_STRIDE_BITS = 7;

    /** A value that a loop carries from one iteration to the next. It starts at zero. */
    public final class Sum {
        private final Value current = result(Lanes.Operation.BROADCAST, method -> method.visitInsn(Opcodes.DCONST_0));

        private Sum() {}

        /** Adds a product. */
        public void addProduct(Value a, Value b) {
            set(value().plusProduct(a, b));
        }

        /** Raises it to a value, lane by lane, so that it becomes a maximum. One that is not a number stays. */
        public void raise(Value other) {
            set(value().apply(Lanes.Operation.MAX, other));
        }

        private void set(Value next) {
            emit(method -> {
                push(method, next.local);
                method.visitVarInsn(lanes.type().getOpcode(Opcodes.ISTORE), current.local);
            });
        }

        /** Returns the sum so far. */
        public Value value() {
            return apply(Lanes.Operation.KEEP, current);
        }
    }

    private final String name;
    private final Lanes lanes;
    private final List<Consumer<MethodVisitor>> head = new ArrayList<>();
    private final List<Consumer<MethodVisitor>> body = new ArrayList<>();
    private List<Consumer<MethodVisitor>> section = body;
    private final Map<Integer, Pointer> slots = new HashMap<>();
    /** Numbers that have been broadcast in the present iteration. Held across a loop, Java 17 would box them. */
    private final Map<Object, Value> broadcasts = new HashMap<>();

    private final Map<Object, Integer> scalars = new HashMap<>();
    private final IntStream.Builder integers = IntStream.builder();
    private final DoubleStream.Builder reals = DoubleStream.builder();
    private int list;
    private int integerTable;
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

    /** Returns a number that becomes part of the code with all its bits, even if it is a zero. */
    public Value literal(double value) {
        return broadcasts.computeIfAbsent(
                value, unused -> result(Lanes.Operation.BROADCAST, method -> method.visitLdcInsn(value)));
    }

    /** Returns a number that stays data, unless it is 0 or 1, so that other problems can share the code. */
    public Value parameter(double value) {
        return value == 0 || value == 1 ? constant(value) : scalar(value, false);
    }

    /** Returns {@link Operands#factor()} times a number. */
    public Value factorTimes(double value) {
        return value == 0 ? zero() : scalar(value, true);
    }

    /** Returns one entry of a slot in every lane. It is loaded once, so the kernel must not write it. */
    public Value entry(int slot, int displacement) {
        List<Object> key = List.of(slot, displacement);
        Pointer start = slot(slot);
        int local = scalars.computeIfAbsent(
                key,
                unused -> atHead(() -> assign(Type.DOUBLE_TYPE, method -> {
                    start.push(method, displacement);
                    method.visitInsn(Opcodes.DALOAD);
                })));
        return broadcasts.computeIfAbsent(
                key, unused -> result(Lanes.Operation.BROADCAST, method -> method.visitVarInsn(Opcodes.DLOAD, local)));
    }

    private Value scalar(double value, boolean timesFactor) {
        List<Object> key = List.of(value, timesFactor);
        int local = scalars.computeIfAbsent(key, unused -> {
            int entry = realCount++;
            reals.add(value);
            return atHead(() -> assign(Type.DOUBLE_TYPE, method -> {
                KernelClasses.pushField(method, "reals", "[D");
                method.visitLdcInsn(entry);
                method.visitInsn(Opcodes.DALOAD);
                if (timesFactor) {
                    method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "factor", "()D", false);
                    method.visitInsn(Opcodes.DMUL);
                }
            }));
        });
        return broadcasts.computeIfAbsent(
                key, unused -> result(Lanes.Operation.BROADCAST, method -> method.visitVarInsn(Opcodes.DLOAD, local)));
    }

    /** Returns a value that takes each lane from another value. With several lanes it needs {@link Lanes#gathers()}. */
    public Value gather(IntFunction<Value> byLane) {
        return gather(byLane, 0, lanes.count());
    }

    private Value gather(IntFunction<Value> byLane, int first, int count) {
        if (count == 1) {
            return byLane.apply(first);
        }
        int half = count / 2;
        int lower = localOf(gather(byLane, first, half));
        int upper = localOf(gather(byLane, first + half, half));
        return result(Lanes.Operation.KEEP, method -> {
            push(method, lower);
            push(method, upper);
            lanes.alternate(method, half);
        });
    }

    /** Returns a new sum. */
    public Sum sum() {
        return new Sum();
    }

    /** Returns the start of a slot's block. */
    public Pointer slot(int slot) {
        return slots.computeIfAbsent(
                slot,
                unused -> atHead(() -> {
                    int array = reference(method -> {
                        method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                        method.visitLdcInsn(slot);
                        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "array", "(I)[D", false);
                    });
                    return new Pointer(this, array, index(method -> {
                        method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                        method.visitLdcInsn(slot);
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
        if (integerTable == 0) {
            integerTable = atHead(() -> reference(method -> KernelClasses.pushField(method, "integers", "[I")));
        }
        return entryOf(integerTable, entry, start);
    }

    /** Returns a property of an entry of a list. */
    public <T> Index lookUp(List<T> list, ToIntFunction<T> property, Index entry) {
        return lookUp(list.stream().mapToInt(property).toArray(), entry);
    }

    /** Returns an entry of {@link Operands#list()}, counted from the one whose number the kernel gets as its block. */
    public Index listed(Index entry, int displacement) {
        if (list == 0) {
            list = atHead(() -> reference(method -> {
                method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
                method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "list", "()[I", false);
            }));
        }
        Index place = address(new Index(BLOCK, false), entry);
        return entryOf(list, place, displacement);
    }

    private Index entryOf(int array, Index entry, int displacement) {
        return index(method -> {
            method.visitVarInsn(Opcodes.ALOAD, array);
            method.visitVarInsn(Opcodes.ILOAD, entry.local);
            method.visitLdcInsn(displacement);
            method.visitInsn(Opcodes.IADD);
            method.visitInsn(Opcodes.IALOAD);
        });
    }

    /** Returns {@link Operands#round()}. */
    public Index round() {
        return index(method -> {
            method.visitVarInsn(Opcodes.ALOAD, OPERANDS);
            method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OPERANDS_TYPE, "round", "()I", false);
        });
    }

    /** Returns a multiple of a loop's counter. */
    public Index times(Index counter, int factor) {
        return new Index(
                assign(Type.INT_TYPE, method -> {
                    method.visitVarInsn(Opcodes.ILOAD, counter.local);
                    method.visitLdcInsn(factor);
                    method.visitInsn(Opcodes.IMUL);
                }),
                counter.linear);
    }

    /** Records a loop that counts from 0, at least once. */
    public void loop(int count, Consumer<Index> iteration) {
        repeat(index(method -> method.visitLdcInsn(count)), 1, iteration);
    }

    /** Records a loop that counts from 0, at least once, to a bound below 4096 that is known only as it runs. */
    public void loop(Index count, Consumer<Index> iteration) {
        repeat(masked(count, COUNT_MASK), 1, iteration);
    }

    /**
     * Records a loop like {@link #loop(Index, Consumer)} that the JIT will not unroll, for a body that already fills the
     * registers. In return it checks the indices of single entries in every iteration.
     */
    public void rolledLoop(Index count, Consumer<Index> iteration) {
        int stride = 1 << ROLLED_STRIDE_BITS;
        repeat(
                times(masked(count, COUNT_MASK), stride),
                stride,
                counter -> iteration.accept(index(method -> {
                    method.visitVarInsn(Opcodes.ILOAD, counter.local);
                    method.visitLdcInsn(ROLLED_STRIDE_BITS);
                    method.visitInsn(Opcodes.IUSHR);
                })));
    }

    private void repeat(Index count, int stride, Consumer<Index> iteration) {
        Index counter = new Index(assign(Type.INT_TYPE, method -> method.visitInsn(Opcodes.ICONST_0)), true);

        Label top = new Label();
        Label start = new Label();
        emit(method -> {
            method.visitLabel(top);
            // The JIT duplicates a loop's first basic block if that ends in the test. This jump keeps the body out of
            // it.
            method.visitJumpInsn(Opcodes.GOTO, start);
            method.visitLabel(start);
        });
        broadcasts.clear();
        iteration.accept(counter);
        broadcasts.clear();
        emit(method -> {
            method.visitIincInsn(counter.local, stride);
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

        kernel.integers = integers.build().toArray();
        kernel.reals = reals.build().toArray();
        return kernel;
    }

    void emit(Consumer<MethodVisitor> instructions) {
        section.add(instructions);
    }

    Value apply(Lanes.Operation operation, Value... operands) {
        int[] held = Arrays.stream(operands).mapToInt(this::localOf).toArray();
        return result(operation, method -> Arrays.stream(held).forEach(local -> push(method, local)));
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

    /** The mask goes outside a loop where it can: the JIT drops range checks only on indices linear in the counter. */
    Index address(Index base, Index entries) {
        Index start = entries.linear ? masked(base, INDEX_MASK) : base;
        Index sum = index(method -> {
            method.visitVarInsn(Opcodes.ILOAD, start.local);
            method.visitVarInsn(Opcodes.ILOAD, entries.local);
            method.visitInsn(Opcodes.IADD);
        });
        return entries.linear ? sum : masked(sum, INDEX_MASK);
    }

    private Index masked(Index index, int mask) {
        return index(method -> {
            method.visitVarInsn(Opcodes.ILOAD, index.local);
            method.visitLdcInsn(mask);
            method.visitInsn(Opcodes.IAND);
        });
    }

    private Index index(Consumer<MethodVisitor> expression) {
        return new Index(assign(Type.INT_TYPE, expression), false);
    }

    /** Asking for the length checks for null here. A check inside a loop would have the JIT compile its body twice. */
    private int reference(Consumer<MethodVisitor> expression) {
        return assign(Type.getType(Object.class), expression.andThen(method -> {
            method.visitInsn(Opcodes.DUP);
            method.visitInsn(Opcodes.ARRAYLENGTH);
            method.visitInsn(Opcodes.POP);
        }));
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
