package org.shiftwave.api.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FieldTest {
    /** Each operation beside the same in Commons Math's automatic differentiation. */
    static Stream<Arguments> operations() {
        return Stream.of(
                binary("plus", Field::plus, DerivativeStructure::add),
                binary("minus", Field::minus, DerivativeStructure::subtract),
                binary("times", Field::times, DerivativeStructure::multiply),
                binary("dividedBy", Field::dividedBy, DerivativeStructure::divide),
                binary("pow", Field::pow, (a, b) -> a.pow(b)),
                binary("atan2", Field::atan2, (a, b) -> a.atan2(b)),
                binary("min", Field::min, (a, b) -> a.getValue() < b.getValue() ? a : b),
                binary("max", Field::max, (a, b) -> a.getValue() > b.getValue() ? a : b),
                unary("negate", Field::negate, DerivativeStructure::negate),
                unary("sqrt", Field::sqrt, DerivativeStructure::sqrt),
                unary("exp", Field::exp, DerivativeStructure::exp),
                unary("log", Field::log, DerivativeStructure::log),
                unary("sin", Field::sin, DerivativeStructure::sin),
                unary("cos", Field::cos, DerivativeStructure::cos),
                unary("tan", Field::tan, DerivativeStructure::tan),
                unary("asin", Field::asin, DerivativeStructure::asin),
                unary("acos", Field::acos, DerivativeStructure::acos),
                unary("atan", Field::atan, DerivativeStructure::atan),
                unary("sinh", Field::sinh, DerivativeStructure::sinh),
                unary("cosh", Field::cosh, DerivativeStructure::cosh),
                unary("tanh", Field::tanh, DerivativeStructure::tanh),
                unary("abs", a -> a.minus(0.4).abs(), a -> a.subtract(0.4).abs()),
                unary("sign", a -> a.minus(0.4).sign(), a -> a.subtract(0.4).signum()),
                unary(
                        "cube of a negative",
                        a -> a.minus(2).pow(3),
                        a -> a.subtract(2).pow(3)),
                unary("reciprocal square", a -> a.pow(-2), a -> a.pow(-2)),
                unary("real power", a -> a.pow(2.5), a -> a.pow(2.5)),
                unary("power of a constant", a -> Field.of(3).pow(a), a -> DerivativeStructure.pow(3, a)));
    }

    private static Arguments binary(
            String name,
            BiFunction<Field, Field, Field> ours,
            BiFunction<DerivativeStructure, DerivativeStructure, DerivativeStructure> theirs) {
        return arguments(name, ours, theirs);
    }

    private static Arguments unary(String name, UnaryOperator<Field> ours, UnaryOperator<DerivativeStructure> theirs) {
        return binary(name, (a, b) -> ours.apply(a), (a, b) -> theirs.apply(a));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("operations")
    void valuesAndDerivativesUpToTheSecondAreExact(
            String name,
            BiFunction<Field, Field, Field> ours,
            BiFunction<DerivativeStructure, DerivativeStructure, DerivativeStructure> theirs) {
        Field field = ours.apply(Field.X.times(Field.T).plus(0.1), Field.X.dividedBy(Field.T.plus(1)));
        SplittableRandom random = new SplittableRandom(1);
        for (int sample = 0; sample < 20; sample++) {
            DerivativeStructure x = new DerivativeStructure(2, 2, 0, random.nextDouble(0.1, 0.9));
            DerivativeStructure t = new DerivativeStructure(2, 2, 1, random.nextDouble(0.1, 0.9));
            DerivativeStructure expected = theirs.apply(x.multiply(t).add(0.1), x.divide(t.add(1)));
            for (int inX = 0; inX <= 2; inX++) {
                for (int inT = 0; inX + inT <= 2; inT++) {
                    Field derived = derive(derive(field, Variable.X, inX), Variable.T, inT);
                    double value = expected.getPartialDerivative(inX, inT);
                    assertEquals(
                            value, derived.at(x.getValue(), 0, 0, t.getValue()), 1e-12 * (1 + Math.abs(value)), name);
                }
            }
        }
    }

    private static Field derive(Field field, Variable variable, int times) {
        return times == 0 ? field : derive(field.derivative(variable).orElseThrow(), variable, times - 1);
    }

    @Test
    void aWholePowerHasFiniteDerivativesAtZero() {
        assertEquals(0, derive(Field.X.pow(2), Variable.X, 1).at(0, 0, 0, 0), 0);
        assertEquals(2, derive(Field.X.pow(2), Variable.X, 2).at(0, 0, 0, 0), 0);
        assertEquals(0, derive(Field.X.pow(2), Variable.X, 3).at(0, 0, 0, 0), 0);
    }

    @Test
    void itKnowsWhatItDependsOn() {
        Field field = Field.X.times(Field.T.sin());
        assertEquals(
                List.of(Variable.X, Variable.T),
                Arrays.stream(Variable.values()).filter(field::dependsOn).toList());
        assertTrue(derive(field, Variable.Y, 1).isZero());
        assertFalse(derive(field, Variable.X, 1).dependsOn(Variable.X));
        assertEquals(3, Field.of(4).sqrt().plus(Field.ONE).constantValue());
        assertThrows(IllegalStateException.class, field::constantValue);
    }

    @Test
    void aLambdaHasOnlyTheDerivativesThatAreAttached() {
        Field square = Field.of((x, y, z) -> x * x);
        assertEquals(Optional.empty(), square.sin().derivative(Variable.X));
        assertTrue(derive(square, Variable.T, 1).isZero());
        Field known = square.withDerivative(Variable.X, Field.X.times(2));
        assertEquals(6 * Math.cos(9), derive(known.sin(), Variable.X, 1).at(3, 0, 0, 0), 1e-14);
        assertThrows(IllegalStateException.class, () -> Field.X.withDerivative(Variable.X, Field.ONE));
    }

    @Test
    void substitutionReachesIntoALambdaAndDropsItsStaleDerivatives() {
        Field square = Field.of((x, y, z) -> x * x).withDerivative(Variable.X, Field.X.times(2));
        Field moved = square.substitute(Variable.X, Field.X.times(3));
        assertEquals(36, moved.at(2, 0, 0, 0));
        assertEquals(Optional.empty(), moved.derivative(Variable.X));
        assertFalse(square.substitute(Variable.X, Field.T).dependsOn(Variable.X));
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        Field sum = Field.ZERO;
        for (int term = 0; term < 20_000; term++) {
            sum = sum.plus(Field.X.sin());
        }
        assertEquals(20_000, derive(sum, Variable.X, 1).at(0, 0, 0, 0));
    }

    @Test
    void namedQuantitiesAreVariablesOfTheirOwn() {
        Field field = Field.named("p").times(Field.X).minus(Field.named("q")).plus(Field.named("p"));
        assertEquals(List.of("p", "q"), field.names());
        Sampler sampler = new Sampler(List.of(field), 2).set(Variable.X, 3);
        sampler.set("p", new double[] {1, 2}, 0).set("q", new double[] {0, 10, 20}, 1);
        assertEquals(-12, sampler.values(0)[1]);
        assertEquals(-6, sampler.set("q", new double[] {0, 14}, 0).values(0)[1]);

        Field replaced = field.substitute("p", Field.T);
        assertEquals(List.of("q"), replaced.names());
        assertEquals(8, replaced.at(3, 0, 0, 2));
        assertEquals(
                List.of("p", "p_x", "q_x"),
                field.derivative(Variable.X).orElseThrow().names());
        assertEquals(List.of("p", "q"), Separation.of(field).rest().names());
    }

    @Test
    void theSolutionChangesWithTimeAndPosition() {
        Field rate = Field.U.pow(2).times(Field.T).derivative(Variable.T).orElseThrow();
        Sampler sampler = new Sampler(List.of(rate), 1).set(Variable.U, 3).set(Variable.T, 5);
        assertEquals(2 * 3 * 7 * 5 + 9, sampler.set("u_t", new double[] {7}, 0).values(0)[0]);
        assertEquals(
                List.of("w_y"), Field.W.derivative(Variable.Y).orElseThrow().names());
        assertTrue(Field.W.derivative(Variable.U).orElseThrow().isZero());

        Field lambda = Field.of((x, y, z, t, u) -> 2 * u).withDerivative(Variable.T, Field.ZERO);
        assertEquals(Optional.empty(), lambda.derivative(Variable.T));
        assertEquals(
                List.of("u_t"),
                lambda.withDerivative(Variable.U, Field.of(2))
                        .derivative(Variable.T)
                        .orElseThrow()
                        .names());
    }
}
