package org.shiftwave.analysis.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;

class ModeFitTest {
    private static final Mode STRONG = new Mode(2.5, -0.1, 3, 0.7, 0);
    private static final Mode WEAK = new Mode(4.25, -0.3, 0.2, -2, 0);

    private static double[] even(int count, double end) {
        return IntStream.range(0, count).mapToDouble(i -> end * i / (count - 1)).toArray();
    }

    private static ModeFit fit(double[] times, DoubleUnaryOperator signal) {
        return ModeFit.of(new Samples(times, Arrays.stream(times).map(signal).toArray()));
    }

    private static double both(double time) {
        return STRONG.at(time) + WEAK.at(time);
    }

    private static void assertMode(Mode expected, Mode found, double tolerance) {
        assertEquals(expected.omegaReal(), found.omegaReal(), tolerance);
        assertEquals(expected.omegaImaginary(), found.omegaImaginary(), tolerance);
        assertEquals(expected.amplitude(), found.amplitude(), 10 * tolerance);
        assertEquals(expected.phase(), found.phase(), 10 * tolerance);
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 301, 20_000})
    void recoversTwoModesStrongestFirst(int rows) {
        ModeFit fit = fit(even(rows, 20), ModeFitTest::both);
        assertEquals(2, fit.certainModes().size());
        assertMode(STRONG, fit.modes().get(0), 1e-9);
        assertMode(WEAK, fit.modes().get(1), 1e-9);
        assertTrue(fit.residual() < 1e-9);
    }

    @Test
    void findsGrowthAndAnOffset() {
        Mode growing = new Mode(1, 0.05, 1, 0, 0);
        List<Mode> modes = fit(even(200, 30), t -> growing.at(t) - 0.5).certainModes();
        assertEquals(2, modes.size());
        assertMode(growing, modes.get(0), 1e-9);
        assertEquals(-0.5, modes.get(1).at(17), 1e-8);
    }

    @Test
    void isNotBiasedByAPowerLawTail() {
        assertMode(
                STRONG,
                fit(even(300, 30), t -> STRONG.at(t) + 50 / Math.pow(t + 5, 3))
                        .modes()
                        .get(0),
                1e-7);
    }

    @Test
    void standsNoise() {
        SplittableRandom random = new SplittableRandom(3);
        ModeFit fit = fit(even(500, 20), t -> both(t) + 1e-3 * random.nextGaussian());
        assertEquals(2, fit.certainModes().size());
        assertMode(STRONG, fit.modes().get(0), 2e-4);
    }

    @Test
    void admitsThatNoiseDoesNotFit() {
        SplittableRandom random = new SplittableRandom(4);
        ModeFit fit = fit(even(500, 20), t -> random.nextGaussian());
        assertTrue(fit.residual() > 0.9);
    }

    @Test
    void takesAShortLastIntervalAndUnequalOnes() {
        double[] times = even(300, 20);
        times[299] -= 0.03;
        assertMode(STRONG, fit(times, ModeFitTest::both).modes().get(0), 1e-9);
        SplittableRandom random = new SplittableRandom(5);
        Arrays.setAll(times, i -> i == 0 ? 0 : 0.06 * (i + random.nextDouble(-0.3, 0.3)));
        assertMode(STRONG, fit(times, ModeFitTest::both).modes().get(0), 1e-7);
    }

    @Test
    void refusesTooFewRowsAndSilence() {
        assertThrows(InputException.class, () -> fit(even(15, 1), Math::sin));
        assertThrows(InputException.class, () -> fit(even(100, 1), t -> 0));
    }
}
