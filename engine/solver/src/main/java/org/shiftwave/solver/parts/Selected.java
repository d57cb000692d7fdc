package org.shiftwave.solver.parts;

import org.shiftwave.solver.problem.Choice;

/**
 * A flux, a filter or an integrator, with where it came from.
 *
 * @param part the part
 * @param choice its plugin and options, or {@link #OWN} if the application has bound it
 * @param automatic whether the solver chose it
 * @param <T> the kind of part
 */
public record Selected<T>(T part, Choice choice, boolean automatic) {
    /** Stands for a part that no plugin has made. */
    public static final Choice OWN = Choice.of("own");
}
