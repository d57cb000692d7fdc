package org.shiftwave.solver.code;

import java.util.List;

/** A routine on one block of elements. It keeps no state, so threads share it. */
public interface Kernel {
    /** Does the work on one block. */
    void run(Operands operands, int block);

    /** Returns whether it is one piece of code that is too long for the JIT, and so a hundred times slower. */
    default boolean isTooLarge() {
        return false;
    }

    /** Returns a kernel that runs others in turn. */
    static Kernel of(List<Kernel> kernels) {
        Kernel[] all = kernels.toArray(new Kernel[0]);
        return all.length == 1
                ? all[0]
                : (operands, block) -> {
                    for (Kernel kernel : all) {
                        kernel.run(operands, block);
                    }
                };
    }
}
