package org.shiftwave.solver.face;

import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.grid.Tiling;

/**
 * One tile's face data. Each side of each axis has a box, laid out as {@code [channel][face node][element]}, in which
 * kernels find what has come in and leave what goes out. The part of a box on the tile's own surface passes through a
 * port, which is swapped with the neighbour's or handed to a boundary condition.
 *
 * <p>Little is copied. Inside the tile, the two boxes of an axis change roles, shifted by one element. Along an axis
 * where tiles are one element thick, a box is its port.
 */
public final class Ports {
    private final Tile tile;
    private final int pitch;
    private final int rows;
    private final boolean[] thin;
    private final int[] portPitch;
    private final int[][] ends;
    private final Slice[] ports;
    private Slice[] boxes;
    private Slice[] exchangedBoxes;

    /** Allocates the boxes of a tile. */
    public Ports(Grid grid, Tile tile, int channels) {
        this.tile = tile;
        Tiling tiling = grid.tiling();
        int faces = 2 * grid.dimension();
        pitch = tiling.pitch();
        rows = channels * grid.layout().faceNodes();
        thin = new boolean[grid.dimension()];
        portPitch = new int[grid.dimension()];
        ends = new int[faces][];
        ports = new Slice[faces];
        boxes = new Slice[faces];
        exchangedBoxes = new Slice[faces];
        for (int face = 0; face < faces; face++) {
            int axis = face / 2;
            thin[axis] = tiling.shape(axis) == 1;
            portPitch[axis] = portPitch(tiling, axis);
            ends[face] = thin[axis] ? new int[0] : tile.elementsAtEnd(axis, face % 2);
            ports[face] = grid.arena().allocate(portLength(axis));
            int margin = Layout.roundUp(tile.step(axis), 8);
            boxes[face] = thin[axis]
                    ? ports[face]
                    : grid.arena().allocate(rows * pitch + margin).plus(face % 2 * margin);
            exchangedBoxes[face ^ 1] = boxes[face].plus((1 - face % 2 * 2) * tile.step(axis));
        }
    }

    /** Returns the distance in a port from one face node to the next. Elements are in their order in the tile. */
    static int portPitch(Tiling tiling, int axis) {
        return tiling.shape(axis) == 1 ? tiling.pitch() : tiling.shape((axis + 1) % 3) * tiling.shape((axis + 2) % 3);
    }

    /** Returns the port on one side. */
    public Slice port(int axis, int side) {
        return ports[2 * axis + side];
    }

    /** Returns the doubles in a port. */
    public int portLength(int axis) {
        return rows * portPitch[axis];
    }

    /** Swaps the upper port along an axis with the lower port of the next tile. */
    public void swapWithUpper(int axis, Ports upper) {
        Slice own = ports[2 * axis + 1];
        ports[2 * axis + 1] = upper.ports[2 * axis];
        upper.ports[2 * axis] = own;
    }

    /** Returns the box on one side of all the elements. */
    public Slice box(int axis, int side) {
        return (thin[axis] ? ports : boxes)[2 * axis + side];
    }

    /** Delivers what the elements sent: to the ports, and to each other. */
    public void send() {
        for (int face = 0; face < ports.length; face++) {
            copySurface(face, true);
        }
        // The ends of rows meet the wrong elements, but only on the surface, which the ports then overwrite.
        Slice[] sent = boxes;
        boxes = exchangedBoxes;
        exchangedBoxes = sent;
    }

    /** Moves what has come through the ports into the boxes. */
    public void receive() {
        for (int face = 0; face < ports.length; face++) {
            copySurface(face, false);
        }
    }

    private void copySurface(int face, boolean toPort) {
        int[] elements = ends[face];
        int run = tile.step(face / 2);
        for (int first = 0; first < elements.length; first += run) {
            if (toPort) {
                copyRuns(boxes[face], elements[first], pitch, ports[face], first, portPitch[face / 2], run);
            } else {
                copyRuns(ports[face], first, portPitch[face / 2], boxes[face], elements[first], pitch, run);
            }
        }
    }

    private void copyRuns(
            Slice source, int sourceStart, int sourceStep, Slice target, int targetStart, int targetStep, int run) {
        double[] from = source.array();
        double[] to = target.array();
        int read = source.offset() + sourceStart;
        int written = target.offset() + targetStart;
        for (int row = 0; row < rows; row++, read += sourceStep, written += targetStep) {
            if (run == 1) {
                to[written] = from[read];
            } else {
                System.arraycopy(from, read, to, written, run);
            }
        }
    }
}
