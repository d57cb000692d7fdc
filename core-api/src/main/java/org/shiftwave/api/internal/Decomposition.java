package org.shiftwave.api.internal;

import java.util.List;
import java.util.Map;

/**
 * Fields of the solution, taken apart for a compiler that knows only the four operations. What remains of each is
 * arithmetic on constants and names. A name is a quantity of the solution, a {@linkplain #steady() steady part}, or a
 * {@linkplain #functions() function} that a sampler has to evaluate.
 *
 * @param <F> the API's {@code Field}
 */
public interface Decomposition<F> {
    /**
     * The four operations, on values of any kind.
     *
     * @param <T> the kind of value
     */
    interface Algebra<T> {
        /** Returns a number. */
        T constant(double value);

        /** Returns what a name stands for. */
        T named(String name);

        /** Returns the sum. */
        T add(T a, T b);

        /** Returns the difference. */
        T subtract(T a, T b);

        /** Returns the product. */
        T multiply(T a, T b);

        /** Returns the quotient. */
        T divide(T a, T b);
    }

    /** Returns the parts that depend on position alone, by their names. */
    Map<String, F> steady();

    /** Returns the other parts that are not arithmetic, by their names. They depend on t, quantities and steady parts. */
    Map<String, F> functions();

    /** Returns the number of distinct names, constants and operations in what remains of the fields. */
    int size();

    /** Works out what remains of the fields from one index up to another. A part that they share is worked out once. */
    <T> List<T> evaluate(int from, int to, Algebra<T> algebra);
}
