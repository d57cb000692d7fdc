package org.shiftwave.plot;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Writes PNG files. ImageIO takes three to four times as long over each, since it filters the rows in Java that has not
 * been compiled yet, and a report holds up to a hundred. It also needs the graphics libraries, which a page does not.
 */
final class PngEncoder {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte TRUE_COLOUR = 2;
    private static final byte INDEXED = 3;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private PngEncoder(int width, int height, byte colourType) {
        file.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk("IHDR", header.put((byte) 8).put(colourType).array());
    }

    static byte[] rgb(int width, int height, byte[] samples) {
        return new PngEncoder(width, height, TRUE_COLOUR).finish(samples, 3 * width, 3);
    }

    static byte[] indexed(Pixels pixels) {
        PngEncoder png = new PngEncoder(pixels.width, pixels.height, INDEXED);
        ByteBuffer palette = ByteBuffer.allocate(3 * pixels.palette.length);
        for (int colour : pixels.palette) {
            palette.put((byte) (colour >> 16)).putShort((short) colour);
        }
        png.chunk("PLTE", palette.array());
        return png.finish(pixels.indices, pixels.width, 5);
    }

    private byte[] finish(byte[] samples, int rowLength, int effort) {
        int rows = samples.length / rowLength;
        byte[] unfiltered = new byte[samples.length + rows];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(samples, row * rowLength, unfiltered, row * (rowLength + 1) + 1, rowLength);
        }
        Deflater deflater = new Deflater(effort);
        deflater.setInput(unfiltered);
        deflater.finish();
        byte[] buffer = new byte[1 << 16];
        while (!deflater.finished()) {
            chunk("IDAT", Arrays.copyOf(buffer, deflater.deflate(buffer)));
        }
        deflater.end();
        chunk("IEND", new byte[0]);
        return file.toByteArray();
    }

    private void chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
    }
}
