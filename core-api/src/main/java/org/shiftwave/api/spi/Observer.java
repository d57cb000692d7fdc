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

    /** Is called once after the last observation of a run that reached its end. */
    default void finish() {}
}
