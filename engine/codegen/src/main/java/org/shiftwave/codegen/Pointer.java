package org.shiftwave.codegen;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A place in memory in a kernel. Each access adds a displacement that is known at set-up. */
public final class Pointer {
    private final Code code;
    private final int array;
    private final Index index;

    private final int beyond;

    Pointer(Code code, int array, Index index) {
        this(code, array, index, 0);
    }

    private Pointer(Code code, int array, Index index, int beyond) {
        this.beyond = beyond;
        this.code = code;
        this.array = array;
        this.index = index;
    }

    /** Returns the place that many entries further on. */
    public Pointer plus(Index entries) {
        return new Pointer(code, array, code.address(index, entries), beyond);
    }

    /** Returns the place a fixed number of entries further on, which costs nothing. */
    public Pointer plus(int entries) {
        return new Pointer(code, array, index, beyond + entries);
    }

    /** Loads consecutive entries, one to a lane. */
    public Value load(int displacement) {
        return code.result(Lanes.Operation.LOAD, method -> push(method, displacement));
    }

    /** Loads one entry into every lane. */
    public Value broadcast(int displacement) {
        return code.result(Lanes.Operation.BROADCAST, method -> {
            push(method, displacement);
            method.visitInsn(Opcodes.DALOAD);
        });
    }

    /** Stores the lanes in consecutive entries. */
    public void store(int displacement, Value value) {
        int local = code.localOf(value);
        code.emit(method -> {
            code.push(method, local);
            push(method, displacement);
            code.lanes().after(method, Lanes.Operation.STORE);
        });
    }

    /** Loads consecutive entries, the first into the last lane. */
    public Value loadReversed(int displacement) {
        if (canShuffle()) {
            return load(displacement).reversed();
        }
        Pointer picks = code.table(new double[] {1, 0, 1});
        return broadcast(displacement + 1).times(picks.load(0)).plusProduct(broadcast(displacement), picks.load(1));
    }

    /** Stores the lanes in consecutive entries, the last lane first. */
    public void storeReversed(int displacement, Value value) {
        if (canShuffle()) {
            store(displacement, value.reversed());
            return;
        }
        store(displacement, value);
        code.emit(method -> {
            // Both entries are read before either is written.
            for (int entry = 0; entry < 2; entry++) {
                push(method, displacement + entry);
                push(method, displacement + 1 - entry);
                method.visitInsn(Opcodes.DALOAD);
            }
            method.visitInsn(Opcodes.DASTORE);
            method.visitInsn(Opcodes.DASTORE);
        });
    }

    /** The JIT has no instruction to shuffle two doubles, as in ARM's 128-bit vectors, and would box them instead. */
    private boolean canShuffle() {
        return code.lanes().count() != 2;
    }

    void push(MethodVisitor method, int displacement) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitVarInsn(Opcodes.ILOAD, index.local);
        if (beyond + displacement != 0) {
            method.visitLdcInsn(beyond + displacement);
            method.visitInsn(Opcodes.IADD);
        }
    }
}
