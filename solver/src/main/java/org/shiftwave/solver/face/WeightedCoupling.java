package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.problem.Mesh;

/**
 * A linear flux, reduced to the weights of each side's traces by calling it with one trace at 1 and the rest at 0. The
 * kernels then apply it, so any plugin's flux runs as fast as a built-in one.
 */
final class WeightedCoupling implements Coupling {
    private final Grid grid;
    private final Model model;
    private final Flux flux;
    private final int slots;
    /** By tile, then by face and share. A weight that is zero throughout a tile is missing. */
    private final @Nullable Slice[][] weights;

    private final Slice zeros;
    private final Map<Integer, Double> uniform = new HashMap<>();
    /** Whether each weight is anywhere not zero; then whether the flux is non-linear. Threads only ever write 1. */
    private final double[] findings;

    private int[] varying = {};

    private WeightedCoupling(Grid grid, Model model, Flux flux) {
        this.grid = grid;
        this.model = model;
        this.flux = flux;
        slots = 2 * grid.dimension() * Share.COUNT;
        weights = new Slice[grid.tiling().tiles().size()][slots];
        zeros = grid.arena().allocate(grid.faceLength());
        findings = new double[slots + 1];
    }

    static Optional<Coupling> sample(Grid grid, Model model, Flux flux) {
        WeightedCoupling coupling = new WeightedCoupling(grid, model, flux);
        if (!model.hasUniformFlow() || model.mayDampingJump() || !coupling.sampleOneFace()) {
            coupling.sampleAllFaces();
        }
        return coupling.findings[coupling.slots] > 0 ? Optional.empty() : Optional.of(coupling);
    }

    /** Returns whether one face stands for all: it does unless the flux asks where it is, or for a width that varies. */
    private boolean sampleOneFace() {
        boolean placeless = true;
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            Interfaces batch = Interfaces.sample(
                            grid, model, grid.tiling().tiles().get(0), Sides.at(face))
                    .acceptedBy(flux);
            checkLinear(batch);
            for (int share = 0; share < Share.COUNT; share++) {
                uniform.put(slot(face * Share.COUNT + share), weigh(batch, share)[0]);
            }
            placeless &= !batch.askedForPosition && (!batch.askedForWidth || hasEqualWidths(face / 2));
        }
        return placeless;
    }

    private boolean hasEqualWidths(int axis) {
        Mesh box = grid.domain().mesh();
        return IntStream.range(1, box.elements(axis))
                .allMatch(index -> Double.compare(box.width(axis, index), box.width(axis, 0)) == 0);
    }

    private void sampleAllFaces() {
        uniform.clear();
        grid.cluster()
                .agree(() -> grid.tiling().setUp(() -> tile -> {
                    for (int face = 0; face < 2 * grid.dimension() && findings[slots] == 0; face++) {
                        int first = face * Share.COUNT;
                        Interfaces.all(grid, model, tile, Sides.at(face))
                                .ifPresent(batch -> store(tile, first, batch.acceptedBy(flux)));
                    }
                }));
        grid.cluster().max(findings);
        varying =
                IntStream.range(0, slots).filter(weight -> findings[weight] > 0).toArray();
        IntStream.range(0, slots)
                .filter(weight -> findings[weight] == 0)
                .forEach(weight -> uniform.put(slot(weight), 0.0));
    }

    private void store(Tile tile, int first, Interfaces batch) {
        checkLinear(batch);
        for (int share = 0; share < Share.COUNT && findings[slots] == 0; share++) {
            double[] values = weigh(batch, share);
            if (Arrays.stream(values).anyMatch(value -> value != 0)) {
                Slice stored = grid.arena().allocate(grid.faceLength());
                for (int node = 0; node < batch.count; node++) {
                    stored.set(batch.places[node], values[node]);
                }
                weights[tile.id()][first + share] = stored;
                findings[first + share] = 1;
            }
        }
    }

    private void checkLinear(Interfaces batch) {
        List<double[]> traces = traces(batch);
        boolean linear =
                Linearity.holds(List.of(batch.own.u, batch.other.u), () -> batch.call(flux, true), batch.result)
                        && Linearity.holds(traces, () -> batch.call(flux, false), batch.result);
        if (!linear || batch.askedForTime) {
            findings[slots] = 1;
        }
    }

    private static List<double[]> traces(Interfaces batch) {
        return Stream.of(batch.own, batch.other)
                .flatMap(side -> Stream.of(side.u, side.w, side.flux, side.conormal))
                .toList();
    }

    /** Returns the weight at each node of one of the own traces, with both in local coordinates. */
    private double[] weigh(Interfaces batch, int share) {
        traces(batch).forEach(values -> Arrays.fill(values, 0));
        Arrays.fill(batch.own.of(share), 1);
        batch.call(flux, share == Share.U_IN_VALUE);
        for (int node = 0; share != Share.U_IN_VALUE && node < batch.count; node++) {
            batch.result[node] *= batch.fluxScale(node) / batch.scale(share, true, node);
        }

        return batch.result;
    }

    private static int slot(int weight) {
        int face = weight / Share.COUNT;
        return Slots.weight(face / 2, face % 2, weight % Share.COUNT);
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public boolean readsMomentum() {
        return IntStream.range(0, 2 * grid.dimension())
                .anyMatch(face -> !uniforms().isZero(slot(face * Share.COUNT + Share.W)));
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public Uniforms uniforms() {
        return new Uniforms(uniform);
    }

    @Override
    public void bind(Tile tile, Operands operands) {
        for (int weight : varying) {
            Slice stored = weights[tile.id()][weight];
            operands.bind(
                    slot(weight),
                    stored == null ? zeros : stored,
                    0,
                    grid.layout().elements());
        }
    }
}
