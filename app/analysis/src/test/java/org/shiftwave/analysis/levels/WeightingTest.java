package org.shiftwave.analysis.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;

class WeightingTest {
    /** The weightings that IEC 61672-1 tabulates, to a tenth of a decibel, by the number of the third. */
    @ParameterizedTest
    @CsvSource({
        "10, -70.4, -14.3",
        "15, -39.4, -3.0",
        "20, -19.1, -0.3",
        "27, -3.2, 0",
        "30, 0, 0",
        "34, 1.3, -0.3",
        "39, -1.1, -3.0",
        "43, -9.3, -11.2"
    })
    void theCurvesAreTheStandards(int third, double a, double c) {
        double frequency = Math.pow(10, third / 10.0);
        assertEquals(a, 10 * Math.log10(Weighting.A.powerGain(frequency)), 0.051);
        assertEquals(c, 10 * Math.log10(Weighting.C.powerGain(frequency)), 0.051);
    }

    private static Samples sampled(double rate, DoubleUnaryOperator signal) {
        double[] times = IntStream.range(0, 2000).mapToDouble(i -> i / rate).toArray();
        return new Samples(times, Arrays.stream(times).map(signal).toArray());
    }

    @Test
    void aLoudHumWeighsLessThanAQuietWhistle() {
        Samples samples =
                sampled(8000, t -> 10 * Math.sin(2 * Math.PI * 31.623 * t) + Math.sin(2 * Math.PI * 1000 * t));
        Levels levels = Levels.of(samples, Math.sqrt(0.5), Weighting.A);
        assertEquals(10 * Math.log10(1 + Math.pow(10, (20 - 39.4) / 10)), levels.overall(), 0.01);
        assertEquals(1000, levels.peakFrequency(), 0.01);
        assertEquals(
                20 - 39.4,
                levels.thirdOctaves().stream()
                        .filter(band -> band.frequency() == 31.5)
                        .findFirst()
                        .orElseThrow()
                        .level(),
                0.1);
    }

    @Test
    void aBurstIsWeightedAtItsOwnFrequencyWithinItsThird() {
        // The curve rises by 3 dB across this third.
        Samples burst = sampled(1000, t -> Math.exp(-Math.pow((t - 1) / 0.25, 2)) * Math.sin(2 * Math.PI * 108 * t));
        assertEquals(
                10 * Math.log10(Weighting.A.powerGain(108)),
                Levels.of(burst, 1, Weighting.A).overall()
                        - Levels.of(burst, 1, Weighting.Z).overall(),
                0.01);
    }

    @Test
    void timesThatCannotBeSecondsAreRefused() {
        assertThrows(InputException.class, () -> Levels.of(sampled(10, Math::sin), 1, Weighting.C));
    }
}
