package org.shiftwave.solver.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.solver.mesh.Condition;

/**
 * The parts of a problem before it is discretised, when its flux, its filter and its integrator may still be open.
 *
 * @param equation the equation
 * @param operator the operator, whose summation-by-parts identity has been checked
 * @param boundaries the condition on each boundary of the mesh that has one
 * @param flux the interface flux
 * @param filter the filter
 * @param integrator the time integrator
 * @param overrides what the application binds, as in {@link Parts}
 */
public record Candidates(
        Equation equation,
        Operator operator,
        List<Condition> boundaries,
        Offer<Flux, ProblemTraits> flux,
        Offer<Filter, ProblemTraits> filter,
        Offer<Integrator, SchemeTraits> integrator,
        List<String> overrides) {

    /**
     * What there is of one kind of part.
     *
     * @param given the part that the problem names or the application binds
     * @param suited creates those whose plugins give themselves the highest grade, in the order of their ids
     * @param <T> the kind of part
     * @param <K> what its plugins may know
     */
    public record Offer<T, K>(Optional<Selected<T>> given, Function<K, List<Selected<T>>> suited) {
        /** Returns the given part alone, or else those that suit best. There is at least one. */
        public List<Selected<T>> best(K traits) {
            return given.map(List::of).orElseGet(() -> suited.apply(traits));
        }
    }
}
