package org.shiftwave.results.vtk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.Deflater;
import org.shiftwave.results.files.RunFolder;

/**
 * Streams the text and the data arrays of a VTK file. An array is a table of block sizes and then zlib blocks, each
 * part in base 64, so the file stays well-formed XML and no array is ever held whole.
 */
final class ArrayWriter {
    private static final int BLOCK = 1 << 17;

    /** Puts an array's values. */
    @FunctionalInterface
    interface Values {
        void put() throws IOException;
    }

    private final FileChannel file;
    private final int compression;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK).order(ByteOrder.LITTLE_ENDIAN);
    /** Packed bytes that await encoding; base 64 takes them three at a time. */
    private final ByteBuffer packed = ByteBuffer.allocate(3 * BLOCK / 4);

    private final byte[] encoded = new byte[BLOCK];
    private ByteBuffer table = ByteBuffer.allocate(0);

    ArrayWriter(FileChannel file, int compression) {
        this.file = file;
        this.compression = compression;
    }

    void text(String text) throws IOException {
        RunFolder.writeAll(file, StandardCharsets.UTF_8.encode(text));
    }

    /** Writes an array that has so many bytes. */
    void array(String attributes, long bytes, Values values) throws IOException {
        text("<DataArray " + attributes + " format=\"binary\">\n");
        int blocks = Math.toIntExact((bytes + BLOCK - 1) / BLOCK);
        table = ByteBuffer.allocate(Long.BYTES * (3 + blocks)).order(ByteOrder.LITTLE_ENDIAN);
        table.putLong(blocks).putLong(BLOCK).putLong(bytes - (blocks - 1L) * BLOCK);
        long tableAt = file.position();
        writeTable();
        values.put();
        packBlock();
        RunFolder.writeAll(file, Base64.getEncoder().encode(packed.flip()));
        packed.clear();
        long end = file.position();
        file.position(tableAt);
        writeTable();
        file.position(end);
        text("\n</DataArray>\n");
    }

    private void writeTable() throws IOException {
        RunFolder.writeAll(file, ByteBuffer.wrap(Base64.getEncoder().encode(table.array())));
    }

    /** Returns the buffer that takes the next value. A value's size divides the block's, so it always fits. */
    ByteBuffer next() throws IOException {
        if (!block.hasRemaining()) {
            packBlock();
        }
        return block;
    }

    void put(double[] values) throws IOException {
        for (double value : values) {
            next().putDouble(value);
        }
    }

    private void packBlock() throws IOException {
        Deflater deflater = new Deflater(compression);
        try {
            deflater.setInput(block.flip());
            deflater.finish();
            while (!deflater.finished()) {
                deflater.deflate(packed);
                if (!packed.hasRemaining()) {
                    Base64.getEncoder().encode(packed.array(), encoded);
                    RunFolder.writeAll(file, ByteBuffer.wrap(encoded));
                    packed.clear();
                }
            }
            table.putLong(deflater.getBytesWritten());
            block.clear();
        } finally {
            deflater.end();
        }
    }
}
