package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.state.StateBlock;
import org.shiftwave.solver.state.StateLayout;
import org.shiftwave.solver.state.WaveFields;
import org.shiftwave.solver.sweep.Discretisation;

/** Sums and maxima over the whole mesh. Each is collective, and has the same bits on any threads and ranks. */
public final class Reductions {
    /**
     * The energy and the momentum.
     *
     * @param energy the integral of W²/rho + Gᵀ b G + q U²
     * @param momentum the integral of W
     */
    public record Totals(double energy, double momentum) {}

    /**
     * The integral and the maximum of a field over the domain.
     *
     * @param integral its integral
     * @param maximum its largest value at a node, or NaN if it is NaN at any
     */
    public record Summary(double integral, double maximum) {}

    private static final int MOST_PREPARED = 8;

    /** The same few fields come again at every row of the series. */
    private final Map<Field, RowField[]> prepared = new HashMap<>();

    private final Discretisation discretisation;
    private final Quantities quantities;
    private final Grid grid;
    private final int threads;
    private final Kernel energyDensity;

    /** Prepares to measure. */
    public Reductions(Discretisation discretisation, Quantities quantities) {
        this.quantities = quantities;
        this.discretisation = discretisation;
        grid = discretisation.grid();
        threads = grid.tiling().threads();
        energyDensity = discretisation.pointKernels().energy();
    }

    /** Returns the energy and the momentum of a register, over all its fields. */
    public Totals totals(int register, double time, boolean forced) {
        ExactSum[] energy = ExactSum.perThread(threads);
        ExactSum[] momentum = ExactSum.perThread(threads);
        Layout layout = grid.layout();
        discretisation.inspect(register, time, forced, (tile, block, field, workspace) -> {
            Operands operands = workspace.operands(field);
            energyDensity.run(operands, block);
            int first = block * layout.elements();
            for (int element = first; element < Math.min(tile.elements(), first + layout.elements()); element++) {
                int offset = layout.elementOffset(element - first);
                double volume = grid.relativeVolume(tile, element);
                energy[workspace.thread()].add(volume
                        * grid.integrate(operands.array(Slots.SPARE), operands.offset(Slots.SPARE, block) + offset));
                momentum[workspace.thread()].add(
                        volume * grid.integrate(operands.array(Slots.W), operands.offset(Slots.W, block) + offset));
            }
        });
        return new Totals(ExactSum.total(energy, grid.cluster()), ExactSum.total(momentum, grid.cluster()));
    }

    /**
     * Returns the integral of W U' - U W', where the primes mark a second register. If that holds the right-hand side of the
     * first, this is the scheme's own energy E_c, with whatever the flux stores in the faces.
     */
    public double symplecticProduct(int register, int other) {
        ExactSum[] sums = ExactSum.perThread(threads);
        Layout layout = grid.layout();
        WaveFields fields = discretisation.state().fields();
        discretisation.scheduler().forEachTile((tile, workspace) -> {
            double[] density = new double[grid.length(tile)];
            for (int field = 0; field < fields.count(); field++) {
                Slice u = fields.half(tile, register, field, WaveFields.U);
                Slice w = fields.half(tile, register, field, WaveFields.W);
                Slice otherU = fields.half(tile, other, field, WaveFields.U);
                Slice otherW = fields.half(tile, other, field, WaveFields.W);
                for (int i = 0; i < density.length; i++) {
                    density[i] += w.get(i) * otherU.get(i) - u.get(i) * otherW.get(i);
                }
            }
            for (int element = 0; element < tile.elements(); element++) {
                sums[workspace.thread()].add(
                        grid.relativeVolume(tile, element) * grid.integrate(density, layout.elementOffset(element)));
            }
        });
        return ExactSum.total(sums, grid.cluster());
    }

    /** Returns the integral and the maximum of a field of position, t and quantities. A rate needs the right-hand side in its register. */
    public Summary summarise(Field field, double time) {
        ExactSum[] integral = ExactSum.perThread(threads);
        if (prepared.size() > MOST_PREPARED) {
            prepared.clear();
        }
        RowField[] fields = prepared.computeIfAbsent(
                field,
                unused -> Arrays.stream(discretisation.scheduler().workspaces())
                        .map(workspace -> new RowField(field, workspace.rows()))
                        .toArray(RowField[]::new));
        for (RowField own : fields) {
            own.restart(time);
        }
        discretisation
                .scheduler()
                .forEachTile((tile, workspace) -> fields[workspace.thread()].addTo(integral[workspace.thread()], tile));
        double largest =
                Arrays.stream(fields).mapToDouble(own -> own.largest).max().orElseThrow();
        double[] found = {Double.isNaN(largest) ? 0 : largest, Double.isNaN(largest) ? 1 : 0};
        grid.cluster().max(found);
        return new Summary(ExactSum.total(integral, grid.cluster()), found[1] > 0 ? Double.NaN : found[0]);
    }

    /** One thread's evaluation of a field along rows. */
    private final class RowField {
        private final Rows rows;
        private final PointSampler sampler;
        private final double[] buffer;
        private final double[] sums = new double[grid.tiling().pitch()];
        private final Quantities reader = quantities.copy();
        private final List<String> names;
        private final List<Unknowns.Quantity> inputs;

        /** By input: room for a tile's values, if it is a gradient, which no register holds. */
        private final Slice[] gradients;

        private double largest;

        RowField(Field formula, Rows rows) {
            Field field = reader.expand(formula);
            this.rows = rows;
            buffer = new double[rows.points().count()];
            sampler = PointSampler.quick(List.of(field), rows.points());
            names = field.names();
            inputs = names.stream().map(reader::find).toList();
            gradients = inputs.stream()
                    .map(input -> new Slice(new double[input.aspect().axis() < 0 ? 0 : grid.longest()], 0))
                    .toArray(Slice[]::new);
        }

        void restart(double time) {
            sampler.set(Variable.T, time);
            largest = Double.NEGATIVE_INFINITY;
        }

        void addTo(ExactSum integral, Tile tile) {
            Arrays.fill(sums, 0);
            // The reader keeps the geometry of one element, so that is the outer loop.
            for (int element = 0; element < tile.elements(); element++) {
                for (int input = 0; input < gradients.length; input++) {
                    if (inputs.get(input).aspect().axis() >= 0) {
                        differentiate(new LocalElement(tile, element), inputs.get(input), gradients[input]);
                    }
                }
            }

            for (rows.start(tile); rows.next(); ) {
                addRow(evaluate(tile));
            }
            for (int element = 0; element < tile.elements(); element++) {
                integral.add(sums[element] * grid.relativeVolume(tile, element));
            }
        }

        private void differentiate(LocalElement element, Unknowns.Quantity component, Slice target) {
            Layout layout = grid.layout();
            double[] nodal = new double[layout.nodes()];
            reader.readState(component, element, nodal);
            int start = layout.elementOffset(element.index());
            for (int node = 0; node < nodal.length; node++) {
                target.set(start + layout.nodeOffset(node), nodal[node]);
            }
        }

        private double[] evaluate(Tile tile) {
            sampler.follow();
            for (int input = 0; input < gradients.length; input++) {
                Unknowns.Aspect aspect = inputs.get(input).aspect();
                rows.gather(aspect.axis() < 0 ? reader.stored(inputs.get(input), tile) : gradients[input], buffer);
                if (aspect == Unknowns.Aspect.MOMENTUM) {
                    Arrays.setAll(buffer, point -> buffer[point] / rows.points().jacobian(point));
                }
                reader.scale.remove(aspect, tile, rows, buffer);
                sampler.set(names.get(input), buffer);
            }
            return sampler.values(0);
        }

        private void addRow(double[] values) {
            int size = grid.layout().size();
            int first = rows.element(0);
            double most = largest;
            for (int element = 0, point = 0; point < rows.count(); element++) {
                double sum = 0;
                for (int node = 0; node < size; node++, point++) {
                    double value = values[point];
                    sum += grid.nodeWeight(rows.firstNode() + node)
                            * rows.points().jacobian(point)
                            * value;
                    if (value > most || Double.isNaN(value)) {
                        most = value;
                    }
                }
                sums[first + element] += sum;
            }
            largest = most;
        }
    }

    /** Returns, for each of some registers e, the root mean square of e / (1 + |y|), where y is register 0. */
    public double[] errorNorms(List<Integer> estimates) {
        return estimates.stream().mapToDouble(this::errorNorm).toArray();
    }

    private double errorNorm(int estimate) {
        StateLayout state = discretisation.state();
        ExactSum[] squares = ExactSum.perThread(threads);
        discretisation.scheduler().forEachTile((tile, workspace) -> {
            for (StateBlock block : state.blocks()) {
                Slice value = block.in(tile, 0);
                block.forEachSegment(tile, estimate, (segment, error) -> {
                    double sum = 0;
                    for (int i = 0; i < segment.length(); i++) {
                        double scaled = error.get(segment.place(i)) / (1 + Math.abs(value.get(segment.place(i))));
                        sum += scaled * scaled;
                    }
                    squares[workspace.thread()].add(sum);
                });
            }
        });
        return Math.sqrt(ExactSum.total(squares, grid.cluster()) / state.size());
    }
}
