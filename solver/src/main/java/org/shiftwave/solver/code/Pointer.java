package org.shiftwave.solver.code;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A place in memory in a kernel. Each access adds a displacement that is known at set-up. */
public final class Pointer {
    private final Code code;
    private final int array;
    private final Index index;

    Pointer(Code code, int array, Index index) {
        this.code = code;
        this.array = array;
        this.index = index;
    }

    /** Returns the place that many entries further on. */
    public Pointer plus(Index entries) {
        return new Pointer(code, array, code.address(index, entries));
    }

    /** Loads consecutive entries, one to a lane. */
    public Value load(int displacement) {
        return code.result(Lanes.Operation.LOAD, method -> push(method, displacement));
    }

    /** Loads one entry into every lane. */
    public Value spread(int displacement) {
        return code.result(Lanes.Operation.SPREAD, method -> {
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

    private void push(MethodVisitor method, int displacement) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        method.visitVarInsn(Opcodes.ILOAD, index.local);
        if (displacement != 0) {
            method.visitLdcInsn(displacement);
            method.visitInsn(Opcodes.IADD);
        }
    }
}
