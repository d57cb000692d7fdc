package org.shiftwave.solver.source;

import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Code;
import org.shiftwave.codegen.Index;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.Value;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;

/** Turns a field's G, which is in local coordinates, into its derivative along one physical axis, as a source reads it. */
final class PhysicalDerivative {
    private static final int RESULT = 0;
    private static final int GRADIENT = 1;
    private static final int METRIC = GRADIENT + 3;
    static final int SLOTS = METRIC + 3;

    /** The local axes that contribute. */
    private final int[] axes;

    private final boolean hasMetric;
    private final BlockSamples metric;
    private final Kernel kernel;

    PhysicalDerivative(Lanes lanes, Grid grid, Padding padding, int axis) {
        hasMetric = grid.geometry().hasMetric();
        axes = hasMetric ? IntStream.range(0, grid.dimension()).toArray() : new int[] {axis};
        List<BlockSamples.Column> inverse = IntStream.range(0, hasMetric ? axes.length : 0)
                .<BlockSamples.Column>mapToObj(local -> (sampler, points, point) -> points.inverse(local, axis, point))
                .toList();
        metric = new BlockSamples(grid, padding, List.of(), inverse);

        Code code = new Code("PhysicalDerivative", lanes);
        code.loop(grid.layout().volume() / lanes.count(), counter -> {
            Index at = code.times(counter, lanes.count());
            Value sum = code.zero();
            for (int local : axes) {
                sum = sum.plusProduct(
                        hasMetric ? code.slot(METRIC + local).plus(at).load(0) : code.constant(1),
                        code.slot(GRADIENT + local).plus(at).load(0));
            }
            code.slot(RESULT).plus(at).store(0, sum);
        });
        kernel = code.compile();
    }

    /** Computes it in a block from a field's slots. It binds the slots of {@code own} as it needs them. */
    void compute(Tile tile, int block, Operands field, Operands own, Slice result) {
        own.bind(RESULT, result, 0, 0);
        for (int local : axes) {
            own.alias(GRADIENT + local, field, Slots.gradient(local));
            if (hasMetric) {
                own.bind(METRIC + local, metric.get(tile, block, local).values(), 0, 0);
            }
        }
        kernel.run(own, block);
    }
}
