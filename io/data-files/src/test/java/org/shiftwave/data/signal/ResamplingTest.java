package org.shiftwave.data.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplingTest {
    private static double burst(double t, double frequency) {
        return Math.exp(-Math.pow((t - 0.1) / 0.03, 2)) * Math.sin(2 * Math.PI * frequency * t);
    }

    @ParameterizedTest(name = "{0} rows to {1} samples a second, jitter {2}")
    @CsvSource({"2013, 8000, 0, 0", "2000, 2000, 0, 0", "9001, 2000, 0, 1100", "4000, 8000, 0.2, 0"})
    void soundBelowHalfTheRateIsKeptAndTheRestRemoved(double rows, double rate, double jitter, double tooHigh) {
        // As in a run, the last row is off the spacing.
        double[] times = IntStream.rangeClosed(0, (int) Math.ceil(0.2 * rows - 1e-9))
                .mapToDouble(i -> Math.min(0.2, (i + jitter * Math.sin(i)) / rows))
                .toArray();
        times[times.length - 1] = 0.2;
        float[] samples = Resampling.of(
                times,
                Arrays.stream(times).map(t -> burst(t, 500) + burst(t, tooHigh)).toArray(),
                rate);
        assertEquals(0.2 * rate + 1, samples.length);
        for (int i = 0; i < samples.length; i++) {
            assertEquals(burst(i / rate, 500), samples[i], 1e-3);
        }
    }

    @Test
    void aWavKeepsAnyAmplitude(@TempDir Path folder) throws IOException {
        float[] samples = {0, 1e-9f, -250, 0.5f};
        WavFile wav = WavFile.open(Files.write(folder.resolve("a.wav"), WavFile.encode(samples, 44100)));
        assertEquals(44100, wav.rate());
        assertArrayEquals(samples, wav.channel(0));
    }
}
