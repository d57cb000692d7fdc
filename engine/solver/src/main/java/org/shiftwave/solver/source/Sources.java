package org.shiftwave.solver.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.pointwise.SteadyParts;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;

/**
 * The source terms and the point sources. Each adds to the rate of W after the passes, and only in the blocks where it
 * acts. Products of a function of position and one of time are sampled once, and the rest is compiled.
 *
 * <p>The rates of the local fields are compiled with them, since the two mostly share their work.
 *
 * <p>A sweep without forcing keeps the terms that are linear in the fields, since they belong to the operator.
 */
public final class Sources {
    private static final int SAMPLES = 16;

    private final Padding padding;
    private final int volume;
    private final int localFields;

    /** By field. */
    private final List<PointSources> points;

    private final List<SeparableSource> separable;

    /** What is compiled for a sweep with forcing, and for one without. */
    private final List<CompiledSource> whole;

    private final List<CompiledSource> linear;
    private volatile boolean wavesAlone;

    /** Locates the point sources, compiles the source terms, and samples what is steady in them. */
    public Sources(Lanes lanes, Grid grid, Model model) {
        padding = new Padding(grid);
        volume = grid.layout().volume();
        localFields = model.unknowns().locals().size();
        List<SourceTerm> terms = model.sources();
        points = IntStream.range(0, terms.size())
                .mapToObj(field -> new PointSources(grid, model, field))
                .toList();
        separable = terms.stream()
                .map(term -> new SeparableSource(grid, padding, term.parts()))
                .toList();
        whole = Stream.concat(
                        compile(
                                lanes,
                                grid,
                                model,
                                terms.stream().map(term -> term.parts().rest())),
                        compile(
                                lanes,
                                grid,
                                model,
                                Stream.concat(
                                        terms.stream().map(SourceTerm::interaction),
                                        model.sourcesAndRates().stream()
                                                .skip(terms.size())
                                                .map(SourceTerm::whole))))
                .toList();
        // About a background, fields of 0 mean nothing.
        linear = model.hasBackground()
                ? List.of()
                : compile(lanes, grid, model, model.sourcesAndRates().stream().map(term -> linearPart(term, grid)))
                        .toList();
    }

    /** Compiles one part of each field's source, unless all are zero. */
    private Stream<CompiledSource> compile(Lanes lanes, Grid grid, Model model, Stream<Field> parts) {
        List<Field> terms = parts.toList();
        return terms.stream().allMatch(Field::isZero)
                ? Stream.of()
                : Stream.of(new CompiledSource(lanes, grid, padding, model.unknowns(), terms));
    }

    /** Linearises the interaction about zero fields at time 0, without the terms that have no derivative there. */
    private static Field linearPart(SourceTerm term, Grid grid) {
        Field sum = Field.ZERO;
        for (String name : term.interaction().names()) {
            Field slope = SourceTerm.withoutFields(term.slope(name).substitute(Variable.T, Field.ZERO));
            PointSampler sampler = PointSampler.quick(List.of(slope), Points.scattered(grid.domain(), SAMPLES));
            sampler.follow();
            if (Arrays.stream(sampler.values(0)).allMatch(Double::isFinite)) {
                sum = sum.plus(slope.times(Field.named(name)));
            }
        }
        return sum;
    }

    /** Estimates the doubles that a model's sources store for each node. */
    public static int storedPerNode(Model model) {
        List<Field> compiled = model.sources().stream()
                .flatMap(term -> Stream.of(term.parts().rest(), term.interaction()))
                .toList();
        int dimension = model.dimension();
        long sampled = Stream.concat(
                        model.sources().stream().flatMap(term -> term.parts().ofPosition().stream()),
                        SteadyParts.of(compiled).parts().values().stream())
                .filter(part -> model.hasMetric()
                        || IntStream.range(0, dimension).allMatch(axis -> part.dependsOn(Variable.coordinate(axis))))
                .count();
        return (int) sampled + (model.hasInteraction() && model.hasMetric() ? 1 + dimension * dimension : 0);
    }

    /** Returns the number of local fields. */
    public int localFields() {
        return localFields;
    }

    /** Returns the numbers of the point sources that lie on no face between elements. */
    public List<Integer> insideElements() {
        return points.get(0).insideElements();
    }

    /** Adds to a tile's W the impulse that a field's point sources give as they are switched on at time 0. */
    public void switchOn(Tile tile, int field, Slice w) {
        points.get(field).switchOn(tile, w);
    }

    /** Makes a measurement in which the sweeps without forcing leave out the linear terms too. */
    public <T> T ofWavesAlone(Supplier<T> measurement) {
        wavesAlone = true;
        try {
            return measurement.get();
        } finally {
            wavesAlone = false;
        }
    }

    /** Returns whether a source reads G, which the passes must then leave in memory. */
    public boolean useGradients() {
        return whole.stream().anyMatch(CompiledSource::usesGradients);
    }

    /** The scratch with which one thread evaluates the sources. */
    public final class Evaluator {
        private final Operands[] fields;
        private final PointSources.Worker[] atPoints =
                points.stream().map(own -> own.new Worker()).toArray(PointSources.Worker[]::new);
        private final Sampler[] amplitudes =
                separable.stream().map(SeparableSource::newSampler).toArray(Sampler[]::new);
        private final CompiledSource.Worker[] wholeWorkers;
        private final CompiledSource.Worker[] linearWorkers;
        private final CompiledSource.Worker[] noWorkers = {};

        /** Prepares to work on the slots of each field, whose G may outlast its passes. */
        public Evaluator(Operands[] fields, boolean gradientLasts) {
            this.fields = fields.clone();
            wholeWorkers = workers(whole, gradientLasts);
            linearWorkers = workers(linear, gradientLasts);
        }

        private CompiledSource.Worker[] workers(List<CompiledSource> sources, boolean gradientLasts) {
            return sources.stream()
                    .map(source -> source.new Worker(fields, gradientLasts))
                    .toArray(CompiledSource.Worker[]::new);
        }

        private CompiledSource.Worker[] active(boolean forced) {
            return forced ? wholeWorkers : wavesAlone ? noWorkers : linearWorkers;
        }

        /** Sets the time of a stage. */
        public void begin(double time, boolean forced) {
            // A rate that no active program writes is zero.
            for (int field = atPoints.length; field < fields.length; field++) {
                int start = fields[field].offset(Slots.RATE_U, 0);
                Arrays.fill(fields[field].array(Slots.RATE_U), start, start + volume, 0);
            }
            for (int field = 0; forced && field < atPoints.length; field++) {
                atPoints[field].setTime(time);
                amplitudes[field].set(Variable.T, time);
            }
            for (CompiledSource.Worker worker : active(forced)) {
                worker.setTime(time);
            }
        }

        /** Reads a field's G in a block, between the passes. */
        public void keepGradient(Tile tile, int block, int field, boolean forced) {
            for (CompiledSource.Worker worker : active(forced)) {
                worker.keepGradient(tile, block, field);
            }
        }

        /** Adds the sources in a block to each rate of W, with the kernel that adds a multiple of the source's slot, and writes the local fields' rates. */
        public void add(Tile tile, int block, Kernel adder, boolean forced) {
            boolean added = false;
            for (int field = 0; forced && field < atPoints.length; field++) {
                atPoints[field].add(tile, block, fields[field]);
                added |= separable.get(field).add(tile, block, fields[field], adder, amplitudes[field]);
            }
            for (CompiledSource.Worker worker : active(forced)) {
                added |= worker.add(tile, block);
            }
            // The padding must stay at zero, and a term such as 1/u has no value there.
            for (int field = 0; added && field < fields.length; field++) {
                Operands own = fields[field];
                int slot = field < atPoints.length ? Slots.RATE_W : Slots.RATE_U;
                padding.fill(tile, block, own.array(slot), own.offset(slot, block), 0);
            }
        }
    }
}
