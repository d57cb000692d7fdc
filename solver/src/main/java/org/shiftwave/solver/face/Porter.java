package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.solver.code.Code;
import org.shiftwave.solver.code.Index;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Pointer;
import org.shiftwave.solver.code.ScalarLanes;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Arena;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.mesh.Orientation;

/** One thread's trays for {@link ListedPorts}, and the kernels that carry faces between them and a port. */
final class Porter {
    private static final int TRAYS = 0;
    private static final int PORT = 1;

    /** A face with more values than this is copied a line of nodes at a time, to keep the code small. */
    private static final int MOST_UNROLLED = 64;

    private final Operands operands = new Operands(PORT + 1);
    private final Slice[] trays;

    /** By orientation. */
    private final Kernel[] senders;

    private final Kernel[] receivers;

    private Porter(Grid grid, int channels, Kernel[] senders, Kernel[] receivers) {
        this.senders = senders;
        this.receivers = receivers;
        int room = Arena.staggered(channels * grid.faceLength());
        trays = new Slice[2 * grid.dimension()];
        Slice all = grid.arena().allocate(trays.length * room);
        Arrays.setAll(trays, side -> all.plus(side * room));
        operands.bind(TRAYS, all, 0, 0);
    }

    /** Makes one for each thread of a grid, for that many channels times fields. */
    static Porter[] forEachThread(Grid grid, int channels) {
        Kernel[] senders = new Kernel[grid.dimension() == 3 ? Orientation.COUNT : grid.dimension()];
        Kernel[] receivers = new Kernel[senders.length];
        Arrays.setAll(senders, code -> kernel(grid, rowsInTray(grid, channels, Orientation.of(code)), true));
        Arrays.setAll(receivers, code -> kernel(grid, rowsInTray(grid, channels, Orientation.of(code)), false));
        return Stream.generate(() -> new Porter(grid, channels, senders, receivers))
                .limit(grid.tiling().threads())
                .toArray(Porter[]::new);
    }

    /** Returns where each of a face's values lies in the tray of a side that is turned against the face. */
    private static int[] rowsInTray(Grid grid, int channels, Orientation orientation) {
        int nodes = grid.layout().faceNodes();
        return IntStream.range(0, channels * nodes)
                .map(row -> row / nodes * grid.faceLength()
                        + grid.facePlace(
                                0, orientation.node(row % nodes, grid.layout().size())))
                .toArray();
    }

    /** Makes the kernel that copies as many faces as the operands' round, from their list. */
    private static Kernel kernel(Grid grid, int[] rows, boolean toPort) {
        int unrolled = rows.length <= MOST_UNROLLED
                ? rows.length
                : Math.min(grid.layout().size(), grid.layout().faceNodes());
        int[] lineStarts = IntStream.range(0, rows.length / unrolled)
                .map(line -> Math.min(rows[line * unrolled], rows[(line + 1) * unrolled - 1]))
                .toArray();
        int[] inLine =
                Arrays.stream(rows, 0, unrolled).map(row -> row - lineStarts[0]).toArray();
        Code code = new Code(toPort ? "Send" : "Receive", ScalarLanes.INSTANCE);
        code.loop(code.round(), face -> {
            Index entry = code.times(face, 2);
            Pointer tray = code.slot(TRAYS).plus(code.listed(entry, 0));
            Pointer port = code.slot(PORT).plus(code.listed(entry, 1));
            if (lineStarts.length == 1) {
                copy(tray, rows, port, toPort);
            } else {
                code.loop(
                        lineStarts.length,
                        line -> copy(
                                tray.plus(code.lookUp(lineStarts, line)),
                                inLine,
                                port.plus(code.times(line, unrolled)),
                                toPort));
            }
        });
        return code.compile();
    }

    private static void copy(Pointer tray, int[] rows, Pointer port, boolean toPort) {
        for (int row = 0; row < rows.length; row++) {
            if (toPort) {
                port.store(row, tray.load(rows[row]));
            } else {
                tray.store(rows[row], port.load(row));
            }
        }
    }

    Slice tray(int side) {
        return trays[side];
    }

    /** Returns how far one side's tray is from the first. */
    int trayStart(int side) {
        return trays[side].offset() - trays[0].offset();
    }

    /** Returns that one channel's slots are a series. */
    Storage storage(int channel) {
        return Storage.series(
                IntStream.range(0, trays.length)
                        .map(side -> Slots.face(side / 2, side % 2, channel))
                        .toArray(),
                trayStart(1));
    }

    /** Turns to a list of sides, which gives each one's place in the trays and then in its port. */
    void follow(int[] places) {
        operands.list(places);
    }

    /** Copies some of the listed sides, which have one port and one orientation. */
    void copy(Slice port, int orientation, int first, int end, boolean toPort) {
        operands.bind(PORT, port, 0, 0);
        operands.round(end - first);
        (toPort ? senders : receivers)[orientation].run(operands, 2 * first);
    }
}
