package org.shiftwave.plot;

/** An image of at most 256 colours, with its rows from the top. */
final class Pixels {
    final int width;
    final int height;
    final byte[] indices;
    final int[] palette;

    Pixels(int width, int height, int[] palette) {
        this.width = width;
        this.height = height;
        this.indices = new byte[width * height];
        this.palette = palette;
    }
}
