package org.shiftwave.analysis.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.analysis.series.SeriesReader;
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
    @ValueSource(ints = {40, 301, 5_000})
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
        ModeFit fit = fit(even(200, 30), t -> growing.at(t) - 0.5);
        List<Mode> modes = fit.modes();
        assertEquals(1, modes.size());
        assertMode(growing, modes.get(0), 1e-9);
        assertEquals(-0.5, fit.drift().orElseThrow().values()[17], 1e-8);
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
        assertEquals(List.of(), fit.certainModes());
        assertThrows(InputException.class, fit::requireModes);
    }

    @Tag("slow")
    @Test
    void leavesOutADirectPulse() {
        double[] times = even(400, 40);
        DoubleUnaryOperator signal = t -> 30 * Math.exp(-Math.pow(2 * (t - 8), 2)) + (t > 8 ? both(t - 8) : 0);
        ModeFit fit = ModeFit.afterAnyPulse(
                new Samples(times, Arrays.stream(times).map(signal).toArray()));
        assertEquals(0, error(STRONG, fit.certainModes().get(0)), 1e-5);
        assertEquals(List.of(), fit.warnings());
        Samples plain =
                new Samples(times, Arrays.stream(times).map(ModeFitTest::both).toArray());
        assertEquals(400, ModeFit.afterAnyPulse(plain).samples().size());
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

    private static double error(Mode expected, Mode found) {
        return Math.hypot(expected.omegaReal() - found.omegaReal(), expected.omegaImaginary() - found.omegaImaginary());
    }

    /** Noise that keeps a share of itself from row to row: none is white, and 0.9 a rumble. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.1, 0", "0.01, 0.03, 0.9", "0.4, 0.03, 0"})
    void theUncertaintyCoversTheErrorWithoutDwarfingIt(double decay, double strength, double memory) {
        double largestShare = 0;
        for (int seed = 0; seed < 5; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Mode truth = new Mode(random.nextDouble(2, 3), -decay, 1, random.nextDouble(6), 0);
            double[] noise = {0};
            Mode found = fit(even(300, 50), t -> {
                        noise[0] = memory * noise[0] + strength * random.nextGaussian();
                        return truth.at(t) + noise[0];
                    })
                    .certainModes()
                    .get(0);
            largestShare = Math.max(largestShare, error(truth, found) / found.uncertainty());
        }
        assertTrue(largestShare > 0.2 && largestShare < 1, "error over uncertainty: " + largestShare);
    }

    @Test
    void findsTheDecayOfAFinelySampledRingingInNoise() throws URISyntaxException {
        ModeFit fit = ModeFit.of(SeriesReader.read(
                        Path.of(getClass().getResource("noisy-ringing.csv").toURI()))
                .column("probe_1"));
        Mode found = fit.certainModes().get(0);
        assertEquals(-0.01, found.omegaImaginary(), 0.001);
        assertTrue(error(new Mode(2, -0.01, 1, 0, 0), found) < found.uncertainty());
        assertEquals(List.of(), fit.warnings());
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "2, 1e-3", "0.5, 1e-3"})
    void makesNoModeOfDrift(double power, double noise) {
        SplittableRandom random = new SplittableRandom(6);
        Mode tone = new Mode(3, 0, 0.01, 0, 0);
        List<Mode> modes = fit(
                        even(500, 50),
                        t -> 250 * Math.pow(0.1 + t / 50, power) + tone.at(t) + noise * random.nextGaussian())
                .certainModes();
        assertEquals(1, modes.size(), modes.toString());
        assertTrue(error(tone, modes.get(0)) < Math.max(1e-10, modes.get(0).uncertainty()));
    }

    @Test
    void tellsTheTwoSensesOfRotationApartAmongOvertonesAndATail() {
        List<Mode> truth = List.of(
                new Mode(0.656, -0.0876, 1, 0.4, 0),
                new Mode(-0.4033, -0.0948, 0.3, -1, 0),
                new Mode(0.649, -0.265, 0.5, 2, 0),
                new Mode(-0.375, -0.29, 0.2, 1, 0),
                new Mode(0.635, -0.448, 0.1, 0, 0),
                new Mode(0.88, -0.088, 1e-3, 0, 0));
        double[] times = even(300, 85);
        double[][] parts = new double[2][times.length];
        for (int i = 0; i < times.length; i++) {
            parts[0][i] = 1e-3 * Math.pow(1 + times[i] / 45, -4);
            for (Mode mode : truth) {
                parts[0][i] += mode.at(times[i]);
                parts[1][i] -= mode.envelope(times[i]) * Math.sin(mode.omegaReal() * times[i] + mode.phase());
            }
        }
        List<Mode> modes = ModeFit.of(new Samples(times, parts)).certainModes();
        for (Mode expected : truth.subList(0, 2)) {
            assertMode(
                    expected,
                    modes.stream()
                            .min(Comparator.comparingDouble(mode -> error(expected, mode)))
                            .orElseThrow(),
                    1e-7);
        }
    }

    @Test
    void listsAPlainDecayUnlessItIsPartOfADrift() {
        ModeFit alone = fit(even(400, 20), t -> STRONG.at(t) + 2 + Math.exp(-0.4 * t));
        assertEquals(2, alone.certainModes().size());
        ModeFit sloping = fit(even(400, 20), t -> STRONG.at(t) + 0.1 * t + Math.exp(-0.4 * t));
        assertEquals(1, sloping.certainModes().size());
        assertMode(STRONG, sloping.certainModes().get(0), 1e-9);
    }

    @Test
    void leavesTheLastDigitsOfASmoothSeriesAlone() {
        ModeFit fit = fit(even(400, 20), t -> both(t) + 1e-10 * Math.sin(t * t));
        assertEquals(2, fit.modes().size());
        assertMode(STRONG, fit.modes().get(0), 1e-9);
    }

    @Test
    void warnsOfRowsThatAreTooSparse() {
        assertTrue(fit(even(100, 100), t -> Math.cos(2 * t)).warnings().get(0).contains("only 3.1 of them"));
        double[] times = even(101, 100);
        times[100] -= 0.4;
        InputException alias = assertThrows(InputException.class, fit(times, t -> Math.cos(6 * t))::requireModes);
        assertTrue(alias.getMessage().contains("misses the last row"));
        fit(times, t -> Math.cos(0.6 * t)).requireModes();
        assertEquals(List.of(), fit(times, t -> Math.cos(0.6 * t)).warnings());
    }

    @Test
    void refusesTooFewRowsAndSilence() {
        assertThrows(InputException.class, () -> fit(even(15, 1), Math::sin));
        assertThrows(InputException.class, () -> fit(even(100, 1), t -> 0));
    }
}
