package org.shiftwave.analysis.room;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.analysis.room.RoomMeasures.Band;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;

class RoomMeasuresTest {
    private static final double RATE = 4000;
    private static final double DELAY = 0.0301;

    private static RoomMeasures of(double duration, DoubleUnaryOperator signal) {
        double[] times = IntStream.range(0, (int) (duration * RATE))
                .mapToDouble(i -> i / RATE)
                .toArray();
        return RoomMeasures.of(
                new Samples(times, Arrays.stream(times).map(signal).toArray()), Optional.empty());
    }

    private static double mode(double t, double frequency, double t60) {
        return t < DELAY ? 0 : Math.pow(10, -3 * (t - DELAY) / t60) * Math.sin(2 * Math.PI * frequency * (t - DELAY));
    }

    private static Band at(RoomMeasures room, double frequency) {
        return room.bands().stream()
                .filter(band -> band.frequency() == frequency)
                .findFirst()
                .orElseThrow();
    }

    private static void assertExponential(double t60, Band band, double tolerance) {
        assertEquals(t60, band.t20(), tolerance * t60, "T20");
        assertEquals(t60, band.t30(), tolerance * t60, "T30");
        assertEquals(t60, band.edt(), 2 * tolerance * t60, "EDT");
        assertEquals(10 * Math.log10(Math.pow(10, 6 * 0.08 / t60) - 1), band.c80(), 0.25, "C80");
        assertEquals(1 - Math.pow(10, -6 * 0.05 / t60), band.d50(), 0.015, "D50");
    }

    @ParameterizedTest(name = "{0} s, noise {1}, offset {2}, zeros from {3}")
    @CsvSource({"2, 0, 0, 9", "1.05, 0, 0, 9", "2, 0.001, 0.2, 9", "4, 0.001, 0, 2.5"})
    void eachOctaveHasTheDecayOfItsOwnMode(double duration, double noise, double offset, double padding) {
        Random random = new Random(1);
        RoomMeasures room = of(
                duration,
                t -> t > padding ? 0 : mode(t, 125, 1.2) + mode(t, 1000, 0.5) + offset + noise * random.nextGaussian());
        assertEquals(DELAY, room.onset(), 1 / RATE);
        assertExponential(1.2, at(room, 125), 0.01);
        assertExponential(0.5, at(room, 1000), 0.015);
    }

    @Test
    void noiseJustBelowTheFittedDecayLeavesNoBias() {
        double mean = IntStream.range(0, 12)
                .mapToDouble(seed -> {
                    Random random = new Random(seed);
                    return at(of(2, t -> mode(t, 500, 1) + 0.006 * random.nextGaussian()), 500)
                            .t30();
                })
                .average()
                .orElseThrow();
        assertEquals(1, mean, 0.005);
    }

    @Test
    void octavesThatOnlyHearTheirNeighboursAreLeftOut() {
        RoomMeasures room = of(2, t -> mode(t, 250, 1) * (1 - Math.exp(-Math.pow((t - DELAY) * 50, 2))));
        assertEquals(List.of(250.0), room.bands().stream().map(Band::frequency).toList());
        assertEquals(List.of(), room.warnings());
    }

    @Test
    void aPressureThatStaysIsNoSound() {
        RoomMeasures room = of(2, t -> mode(t, 250, 1) + 0.5 * (1 + Math.tanh((t - DELAY - 0.02) * 200)));
        assertEquals(DELAY, room.onset(), 1 / RATE);
        assertExponential(1, at(room, 250), 0.01);
    }

    @Test
    void aSecondSlopeLengthensT30MoreThanT20() {
        // The modes are far enough apart for their energies to add.
        Band band = at(of(4, t -> mode(t, 900, 0.5) + 0.05 * mode(t, 1100, 2)), 1000);
        assertEquals(slopeOfTwo(25), band.t20(), 0.02 * band.t20());
        assertEquals(slopeOfTwo(35), band.t30(), 0.02 * band.t30());
    }

    private static double slopeOfTwo(double to) {
        var line = new SimpleRegression();
        for (double t = 0; t < 4; t += 1e-3) {
            double level = 10 * Math.log10((0.5 * Math.pow(10, -12 * t) + 0.005 * Math.pow(10, -3 * t)) / 0.505);
            if (level <= -5 && level >= -to) {
                line.addData(t, level);
            }
        }
        return -60 / line.getSlope();
    }

    @Test
    void aMeasureThatTheDecayDoesNotReachIsLeftOut() {
        RoomMeasures room = of(0.65, t -> mode(t, 250, 1));
        assertEquals(1, at(room, 250).t20(), 0.01);
        assertTrue(Double.isNaN(at(room, 250).t30()));
        assertTrue(room.warnings().get(0).contains("raise time.end"));
    }

    @Test
    void whatIsNoImpulseResponseIsRefused() {
        assertRefused("falls by less than 10 dB", 1, t -> Math.sin(1500 * t));
        assertRefused("falls by less than 10 dB", 1, t -> t * Math.sin(1500 * t));
        assertRefused("constant", 1, t -> 3);
        assertRefused("just as the rows end", 1, t -> t > 0.999 ? 1 : 0);
        double[] times = IntStream.range(0, 100).asDoubleStream().toArray();
        Samples slow = new Samples(
                times, Arrays.stream(times).map(t -> mode(t, 0.1, 50)).toArray());
        assertTrue(assertThrows(InputException.class, () -> RoomMeasures.of(slow, Optional.empty()))
                .getMessage()
                .contains("in seconds"));
    }

    private static void assertRefused(String cause, double duration, DoubleUnaryOperator signal) {
        String message =
                assertThrows(InputException.class, () -> of(duration, signal)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
