package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.Orientation;

/** The listed faces between elements of one tile, whose two sides' entries in the trays are swapped in place. */
final class InnerFaces {
    private final double[] trays;
    private final FaceRows rows;

    /** By orientation: where the first row has the entries of the lower and of the upper element, face after face. */
    private final int[][] places = new int[Orientation.COUNT][];

    InnerFaces(List<Tile.Pair> pairs, Slice[] bySide, double[] trays, FaceRows rows) {
        this.trays = trays;
        this.rows = rows;
        Arrays.setAll(
                places,
                code -> pairs.stream()
                        .filter(pair -> pair.orientation().code() == code)
                        .flatMapToInt(pair -> IntStream.of(
                                bySide[2 * pair.lowerAxis() + 1].offset() + pair.lower(),
                                bySide[2 * pair.upperAxis()].offset() + pair.upper()))
                        .toArray());
    }

    void swap() {
        int[] aligned = rows.offsets(0);
        for (int code = 0; code < places.length; code++) {
            // The longer loop goes inside.
            if (places[code].length > 4 * aligned.length) {
                for (int row = 0; row < aligned.length; row++) {
                    swapRow(trays, places[code], aligned[row], rows.offsets(code)[row]);
                }
            } else {
                for (int face = 0; face < places[code].length; face += 2) {
                    swapFace(trays, places[code][face], aligned, places[code][face + 1], rows.offsets(code));
                }
            }
        }
    }

    private static void swapFace(double[] trays, int lowerPlace, int[] lowerRows, int upperPlace, int[] upperRows) {
        for (int row = 0; row < lowerRows.length; row++) {
            int lower = lowerPlace + lowerRows[row];
            int upper = upperPlace + upperRows[row];
            double sent = trays[lower];
            trays[lower] = trays[upper];
            trays[upper] = sent;
        }
    }

    private static void swapRow(double[] trays, int[] places, int lowerRow, int upperRow) {
        for (int face = 0; face + 1 < places.length; face += 2) {
            int lower = lowerRow + places[face];
            int upper = upperRow + places[face + 1];
            double sent = trays[lower];
            trays[lower] = trays[upper];
            trays[upper] = sent;
        }
    }
}
