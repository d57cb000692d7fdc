package org.shiftwave.solver.kernel;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.shiftwave.solver.code.Code;
import org.shiftwave.solver.code.Index;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Pointer;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.code.Value;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;

/** Applies the derivative matrix, times 2 / h, along one axis of a block, by {@link Patches}. */
final class MatrixProduct {
    private final Lanes lanes;
    private final Layout layout;
    private final int axis;
    private final Patches plan;
    private final Slice matrix;

    MatrixProduct(Lanes lanes, Grid grid, int axis) {
        this.lanes = lanes;
        this.layout = grid.layout();
        this.axis = axis;
        plan = new Patches(lanes, grid, axis);
        matrix = grid.arena().allocate(plan.matrix.length);
        System.arraycopy(plan.matrix, 0, matrix.array(), matrix.offset(), plan.matrix.length);
    }

    Kernel kernel(int source, int target) {
        Kernel[] shapes = plan.groups.stream()
                .map(group -> new Recorder(group).record(source, target))
                .toArray(Kernel[]::new);
        int[] counts =
                plan.groups.stream().mapToInt(group -> group.patches().size()).toArray();
        return new Kernel() {
            @Override
            public void run(Operands operands, int block) {
                operands.bind(Slots.MATRIX, matrix, 0, 0);
                // The JIT counts calls, so a call for each patch has it compile the kernel far sooner.
                for (int shape = 0; shape < shapes.length; shape++) {
                    for (int patch = 0; patch < counts[shape]; patch++) {
                        operands.round(patch);
                        shapes[shape].run(operands, block);
                    }
                }
            }
        };
    }

    /** Records the kernel for one patch of a group. */
    private final class Recorder {
        private final Code code = new Code("Product", lanes);
        private final Index round = code.round();
        private final int stride = layout.stride(axis);
        private final Patches.Group group;
        private final int height;

        Recorder(Patches.Group group) {
            this.group = group;
            height = group.rows() * plan.rowsAtOnce;
        }

        Kernel record(int source, int target) {
            store(target, multiply(source));
            return code.compile();
        }

        /** Returns the sums, by half, line and row. */
        private Code.Sum[][][] multiply(int source) {
            Pointer front = node(source, Patches.Patch::column);
            Pointer back = node(source, patch -> layout.size() - 1 - patch.column());
            Pointer strip = code.slot(Slots.MATRIX).plus(lookUp(Patches.Patch::place));
            Code.Sum[][][] sums = new Code.Sum[plan.halves][group.lines()][group.rows()];
            Arrays.stream(sums).flatMap(Arrays::stream).forEach(row -> Arrays.setAll(row, unused -> code.sum()));
            code.loop(lookUp(Patches.Patch::columns), column -> {
                Pointer near = front.plus(code.times(column, stride));
                Pointer far = back.plus(code.times(column, -stride));
                Pointer entries = strip.plus(code.times(column, plan.halves * height));
                Value[][] weights = new Value[plan.halves][group.rows()];
                for (int half = 0; half < plan.halves; half++) {
                    int first = half * height;
                    Arrays.setAll(
                            weights[half], row -> read(entries, first + row * plan.rowsAtOnce, !plan.lanesAlongLines));
                }
                for (int line = 0; line < group.lines(); line++) {
                    Value own = read(near, line * plan.lineGap, plan.lanesAlongLines);
                    Value mirrored =
                            plan.halves == 2 ? read(far, line * plan.lineGap, plan.lanesAlongLines) : code.zero();
                    for (int half = 0; half < plan.halves; half++) {
                        Value folded = half == 0 ? own.plus(mirrored) : own.minus(mirrored);
                        for (int row = 0; row < group.rows(); row++) {
                            sums[half][line][row].addProduct(weights[half][row], folded);
                        }
                    }
                }
            });
            return sums;
        }

        private void store(int target, Code.Sum[][][] sums) {
            int step = stride * plan.rowsAtOnce;
            Pointer front = node(target, Patches.Patch::row);
            Pointer back = node(target, patch -> layout.size() - patch.row() - height);
            for (int line = 0; line < group.lines(); line++) {
                int later = line;
                Index element =
                        lookUp(patch -> plan.lines.get(patch.line() + later).element());
                Value scale = read(code.slot(Slots.scale(axis)).plus(element), 0, layout.lanesAlongX());
                for (int row = 0; row < group.rows(); row++) {
                    Value even = sums[0][line][row].value();
                    Value odd = plan.halves == 2 ? sums[1][line][row].value() : code.zero();
                    front.store(line * plan.lineGap + row * step, scale.times(odd.plus(even)));
                    if (plan.halves == 2) {
                        Value mirrored = scale.times(odd.minus(even));
                        back.store(
                                line * plan.lineGap + (group.rows() - 1 - row) * step,
                                plan.lanesAlongLines ? mirrored.reversed() : mirrored);
                    }
                }
            }
        }

        /** Returns a node of the patch's first line in a field. */
        private Pointer node(int slot, ToIntFunction<Patches.Patch> node) {
            return code.slot(slot)
                    .plus(lookUp(patch -> plan.lines.get(patch.line()).offset() + node.applyAsInt(patch) * stride));
        }

        private Index lookUp(ToIntFunction<Patches.Patch> property) {
            return code.lookUp(group.patches().stream().mapToInt(property).toArray(), round);
        }
    }

    private static Value read(Pointer pointer, int displacement, boolean spread) {
        return spread ? pointer.spread(displacement) : pointer.load(displacement);
    }
}
