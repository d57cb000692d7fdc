package org.shiftwave.solver.code;

/**
 * The base of generated kernels. Slots, tables and coefficients are data, so that kernels that differ only in these
 * share one class, and the JIT compiles it once.
 */
public abstract class CompiledKernel implements Kernel {
    /** The slots that it uses. */
    protected int[] slots = {};
    /** Its tables of offsets, end to end. */
    protected int[] integers = {};
    /** Its coefficients. */
    protected double[] reals = {};
}
