package org.shiftwave.api.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeparationTest {
    private static final Field BLOB =
            Field.X.pow(2).plus(Field.Y.pow(2)).negate().exp();
    private static final Field TRAVELLING =
            Field.X.plus(Field.Y).minus(Field.T.times(0.5)).times(6).sin();

    @Test
    void thePartsAddUpToTheField() {
        SplittableRandom random = new SplittableRandom(1);
        int separated = 0;
        for (int draw = 0; draw < 3000; draw++) {
            Field field = RandomFields.smooth(random, 5);
            Map<Variable, Double> point = new EnumMap<>(Variable.class);
            Stream.of(Variable.values()).forEach(variable -> point.put(variable, random.nextDouble(-1, 1)));
            Separation parts = Separation.of(field);
            double sum = RandomFields.valueOf(parts.rest(), point);
            for (int product = 0; product < parts.ofTime().size(); product++) {
                Field ofPosition = parts.ofPosition().get(product);
                Field ofTime = parts.ofTime().get(product);
                assertFalse(Stream.of(Variable.T, Variable.U).anyMatch(ofPosition::dependsOn));
                assertFalse(Stream.of(Variable.X, Variable.Y, Variable.U).anyMatch(ofTime::dependsOn));
                sum += RandomFields.valueOf(ofPosition.times(ofTime), point);
            }
            assertEquals(RandomFields.valueOf(field, point), sum, 1e-13, "draw " + draw);
            separated += parts.ofTime().size() > 1 ? 1 : 0;
        }
        assertTrue(separated > 200, separated + " had several products");
    }

    @Test
    void commonSourcesLeaveNoRest() {
        assertProducts(0, Field.ZERO);
        assertProducts(1, BLOB);
        assertProducts(1, Field.T.sin().times(BLOB).dividedBy(Field.T.plus(1)));
        assertProducts(1, BLOB.times(Field.T.sin()).plus(Field.T.sin().times(3).times(Field.X)));
        assertProducts(2, TRAVELLING.times(BLOB));
        assertProducts(2, TRAVELLING.plus(TRAVELLING.derivative(Variable.T).orElseThrow()));
    }

    @Test
    void whatDoesNotSeparateIsLeftBesideWhatDoes() {
        Field cube = Field.U.pow(3);
        Separation parts = Separation.of(BLOB.times(Field.T.cos()).plus(cube));
        assertEquals(1, parts.ofTime().size());
        assertSame(cube, parts.rest());
    }

    @Test
    void aSquareIsNotMultipliedOut() {
        Field square = Field.X.minus(Field.T).pow(2);
        assertSame(square, Separation.of(square).rest());
    }

    @Test
    void aLongSumOrProductStaysSmall() {
        Field sum = Field.ZERO;
        Field power = Field.T.times(Field.X);
        for (int term = 1; term <= 200; term++) {
            sum = sum.plus(Field.X.times(Field.T.times(term).sin()));
            power = power.times(power);
        }
        assertTrue(Separation.of(sum).ofTime().size() <= 4);
        assertSame(power, Separation.of(power).rest());
    }

    private static void assertProducts(int count, Field field) {
        Separation parts = Separation.of(field);
        assertTrue(parts.rest().isZero());
        assertEquals(count, parts.ofPosition().size());
    }
}
