package org.shiftwave.solver.control;

import java.util.Map;

/**
 * The state after the last whole step, as one long vector whose order depends on the problem alone: U then W of each field for each
 * element in turn, with the first axis running fastest among its nodes; then the memory fields of absorbing layers;
 * then the states of boundaries; then the local fields. W carries the Jacobian.
 */
public interface StateVector {
    /** Handles one stretch of the vector: the first {@code count} entries of {@code values}, from {@code offset}. */
    @FunctionalInterface
    interface Stretch {
        void handle(long offset, double[] values, int count);
    }

    /** Returns the name and the length of each of its blocks, in order, on all ranks together. */
    Map<String, Long> blocks();

    /** Returns its length, on all ranks together. */
    default long size() {
        return blocks().values().stream().mapToLong(Long::longValue).sum();
    }

    /** Passes this rank's stretches to a reader, in ascending order. Their bounds are the same on any rank count. */
    void read(Stretch reader);

    /** Has a writer fill this rank's stretches, in ascending order. */
    void write(Stretch writer);

    /** Copies this rank's entries to their places in an array of the whole length. */
    default void copyTo(double[] whole) {
        read((offset, values, count) -> System.arraycopy(values, 0, whole, (int) offset, count));
    }

    /** Sets this rank's entries from an array of the whole length. */
    default void copyFrom(double[] whole) {
        write((offset, values, count) -> System.arraycopy(whole, (int) offset, values, 0, count));
    }
}
