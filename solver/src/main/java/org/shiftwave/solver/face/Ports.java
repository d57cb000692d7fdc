package org.shiftwave.solver.face;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.grid.Tiling;

/**
 * One tile's face data. Each side of each axis has a box for what comes in and one for what goes out, both laid out as
 * {@code [channel][face node][element]}, and a port: the part on the tile's own surface, which neighbours swap.
 *
 * <p>Along an axis where tiles are one element thick, the three are the same memory, and nothing is copied.
 */
public final class Ports {
    private final Tile tile;
    private final int pitch;
    private final int rows;
    private final boolean[] thin;
    private final int[] portPitch;
    private final int[][] ends;
    private final boolean[] linked;
    private final Slice[] ports;
    private final Slice[] inboxes;
    /** The tile's own outboxes, where a non-linear flux needs what was sent again. Else each thread has one set. */
    private final Slice @Nullable [] kept;

    /** Allocates the boxes of a tile. */
    public Ports(Grid grid, Tile tile, Coupling coupling) {
        this.tile = tile;
        Tiling tiling = grid.tiling();
        int faces = 2 * grid.dimension();
        pitch = tiling.pitch();
        rows = coupling.channels() * grid.layout().faceNodes();
        thin = new boolean[grid.dimension()];
        portPitch = new int[grid.dimension()];
        for (int axis = 0; axis < thin.length; axis++) {
            thin[axis] = tiling.shape(axis) == 1 && coupling.isLinear();
            portPitch[axis] = thin[axis] ? pitch : tiling.shape((axis + 1) % 3) * tiling.shape((axis + 2) % 3);
        }
        ends = new int[faces][];
        linked = new boolean[faces];
        ports = new Slice[faces];
        inboxes = new Slice[faces];
        for (int face = 0; face < faces; face++) {
            int axis = face / 2;
            ends[face] = tile.elementsAtEnd(axis, face % 2);
            linked[face] = !grid.isBoundary(axis, tile.meshIndex(ends[face][0], axis), face % 2);
            ports[face] = grid.arena().allocate(portLength(axis));
            inboxes[face] = thin[axis] ? ports[face] : grid.arena().allocate(rows * pitch);
        }
        kept = coupling.isLinear() ? null : outboxes(grid, coupling);
    }

    /** Allocates a set of outboxes. */
    public static Slice[] outboxes(Grid grid, Coupling coupling) {
        Slice[] boxes = new Slice[2 * grid.dimension()];
        Arrays.setAll(boxes, face -> grid.arena().allocate(coupling.channels() * grid.faceLength()));
        return boxes;
    }

    /** Returns whether a side of the tile has a neighbour, rather than a boundary condition. */
    public boolean isLinked(int axis, int side) {
        return linked[2 * axis + side];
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

    /** Returns what has come in on one side of all the elements. */
    public Slice inbox(int axis, int side) {
        return (thin[axis] ? ports : inboxes)[2 * axis + side];
    }

    /** Returns what goes out on one side of all the elements, given the thread's outboxes. */
    public Slice outbox(int axis, int side, Slice[] shared) {
        return (thin[axis] ? ports : kept != null ? kept : shared)[2 * axis + side];
    }

    /** Moves what the neighbouring tiles sent into the inboxes. */
    public void receive() {
        for (int face = 0; face < ports.length; face++) {
            if (!thin[face / 2] && linked[face]) {
                copySurface(face, inboxes[face], false);
            }
        }
    }

    /** Delivers what the elements sent: to each other at once, and to the ports. */
    public void send(Slice[] shared) {
        for (int face = 0; face < ports.length; face++) {
            int axis = face / 2;
            int side = face % 2;
            if (thin[axis]) {
                continue;
            }
            // The ends of rows land in the wrong elements, but only on the surface, which is filled later.
            Slice sent = outbox(axis, side, shared);
            Slice opposite = inboxes[face ^ 1];
            int step = tile.step(axis);
            System.arraycopy(
                    sent.array(),
                    sent.offset() + (1 - side) * step,
                    opposite.array(),
                    opposite.offset() + side * step,
                    rows * pitch - step);
            if (linked[face]) {
                copySurface(face, sent, true);
            }
        }
    }

    private void copySurface(int face, Slice box, boolean toPort) {
        double[] boxArray = box.array();
        double[] portArray = ports[face].array();
        int[] elements = ends[face];
        int run = tile.step(face / 2);
        int portStep = portPitch[face / 2];
        for (int first = 0; first < elements.length; first += run) {
            int inBox = box.offset() + elements[first];
            int inPort = ports[face].offset() + first;
            if (toPort) {
                copyRuns(boxArray, inBox, pitch, portArray, inPort, portStep, run);
            } else {
                copyRuns(portArray, inPort, portStep, boxArray, inBox, pitch, run);
            }
        }
    }

    private void copyRuns(double[] from, int fromStart, int fromStep, double[] to, int toStart, int toStep, int run) {
        for (int row = 0; row < rows; row++) {
            if (run == 1) {
                to[toStart + row * toStep] = from[fromStart + row * fromStep];
            } else {
                System.arraycopy(from, fromStart + row * fromStep, to, toStart + row * toStep, run);
            }
        }
    }
}
