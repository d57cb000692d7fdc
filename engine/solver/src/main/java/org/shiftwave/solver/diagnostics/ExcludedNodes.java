package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.source.Track;

/**
 * The nodes at which the solution is not expected to be smooth: around a point source, where it is singular, and in
 * absorbing layers and sponges, where it is meant to die.
 */
final class ExcludedNodes {
    /** For each dimension, a point source's singularity reaches this many stencils, and at least this many gaps between nodes. */
    private static final double REACH_IN_STENCILS = 0.5;

    private static final double REACH_IN_GAPS = 2;

    /** A source that moves is spread along its path, and reaches this many times as far. */
    private static final double REACH_OF_A_TRACK = 2;

    /** Damping makes a sponge where a wave loses this exponent in crossing one stencil. */
    private static final double SPONGE = 0.5;

    private final ProblemView view;
    private final Points nodes;
    private final BitSet all = new BitSet();
    private final Map<Long, BitSet> byElement = new HashMap<>();

    /** Finds those of this rank's elements. */
    ExcludedNodes(ProblemView view, Grid grid, Layers layers) {
        this.view = view;
        nodes = grid.geometry().points(grid.layout().nodes());
        all.set(0, nodes.count());
        for (int index = 0; index < view.problem.pointSources().size(); index++) {
            exemptAround(view.spotsOfPointSource(index), 1, grid);
            // A track counts once in each part of an element that it passes through.
            Set<List<Long>> passed = new HashSet<>();
            view.track(index).stream()
                    .map(Track.Station::spot)
                    .filter(spot -> passed.add(Stream.concat(
                                    Stream.of(spot.element()),
                                    Arrays.stream(spot.xi())
                                            .mapToObj(xi -> Math.round(2 * xi / view.stencil.halfLength())))
                            .toList()))
                    .forEach(spot -> exemptAround(List.of(spot), REACH_OF_A_TRACK, grid));
        }
        for (Tile tile : layers.exist() || !view.model.damping().isConstant()
                ? grid.tiling().tiles()
                : List.<Tile>of()) {
            List<ElementPoint> centres = IntStream.range(0, tile.elements())
                    .mapToObj(index -> new ElementPoint(tile.element(index), new double[view.dimension()]))
                    .toList();
            double[] damping = view.model.damping().isConstant()
                    ? new double[centres.size()]
                    : FieldEvaluator.of(view.domain, view.model.damping(), centres, 0);
            for (int index = 0; index < damping.length; index++) {
                long element = tile.element(index);
                if (damping[index] > 0 && damping[index] * view.crossingTime(centres.get(index), false) > SPONGE) {
                    byElement.put(element, all);
                } else if (layers.exist()
                        && IntStream.range(0, view.dimension()).anyMatch(axis -> layers.contains(axis, element))) {
                    exemptLayer(element);
                }
            }
        }
    }

    private void exemptLayer(long element) {
        if (view.stencil.halfLength() == 1) {
            byElement.put(element, all);
        } else {
            exempt(element, point -> view.slabs.depth(point) > 0);
        }
    }

    /** Spreads from the source's own elements to their neighbours, for as long as nodes are within reach. */
    private void exemptAround(List<ElementPoint> source, double factor, Grid grid) {
        double[] centre = view.position(source.get(0));
        double stencils =
                factor * view.dimension() * Math.max(REACH_IN_STENCILS, REACH_IN_GAPS / (view.stencil.nodes() - 1));
        double sourceLength = source.stream()
                .mapToDouble(spot -> length(spot.element()))
                .max()
                .orElseThrow();
        List<Long> reached = new ArrayList<>(
                source.stream().map(ElementPoint::element).distinct().toList());
        Set<Long> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size(); next++) {
            long element = reached.get(next);
            double reach = stencils * view.stencil.halfLength() * Math.max(sourceLength, length(element));
            // A polynomial carries the singularity all over the element that holds it.
            boolean whole = next < source.size()
                    && view.stencil.halfLength() == 1
                    && source.stream().anyMatch(spot -> spot.element() == element);
            if (exempt(element, point -> whole || SmallMatrices.distance(point, centre) < reach)) {
                for (Face side : Face.all(view.dimension())) {
                    NeighbourSide across = grid.domain().topology().across(element, side);
                    if (across != null && seen.add(across.element())) {
                        reached.add(across.element());
                    }
                }
            }
        }
    }

    /** Returns the length of an element's longest axis. */
    private double length(long element) {
        return view.alongAxes(axis -> SmallMatrices.distance(
                        view.position(end(element, axis, -1)), view.position(end(element, axis, 1))))
                .max()
                .orElseThrow();
    }

    private ElementPoint end(long element, int axis, int sign) {
        double[] xi = new double[view.dimension()];
        xi[axis] = sign;
        return new ElementPoint(element, xi);
    }

    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    private boolean exempt(long element, Predicate<double[]> test) {
        nodes.placeGrid(element, view.nodes);
        BitSet found = new BitSet();
        IntStream.range(0, nodes.count())
                .filter(node -> test.test(nodes.physicalPoint(node)))
                .forEach(found::set);
        boolean any = !found.isEmpty();
        if (any) {
            found.or(byElement.getOrDefault(element, found));
            byElement.put(element, found);
        }
        return any;
    }

    /** Returns those of an element, if it has any. Only read them. */
    @Nullable
    BitSet of(long element) {
        return byElement.isEmpty() ? null : byElement.get(element);
    }
}
