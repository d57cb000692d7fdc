package org.shiftwave.api.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SamplerTest {
    private final AtomicInteger calls = new AtomicInteger();
    private final Field counted = Field.of((x, y, z) -> {
        calls.incrementAndGet();
        return 10 * x;
    });

    @Test
    void itFollowsEveryChangeOfItsVariables() {
        Sampler sampler = new Sampler(List.of(Field.X.times(Field.T).plus(Field.U), Field.of(7), Field.X), 3);
        assertArrayEquals(new double[] {0, 0, 0}, sampler.values(0));
        assertArrayEquals(new double[] {7, 7, 7}, sampler.values(1));
        sampler.set(Variable.X, new double[] {9, 1, 2, 3}, 1).set(Variable.T, 2);
        assertArrayEquals(new double[] {2, 4, 6}, sampler.values(0));
        assertArrayEquals(new double[] {1, 2, 3}, sampler.values(2));
        // The new value equals the first of the old ones, which must not pass for no change.
        assertArrayEquals(new double[] {2, 2, 2}, sampler.set(Variable.X, 1).values(0));
        sampler.set(Variable.U, new double[] {0, 1, 2}, 0);
        assertArrayEquals(new double[] {2, 3, 4}, sampler.values(0));
    }

    @Test
    void itCopiesWhatItIsGiven() {
        double[] x = {1, 2};
        Sampler sampler = new Sampler(List.of(Field.X.negate()), 2).set(Variable.X, x, 0);
        x[1] = 5;
        assertArrayEquals(new double[] {-1, -2}, sampler.values(0));
        assertArrayEquals(new double[] {-1, -5}, sampler.set(Variable.X, x, 0).values(0));
    }

    @Test
    void aSharedSteadyPartIsComputedOnce() {
        Sampler sampler = new Sampler(List.of(counted.times(Field.T), counted.plus(Field.T)), 2);
        sampler.set(Variable.X, new double[] {1, 2}, 0);
        for (int time = 1; time < 4; time++) {
            sampler.set(Variable.T, time);
            assertArrayEquals(new double[] {10 * time, 20 * time}, sampler.values(0));
            assertArrayEquals(new double[] {10 + time, 20 + time}, sampler.values(1));
        }
        assertEquals(2, calls.get());
    }

    @Test
    void aPartThatIsTheSameEverywhereIsComputedAtOnePoint() {
        Sampler sampler = new Sampler(List.of(counted), 3).set(Variable.X, 2);
        assertArrayEquals(new double[] {20, 20, 20}, sampler.values(0));
        assertEquals(1, calls.get());
    }

    @Test
    void differentLambdasAreNotMerged() {
        Sampler sampler = new Sampler(List.of(counted, Field.of((x, y, z) -> -x)), 1).set(Variable.X, 2);
        assertEquals(20, sampler.values(0)[0]);
        assertEquals(-2, sampler.values(1)[0]);
    }
}
