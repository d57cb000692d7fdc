package org.shiftwave.solver.code;

import java.util.Arrays;

/** What one thread's kernels work on. Kernels name numbered slots; this says where each slot is, block by block. */
public final class Operands {
    private static final double[] UNBOUND = {};

    private final double[][] arrays;
    private final int[] offsets;
    private final int[] strides;
    private double factor;
    private int round;

    /** Creates that many unbound slots. */
    public Operands(int slots) {
        arrays = new double[slots][];
        Arrays.fill(arrays, UNBOUND);
        offsets = new int[slots];
        strides = new int[slots];
    }

    /** Puts block {@code b} of a slot at entry {@code start + b * stride} of a slice. */
    public void bind(int slot, Slice slice, int start, int stride) {
        point(slot, slice.array(), slice.offset() + start, stride);
    }

    /** Makes a slot mean what another does now. */
    public void alias(int slot, int other) {
        point(slot, arrays[other], offsets[other], strides[other]);
    }

    private void point(int slot, double[] array, int offset, int stride) {
        // Storing a reference costs a collector barrier, and the array seldom changes.
        if (arrays[slot] != array) {
            arrays[slot] = array;
        }
        offsets[slot] = offset;
        strides[slot] = stride;
    }

    /** Returns the array that holds a slot. */
    public double[] array(int slot) {
        return arrays[slot];
    }

    /** Returns where a block of a slot begins in its array. */
    public int offset(int slot, int block) {
        return offsets[slot] + block * strides[slot];
    }

    /** Returns the start of a block of a slot. */
    public Slice slice(int slot, int block) {
        return new Slice(array(slot), offset(slot, block));
    }

    /** Sets the one number that may change from call to call. */
    public void factor(double factor) {
        this.factor = factor;
    }

    /** Sets the round of a loop that runs outside the kernel. */
    public void round(int round) {
        this.round = round;
    }

    /** Returns the round of a loop that runs outside the kernel. */
    public int round() {
        return round;
    }

    /** Returns the one number that may change from call to call. */
    public double factor() {
        return factor;
    }
}
