package org.shiftwave.einstein.tensor;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;

/**
 * The components of a tensor, as fields. An index runs from 0, the time, to 3. Each component is built once, and mirrored
 * ones are the same field, so that the solver's kernels compute it once too.
 */
public final class Tensor {
    /** A formula with two indices. */
    @FunctionalInterface
    public interface Rank2 {
        /** Returns a component. */
        Field at(int a, int b);
    }

    /** A formula with three indices. */
    @FunctionalInterface
    public interface Rank3 {
        /** Returns a component. */
        Field at(int a, int b, int c);
    }

    private static final int RANGE = 4;

    private final Field[] components;
    private final IntFunction<Field> formula;

    private Tensor(int size, IntFunction<Field> formula) {
        components = new Field[size];
        this.formula = formula;
    }

    /** Returns a tensor with one index. */
    public static Tensor of(IntFunction<Field> formula) {
        return new Tensor(RANGE, formula);
    }

    /** Returns a tensor with two indices. */
    public static Tensor of(Rank2 formula) {
        return new Tensor(RANGE * RANGE, ab -> formula.at(ab / RANGE, ab % RANGE));
    }

    /** Returns a tensor with three indices. */
    public static Tensor of(Rank3 formula) {
        return new Tensor(
                RANGE * RANGE * RANGE, abc -> formula.at(abc / (RANGE * RANGE), abc / RANGE % RANGE, abc % RANGE));
    }

    /** Returns a symmetric tensor. The formula is asked only for a ≤ b. */
    public static Tensor symmetric(Rank2 formula) {
        Tensor half = of(formula);
        return of((a, b) -> half.at(Math.min(a, b), Math.max(a, b)));
    }

    /** Returns a tensor that is symmetric in its last two indices. */
    public static Tensor symmetric(Rank3 formula) {
        Tensor half = of(formula);
        return of((a, b, c) -> half.at(a, Math.min(b, c), Math.max(b, c)));
    }

    /** Returns a component of a tensor with one index. */
    public Field at(int a) {
        if (components[a] == null) {
            components[a] = formula.apply(a);
        }
        return components[a];
    }

    /** Returns a component of a tensor with two indices. */
    public Field at(int a, int b) {
        return at(a * RANGE + b);
    }

    /** Returns a component of a tensor with three indices. */
    public Field at(int a, int b, int c) {
        return at(a * RANGE + b, c);
    }

    /** Returns the components of a tensor with one index, from an index on. */
    public List<Field> from(int first) {
        return IntStream.range(first, RANGE).mapToObj(this::at).toList();
    }

    /** Sums over an index of spacetime. */
    public static Field sum(IntFunction<Field> term) {
        return sumFrom(0, term);
    }

    /** Sums over two indices of spacetime. */
    public static Field sum(Rank2 term) {
        return sum(a -> sum(b -> term.at(a, b)));
    }

    /** Sums over an index of space. */
    public static Field spatialSum(IntFunction<Field> term) {
        return sumFrom(1, term);
    }

    /** Sums over two indices of space. */
    public static Field spatialSum(Rank2 term) {
        return spatialSum(i -> spatialSum(j -> term.at(i, j)));
    }

    private static Field sumFrom(int first, IntFunction<Field> term) {
        return IntStream.range(first, RANGE).mapToObj(term).reduce(Field.ZERO, Field::plus);
    }

    /** Returns the index of space that follows another in cyclic order. */
    public static int next(int i) {
        return i % 3 + 1;
    }
}
