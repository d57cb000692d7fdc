package org.shiftwave.api;

/**
 * A stateless factory of one part of the solver. Implement one of the subinterfaces in
 * {@code org.shiftwave.api.spi} or {@code org.shiftwave.api.mesh}, with a public constructor that takes no
 * arguments.
 *
 * @param <T> the part that it creates
 */
public interface Plugin<T> {
    /** Returns the id, description and options. Validation, listings and error messages all come from these. */
    PluginInfo info();

    /**
     * Creates the part for one problem.
     *
     * @throws InputException if the options do not suit the problem
     */
    T create(Options options, Context context);
}
