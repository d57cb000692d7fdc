package org.shiftwave.solver.diagnostics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.state.WaveFields;
import org.shiftwave.solver.sweep.Discretisation;

/** Scans the solution for its highest modes, element by element. It is collective. */
final class SmoothnessIndicator {
    /**
     * What one scan found.
     *
     * @param modes the largest amplitude of the highest modes on any stencil
     * @param roughest the middle of that stencil
     * @param size the size of u, in which the nodes that are exempt count little
     * @param largest the largest |u| of all
     * @param largestAt where that is
     */
    record Scan(double modes, ElementPoint roughest, double size, double largest, ElementPoint largestAt) {}

    /** Until a wave has left its point source, the little that is outside is judged against this share of the peak. */
    private static final double SHARE_OF_A_PEAK = 0.05;

    private final ProblemView view;
    private final Discretisation discretisation;
    private final Grid grid;
    final ExcludedNodes excluded;
    private final int fields;
    private final int[] offsets;
    /** By tile and element, the amplitude of the highest modes in the last scan. */
    private final float[][] latest;

    SmoothnessIndicator(ProblemView view, Discretisation discretisation) {
        this.view = view;
        this.discretisation = discretisation;
        grid = discretisation.grid();
        fields = discretisation.state().fields().count();
        excluded = new ExcludedNodes(view, grid, discretisation.layers());
        offsets = IntStream.range(0, grid.layout().nodes())
                .map(grid.layout()::nodeOffset)
                .toArray();
        latest = grid.tiling().tiles().stream()
                .map(tile -> new float[tile.elements()])
                .toArray(float[][]::new);
    }

    /** Scans every field in register 0. */
    Scan scan() {
        Part[] parts = new Part[grid.tiling().threads()];
        Arrays.setAll(parts, unused -> new Part());
        discretisation.scheduler().forEachTile((tile, workspace) -> parts[workspace.thread()].add(tile));
        ArgMax modes = new ArgMax();
        ArgMax largest = new ArgMax();
        // By field, the negative of its least value and then its greatest.
        double[] ranges = new double[2 * fields];
        Arrays.fill(ranges, -Double.MAX_VALUE);
        for (Part part : parts) {
            modes.include(part.modes);
            largest.include(part.largest);
            Arrays.setAll(ranges, end -> Math.max(ranges[end], part.ranges[end]));
        }
        modes.share(grid.cluster());
        largest.share(grid.cluster());
        grid.cluster().max(ranges);
        double size = IntStream.range(0, fields)
                .filter(field -> -ranges[2 * field] <= ranges[2 * field + 1])
                .mapToDouble(field -> Stencil.size(-ranges[2 * field], ranges[2 * field + 1]))
                .max()
                .orElse(0);
        double peak = largest.value() - Math.max(0, Arrays.stream(ranges).max().orElseThrow());
        return new Scan(
                Math.max(0, modes.value()),
                spot(modes),
                Math.max(size, SHARE_OF_A_PEAK * peak),
                largest.value(),
                spot(largest));
    }

    private ElementPoint spot(ArgMax peak) {
        long place = Math.max(0, peak.place());
        double[] xi = new double[view.dimension()];
        Arrays.setAll(xi, axis -> view.nodes[grid.layout().along((int) (place % offsets.length), axis)]);
        return new ElementPoint(place / offsets.length, xi);
    }

    /** Returns the amplitude of an element's highest modes in the last scan. */
    double latest(Tile tile, int index) {
        return latest[tile.id()][index];
    }

    /** One thread's share of a scan. A place is an element's number times its nodes, plus a node. */
    private final class Part {
        private final double[] values = new double[offsets.length];
        private final ArgMax modes = new ArgMax();
        private final ArgMax largest = new ArgMax();
        private final double[] ranges = DoubleStream.generate(() -> -Double.MAX_VALUE)
                .limit(2L * fields)
                .toArray();

        void add(Tile tile) {
            Arrays.fill(latest[tile.id()], 0);
            IntStream.range(0, fields).forEach(field -> add(tile, field));
        }

        private void add(Tile tile, int field) {
            Slice u = discretisation.state().fields().half(tile, 0, field, WaveFields.U);
            for (int index = 0; index < tile.elements(); index++) {
                long first = tile.element(index) * values.length;
                gather(u, grid.layout().elementOffset(index), first);
                BitSet exempt = excluded.of(tile.element(index));
                if (exempt != null) {
                    // No comparison holds for NaN, so every stencil that touches such a node drops out.
                    exempt.stream().forEach(node -> values[node] = Double.NaN);
                }
                widenRange(field);
                latest[tile.id()][index] = Math.max(latest[tile.id()][index], (float) highestModes(first));
            }
        }

        private void gather(Slice u, int start, long first) {
            int peak = 0;
            double most = 0;
            for (int node = 0; node < values.length; node++) {
                double value = u.get(start + offsets[node]);
                values[node] = value;
                if (Math.abs(value) > most) {
                    most = Math.abs(value);
                    peak = node;
                }
            }
            largest.offer(most, first + peak);
        }

        private void widenRange(int field) {
            double least = -ranges[2 * field];
            double greatest = ranges[2 * field + 1];
            for (double value : values) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            ranges[2 * field] = -least;
            ranges[2 * field + 1] = greatest;
        }

        private double highestModes(long first) {
            Stencil stencil = view.stencil;
            int along = view.nodes.length;
            double most = 0;
            int where = 0;
            for (int stride = 1; stride < values.length; stride *= along) {
                int starts = (along - stencil.nodes() + 1) * stride;
                for (int plane = 0; plane < values.length; plane += along * stride) {
                    for (int start = plane; start < plane + starts; start++) {
                        double amplitude = stencil.highestModes(values, start, stride);
                        if (amplitude > most) {
                            most = amplitude;
                            where = start + stencil.nodes() / 2 * stride;
                        }
                    }
                }
            }
            modes.offer(most, first + where);
            return most;
        }
    }
}
