package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Derivative;
import org.shiftwave.solver.kernel.FaceKernels;
import org.shiftwave.solver.kernel.PointKernels;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.kernel.UnrolledDerivative;
import org.shiftwave.solver.mesh.Condition;

/** The kernels of one problem, grouped into the parts of a stage. */
final class BlockKernels {
    /** Beyond this many nodes, a line's two passes no longer fit in the registers. */
    private static final int LONGEST_FUSED_LINE = 9;

    final PointKernels points;
    final Kernel liftRest;
    /** The first pass by itself. */
    final Kernel gradient;

    final Kernel fluxes;
    /** What follows F: its divergence and the other terms; and for a non-linear flux, its traces. */
    final Kernel secondPass;
    /** Both passes at once, where the problem allows it. It leaves G if boundaries or sources need it. */
    final @Nullable Kernel bothPasses;

    final Kernel sendValue;

    /** Averages the traces of U, for the weights of a moving medium. */
    final Supplier<Kernel> meanValue;

    final Kernel addSource;

    BlockKernels(Lanes lanes, Grid grid, Storage storage, boolean linearFlux, boolean layers, boolean keepGradient) {
        points = new PointKernels(lanes, grid.layout(), storage);
        int[] axes = IntStream.range(0, grid.dimension()).toArray();
        FaceKernels faces = new FaceKernels(lanes, grid, storage, axes);
        List<Derivative> derivatives = Arrays.stream(axes)
                .mapToObj(axis -> Derivative.of(lanes, grid, storage, axis))
                .toList();
        liftRest = faces.liftRest();
        meanValue = faces::meanValue;
        gradient = Kernel.of(derivatives.stream().map(Derivative::gradient).toList());
        fluxes = points.fluxes();
        addSource = points.addSource();
        sendValue = linearFlux
                ? faces.sendValue()
                : Kernel.of(List.of(faces.sendValue(), faces.sendTrace(Share.U_IN_VALUE)));
        boolean diagonal = Arrays.stream(axes)
                .allMatch(row -> IntStream.range(0, row).allMatch(column -> storage.isZero(Slots.b(row, column))));
        boolean bounded = !grid.domain().boundaries().stream().allMatch(Condition::isPeriodic);
        List<Kernel> second = new ArrayList<>();
        List<Kernel> fused = Arrays.stream(
                        diagonal && linearFlux && !layers && fitsRegisters(grid.operator()) ? axes : new int[0])
                .mapToObj(
                        axis -> new UnrolledDerivative(lanes, grid, storage, axis).bothPasses(bounded || keepGradient))
                .toList();
        if (!fused.isEmpty() && fused.stream().noneMatch(Kernel::isTooLarge)) {
            bothPasses = Kernel.of(fused);
        } else {
            bothPasses = null;
            Arrays.stream(axes).forEach(axis -> second.add(derivatives.get(axis).divergence(Slots.RATE_W, axis > 0)));
            IntStream.range(Share.U, linearFlux ? Share.U : Share.COUNT)
                    .forEach(share -> second.add(faces.sendTrace(share)));
            second.addAll(points.reaction());
        }
        secondPass = Kernel.of(second);
    }

    private static boolean fitsRegisters(AxisOperator operator) {
        return operator.size() <= (operator.isSymmetric() && operator.hasNodesOnFaces() ? LONGEST_FUSED_LINE : 6);
    }
}
