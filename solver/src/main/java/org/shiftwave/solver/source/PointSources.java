package org.shiftwave.solver.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.problem.Problem;

/** The point sources. */
final class PointSources {

    /** What one point source adds to one element of a block, per unit of its signal. */
    private static final class Impulse {
        final int source;
        final int block;
        final int[] offsets;
        final double[] weights;

        Impulse(int source, int block, int[] offsets, double[] weights) {
            this.source = source;
            this.block = block;
            this.offsets = offsets;
            this.weights = weights;
        }
    }

    private final Grid grid;

    private final List<Field> signals;
    private final List<List<Impulse>> impulses = new ArrayList<>();

    private final List<Integer> insideElements = new ArrayList<>();

    /** Locates those of one field. */
    PointSources(Grid grid, Model model, int field) {
        this.grid = grid;

        List<Problem.PointSource> points = model.problem().pointSources();
        signals = IntStream.range(0, points.size())
                .mapToObj(index -> model.unknowns()
                        .part(
                                "point_source." + index + ".signal",
                                points.get(index).signal(),
                                field))
                .toList();
        grid.tiling().tiles().forEach(tile -> impulses.add(new ArrayList<>()));
        for (int index = 0; index < points.size(); index++) {
            place(index, points.get(index));
        }
    }

    private void place(int index, Problem.PointSource point) {
        String key = "point_source." + index;
        Fields.allow(key + ".signal", "the signal", signals.get(index), Variable.T);
        Location location;
        try {
            location = new Location(
                    grid, point.at().stream().mapToDouble(Double::doubleValue).toArray());
        } catch (InputException refusal) {
            throw refusal.under(key + ".at");
        }
        if (location.shares() == 1) {
            insideElements.add(index);
        }
        Layout layout = grid.layout();
        for (Location.Part part : location.localParts()) {
            Tile tile = part.seat().tile();
            int element = part.seat().index();
            int[] nodes = IntStream.range(0, layout.nodes())
                    .filter(node -> part.weight(layout, node) != 0)
                    .toArray();
            double share = 1 / grid.relativeVolume(tile, element) / location.shares();
            impulses.get(tile.id())
                    .add(new Impulse(
                            index,
                            element / layout.elements(),
                            Arrays.stream(nodes)
                                    .map(node ->
                                            layout.elementOffset(element % layout.elements()) + layout.nodeOffset(node))
                                    .toArray(),
                            Arrays.stream(nodes)
                                    .mapToDouble(node -> share * part.weight(layout, node) / grid.nodeWeight(node))
                                    .toArray()));
        }
    }

    /** Returns the numbers of the point sources that lie on no face between elements. */
    List<Integer> insideElements() {
        return insideElements;
    }

    /** Returns a sampler of the signals, for one thread. */
    Sampler newSampler() {
        return new Sampler(signals, 1);
    }

    /** Adds those in a block to the slope of W. */
    void add(Tile tile, int block, Operands operands, Sampler signal) {
        List<Impulse> own = impulses.get(tile.id());
        for (int i = 0; i < own.size(); i++) {
            Impulse impulse = own.get(i);
            if (impulse.block == block) {
                double strength = signal.values(impulse.source)[0];
                double[] rate = operands.array(Slots.RATE_W);
                int start = operands.offset(Slots.RATE_W, block);
                for (int node = 0; node < impulse.offsets.length; node++) {
                    rate[start + impulse.offsets[node]] += strength * impulse.weights[node];
                }
            }
        }
    }
}
