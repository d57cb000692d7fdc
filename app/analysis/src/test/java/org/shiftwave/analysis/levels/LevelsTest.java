package org.shiftwave.analysis.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.levels.Levels.Band;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.analysis.series.SeriesReader;
import org.shiftwave.api.InputException;

class LevelsTest {
    private static final double ONE_PASCAL = 20 * Math.log10(1 / 20e-6);
    private static final double[] TIMES =
            IntStream.range(0, 1201).mapToDouble(i -> i / 12_000.0).toArray();

    private static Levels of(DoubleUnaryOperator signal) {
        return Levels.of(new Samples(TIMES, Arrays.stream(TIMES).map(signal).toArray()), 20e-6, Weighting.Z);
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
        assertEquals(
                levels.overall(),
                sum(Stream.concat(levels.thirdOctaves().stream(), Stream.of(levels.partialThird()))
                        .toList()),
                1e-9);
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
            Levels levels = Levels.of(new Samples(TIMES, values), 1, Weighting.Z);
            assertEquals(
                    10 * Math.log10(Arrays.stream(values).map(v -> v * v).sum() / values.length),
                    levels.overall(),
                    1e-9);
            assertBandsAddUp(levels);
        }
        assertEquals(800, of(pulse).peakFrequency(), 10);
        assertEquals(List.of(), of(pulse).warnings());
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    private static Levels of(String file, String column) throws URISyntaxException {
        return Levels.of(
                SeriesReader.read(Path.of(LevelsTest.class.getResource(file).toURI()))
                        .column(column),
                20e-6,
                Weighting.Z);
    }

    @Test
    void recordingsThatChangeHaveTheirLevels() throws URISyntaxException {
        Levels sweep = of("sweep.csv", "p");
        for (double centre : new double[] {250, 315, 400, 500, 630, 800, 1000, 1250, 1600}) {
            assertEquals(84.0, third(sweep, centre), 0.5, "at " + centre);
        }
        assertEquals(89.21, of("levels-burst.csv", "pressure_1").overall(), 0.01);
        Levels drift = of("drift.csv", "p");
        assertEquals(40.0, third(drift, 100), 0.05);
        assertEquals(93.98, third(drift, 400), 0.01);
        assertEquals(95.226, drift.overall(), 0.002);
        assertTrue(third(drift, 1000) < 0 && third(drift, 10) < 40);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.1", "0, 0.9", "0.03, 1", "0.1, 1", "0.4, 0.6", "0.5, 1", "0.85, 1", "0.05, 0.95"})
    void aGatedToneCountsForItsShareOfTheTime(double from, double to) {
        DoubleUnaryOperator gated = t -> t >= 0.1 * from && t <= 0.1 * to ? tone(2000, t) : 0;
        double expected = ONE_PASCAL + decibels(to - from);
        Levels alone = of(gated);
        assertEquals(expected, alone.overall(), 0.05);
        assertEquals(expected, third(alone, 2000), 0.3);
        assertBandsAddUp(alone);
        Levels beside = of(t -> gated.applyAsDouble(t) + 100 * tone(203.3, t) + 3000 * t);
        assertEquals(expected, third(beside, 2000), 0.3);
        assertEquals(ONE_PASCAL + 40, third(beside, 200), 0.1);
    }

    @Test
    void aLoudSweepDoesNotLeakIntoTheThirdOfAFaintTone() {
        Levels levels = of(t -> tone(200 + 1000 * t, t) + 1e-3 * tone(4003, t));
        assertEquals(ONE_PASCAL - 60, third(levels, 4000), 0.3);
        assertTrue(third(levels, 2000) < ONE_PASCAL - 80);
    }

    @Test
    void noKindOfSlowDriftLeaksIntoTheBands() {
        List<DoubleUnaryOperator> drifts =
                List.of(s -> s, s -> s * s, s -> Math.exp(-4 * s), s -> Math.sin(4 * s + 1), s -> Math.sqrt(s + 0.05));
        for (DoubleUnaryOperator drift : drifts) {
            Levels levels = of(t -> 100 * drift.applyAsDouble(10 * t) + 0.1 * tone(247, t) + tone(1000, t));
            assertEquals(ONE_PASCAL - 20, third(levels, 250), 0.2);
            assertEquals(1000, levels.peakFrequency(), 0.1);
            assertTrue(third(levels, 500) < ONE_PASCAL - 50);
            assertEquals(levels.overall(), levels.drift().orElseThrow(), 0.02);
        }
        assertThrows(InputException.class, () -> of(t -> t));
    }

    @Test
    void aToneKeepsItsLevelBesideAStartThatIsTooQuickForDrift() {
        assertEquals(ONE_PASCAL, third(of(t -> 100 * Math.exp(-200 * t) + tone(1000, t)), 1000), 0.4);
        assertEquals(ONE_PASCAL, third(of(t -> 100 * Math.tanh(80 * t - 4) + tone(1000, t)), 1000), 0.4);
    }

    @Test
    void aThirdThatHalfTheSampleRateCutsIsNotListedAsWhole() {
        Levels levels = of(t -> tone(5800, t));
        assertEquals(
                5000,
                levels.thirdOctaves().get(levels.thirdOctaves().size() - 1).frequency());
        assertEquals(6000, levels.partialThird().upper(), 1e-6);
        assertEquals(ONE_PASCAL, levels.partialThird().level(), 0.01);
        assertTrue(levels.narrowBands().stream().allMatch(band -> band.upper() < 6000.001));
    }

    @Test
    void aBurstOfDenseRowsAmongSparseOnesIsNotAliased() {
        double[] times = DoubleStream.iterate(
                        0, t -> t < 0.1, t -> t + Math.max(1e-4, Math.min(2e-3, (Math.abs(t - 0.05) - 0.008) / 4)))
                .toArray();
        DoubleUnaryOperator burst = t -> Math.exp(-Math.pow((t - 0.05) / 0.002, 2)) * tone(2000, t);
        Levels levels =
                Levels.of(new Samples(times, Arrays.stream(times).map(burst).toArray()), 20e-6, Weighting.Z);
        assertEquals(third(of(burst), 2000), third(levels, 2000), 0.2);
    }

    @Test
    void refusesAGap() {
        double[] times = Arrays.stream(TIMES).filter(t -> t < 0.04 || t > 0.05).toArray();
        Samples samples =
                new Samples(times, Arrays.stream(times).map(t -> tone(500, t)).toArray());
        String message = assertThrows(InputException.class, () -> Levels.of(samples, 1, Weighting.Z))
                .getMessage();
        assertTrue(message.contains("a gap from t = 0.0399"), message);
    }

    @Test
    void timesThatWereRoundedInPrintDoNotSmearATone() {
        double[] rounded =
                Arrays.stream(TIMES).map(t -> Math.rint(t * 1e5) / 1e5).toArray();
        Levels levels = Levels.of(
                new Samples(
                        rounded, Arrays.stream(TIMES).map(t -> tone(2000, t)).toArray()),
                20e-6,
                Weighting.Z);
        assertEquals(ONE_PASCAL, third(levels, 2000), 1e-4);
    }

    @Test
    void warnsOfSparseRowsAndRefusesSilence() {
        assertTrue(of(t -> tone(7000, t)).warnings().get(0).contains("too sparse"));
        assertThrows(InputException.class, () -> of(t -> 3));
    }
}
