package org.shiftwave.data.csv;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;

/** The lines of a text file, one at a time, in whichever encoding it was saved. */
final class Lines implements Closeable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int MOST_LINES_IN_QUOTES = 8;

    private final BufferedReader reader;
    private int number;

    Lines(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        Charset charset = charsetOf(head);
        if (new String(head, charset).chars().filter(c -> c < '\t').count() > head.length / 200) {
            throw new InputException("", file + ": this is not a text file", "Save or export it as CSV.");
        }
        reader =
                new BufferedReader(new InputStreamReader(new BufferedInputStream(Files.newInputStream(file)), charset));
    }

    private static Charset charsetOf(byte[] head) {
        if (head.length >= 2 && (head[0] == (byte) 0xFF || (head[0] != 0 && head[1] == 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length >= 2 && (head[0] == (byte) 0xFE || (head[0] == 0 && head[1] != 0))) {
            return StandardCharsets.UTF_16BE;
        }
        boolean isUtf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return isUtf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
    }

    /** Returns the next line, joined to those after it if a cell in quotes goes on there; or null at the end. */
    @Nullable
    String next() throws IOException {
        String line = reader.readLine();
        if (line == null) {
            return null;
        }
        number++;
        line = line.replace("\uFEFF", "").replace("\u001A", "");
        return leavesQuoteOpen(line) ? joinedToItsEnd(line) : line;
    }

    private static boolean leavesQuoteOpen(String line) {
        return line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** A quote that nothing closes soon is an inch mark, and the lines after it stay their own. */
    private String joinedToItsEnd(String first) throws IOException {
        reader.mark(16 * HEAD_BYTES);
        StringBuilder joined = new StringBuilder(first);
        int quote = first.lastIndexOf('"');
        boolean opensCell = quote == 0 || !Character.isLetterOrDigit(first.charAt(quote - 1));
        for (int more = 1; opensCell && more <= MOST_LINES_IN_QUOTES; more++) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            if (!leavesQuoteOpen(joined.append(' ').append(line).toString())) {
                number += more;
                return joined.toString();
            }
        }
        reader.reset();
        return first;
    }

    /** Returns the number of the line that was read last, from 1. */
    int number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
