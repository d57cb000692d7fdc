package org.shiftwave.data.vtu;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/** Decodes the arrays of one file. Memory grows only with what is really there, whatever the file claims. */
final class ArrayReader {
    private static final int CHUNK = 1 << 16;
    private static final int LONGEST_NUMBER = 400;

    private record Type(int bytes, ToDoubleFunction<ByteBuffer> next) {}

    private static final Map<String, Type> TYPES = Map.of(
            "Int8", new Type(1, ByteBuffer::get),
            "UInt8", new Type(1, buffer -> buffer.get() & 0xFF),
            "Int16", new Type(2, ByteBuffer::getShort),
            "UInt16", new Type(2, ByteBuffer::getChar),
            "Int32", new Type(4, ByteBuffer::getInt),
            "UInt32", new Type(4, buffer -> (double) Integer.toUnsignedLong(buffer.getInt())),
            "Int64", new Type(8, buffer -> (double) buffer.getLong()),
            "UInt64", new Type(8, buffer -> (double) buffer.getLong()),
            "Float32", new Type(4, ByteBuffer::getFloat),
            "Float64", new Type(8, ByteBuffer::getDouble));

    private final Path file;
    private final Tag root;
    private final ByteOrder order;

    ArrayReader(Path file, Tag root) {
        this.file = file;
        this.root = root;
        order = root.get("byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    int[] integers(Tag array, long count) {
        IntStream.Builder integers = IntStream.builder();
        read(array, count, value -> integers.add((int) value));
        return integers.build().toArray();
    }

    /** Hands over the numbers of an array, which must have just so many. */
    void read(Tag array, long count, DoubleConsumer numbers) {
        if (count == 0) {
            return;
        }
        String format = array.get("format", "ascii").toLowerCase(Locale.ROOT);
        String name = array.get("Name", "").isEmpty() ? "an array" : "the array '" + array.get("Name", "") + "'";
        try {
            Tag holder = format.equals("appended")
                    ? root.all("AppendedData").stream().findFirst().orElseThrow(EOFException::new)
                    : array;
            if (holder.text() < 0 || count < 0) {
                throw new EOFException();
            }
            // Appended data begin with an underscore.
            long skipped = format.equals("appended") ? 1 + array.count("offset", "", Long.MAX_VALUE) : 0;
            try (Bytes bytes = new Bytes(file, holder.text() + skipped)) {
                if (format.equals("ascii")) {
                    readText(bytes, count, numbers);
                } else {
                    boolean isRaw = holder.get("encoding", "").equals("raw");
                    readBinary(isRaw ? bytes : new Base64Stream(bytes), type(array.get("type", "")), count, numbers);
                }
            }
        } catch (EOFException early) {
            throw new InputException(
                    "",
                    "it is cut short: " + name + " ends before its " + Numbers.count(count, "number"),
                    Tag.EXPORT_AGAIN);
        } catch (StreamCorruptedException | ZipException damage) {
            throw new InputException("", name + " is damaged: " + damage.getMessage(), Tag.EXPORT_AGAIN);
        } catch (IOException failure) {
            throw new InputException("", name + " cannot be read: " + failure.getMessage(), Tag.EXPORT_AGAIN);
        }
    }

    private static Type type(String name) throws StreamCorruptedException {
        Type type = TYPES.get(name);
        if (type == null) {
            throw new StreamCorruptedException("its type '" + name + "' is not a number's");
        }
        return type;
    }

    private static void readText(Bytes bytes, long count, DoubleConsumer numbers) throws IOException {
        StringBuilder word = new StringBuilder();
        long read = 0;
        for (int c = 0; c != '<'; ) {
            c = bytes.read();
            if (c < 0) {
                throw new EOFException();
            } else if (c > ' ' && c != '<' && word.length() < LONGEST_NUMBER) {
                word.append((char) c);
            } else if (!word.isEmpty()) {
                if (++read > count) {
                    throw new StreamCorruptedException("it has more than its " + Numbers.count(count, "number"));
                }
                numbers.accept(number(word.toString()));
                word.setLength(0);
            }
        }
        if (read < count) {
            throw new EOFException();
        }
    }

    private static double number(String word) throws StreamCorruptedException {
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException notJava) {
            if (word.matches("(?i)[-+]?(nan|inf).*")) {
                return word.matches("(?i).?nan.*") ? Double.NaN : Double.POSITIVE_INFINITY;
            }
            throw new StreamCorruptedException("'" + word.substring(0, Math.min(20, word.length())) + "' is no number");
        }
    }

    private void readBinary(InputStream in, Type type, long count, DoubleConsumer numbers) throws IOException {
        Type word = type(root.get("header_type", "UInt32"));
        String compressor = root.get("compressor", "");
        if (compressor.isEmpty()) {
            requireSize(header(in, word, 1)[0], type, count);
            decode(in, type, count, numbers);
        } else if (compressor.equals("vtkZLibDataCompressor")) {
            double[] head = header(in, word, 3);
            requireSize(head[2] == 0 ? head[0] * head[1] : (head[0] - 1) * head[1] + head[2], type, count);
            decode(new Blocks(in, header(in, word, (long) head[0])), type, count, numbers);
        } else {
            throw new InputException(
                    "", "it is compressed by " + compressor, "Save it with the compressor ZLib, or none.");
        }
    }

    private static void requireSize(double bytes, Type type, long count) throws StreamCorruptedException {
        if (bytes != (double) count * type.bytes()) {
            throw new StreamCorruptedException("it has " + Numbers.full(bytes) + " bytes, where "
                    + Numbers.count(count * type.bytes()) + " are due");
        }
    }

    private double[] header(InputStream in, Type word, long count) throws IOException {
        DoubleStream.Builder words = DoubleStream.builder();
        decode(in, word, count, words);
        return words.build().toArray();
    }

    private void decode(InputStream in, Type type, long count, DoubleConsumer numbers) throws IOException {
        for (long left = count; left > 0; left -= CHUNK) {
            int wanted = (int) Math.min(left, CHUNK) * type.bytes();
            ByteBuffer buffer = ByteBuffer.wrap(in.readNBytes(wanted)).order(order);
            if (buffer.remaining() < wanted) {
                throw new EOFException();
            }
            while (buffer.hasRemaining()) {
                numbers.accept(type.next().applyAsDouble(buffer));
            }
        }
    }

    /** Blocks that were compressed one by one, as one stream. */
    private static final class Blocks extends InputStream {
        private static final int LARGEST = 1 << 30;

        private final InputStream in;
        private final PrimitiveIterator.OfDouble sizes;
        private InputStream block = InputStream.nullInputStream();

        Blocks(InputStream in, double[] sizes) {
            this.in = in;
            this.sizes = Arrays.stream(sizes).iterator();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = block.read(into, offset, length);
            while (count < 0 && sizes.hasNext()) {
                byte[] packed = in.readNBytes((int) Math.max(0, Math.min(LARGEST, sizes.nextDouble())));
                // Inflating a block to its end checks its checksum.
                try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    block = new ByteArrayInputStream(inflated.readNBytes(LARGEST));
                }
                count = block.read(into, offset, length);
            }
            return count;
        }
    }
}
