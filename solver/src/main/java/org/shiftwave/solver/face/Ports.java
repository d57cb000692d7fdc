package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Border;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.Sides;

/**
 * The values that cross the faces of one tile's elements, and the means of getting them to the other side.
 *
 * <p>For each of an element's sides there is a <em>tray</em>, laid out as {@code [channel][field][face node][element]}. Kernels
 * find in it what came from the neighbour, and leave in it what is to go there. To {@link #send} is to swap the two
 * trays' entries at every face:
 *
 * <pre>
 *            tile A                         tile B
 *    +-------+-------+                 +-------+-------+
 *    |      a|b     c| -- port  port --|d      |       |
 *    +-------+-------+       swap      +-------+-------+
 * </pre>
 *
 * Inside the tile, a and b are swapped in place. On a box even that is free: the upper tray of an axis becomes the
 * lower one, shifted by one element. Entries on a {@link Border}, as c, are copied to that border's <em>port</em>. The
 * scheduler swaps the port with the neighbour's, or a boundary condition overwrites it, and {@link #receive} copies it
 * back. Where a border is a whole side of the tile, its tray is its port.
 */
public final class Ports {
    private static final int NONE = -1;

    private final FaceRows rows;
    private final Slice[] ports;
    private final int[] pitches;
    private final boolean[] isOutside;

    /** By side: its tray, the tray after the next send, and the border whose port stands in for it, if any. */
    private Slice[] trays;

    private Slice[] shiftedTrays;
    private final int[] wholeBorders;

    /** By border: for each run its side, first element, length and orientation. */
    private final int[][] runs;

    private final InnerFaces inner;

    /** Allocates the trays and ports of a tile. */
    public Ports(Grid grid, Tile tile, FaceRows rows) {
        this.rows = rows;
        int pitch = grid.tiling().pitch();
        List<Border> borders = tile.seams().borders();
        pitches = borders.stream().mapToInt(border -> pitch(grid, border)).toArray();
        ports = IntStream.range(0, pitches.length)
                .mapToObj(border -> grid.arena().allocate(length(border)))
                .toArray(Slice[]::new);
        isOutside = new boolean[ports.length];
        runs = borders.stream().map(Ports::flatten).toArray(int[][]::new);
        trays = new Slice[2 * grid.dimension()];
        shiftedTrays = new Slice[trays.length];
        wholeBorders = new int[trays.length];
        Arrays.fill(wholeBorders, NONE);
        for (int border = 0; border < ports.length; border++) {
            isOutside[border] = borders.get(border).beyond() instanceof Border.Outside;
            if (borders.get(border).isWhole()) {
                wholeBorders[Sides.index(borders.get(border).runs().get(0).side())] = border;
            }
        }
        // One array for all the sides lets a face between different axes be swapped by two offsets.
        int margin = Layout.roundUp(Collections.max(tile.seams().shifts()), 8);
        int room = (Layout.roundUp(rows.count() * pitch + margin, 8) / 8 | 1) * 8;
        Slice all = grid.arena()
                .allocate(room
                        * (int) Arrays.stream(wholeBorders)
                                .filter(border -> border == NONE)
                                .count());
        for (int side = 0, used = 0; side < trays.length; side++) {
            if (wholeBorders[side] == NONE) {
                int shift = tile.seams().shifts().get(side / 2);
                trays[side] = all.plus(room * used++ + side % 2 * margin);
                shiftedTrays[shift == 0 ? side : side ^ 1] = trays[side].plus((1 - side % 2 * 2) * shift);
            }
        }
        inner = new InnerFaces(tile.seams().pairs(), trays, all.array(), rows);
    }

    private static int[] flatten(Border border) {
        return border.isWhole()
                ? new int[0]
                : border.runs().stream()
                        .flatMapToInt(run -> IntStream.of(
                                Sides.index(run.side()),
                                run.first(),
                                run.length(),
                                run.orientation().code()))
                        .toArray();
    }

    /** Returns the distance in a border's port from one face node to the next. */
    static int pitch(Grid grid, Border border) {
        return border.isWhole() ? grid.tiling().pitch() : border.faces();
    }

    /**
     * Returns the port of one of the tile's borders. On a boundary it is laid out as {@code [channel][field][face
     * node][face]}. Towards a neighbour each run of faces has such a layout by itself, so that copies go through it in order.
     */
    public Slice port(int border) {
        return ports[border];
    }

    /** Returns the doubles in a port. */
    public int length(int border) {
        return rows.count() * pitches[border];
    }

    /** Swaps a port with the one that faces it. */
    public void swap(int border, Ports other, int otherBorder) {
        Slice own = ports[border];
        ports[border] = other.ports[otherBorder];
        other.ports[otherBorder] = own;
    }

    /** Returns the tray on one side of all the elements, by its {@link Sides#index}. */
    public Slice tray(int side) {
        return wholeBorders[side] == NONE ? trays[side] : ports[wholeBorders[side]];
    }

    /** Delivers what the elements left in the trays: to the ports, and to each other. */
    public void send() {
        for (int border = 0; border < ports.length; border++) {
            copySurface(border, true);
        }
        inner.swap();
        // At the ends of rows a shift joins the wrong elements, but those are borders, which the ports overwrite.
        Slice[] sent = trays;
        trays = shiftedTrays;
        shiftedTrays = sent;
    }

    /** Moves what has come through the ports into the trays. */
    public void receive() {
        for (int border = 0; border < ports.length; border++) {
            copySurface(border, false);
        }
    }

    private void copySurface(int border, boolean toPort) {
        int[] own = runs[border];
        double[] port = ports[border].array();
        int start = ports[border].offset();
        for (int run = 0; run < own.length; run += 4) {
            Slice tray = trays[own[run]];
            int[] offsets = rows.offsets(own[run + 3]);
            int length = own[run + 2];
            int pitch = isOutside[border] ? pitches[border] : length;
            if (toPort) {
                gather(tray.array(), tray.offset() + own[run + 1], offsets, port, start, pitch, length);
            } else {
                scatter(tray.array(), tray.offset() + own[run + 1], offsets, port, start, pitch, length);
            }
            start += isOutside[border] ? length : length * offsets.length;
        }
    }

    private static void gather(
            double[] tray, int first, int[] offsets, double[] port, int start, int pitch, int length) {
        if (pitch == 1) {
            for (int row = 0; row < offsets.length; row++) {
                port[start + row] = tray[first + offsets[row]];
            }
            return;
        }
        for (int row = 0, at = start; row < offsets.length; row++, at += pitch) {
            if (length == 1) {
                port[at] = tray[first + offsets[row]];
            } else {
                System.arraycopy(tray, first + offsets[row], port, at, length);
            }
        }
    }

    private static void scatter(
            double[] tray, int first, int[] offsets, double[] port, int start, int pitch, int length) {
        if (pitch == 1) {
            for (int row = 0; row < offsets.length; row++) {
                tray[first + offsets[row]] = port[start + row];
            }
            return;
        }
        for (int row = 0, at = start; row < offsets.length; row++, at += pitch) {
            if (length == 1) {
                tray[first + offsets[row]] = port[at];
            } else {
                System.arraycopy(port, at, tray, first + offsets[row], length);
            }
        }
    }
}
