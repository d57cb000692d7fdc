package org.shiftwave.api.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives the engine access to some private methods of {@code Field}, {@code Sampler} and {@code Stage}, which would have to be supported for
 * good if they were public. Each of those classes registers them as it loads, so they are here before any instance exists.
 * The classes appear as type parameters, since naming them would make a cycle of packages.
 */
@SuppressWarnings("unchecked") // F is always Field, and S is Sampler or Stage, as the method says.
public final class Internals {
    private static volatile @Nullable Function<?, ?> grapher;
    private static volatile @Nullable Predicate<?> jumpTest;
    private static volatile @Nullable BiFunction<?, IntUnaryOperator, ?> renumberer;

    private static volatile @Nullable BiConsumer<?, Object> placer;

    private Internals() {}

    /** Receives the method of {@code Sampler}. */
    public static <S> void registerSamplerMethods(BiConsumer<S, Object> place) {
        placer = place;
    }

    /** Tells a sampler the batch of points that its coordinates now come from, for each {@link MeshFunction} in it. */
    public static <S> void place(S sampler, Object points) {
        ((BiConsumer<S, Object>) Objects.requireNonNull(placer)).accept(sampler, points);
    }

    /** Receives the methods of {@code Field}. */
    public static <F> void registerFieldMethods(Function<List<F>, Graph<F>> graph, Predicate<F> mayJump) {
        grapher = graph;
        jumpTest = mayJump;
    }

    /** Receives the method of {@code Stage}. */
    public static <S> void registerStageMethods(BiFunction<S, IntUnaryOperator, S> renumbered) {
        renumberer = renumbered;
    }

    /** Returns the graph of some fields. */
    public static <F> Graph<F> graph(List<F> fields) {
        return ((Function<List<F>, Graph<F>>) Objects.requireNonNull(grapher)).apply(fields);
    }

    /** Returns whether a field has a sign or a lambda of position alone, which may jump on a face between elements. */
    public static <F> boolean mayJump(F field) {
        return ((Predicate<F>) Objects.requireNonNull(jumpTest)).test(field);
    }

    /** Returns a stage with each register replaced by another. No two may be replaced by the same. */
    public static <S> S renumbered(S stage, IntUnaryOperator register) {
        return ((BiFunction<S, IntUnaryOperator, S>) Objects.requireNonNull(renumberer)).apply(stage, register);
    }
}
