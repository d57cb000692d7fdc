package org.shiftwave.analysis.levels;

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
import org.shiftwave.analysis.levels.Levels.Band;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;

class LevelsTest {
    private static final double ONE_PASCAL = 20 * Math.log10(1 / 20e-6);
    private static final double[] TIMES =
            IntStream.range(0, 1201).mapToDouble(i -> i / 12_000.0).toArray();

    private static Levels of(DoubleUnaryOperator signal) {
        return Levels.of(new Samples(TIMES, Arrays.stream(TIMES).map(signal).toArray()), 20e-6);
    }

    private static double tone(double frequency, double time) {
        return Math.sqrt(2) * Math.cos(2 * Math.PI * frequency * time + 0.8);
    }

    private static double sum(List<Band> bands) {
        return 10
                * Math.log10(bands.stream()
                        .mapToDouble(band -> Math.pow(10, band.level() / 10))
                        .sum());
    }

    private static double third(Levels levels, double centre) {
        return sum(levels.thirdOctaves().stream()
                .filter(band -> band.frequency() == centre)
                .toList());
    }

    private static void assertBandsAddUp(Levels levels) {
        assertEquals(levels.overall(), sum(levels.narrowBands()), 1e-9);
        assertEquals(levels.overall(), sum(levels.thirdOctaves()), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {23.7, 104.9, 1000, 2717.3})
    void aToneHasItsLevelAndFrequencyHoweverItsCyclesFit(double frequency) {
        Levels levels = of(t -> 101_325 + tone(frequency, t));
        assertEquals(ONE_PASCAL, levels.overall(), 1e-4);
        assertEquals(frequency, levels.peakFrequency(), 1e-4 * levels.binWidth());
        assertBandsAddUp(levels);
        assertEquals(List.of(), levels.warnings());
    }

    @Test
    void eachToneFallsIntoItsOwnThirdEvenAtItsEdge() {
        Levels levels = of(t -> tone(1119, t) + 0.1 * tone(317, t));
        assertEquals(ONE_PASCAL, third(levels, 1000), 0.001);
        assertEquals(ONE_PASCAL - 20, third(levels, 315), 0.001);
        assertTrue(third(levels, 1250) < ONE_PASCAL - 60);
    }

    @Test
    void noiseAndAPulseHaveTheirPlainMeanSquare() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleUnaryOperator pulse = t -> Math.exp(-Math.pow((t - 0.004) / 0.001, 2)) * tone(800, t);
        for (DoubleUnaryOperator signal : List.of(t -> random.nextGaussian(), pulse)) {
            double[] values = Tone.centred(Arrays.stream(TIMES).map(signal).toArray());
            Levels levels = Levels.of(new Samples(TIMES, values), 1);
            assertEquals(
                    10 * Math.log10(Arrays.stream(values).map(v -> v * v).sum() / values.length),
                    levels.overall(),
                    1e-9);
            assertBandsAddUp(levels);
        }
        assertEquals(800, of(pulse).peakFrequency(), 10);
        assertTrue(of(pulse).warnings().get(0).contains("not steady"));
    }

    @Test
    void timesThatWereRoundedInPrintDoNotSmearATone() {
        double[] rounded =
                Arrays.stream(TIMES).map(t -> Math.rint(t * 1e5) / 1e5).toArray();
        Levels levels = Levels.of(
                new Samples(
                        rounded, Arrays.stream(TIMES).map(t -> tone(2000, t)).toArray()),
                20e-6);
        assertEquals(ONE_PASCAL, third(levels, 2000), 1e-4);
    }

    @Test
    void warnsOfSparseRowsAndRefusesSilence() {
        assertTrue(of(t -> tone(7000, t)).warnings().get(0).contains("too sparse"));
        assertThrows(InputException.class, () -> of(t -> 3));
    }
}
