package org.shiftwave.plot;

/**
 * Maps values to colours, from blue through white to red.
 *
 * @param low the value of the deepest blue
 * @param high the value of the deepest red, which is above {@code low}
 */
public record ColourScale(double low, double high) {
    /** Evenly spaced colours whose lightness falls alike on both sides of the middle. */
    private static final int[] ANCHORS = {
        0x0B2A5B, 0x1B5CA8, 0x4A94CE, 0xA3CBE6, 0xF8F7F7, 0xF5B99B, 0xE0704F, 0xB3262F, 0x5E0A1E
    };

    private static final int LEVELS = 255;

    /** Returns a scale for a range of values, with white at zero unless they all keep well away from it. */
    public static ColourScale covering(double least, double greatest) {
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        if (!(size > 1e-300 && size < 1e300)) {
            return size >= 1e300 ? new ColourScale(-1e300, 1e300) : new ColourScale(-1, 1);
        }
        double spread = greatest - least;
        return spread < 0.5 * size && spread > 1e-11 * size
                ? new ColourScale(least, greatest)
                : new ColourScale(-size, size);
    }

    /** Returns the index in {@link #palette()} of a value's colour; 0, which is transparent, for NaN. */
    byte index(double value) {
        double level = (value - low) * (LEVELS / (high - low));
        return (byte) (level >= LEVELS ? LEVELS : level >= 0 ? 1 + (int) level : level < 0 ? 1 : 0);
    }

    static int[] palette() {
        int[] palette = new int[LEVELS + 1];
        palette[0] = 0xFFFFFF;
        for (int level = 0; level < LEVELS; level++) {
            double place = (level + 0.5) / LEVELS * (ANCHORS.length - 1);
            int below = (int) place;
            for (int shift = 0; shift < 24; shift += 8) {
                int from = (ANCHORS[below] >> shift) & 0xFF;
                int to = (ANCHORS[below + 1] >> shift) & 0xFF;
                palette[level + 1] |= (int) Math.round(from + (place - below) * (to - from)) << shift;
            }
        }
        return palette;
    }
}
