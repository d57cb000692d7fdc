package org.shiftwave.plot;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** ImageIO must read back every pixel. Noise does not shrink, so each picture takes several chunks. */
class PngEncoderTest {
    private static final int WIDTH = 401;
    private static final int HEIGHT = 203;

    private static int[] decoded(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH);
    }

    @Test
    void trueColourComesBack() throws IOException {
        int[] colours = new Random(1)
                .ints(WIDTH * HEIGHT)
                .map(bits -> bits | 0xFF000000)
                .toArray();
        ByteBuffer samples = ByteBuffer.allocate(3 * colours.length);
        Arrays.stream(colours)
                .forEach(colour -> samples.put((byte) (colour >> 16)).putShort((short) colour));
        assertArrayEquals(colours, decoded(PngEncoder.rgb(WIDTH, HEIGHT, samples.array())));
    }

    @Test
    void aPaletteComesBack() throws IOException {
        Random random = new Random(2);
        Pixels pixels = new Pixels(WIDTH, HEIGHT, random.ints(256, 0, 1 << 24).toArray());
        random.nextBytes(pixels.indices);
        int[] expected = IntStream.range(0, WIDTH * HEIGHT)
                .map(i -> pixels.indices[i] & 0xFF)
                .map(index -> pixels.palette[index] | 0xFF000000)
                .toArray();
        assertArrayEquals(expected, decoded(PngEncoder.indexed(pixels)));
    }
}
