package org.shiftwave.solver.filter;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Pointer;
import org.shiftwave.codegen.Value;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/**
 * Adds to each line of a block a matrix times that line, along each axis in turn. The matrix is data, since it changes with
 * the step. It annihilates constants, so it is applied to differences, and a constant keeps its bits for ever.
 */
final class FilterKernels {
    static final int VALUES = 0;
    static final int MATRIX = 1;
    static final int REFERENCE = 2;

    /** Holds one line's results until all its values have been read. */
    static final int LINE = 3;

    static final int SLOTS = 4;

    /** Longer lines no longer fit in the registers. */
    private static final int LONGEST_UNROLLED = 14;

    /** A long line's rows are summed this many at a time. */
    private static final int STRIP = 8;

    private final Lanes lanes;
    private final Layout layout;
    private final int size;
    private final boolean unrolled;

    /** The length of a column of the matrix, padded to whole strips and vectors. */
    private final int rows;

    FilterKernels(Lanes lanes, Grid grid) {
        this.lanes = lanes;
        layout = grid.layout();
        size = layout.size();
        unrolled = size <= LONGEST_UNROLLED && grid.operator().isSymmetric();
        rows = Layout.roundUp(size, Math.max(STRIP, lanes.count()));
    }

    /** Returns the doubles that {@link #LINE} needs. */
    int lineLength() {
        return rows * lanes.count();
    }

    /** Returns a matrix as the kernels read it. One with mirror symmetry is split into its even and its odd half. */
    double[] pack(double[][] matrix) {
        double[] packed = new double[size * rows];
        int last = size - 1;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double entry = matrix[row][column];
                if (unrolled) {
                    double mirrored = matrix[row][last - column];
                    entry = 2 * column == last
                            ? entry / 2
                            : (2 * column < last ? entry + mirrored : mirrored - entry) / 2;
                }
                packed[column * rows + row] = entry;
            }
        }
        return packed;
    }

    /** Returns the kernel that works on {@link #VALUES} in place. */
    Kernel apply() {
        return Kernel.of(IntStream.range(0, layout.dimension())
                .mapToObj(axis -> layout.lanesAlongX() && axis == 0 ? alongLanes() : acrossLanes(axis))
                .toList());
    }

    /** Returns the kernel that adds the reference, times the operands' factor, to the values. */
    Kernel addReference() {
        Code code = new Code("AddReference", lanes);
        code.loop(layout.volume() / lanes.count(), round -> {
            Pointer values = code.slot(VALUES).plus(code.times(round, lanes.count()));
            Pointer reference = code.slot(REFERENCE).plus(code.times(round, lanes.count()));
            values.store(0, values.load(0).plusProduct(code.factorTimes(1), reference.load(0)));
        });
        return code.compile();
    }

    /** Makes the kernel for an axis that has another line in each lane. */
    private Kernel acrossLanes(int axis) {
        Code code = new Code("Filter", lanes);
        int stride = layout.stride(axis);
        eachLine(code, axis, start -> {
            if (unrolled) {
                inHalves(code, start, stride);
            } else {
                inStrips(code, start, stride);
            }
        });
        return code.compile();
    }

    private void eachLine(Code code, int axis, Consumer<Pointer> body) {
        boolean alongX = layout.lanesAlongX();
        int[] starts = IntStream.range(0, layout.faceNodes())
                .map(faceNode -> layout.lineStart(axis, faceNode))
                .filter(node -> !alongX || layout.along(node, 0) % lanes.count() == 0)
                .flatMap(node -> IntStream.range(0, layout.elements())
                        .filter(element -> alongX || element % lanes.count() == 0)
                        .map(element -> layout.elementOffset(element) + layout.nodeOffset(node)))
                .sorted()
                .toArray();
        code.loop(starts.length, line -> body.accept(code.slot(VALUES).plus(code.lookUp(starts, line))));
    }

    /** A row and its mirror image weigh the sums of mirrored values alike, and their differences up to a sign. */
    private void inHalves(Code code, Pointer start, int stride) {
        int last = size - 1;
        Value[] values = new Value[size];
        Arrays.setAll(values, node -> start.load(node * stride));
        Value ends = values[0].plus(values[last]);
        Value[] folded = new Value[size];
        Arrays.setAll(
                folded,
                node -> node == 0
                        ? code.zero()
                        : 2 * node <= last
                                ? values[node].plus(values[last - node]).minus(ends)
                                : values[last - node].minus(values[node]));
        for (int row = 0; 2 * row <= last; row++) {
            int own = row;
            IntUnaryOperator entry = column -> column * rows + own;
            Value even = dot(code, entry, folded, 1, last / 2 + 1);
            if (2 * row == last) {
                start.store(row * stride, values[row].plus(even));
            } else {
                Value odd = dot(code, entry, folded, last / 2 + 1, size);
                start.store(row * stride, values[row].plus(even.plus(odd)));
                start.store((last - row) * stride, values[last - row].plus(even.minus(odd)));
            }
        }
    }

    private static Value dot(Code code, IntUnaryOperator entry, Value[] values, int first, int end) {
        Value sum = code.zero();
        for (int column = first; column < end; column++) {
            sum = sum.plusProduct(code.slot(MATRIX).broadcast(entry.applyAsInt(column)), values[column]);
        }
        return sum;
    }

    private void inStrips(Code code, Pointer start, int stride) {
        int width = lanes.count();
        code.loop(Layout.roundUp(size, STRIP) / STRIP, strip -> {
            Code.Sum[] sums = Stream.generate(code::sum).limit(STRIP).toArray(Code.Sum[]::new);
            Pointer entries = code.slot(MATRIX).plus(code.times(strip, STRIP));
            code.loop(size, column -> {
                Value difference =
                        start.plus(code.times(column, stride)).load(0).minus(start.load(0));
                Pointer own = entries.plus(code.times(column, rows));
                for (int row = 0; row < STRIP; row++) {
                    sums[row].addProduct(own.broadcast(row), difference);
                }
            });
            Pointer results = code.slot(LINE).plus(code.times(strip, STRIP * width));
            for (int row = 0; row < STRIP; row++) {
                results.store(row * width, sums[row].value());
            }
        });
        addResults(code, start, size, stride);
    }

    /** Makes the kernel for lines that run along the lanes. */
    private Kernel alongLanes() {
        Code code = new Code("FilterRows", lanes);
        int width = lanes.count();
        int vectors = Layout.roundUp(size, width) / width;
        eachLine(code, 0, start -> {
            code.loop(vectors, vector -> {
                Code.Sum sum = code.sum();
                Pointer entries = code.slot(MATRIX).plus(code.times(vector, width));
                code.loop(
                        size,
                        column -> sum.addProduct(
                                entries.plus(code.times(column, rows)).load(0),
                                start.plus(column).broadcast(0).minus(start.broadcast(0))));
                code.slot(LINE).plus(code.times(vector, width)).store(0, sum.value());
            });
            addResults(code, start, vectors, width);
        });
        return code.compile();
    }

    private void addResults(Code code, Pointer start, int count, int stride) {
        code.loop(count, index -> {
            Pointer values = start.plus(code.times(index, stride));
            Value result =
                    code.slot(LINE).plus(code.times(index, lanes.count())).load(0);
            values.store(0, values.load(0).plus(result));
        });
    }
}
