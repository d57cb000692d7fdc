package org.shiftwave.data.signal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/** A WAV file of whole numbers or floats. Its refusals have an empty key, or {@code component}, and begin with its path. */
public final class WavFile {
    /** That is an hour and a half at 48 kHz, and a gigabyte of memory. */
    private static final long MOST_SAMPLES = 1 << 28;

    /** A program that streams its sound cannot know the length, and claims about this many bytes, or more. */
    private static final long UNKNOWN_LENGTH = 0x7FFF_0000L;

    private static final int BUFFER = 1 << 16;
    private static final String CONVERT = "Save it as an uncompressed WAV, with 8 to 32 bits or floats.";

    private final Path path;
    private final AudioFormat format;

    private WavFile(Path path) {
        this.path = path;
        try (AudioInputStream sound = stream()) {
            format = sound.getFormat();
        } catch (IOException failure) {
            throw unreadable();
        }
        int bytes = channels() > 0 ? format.getFrameSize() / channels() : 0;
        boolean isWhole = is(Encoding.PCM_SIGNED) || is(Encoding.PCM_UNSIGNED);
        if (!(isWhole ? bytes >= 1 && bytes <= 4 : is(Encoding.PCM_FLOAT) && (bytes == 4 || bytes == 8))
                || !(rate() > 0)) {
            throw refusal(
                    "it holds " + format.getEncoding() + " of " + format.getSampleSizeInBits() + " bits at "
                            + Numbers.brief(rate()) + " Hz, which cannot be read",
                    CONVERT);
        }
    }

    /** Returns whether a file's name is that of a WAV. */
    public static boolean isOne(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).matches(".*\\.wave?");
    }

    /**
     * Reads a file's header.
     *
     * @throws InputException if it is no WAV, or a compressed one
     */
    public static WavFile open(Path path) {
        return new WavFile(path);
    }

    /** Returns the bytes of a WAV with one channel of floats, which keeps any amplitude. */
    public static byte[] encode(float[] samples, int rate) throws IOException {
        ByteBuffer frames = ByteBuffer.allocate(Float.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        frames.asFloatBuffer().put(samples);
        AudioFormat floats =
                new AudioFormat(Encoding.PCM_FLOAT, (float) rate, Float.SIZE, 1, Float.BYTES, (float) rate, false);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(frames.array()), floats, samples.length),
                AudioFileFormat.Type.WAVE,
                file);
        return file.toByteArray();
    }

    private AudioInputStream stream() throws IOException {
        try {
            return AudioSystem.getAudioInputStream(path.toFile());
        } catch (UnsupportedAudioFileException | RuntimeException unfit) {
            throw refusal("it is no WAV file, or a compressed or damaged one", CONVERT);
        }
    }

    private boolean is(Encoding encoding) {
        return format.getEncoding().equals(encoding);
    }

    private InputException refusal(String reason, String cure) {
        return new InputException("", path + ": " + reason, cure);
    }

    private InputException unreadable() {
        return refusal("the file cannot be read", "Check its path and its permissions.");
    }

    /** Returns the samples in a second. */
    public double rate() {
        return format.getSampleRate();
    }

    /** Returns the number of channels. */
    public int channels() {
        return format.getChannels();
    }

    /** Returns the channel that a case's key chooses, which only a file with one may leave out. */
    int chosen(OptionalInt component) {
        if (component.orElse(channels() == 1 ? 0 : Integer.MAX_VALUE) >= channels()) {
            throw new InputException(
                    "component",
                    path + ": it has " + Numbers.count(channels(), "channel"),
                    channels() > 1
                            ? "Give a component from 0, the left one, to " + (channels() - 1) + "."
                            : "Leave out component.");
        }
        return component.orElse(0);
    }

    /**
     * Reads one channel, counted from 0. Full scale is 1.
     *
     * @throws InputException if the file is empty, cut short or too long, or a sample is not finite
     */
    public float[] channel(int channel) {
        int frame = format.getFrameSize();
        int bytes = frame / channels();
        try (AudioInputStream sound = stream()) {
            long claimed = sound.getFrameLength();
            long most = Files.size(path) / frame;
            boolean isKnown = claimed >= 0 && claimed * frame < UNKNOWN_LENGTH;
            long room = isKnown ? Math.min(claimed, most) : most;
            if (room > MOST_SAMPLES) {
                throw refusal(
                        "it has " + Numbers.count(room, "sample") + ", and the limit is " + Numbers.count(MOST_SAMPLES),
                        "Cut it, or lower its sample rate.");
            }
            float[] samples = new float[(int) room];
            byte[] buffer = new byte[frame * (1 + BUFFER / frame)];
            int count = 0;
            for (int read = sound.read(buffer); read > 0; read = sound.read(buffer)) {
                for (int at = channel * bytes; at < read && count < room; at += frame) {
                    samples[count] = sample(buffer, at, bytes);
                    if (!Float.isFinite(samples[count++])) {
                        throw refusal("sample " + count + " is " + samples[count - 1], "Export it again.");
                    }
                }
            }
            if (count == 0 || (isKnown && count < claimed)) {
                throw refusal(
                        claimed == 0
                                ? "it has no samples"
                                : "it is cut short: it ends after " + Numbers.count(count, "sample"),
                        "Export or copy the file again.");
            }
            return count == room ? samples : Arrays.copyOf(samples, count);
        } catch (IOException failure) {
            throw unreadable();
        }
    }

    /** The JDK's own conversion is not used: it divides positive samples by one step less than negative ones. */
    private float sample(byte[] buffer, int at, int bytes) {
        long bits = 0;
        for (int i = 0; i < bytes; i++) {
            bits = bits << 8 | (buffer[at + (format.isBigEndian() ? i : bytes - 1 - i)] & 0xFF);
        }
        if (is(Encoding.PCM_FLOAT)) {
            return bytes == 4 ? Float.intBitsToFloat((int) bits) : (float) Double.longBitsToDouble(bits);
        }
        long aligned = bits << (64 - 8 * bytes);
        return (float) (is(Encoding.PCM_UNSIGNED) ? aligned ^ Long.MIN_VALUE : aligned) * 0x1p-63f;
    }
}
