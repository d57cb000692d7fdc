package org.shiftwave.api.spi;

import java.util.List;

/**
 * Watches a run. It is called in order of time, for each row of the series, and cannot change the solution.
 *
 * <p>On a cluster each process has its own, and all must ask the solution the same questions in the same order.
 */
@FunctionalInterface
public interface Observer {
    /** Looks at the solution and returns one value for each of {@link #columns()}. */
    double[] observe(Solution solution);

    /** Returns the names of the columns that it adds to the series. */
    default List<String> columns() {
        return List.of();
    }

    /**
     * Returns whether {@link #observe} only reads: it keeps nothing and writes nothing. A run then also calls it between
     * rows that may be too far apart, and warns if its columns alias.
     */
    default boolean isPure() {
        return false;
    }

    /**
     * Is called once before all else, in a resumed run and by {@code check} too.
     *
     * @param start the solution where the run starts
     * @throws org.shiftwave.api.InputException to refuse the case, with the name of an option as its key
     */
    default void begin(Surroundings surroundings, Solution start) {}

    /**
     * Returns the time at which it next wants a {@link #look}, however far apart the rows of the series are. It must be
     * later after each look. The default is never.
     */
    default double nextLook() {
        return Double.POSITIVE_INFINITY;
    }

    /** Sees the solution after the last whole step that ends no later than {@link #nextLook()}, which costs no extra step. */
    default void look(Solution solution) {}

    /**
     * Returns whether it has heard enough of a {@linkplain org.shiftwave.api.Context#response() frequency response}. Such a
     * run asks now and then, and goes on until all its observers have. It must change nothing.
     */
    default boolean isSettled() {
        return true;
    }

    /**
     * Returns the names of the files that it may write in the output folder. A run then removes those of an earlier
     * run, and refuses to replace any that no run wrote.
     */
    default List<String> files() {
        return List.of();
    }

    /** Returns what the report is to draw of it. It is called after {@link #finish()}, on the process that writes. */
    default List<Plot> plots() {
        return List.of();
    }

    /** Is called once after the last observation of a run that reached its end. */
    default void finish() {}

    /**
     * Returns what it has gathered so far, to be kept in a checkpoint, or no bytes if it keeps nothing. It may be called
     * between any two observations, and must change nothing. On a cluster, the first process's bytes are kept.
     */
    default byte[] saveState() {
        return new byte[0];
    }

    /**
     * Takes back what {@link #saveState()} returned, on every process, before the first observation of a resumed run.
     * Its options are the same as they were then. It is not called if nothing was saved.
     */
    default void restoreState(byte[] state) {}
}
