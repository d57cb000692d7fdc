package org.shiftwave.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.grid.Element;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/**
 * The product of the derivative matrix with a block's lines along one axis, cut into patches of a few lines by a few
 * rows, whose sums fit in the registers.
 *
 * <p>Usually each lane is another line. Where the lanes run along the lines, each lane is another row. The last patch
 * in each direction may overlap the one before it, so that one shape serves all.
 */
final class Patches {
    /**
     * One patch.
     *
     * @param line its first line
     * @param row its first row
     * @param column the first column of its band
     * @param columns the width of its band
     * @param place where its entries begin in the packed matrix
     */
    record Patch(int line, int row, int column, int columns, int place) {}

    /**
     * Patches of one shape.
     *
     * @param lines the values of lines in each
     * @param rows the values of rows in each
     * @param patches the patches
     */
    record Group(int lines, int rows, List<Patch> patches) {}

    /**
     * A line, or a vector of lines.
     *
     * @param offset where it starts in the block
     * @param element its element in the block
     */
    record Start(int offset, int element) {}

    final boolean lanesAlongLines;
    /** 2 where the matrix splits into even and odd halves, else 1. */
    final int halves;
    /** The rows in one value. */
    final int rowsAtOnce;

    final List<Start> lines = new ArrayList<>();
    /** The distance between the lines of a patch. */
    final int lineGap;

    final List<Group> groups = new ArrayList<>();
    /** Each strip of rows, over its band, in the order in which a kernel reads it. */
    final double[] matrix;

    private final Element element;
    private final DoubleStream.Builder packed = DoubleStream.builder();
    private int packedCount;
    /** The lines come in runs of this many, evenly spaced. */
    private int run = 1;

    Patches(Lanes lanes, Grid grid, int axis) {
        element = grid.element();
        lanesAlongLines = grid.layout().lanesAlongX() && axis == 0;
        halves = element.isSymmetric() ? 2 : 1;
        rowsAtOnce = lanesAlongLines ? lanes.count() : 1;
        listLines(grid.layout(), axis, lanes.count());
        lineGap = lines.size() > 1 ? lines.get(1).offset - lines.get(0).offset : 0;
        while (run < lines.size() && lines.get(run).offset == lines.get(0).offset + run * lineGap) {
            run++;
        }
        int rows = (length() + rowsAtOnce - 1) / rowsAtOnce;
        int[] shape = cheapestShape(rows, lanes.registers());
        // An overlap of whole vectors of rows would waste too much, so those get a second shape.
        int rest = lanesAlongLines ? rows % shape[1] : 0;
        addGroup(shape[0], shape[1], starts(rows - rest, shape[1]));
        if (rest > 0) {
            addGroup(shape[0], rest, new int[] {rows - rest});
        }
        matrix = packed.build().toArray();
    }

    /** The rows and columns of the matrix, or of each half. */
    private int length() {
        return (element.size() + halves - 1) / halves;
    }

    private void listLines(Layout layout, int axis, int lanes) {
        for (int owner = 0; owner < layout.elements(); owner += layout.lanesAlongX() ? 1 : lanes) {
            for (int faceNode = 0; faceNode < layout.faceNodes(); faceNode++) {
                int node = layout.lineStart(axis, faceNode);
                if (!layout.lanesAlongX() || layout.along(node, 0) % lanes == 0) {
                    lines.add(new Start(layout.elementOffset(owner) + layout.nodeOffset(node), owner));
                }
            }
        }
        lines.sort(Comparator.comparingInt(Start::offset));
    }

    /** Returns the lines and rows of the patch that covers a run of lines in the fewest cycles. */
    private int[] cheapestShape(int rows, int registers) {
        // The JIT loads all of a round's operands first, so they need registers beside the sums. It reuses two more
        // where the lines' values are spread.
        int room = registers + (lanesAlongLines && halves == 2 ? 2 : -2);
        int[] best = {1, 1};
        double least = Double.POSITIVE_INFINITY;
        for (int across = 1; across <= Math.min(run, registers); across++) {
            for (int down = 1; down <= rows && halves * (across * down + across + down) <= room; down++) {
                // A whole vector may have to come from the second-level cache, so it counts as two loads.
                int loads = halves * (across + down + (lanesAlongLines ? down : across));
                // Two products or two loads a cycle; a sum waits four cycles for the last; and the loop has a cost.
                double cycles = Math.max(4, Math.max(halves * across * down, loads) / 2.0) + 2;
                double cost = cycles * starts(run, across).length * starts(rows, down).length;
                if (cost < least) {
                    least = cost;
                    best = new int[] {across, down};
                }
            }
        }
        return best;
    }

    private static int[] starts(int count, int size) {
        return IntStream.range(0, (count + size - 1) / size)
                .map(part -> Math.min(part * size, count - size))
                .toArray();
    }

    private void addGroup(int across, int down, int[] tops) {
        List<Patch> strips = Arrays.stream(tops)
                .mapToObj(top -> pack(top * rowsAtOnce, down * rowsAtOnce))
                .toList();
        List<Patch> patches = new ArrayList<>();
        for (int first = 0; first < lines.size(); first += run) {
            for (int line : starts(run, across)) {
                for (Patch strip : strips) {
                    patches.add(new Patch(first + line, strip.row, strip.column, strip.columns, strip.place));
                }
            }
        }
        groups.add(new Group(across, down, patches));
    }

    private Patch pack(int top, int height) {
        int bottom = Math.min(top + height, element.size()) - 1;
        // Rows past the middle reach back through their mirrored columns.
        int first = Math.min(element.first(top), halves == 2 ? element.first(element.size() - 1 - bottom) : top);
        int end = Math.min(length(), element.end(bottom));
        Patch strip = new Patch(0, top, first, end - first, packedCount);
        for (int column = first; column < end; column++) {
            for (int entry = 0; entry < halves * height; entry++, packedCount++) {
                packed.add(entry(entry / height, top + entry % height, column));
            }
        }
        return strip;
    }

    private double entry(int half, int row, int column) {
        if (row >= element.size()) {
            return 0;
        }
        return halves == 1
                ? element.weak(row, column)
                : half == 0 ? element.even(row, column) : element.odd(row, column);
    }
}
