package org.shiftwave.caseio.document;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Optional;

/** Decodes a file in whichever encoding an editor saved it. */
final class Encoding {
    /**
     * A decoded text.
     *
     * @param text the characters
     * @param guessed the indices of those that came from a byte of some legacy code page
     */
    record Decoded(String text, BitSet guessed) {}

    private Encoding() {}

    static Decoded decode(byte[] bytes) {
        Optional<String> wide = wideEncoding(bytes);
        return wide.isPresent()
                ? new Decoded(new String(bytes, Charset.forName(wide.get())), new BitSet())
                : mostlyUtf8(bytes);
    }

    /** Knows UTF-16 and UTF-32 by their byte-order mark, or by the zero bytes of a first character that is ASCII. */
    private static Optional<String> wideEncoding(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return Optional.empty();
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if ((head & 0xFFFF) == 0 || head >>> 16 == 0) {
            return Optional.of(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return Optional.of("UTF-16BE");
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? Optional.of("UTF-16LE") : Optional.empty();
    }

    /** Takes each byte that is not UTF-8 as Windows-1252, so a file that two editors wrote still reads. */
    private static Decoded mostlyUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        BitSet guessed = new BitSet();
        while (decoder.decode(in, out, true).isError()) {
            guessed.set(out.position());
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return new Decoded(out.flip().toString(), guessed);
    }
}
