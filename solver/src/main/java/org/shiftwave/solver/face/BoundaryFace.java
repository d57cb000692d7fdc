package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;

/**
 * Imposes a boundary condition on one side of a tile. It gathers the traces as the blocks go by, calls the plugin once
 * for them all, and puts its answer where a neighbour's share would have come in.
 */
public final class BoundaryFace {
    final BoundaryPatch patch;
    private final Grid grid;
    private final int axis;
    private final int side;
    private final boolean mapped;
    private final FaceMedium medium;
    private final OptionalDouble uniformShift;
    /** For each node, where its line starts in its block, and where it lies in a face box. */
    private final int[] lines;

    private final int[] places;
    /** For each block, its first node. */
    private final int[] firstNodes;
    /** The offsets along a line, and the weights, that give the trace. */
    private final int[] support;

    private final double[] weights;
    private final double[] boxGradient;
    /** The traces of the next stage's U, which wait until the second pass has seen this stage's. */
    private final double[] next;

    BoundaryFace(
            Grid grid,
            Model model,
            Tile tile,
            Face face,
            Boundary condition,
            BoundaryData.Formulas data,
            Uniforms uniforms) {
        this.grid = grid;
        axis = face.axis();
        side = face.isUpper() ? 1 : 0;
        mapped = model.isMapped();
        Layout layout = grid.layout();
        int[] elements = tile.elementsAtEnd(axis, side);
        medium = new FaceMedium(
                grid,
                model,
                axis,
                side,
                Arrays.stream(elements).mapToObj(tile::meshIndices).toList());
        patch = new BoundaryPatch(face, condition, medium, data, grid.dimension());
        uniformShift = uniforms.value(Slots.shift(axis));
        places = grid.facePlaces(elements);
        int faceNodes = layout.faceNodes();
        lines = new int[patch.count];
        Arrays.setAll(
                lines,
                node -> layout.elementOffset(elements[node / faceNodes] % layout.elements())
                        + layout.nodeOffset(layout.lineStart(axis, node % faceNodes)));
        firstNodes = new int[tile.blocks() + 1];
        for (int element : elements) {
            firstNodes[element / layout.elements() + 1] += faceNodes;
        }
        for (int block = 0; block < tile.blocks(); block++) {
            firstNodes[block + 1] += firstNodes[block];
        }
        int[] nodes = grid.element().support(side);
        support = Arrays.stream(nodes).map(node -> node * layout.stride(axis)).toArray();
        weights = Arrays.stream(nodes)
                .mapToDouble(node -> grid.element().trace(side)[node])
                .toArray();
        boxGradient = new double[grid.dimension()];
        next = new double[patch.count];
    }

    /** Takes the traces of the next stage's U from a block. */
    public void gatherValue(Operands operands, int block) {
        gather(operands, Slots.NEXT_U, block, next);
    }

    /** Takes the traces of G from a block. */
    public void gatherGradient(Operands operands, int block) {
        for (int component = 0; component < boxGradient.length; component++) {
            gather(operands, Slots.gradient(component), block, patch.inside.gradient[component]);
        }
    }

    /** Takes the traces of W, of F and of F - a W from a block. */
    public void gatherFlux(Operands operands, int block) {
        BoundaryValues inside = patch.inside;
        gather(operands, Slots.W, block, inside.w);
        gather(operands, Slots.flux(axis), block, inside.flux);
        for (int node = firstNodes[block]; node < firstNodes[block + 1]; node++) {
            double carried = uniformShift.isPresent()
                    ? uniformShift.getAsDouble() * inside.w[node]
                    : carried(operands, block, node);
            inside.conormal[node] = inside.flux[node] - carried;
        }
    }

    private double carried(Operands operands, int block, int node) {
        double[] shift = operands.array(Slots.shift(axis));
        double[] w = operands.array(Slots.W);
        int shiftStart = operands.offset(Slots.shift(axis), block) + lines[node];
        int wStart = operands.offset(Slots.W, block) + lines[node];
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            sum += weights[k] * shift[shiftStart + support[k]] * w[wStart + support[k]];
        }
        return sum;
    }

    private void gather(Operands operands, int slot, int block, double[] traces) {
        double[] values = operands.array(slot);
        int end = firstNodes[block + 1];
        for (int k = 0; k < support.length; k++) {
            int start = operands.offset(slot, block) + support[k];
            double weight = weights[k];
            for (int node = firstNodes[block]; node < end; node++) {
                traces[node] = (k == 0 ? 0 : traces[node]) + weight * values[start + lines[node]];
            }
        }
    }

    /** Returns whether any of its elements is in a block. */
    public boolean touches(int block) {
        return firstNodes[block] < firstNodes[block + 1];
    }

    /** Calls the first pass on the traces of the next stage's U. */
    public void imposeValue(Ports ports, Slice[] outboxes, double time, boolean forced) {
        System.arraycopy(next, 0, patch.inside.u, 0, patch.count);
        patch.call(true, time, forced);
        deliver(ports, outboxes, Slots.VALUE);
    }

    /** Calls the second pass on the traces of this stage. */
    public void imposeFlux(Ports ports, Slice[] outboxes, double time, boolean forced) {
        BoundaryValues inside = patch.inside;
        double sign = 2 * side - 1;
        double[] area = medium.area();
        for (int node = 0; node < patch.count; node++) {
            double scale = mapped ? sign / area[node] : sign;
            inside.flux[node] *= scale;
            inside.conormal[node] *= scale;
            if (mapped) {
                undoMap(node);
            }
        }
        inside.project(patch.tangent, inside.drift);
        patch.call(false, time, forced);
        for (int node = 0; node < patch.count; node++) {
            patch.result[node] *= sign * area[node];
        }
        deliver(ports, outboxes, Slots.FLUX);
    }

    private void undoMap(int node) {
        double[][] gradient = patch.inside.gradient;
        patch.inside.w[node] /= medium.points().jacobian(node);
        for (int row = 0; row < gradient.length; row++) {
            boxGradient[row] = gradient[row][node];
        }
        for (int column = 0; column < gradient.length; column++) {
            gradient[column][node] = 0;
            for (int row = 0; row < gradient.length; row++) {
                gradient[column][node] += medium.points().inverse(row, column, node) * boxGradient[row];
            }
        }
    }

    /** The kernels add the element's own share, as on any face, so only the rest comes in. */
    private void deliver(Ports ports, Slice[] outboxes, int channel) {
        Slice inbox = ports.inbox(axis, side);
        Slice outbox = ports.outbox(axis, side, outboxes);
        int start = channel * grid.faceLength();
        for (int node = 0; node < patch.count; node++) {
            inbox.set(start + places[node], patch.result[node] - outbox.get(start + places[node]));
        }
    }
}
