package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.problem.Problem;

/** The source term and the point sources. A steady source is sampled once, and a missing one costs nothing. */
public final class Sources {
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
    private final Field source;
    private final List<Field> signals;
    private final List<List<Impulse>> impulses = new ArrayList<>();
    private final Slice[] steady;
    private final List<Integer> insideElements = new ArrayList<>();

    /** Locates the point sources, and samples a steady source. */
    public Sources(Grid grid, Model model, Locator locator) {
        this.grid = grid;
        source = model.source();
        List<Problem.PointSource> points = model.problem().pointSources();
        signals = points.stream().map(Problem.PointSource::signal).toList();
        grid.tiling().tiles().forEach(tile -> impulses.add(new ArrayList<>()));
        for (int index = 0; index < points.size(); index++) {
            place(index, points.get(index), locator);
        }
        boolean stored = !source.isZero() && !source.dependsOn(Variable.T) && !source.dependsOn(Variable.U);
        Evaluator evaluator = new Evaluator();
        steady = grid.tiling().tiles().stream()
                .filter(tile -> stored)
                .map(tile -> {
                    Slice values = grid.arena().allocate(grid.length(tile));
                    evaluator.sample(tile, values, 0, values);
                    return values;
                })
                .toArray(Slice[]::new);
    }

    private void place(int index, Problem.PointSource point, Locator locator) {
        String key = "point_source." + index;
        Model.allow(key + ".signal", "the signal", point.signal(), Variable.T);
        Location location;
        try {
            location = locator.locate(
                    point.at().stream().mapToDouble(Double::doubleValue).toArray());
        } catch (InputException refusal) {
            throw refusal.under(key + ".at");
        }
        if (location.parts().size() == 1) {
            insideElements.add(index);
        }
        Layout layout = grid.layout();
        for (Location.Part part : location.parts()) {
            grid.tiling().holding(part.indices()).ifPresent(tile -> {
                int element = tile.elementAt(part.indices());
                int[] nodes = IntStream.range(0, layout.nodes())
                        .filter(node -> part.weight(layout, node) != 0)
                        .toArray();
                double share = 1
                        / grid.relativeVolume(tile, element)
                        / location.parts().size();
                impulses.get(tile.id())
                        .add(new Impulse(
                                index,
                                element / layout.elements(),
                                Arrays.stream(nodes)
                                        .map(node -> layout.elementOffset(element % layout.elements())
                                                + layout.nodeOffset(node))
                                        .toArray(),
                                Arrays.stream(nodes)
                                        .mapToDouble(node -> share * part.weight(layout, node) / grid.nodeWeight(node))
                                        .toArray()));
            });
        }
    }

    /** Returns the numbers of the point sources that lie on no face between elements. */
    public List<Integer> insideElements() {
        return insideElements;
    }

    /** Returns the source as a uniform coefficient, if it is zero. */
    public Uniforms uniforms() {
        return new Uniforms(source.isZero() ? Map.of(Slots.SOURCE, 0.0) : Map.of());
    }

    /** One thread's means of evaluating the sources. */
    public final class Evaluator {
        private final Rows rows = new Rows(grid);
        private final Sampler sampler =
                new Sampler(List.of(source), rows.points().count());
        private final Sampler signal = new Sampler(signals, 1);
        private final double[] solution = new double[rows.points().count()];
        private final Slice buffer = grid.arena().allocate(source.isZero() ? 0 : grid.longest());

        /** Points the source's slot at its values in a tile; at zeros if the sources are off. */
        public void bind(Tile tile, Operands operands, Slice u, double time, boolean on) {
            if (source.isZero()) {
                return;
            }
            boolean stored = on && steady.length > 0;
            if (!stored) {
                // Padding must not keep another tile's values.
                Arrays.fill(buffer.array(), buffer.offset(), buffer.offset() + grid.length(tile), 0);
                if (on) {
                    sample(tile, u, time, buffer);
                }
            }
            operands.bind(
                    Slots.SOURCE,
                    stored ? steady[tile.id()] : buffer,
                    0,
                    grid.layout().volume());
        }

        private void sample(Tile tile, Slice u, double time, Slice values) {
            sampler.set(Variable.T, time);
            for (rows.start(tile); rows.next(); ) {
                rows.points().feed(sampler);
                if (source.dependsOn(Variable.U)) {
                    rows.gather(u, solution);
                    sampler.set(Variable.U, solution, 0);
                }
                rows.scatterDensity(sampler.values(0), values);
            }
        }

        /** Adds the point sources in a block to the slope of W. */
        public void addImpulses(Tile tile, int block, Operands operands, double time) {
            List<Impulse> own = impulses.get(tile.id());
            for (int i = 0; i < own.size(); i++) {
                Impulse impulse = own.get(i);
                if (impulse.block == block) {
                    double strength = signal.set(Variable.T, time).values(impulse.source)[0];
                    double[] rate = operands.array(Slots.RATE_W);
                    int start = operands.offset(Slots.RATE_W, block);
                    for (int node = 0; node < impulse.offsets.length; node++) {
                        rate[start + impulse.offsets[node]] += strength * impulse.weights[node];
                    }
                }
            }
        }
    }
}
