package org.shiftwave.data.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.field.Waveform;
import org.shiftwave.data.DataFile;

class SignalFileTest {
    private static final int RATE = 8000;
    private static final int WHOLE = 1;
    private static final int FLOAT = 3;
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @TempDir
    Path folder;

    /** Writes a WAV byte by byte, with a chunk before the format and one after the samples, as recorders do. */
    private Path wav(int tag, int bits, boolean extensible, int channels, double... samples) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(1000 + 8 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put(ascii("RIFF....WAVEbext")).putInt(602).put(new byte[602]);
        out.put(ascii("fmt ")).putInt(extensible ? 40 : 16).putShort((short) (extensible ? 0xFFFE : tag));
        out.putShort((short) channels).putInt(RATE).putInt(RATE * channels * bits / 8);
        out.putShort((short) (channels * bits / 8)).putShort((short) bits);
        if (extensible) {
            out.putShort((short) 22).putShort((short) bits).putInt(0).putInt(tag);
            out.put(HexFormat.of().parseHex("00001000800000AA00389B71"));
        }
        out.put(ascii("data")).putInt(samples.length * bits / 8);
        for (double sample : samples) {
            long whole = Math.round(Math.scalb(sample, bits - 1)) + (bits == 8 ? 128 : 0);
            long floating = bits == 32 ? Float.floatToIntBits((float) sample) : Double.doubleToLongBits(sample);
            IntStream.range(0, bits / 8).forEach(i -> out.put((byte) ((tag == FLOAT ? floating : whole) >> (8 * i))));
        }
        out.put(ascii("LIST")).putInt(4).put(ascii("INFO")).putInt(4, out.position() - 8);
        return Files.write(folder.resolve("sound.wav"), Arrays.copyOf(out.array(), out.position()));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private Path sound(int count, DoubleUnaryOperator ofTime) throws IOException {
        return wav(
                FLOAT,
                32,
                false,
                1,
                IntStream.range(0, count)
                        .mapToDouble(i -> ofTime.applyAsDouble((double) i / RATE))
                        .toArray());
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("signal.csv"), text);
    }

    private static SampledSignal read(Path file) {
        return new SignalFile(file, Optional.empty(), OptionalInt.empty(), NONE, NONE).read();
    }

    private static void assertRefused(String expected, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, false",
        "1, 16, false",
        "1, 24, false",
        "1, 32, false",
        "3, 32, false",
        "3, 64, false",
        "1, 24, true",
        "3, 32, true"
    })
    void fullScaleIsOneInEveryFormat(int tag, int bits, boolean extensible) throws IOException {
        WavFile file =
                WavFile.open(wav(tag, bits, extensible, 3, 0, 0.5, 0.125, 0, -1, 0.125, 0, -0.25, 0.125, 0, 0, 0));
        assertEquals(RATE, file.rate());
        assertArrayEquals(new float[] {0.5f, -1, -0.25f, 0}, file.channel(1));
    }

    @Test
    void aToneKeepsItsValuesAndDerivativesBetweenItsSamples() throws IOException {
        double omega = 2 * Math.PI * 0.3 * RATE;
        Field wave = Field.T.minus(Field.X.times(2)).through(read(sound(400, t -> Math.sin(omega * t))));
        Field slope = wave.derivative(Variable.X).orElseThrow();
        Field bend = slope.derivative(Variable.T).orElseThrow();
        for (double t : new SplittableRandom(1).doubles(100, 0.01, 0.04).toArray()) {
            assertEquals(Math.sin(omega * t), wave.at(1, 0, 0, t + 2), 1e-4);
            assertEquals(-Math.cos(omega * t), slope.at(1, 0, 0, t + 2) / (2 * omega), 3e-4);
            assertEquals(Math.sin(omega * t), bend.at(1, 0, 0, t + 2) / (2 * omega * omega), 2e-3);
        }
    }

    @Test
    void soundComesFromSilenceWithoutAJump() throws IOException {
        SampledSignal signal = read(sound(80, t -> 0.5));
        assertEquals(0.5, signal.at(0), 1e-12);
        assertEquals(0, signal.at(0.01 - 1e-12), 1e-7);
        assertEquals(0, signal.at(0.01 + 1e-12));
    }

    @Test
    void boundsHoldAndFindOneClick() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        SampledSignal signal = read(sound(2000, t -> t == 0.125 ? 1 : random.nextDouble(-0.01, 0.01)));
        for (int trial = 0; trial < 300; trial++) {
            double from = random.nextDouble(0.11, 0.13);
            double to = from + Math.pow(10, random.nextDouble(-6, -1));
            Waveform.Range range = signal.range(from, to);
            double value = signal.at(random.nextDouble(from, to));
            assertTrue(value >= range.lower() && value <= range.upper(), from + " to " + to);
        }
        assertTrue(signal.range(0, 0.2).upper() >= 1);
        assertTrue(signal.range(0, 0.1).upper() < 0.1);
    }

    @Test
    void theFilterKeepsItsBandInPhaseAndRemovesTheRest() throws IOException {
        Path file = sound(4000, t -> Math.sin(2 * Math.PI * 200 * t) + Math.sin(2 * Math.PI * 251 * t));
        SampledSignal signal =
                new SignalFile(file, Optional.empty(), OptionalInt.empty(), NONE, OptionalDouble.of(200)).read();
        new SplittableRandom(1)
                .doubles(100, 0.1, 0.4)
                .forEach(t -> assertEquals(Math.sin(2 * Math.PI * 200 * t), signal.at(t), 7e-4));
    }

    @Test
    void timesThatWereRoundedInPrintAreMadeEven() throws IOException {
        SampledSignal signal = read(table(IntStream.range(0, 900)
                .mapToObj(i -> String.format(Locale.ROOT, "%.5f;%.8f", i / 44100.0, Math.sin(i / 2.0)))
                .collect(Collectors.joining("\n", "Time [s];p\n", "\n"))));
        new SplittableRandom(1)
                .doubles(100, 10, 890)
                .forEach(i -> assertEquals(Math.sin(i / 2), signal.at(i / 44100), 2e-3));
    }

    @Test
    void unevenRowsKeepAPolynomialAndAGapDoesNotSwing() throws IOException {
        SampledSignal cubic = read(table(IntStream.range(0, 12)
                .mapToDouble(i -> i + 0.2 * Math.sin(i * i))
                .mapToObj(t -> t + "," + t * t * t)
                .collect(Collectors.joining("\n", "t,q\n", "\n"))));
        assertEquals(0.125, cubic.at(0.5), 1e-10);
        assertEquals(3 * 6.3 * 6.3, cubic.derivative().orElseThrow().at(6.3), 1e-9);
        SampledSignal step = read(table("t,q\n0,0\n0.01,1\n5,1\n"));
        IntStream.range(1, 500).forEach(i -> assertEquals(1, step.at(0.01 * i), 1e-12));
        assertEquals(0, step.at(5.001));
    }

    @Test
    void aTableIsASignalIfItHasATimeAndNoPosition() throws IOException {
        assertTrue(DataFile.isSignal(table("t,q\n0,1\n1,2\n"), Optional.empty()));
        assertTrue(DataFile.isSignal(table("time,x\n0,1\n1,2\n"), Optional.of("x")));
        assertFalse(DataFile.isSignal(table("t,x,q\n0,1,1\n0,2,2\n"), Optional.of("q")));
        assertFalse(DataFile.isSignal(table("r,T,q\n0,1,1\n1,2,2\n"), Optional.of("q")));
        assertFalse(DataFile.isSignal(table("0,1\n1,2\n"), Optional.of("2")));
    }

    @Test
    void refusesWhatIsAmbiguousOrDamaged() throws IOException {
        assertRefused("Give a component", () -> read(wav(WHOLE, 16, false, 2, 0, 0)));
        assertRefused("no samples", () -> read(wav(WHOLE, 16, false, 1)));
        assertRefused("sample 2 is NaN", () -> read(wav(FLOAT, 32, false, 1, 0, Double.NaN)));
        assertRefused("uncompressed", () -> read(wav(7, 8, false, 1, 0, 0)));
        Path cut = sound(100, t -> t);
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 800));
        assertRefused("cut short", () -> read(cut));
        assertRefused("no WAV", () -> read(Files.writeString(cut, "t,q\n0,1\n")));
        assertRefused("choose one of p, q", () -> read(table("t,p,q\n0,1,1\n1,2,2\n")));
        assertRefused("does not ascend", () -> read(table("t,q\n0,1\n2,2\n1,7\n")));
        assertRefused("not in seconds", () -> read(table("time (ms),q\n0,1\n1,2\n")));
        assertRefused("fewer than two", () -> read(table("t,q\n0,1\n")));
    }

    @Test
    void aMutatedHeaderGivesASignalOrARefusal() throws IOException {
        Path file = wav(WHOLE, 24, true, 1, 0.5, 0.25, 0, 0);
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            byte[] changed = whole.clone();
            changed[random.nextInt(620, 680)] = (byte) (trial % 3 == 0 ? 0 : random.nextInt(256));
            try {
                assertTrue(Double.isFinite(read(Files.write(file, changed)).at(0)));
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 50 && refused < 200, refused + " refused");
    }
}
