package org.shiftwave.solver.face;

import java.util.stream.IntStream;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.mesh.Orientation;

/** Where each row of a tray begins, in the order in which a side that is turned against it lists them. */
public final class FaceRows {
    private final int[][] offsets = new int[Orientation.COUNT][0];

    /** Lists the rows, one for each face node of each channel, for every orientation that the dimension has. */
    public FaceRows(Grid grid, int channels) {
        Layout layout = grid.layout();
        int faceNodes = layout.faceNodes();
        int orientations = grid.dimension() == 3 ? Orientation.COUNT : grid.dimension();
        for (int code = 0; code < orientations; code++) {
            Orientation orientation = Orientation.of(code);
            offsets[code] = IntStream.range(0, channels * faceNodes)
                    .map(row -> row / faceNodes * faceNodes + orientation.node(row % faceNodes, layout.size()))
                    .map(row -> row * grid.tiling().pitch())
                    .toArray();
        }
    }

    int count() {
        return offsets[0].length;
    }

    /** Returns the offsets for the code of an orientation. Only read them. */
    int[] offsets(int orientation) {
        return offsets[orientation];
    }
}
