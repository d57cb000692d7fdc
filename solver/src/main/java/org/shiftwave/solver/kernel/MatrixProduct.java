package org.shiftwave.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Code;
import org.shiftwave.solver.code.Index;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Pointer;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.code.Value;
import org.shiftwave.solver.grid.Element;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/**
 * Applies the derivative matrix, times 2 / h, along one axis of a block. It works in patches of a few lines by a few
 * rows, whose sums stay in registers, and reads only the matrix's band.
 *
 * <p>Usually each lane is another line and the matrix's entries are spread over the lanes. Where the lanes run along
 * the lines, each lane is another row and the field's values are spread. The last patch in each direction overlaps the
 * one before it, so that one shape serves all.
 */
final class MatrixProduct {
    private final Lanes lanes;
    private final Layout layout;
    private final Element element;
    private final int axis;
    private final boolean lanesAlongLines;
    /** 2 where the matrix splits into even and odd halves, else 1. */
    private final int halves;
    /** The rows in one value. */
    private final int rowsAtOnce;
    /** The offset and the element of each line, or vector of lines. */
    private final List<int[]> lines = new ArrayList<>();

    private final int lineGap;
    private final int patchLines;
    private final int patchRows;
    /** For each patch: its first line, first row, first column, number of columns, and place in the matrix. */
    private final List<int[]> patches = new ArrayList<>();

    private final Slice matrix;

    MatrixProduct(Lanes lanes, Grid grid, int axis) {
        this.lanes = lanes;
        this.layout = grid.layout();
        this.element = grid.element();
        this.axis = axis;
        lanesAlongLines = layout.lanesAlongX() && axis == 0;
        halves = element.isSymmetric() ? 2 : 1;
        rowsAtOnce = lanesAlongLines ? lanes.count() : 1;
        listLines();
        lineGap = lines.size() > 1 ? lines.get(1)[0] - lines.get(0)[0] : 0;
        int run = 1;
        while (run < lines.size() && lines.get(run)[0] == lines.get(0)[0] + run * lineGap) {
            run++;
        }
        int rows = (length() + rowsAtOnce - 1) / rowsAtOnce;
        // Three quarters of the registers hold sums; two vectors are loaded at a time, and the rest spread.
        int spread = lanes.registers() * 3 / 4 / halves / 2 - (lanes.registers() < 32 ? 1 : 0);
        patchLines = evenly(run, lanesAlongLines ? spread : 2);
        patchRows = evenly(rows, lanesAlongLines ? 2 : spread);
        DoubleStream.Builder packed = DoubleStream.builder();
        List<int[]> strips = packStrips(rows, packed);
        for (int first = 0; first < lines.size(); first += run) {
            for (int line : starts(run, patchLines)) {
                for (int[] strip : strips) {
                    patches.add(new int[] {first + line, strip[0], strip[1], strip[2], strip[3]});
                }
            }
        }
        double[] entries = packed.build().toArray();
        matrix = grid.arena().allocate(entries.length);
        System.arraycopy(entries, 0, matrix.array(), matrix.offset(), entries.length);
    }

    /** The rows and columns of the matrix, or of each half. */
    private int length() {
        return (element.size() + halves - 1) / halves;
    }

    private void listLines() {
        int elementsAtOnce = layout.lanesAlongX() ? 1 : lanes.count();
        for (int owner = 0; owner < layout.elements(); owner += elementsAtOnce) {
            for (int faceNode = 0; faceNode < layout.faceNodes(); faceNode++) {
                int node = layout.lineStart(axis, faceNode);
                if (!layout.lanesAlongX() || layout.along(node, 0) % lanes.count() == 0) {
                    lines.add(new int[] {layout.elementOffset(owner) + layout.nodeOffset(node), owner});
                }
            }
        }
        lines.sort(Comparator.comparingInt(line -> line[0]));
    }

    /** Returns the size, no more than the most, of the fewest equal parts that cover a count. */
    private static int evenly(int count, int most) {
        int parts = (count + most - 1) / most;
        return (count + parts - 1) / parts;
    }

    private static int[] starts(int count, int size) {
        return IntStream.range(0, (count + size - 1) / size)
                .map(part -> Math.min(part * size, count - size))
                .toArray();
    }

    /** Packs each strip of rows, over its band, in the order in which the kernel reads it. */
    private List<int[]> packStrips(int rows, DoubleStream.Builder packed) {
        List<int[]> strips = new ArrayList<>();
        int place = 0;
        int height = patchRows * rowsAtOnce;
        for (int start : starts(rows, patchRows)) {
            int top = start * rowsAtOnce;
            int bottom = Math.min(top + height, element.size()) - 1;
            // Rows past the middle reach back through their mirrored columns.
            int first = Math.min(element.first(top), halves == 2 ? element.first(element.size() - 1 - bottom) : top);
            int end = Math.min(length(), element.end(bottom));
            for (int column = first; column < end; column++) {
                for (int entry = 0; entry < halves * height; entry++) {
                    packed.add(entry(entry / height, top + entry % height, column));
                }
            }
            strips.add(new int[] {top, first, end - first, place});
            place += (end - first) * halves * height;
        }
        return strips;
    }

    private double entry(int half, int row, int column) {
        if (row >= element.size()) {
            return 0;
        }
        return halves == 1
                ? element.weak(row, column)
                : half == 0 ? element.even(row, column) : element.odd(row, column);
    }

    Kernel kernel(int source, int target) {
        Code code = new Code("Product", lanes);
        code.loop(patches.size(), patch -> store(code, patch, target, multiply(code, patch, source)));
        Kernel product = code.compile();
        return (operands, block) -> {
            operands.bind(Slots.MATRIX, matrix, 0, 0);
            product.run(operands, block);
        };
    }

    /** Returns the sums of a patch, by half, line and row. */
    private Code.Sum[][][] multiply(Code code, Index patch, int source) {
        int stride = layout.stride(axis);
        int height = patchRows * rowsAtOnce;
        Pointer front = code.slot(source).plus(nodeOf(code, patch, entry -> entry[2]));
        Pointer back = code.slot(source).plus(nodeOf(code, patch, entry -> element.size() - 1 - entry[2]));
        Pointer strip = code.slot(Slots.MATRIX).plus(lookUp(code, patch, entry -> entry[4]));
        Code.Sum[][][] sums = new Code.Sum[halves][patchLines][patchRows];
        Arrays.stream(sums).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, unused -> code.sum()));
        code.loop(lookUp(code, patch, entry -> entry[3]), column -> {
            Pointer near = front.plus(code.times(column, stride));
            Pointer far = back.plus(code.times(column, -stride));
            Pointer entries = strip.plus(code.times(column, halves * height));
            Value[][] weights = new Value[halves][patchRows];
            for (int half = 0; half < halves; half++) {
                int first = half * height;
                Arrays.setAll(weights[half], row -> read(entries, first + row * rowsAtOnce, !lanesAlongLines));
            }
            for (int line = 0; line < patchLines; line++) {
                Value own = read(near, line * lineGap, lanesAlongLines);
                Value mirrored = halves == 2 ? read(far, line * lineGap, lanesAlongLines) : code.zero();
                for (int half = 0; half < halves; half++) {
                    Value folded = half == 0 ? own.plus(mirrored) : own.minus(mirrored);
                    for (int row = 0; row < patchRows; row++) {
                        sums[half][line][row].addProduct(weights[half][row], folded);
                    }
                }
            }
        });
        return sums;
    }

    private void store(Code code, Index patch, int target, Code.Sum[][][] sums) {
        int step = layout.stride(axis) * rowsAtOnce;
        Pointer front = code.slot(target).plus(nodeOf(code, patch, entry -> entry[1]));
        Pointer back = code.slot(target)
                .plus(nodeOf(code, patch, entry -> element.size() - entry[1] - patchRows * rowsAtOnce));
        for (int line = 0; line < patchLines; line++) {
            int later = line;
            Index owner = lookUp(code, patch, entry -> lines.get(entry[0] + later)[1]);
            Value scale = read(code.slot(Slots.scale(axis)).plus(owner), 0, layout.lanesAlongX());
            for (int row = 0; row < patchRows; row++) {
                Value even = sums[0][line][row].value();
                Value odd = halves == 2 ? sums[1][line][row].value() : code.zero();
                front.store(line * lineGap + row * step, scale.times(odd.plus(even)));
                if (halves == 2) {
                    Value mirrored = scale.times(odd.minus(even));
                    back.store(
                            line * lineGap + (patchRows - 1 - row) * step,
                            lanesAlongLines ? mirrored.reversed() : mirrored);
                }
            }
        }
    }

    private static Value read(Pointer pointer, int displacement, boolean spread) {
        return spread ? pointer.spread(displacement) : pointer.load(displacement);
    }

    /** Looks up the offset of a node of a patch's first line. */
    private Index nodeOf(Code code, Index patch, ToIntFunction<int[]> node) {
        return lookUp(code, patch, entry -> lines.get(entry[0])[0] + node.applyAsInt(entry) * layout.stride(axis));
    }

    private Index lookUp(Code code, Index patch, ToIntFunction<int[]> property) {
        return code.lookUp(patches.stream().mapToInt(property).toArray(), patch);
    }
}
