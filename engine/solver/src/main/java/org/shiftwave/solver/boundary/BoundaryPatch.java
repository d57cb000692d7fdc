package org.shiftwave.solver.boundary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.mesh.Sides;

/**
 * One field on one border of a tile. It gathers the traces block by block for its {@link PatchGroup}, which calls the plugin
 * once for them all, and puts the result where a neighbour's share would have come in.
 */
public final class BoundaryPatch {
    final PatchNodes batch;
    final PatchState state;

    private final Supplier<EndFluxes> ends;
    private @Nullable DeferredRates deferred;

    private final int border;
    private final TraceConversion toPhysical;
    private final InflowUpwinding upwinding;
    /** The slots of this axis's row of b and then of its a; and their values where they are uniform, else NaN. */
    private final int[] coefficients;

    private final double[] uniformValues;
    private final boolean[] areOfTime;
    /** For each node, where its line starts in its block. */
    private final int[] lines;

    private final int faceNodes;

    /** Where the field begins among a face's values in a channel, and how many those are. */
    private final int firstRow;

    private final int channelRows;

    /** For each block, its first node. */
    private final int[] firstNodes;
    /** The offsets along a line, and the weights, that give the trace. */
    private final int[] support;

    private final double[] weights;

    /** The traces of the next stage's U, which wait until the second pass has seen this stage's. */
    final double[] next;

    /** The same of the local fields that a moving medium depends on, by field. */
    private final Map<Integer, double[]> nextOfLocals = new HashMap<>();

    BoundaryPatch(
            Grid grid,
            Tile tile,
            int border,
            PatchNodes batch,
            PatchState state,
            Storage storage,
            int field,
            int fields) {
        this.border = border;
        this.batch = batch;
        this.state = state;
        Face face = batch.face();
        int axis = face.axis();
        int side = Sides.end(face);
        toPhysical = new TraceConversion(
                batch,
                grid.geometry().hasMetric(),
                grid.operator().hasNodesOnFaces() && (grid.geometry().hasMetric() || storage.hasFormulas()));
        upwinding = new InflowUpwinding(grid, batch);
        Layout layout = grid.layout();
        int[] elements = tile.borders().get(border).elements();

        coefficients = IntStream.rangeClosed(0, grid.dimension())
                .map(column -> column < grid.dimension() ? Slots.b(face.axis(), column) : Slots.shift(face.axis()))
                .toArray();
        uniformValues = Arrays.stream(coefficients)
                .mapToDouble(slot -> storage.value(slot).orElse(Double.NaN))
                .toArray();
        areOfTime = new boolean[coefficients.length];
        for (int column = 0; column < coefficients.length; column++) {
            areOfTime[column] = storage.isOfTime(coefficients[column]);
        }
        faceNodes = layout.faceNodes();
        firstRow = field * faceNodes;
        channelRows = fields * faceNodes;
        ends = () -> new EndFluxes(grid, batch, elements, (Slots.FLUX * fields + field) * grid.faceLength());
        lines = new int[batch.size()];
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
        int[] nodes = grid.operator().support(side);
        support = Arrays.stream(nodes).map(node -> node * layout.stride(axis)).toArray();
        weights = Arrays.stream(nodes)
                .mapToDouble(node -> grid.operator().trace(side)[node])
                .toArray();

        next = new double[batch.size()];
        batch.medium.releaseSetUpData();
    }

    /** Takes the traces of the next stage's U from a block. */
    public void gatherValue(Operands operands, int block) {
        gather(operands, Slots.NEXT_U, block, next);
    }

    /** Takes the traces of the next stage's value of a local field from a block. */
    public void gatherLocalValue(Operands operands, int block, int field) {
        gather(operands, Slots.NEXT_U, block, nextOfLocal(field));
    }

    double[] nextOfLocal(int field) {
        return nextOfLocals.computeIfAbsent(field, unused -> new double[batch.size()]);
    }

    /** Takes the traces of W, G, b G and F from a block. */
    public void gatherTraces(Operands operands, int block) {
        BoundaryTraces inside = batch.inside;
        int first = firstNodes[block];
        int end = firstNodes[block + 1];
        gather(operands, Slots.W, block, inside.w);
        for (int component = 0; component < inside.gradient.length; component++) {
            gather(operands, Slots.gradient(component), block, inside.gradient[component]);
        }
        if (toPhysical.derivesFluxes()) {
            return;
        }
        Arrays.fill(inside.conormal, first, end, 0);
        for (int component = 0; component < inside.gradient.length; component++) {
            addProduct(
                    operands, block, component, Slots.gradient(component), inside.gradient[component], inside.conormal);
        }
        System.arraycopy(inside.conormal, first, inside.flux, first, end - first);
        addProduct(operands, block, inside.gradient.length, Slots.W, inside.w, inside.flux);
    }

    /** Adds the trace of a nodal product. Only for a uniform coefficient is that the product of the traces. */
    private void addProduct(Operands operands, int block, int coefficient, int slot, double[] traces, double[] sums) {
        int end = firstNodes[block + 1];
        if (areOfTime[coefficient] || !Double.isNaN(uniformValues[coefficient])) {
            double value = areOfTime[coefficient]
                    ? operands.array(coefficients[coefficient])[operands.offset(coefficients[coefficient], 0)]
                    : uniformValues[coefficient];
            for (int node = firstNodes[block]; value != 0 && node < end; node++) {
                sums[node] += value * traces[node];
            }
            return;
        }
        double[] factors = operands.array(coefficients[coefficient]);

        double[] values = operands.array(slot);
        for (int k = 0; k < support.length; k++) {
            int factorStart = operands.offset(coefficients[coefficient], block) + support[k];
            int valueStart = operands.offset(slot, block) + support[k];
            for (int node = firstNodes[block]; node < end; node++) {
                sums[node] += weights[k] * factors[factorStart + lines[node]] * values[valueStart + lines[node]];
            }
        }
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

    /** Shows the plugin the traces of the next stage's U, for the start of its state. */
    void showStart(Operands operands) {
        for (int block = 0; block + 1 < firstNodes.length; block++) {
            gatherValue(operands, block);
        }
        System.arraycopy(next, 0, batch.inside.u, 0, batch.size());
    }

    /** Writes the state that the plugin starts with into register 0. */
    void storeStart() {
        state.storeAll(0);
    }

    /** Shows the first pass the traces of the next stage's U, and the state in that stage's register. */
    void showValue(int register) {
        System.arraycopy(next, 0, batch.inside.u, 0, batch.size());
        state.load(register);
        if (batch.shared != null) {
            batch.shared.publish(next, batch.state, batch.faceState);
        }
    }

    void deliverValue(FaceExchange exchange) {
        deliver(exchange, Slots.VALUE);
    }

    /** Renews what follows from the medium, after that has moved. */
    void followMedium(boolean flows) {
        toPhysical.followMedium(flows);
        if (flows) {
            upwinding.findTerms();
        }
        batch.forgetData();
    }

    /** Shows the second pass the traces of a stage, and the state in that stage's register. */
    void showTraces(int register) {
        state.load(register);
        upwinding.measure();
        toPhysical.apply();
    }

    void deliverFlux(FaceExchange exchange) {
        upwinding.addTo(batch.result);
        toPhysical.undoOnFlux(batch.result);
        deliver(exchange, Slots.FLUX);
    }

    /** Returns what keeps a stage for a condition whose rates wait for the rest of F*. */
    DeferredRates deferred() {
        if (deferred == null) {
            deferred = new DeferredRates(batch, state, ends.get());
        }
        return deferred;
    }

    /** The kernels add the element's own share, as on any face, so only the rest comes in. */
    private void deliver(FaceExchange exchange, int channel) {
        Slice halo = exchange.halo(border);
        int step = exchange.rowStep(border);
        int start = (channel * channelRows + firstRow) * step;
        for (int first = 0; first < batch.size(); first += faceNodes, start += exchange.faceStep()) {
            for (int node = 0, place = start; node < faceNodes; node++, place += step) {
                halo.set(place, batch.result[first + node] - halo.get(place));
            }
        }
    }
}
