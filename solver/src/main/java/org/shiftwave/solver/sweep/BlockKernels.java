package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.kernel.Derivative;
import org.shiftwave.solver.kernel.FaceKernels;
import org.shiftwave.solver.kernel.PointKernels;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;

/** The kernels of one problem, grouped into the parts of a stage. */
final class BlockKernels {
    final PointKernels points;
    final Kernel[] liftRest;
    final Kernel gradient;
    final Kernel fluxes;
    /** The divergence and the reaction; and for a non-linear flux, its traces. */
    final Kernel divergence;

    final Kernel sendValue;
    /** By axis, where there are layers: what stretches the first pass's derivative, and the second's. */
    final Kernel[] stretchGradient;

    final Kernel[] stretchDivergence;

    BlockKernels(Lanes lanes, Grid grid, Uniforms uniforms, boolean linearFlux, boolean layers) {
        points = new PointKernels(lanes, grid.layout(), uniforms);
        int dimension = grid.dimension();
        List<FaceKernels> faces = IntStream.range(0, dimension)
                .mapToObj(axis -> new FaceKernels(lanes, grid, uniforms, axis))
                .toList();
        List<Derivative> derivatives = IntStream.range(0, dimension)
                .mapToObj(axis -> Derivative.of(lanes, grid, uniforms, axis))
                .toList();
        liftRest = faces.stream().map(FaceKernels::liftRest).toArray(Kernel[]::new);
        gradient = Kernel.of(derivatives.stream().map(Derivative::gradient).toList());
        fluxes = points.fluxes();
        List<Kernel> second = new ArrayList<>();
        List<Kernel> sends =
                new ArrayList<>(faces.stream().map(FaceKernels::sendValue).toList());
        for (int axis = 0; axis < dimension; axis++) {
            second.add(derivatives.get(axis).divergence(Slots.RATE_W, axis > 0));
            for (int share = 0; !linearFlux && share < Share.COUNT; share++) {
                (share == Share.U_IN_VALUE ? sends : second).add(faces.get(axis).sendTrace(share));
            }
        }
        second.addAll(points.reaction());
        divergence = Kernel.of(second);
        sendValue = Kernel.of(sends);
        stretchGradient = new Kernel[layers ? dimension : 0];
        stretchDivergence = new Kernel[stretchGradient.length];
        Arrays.setAll(stretchGradient, axis -> points.stretch(axis, 0));
        Arrays.setAll(
                stretchDivergence,
                axis -> Kernel.of(List.of(
                        derivatives.get(axis).divergence(Slots.memoryRate(axis, 1), false), points.stretch(axis, 1))));
    }
}
