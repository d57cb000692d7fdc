package org.shiftwave.solver.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.BoxGeometry;
import org.shiftwave.solver.mesh.BoxTopology;

/** Interpolates elements to the points of a tensor grid in the box, one axis at a time. */
final class Raster {
    /** The grid's points that lie in one element along one axis, and their interpolation weights. */
    private static final class Span {
        final int first;
        final List<double[]> weights = new ArrayList<>();

        Span(int first) {
            this.first = first;
        }
    }

    private final Grid grid;
    private final int[] counts = {1, 1, 1};
    private final List<Map<Integer, Span>> spans = new ArrayList<>();
    private final double[] values;

    Raster(Grid grid, double[][] coordinates) {
        this.grid = grid;
        for (int axis = 0; axis < grid.dimension(); axis++) {
            Map<Integer, Span> byElement = new HashMap<>();
            counts[axis] = coordinates[axis].length;
            for (int point = 0; point < counts[axis]; point++) {
                int first = point;
                int index = ((BoxGeometry) grid.geometry()).indexAt(axis, coordinates[axis][point]);
                double share = (coordinates[axis][point] - grid.domain().mesh().edge(axis, index))
                        / grid.domain().mesh().width(axis, index);
                byElement
                        .computeIfAbsent(index, unused -> new Span(first))
                        .weights
                        .add(grid.element().interpolation(Math.max(-1, Math.min(1, 2 * share - 1))));
            }
            spans.add(byElement);
        }
        values = new double[counts[0] * counts[1] * counts[2]];
    }

    boolean touches(Tile tile, int element) {
        for (int axis = 0; axis < spans.size(); axis++) {
            if (!spans.get(axis)
                    .containsKey(((BoxTopology) grid.domain().topology()).index(tile.element(element), axis))) {
                return false;
            }
        }
        return true;
    }

    /** Fills in the points of an element that it {@link #touches}. */
    void paint(Tile tile, int element, double[] nodal) {
        int[] first = new int[3];
        int[] lengths = {1, 1, 1};
        double[] partial = nodal;
        int inner = 1;
        for (int axis = 0; axis < spans.size(); axis++) {
            Span span = Objects.requireNonNull(
                    spans.get(axis).get(((BoxTopology) grid.domain().topology()).index(tile.element(element), axis)));
            first[axis] = span.first;
            lengths[axis] = span.weights.size();
            partial = interpolate(partial, inner, span.weights);
            inner *= lengths[axis];
        }
        for (int row = 0; row < lengths[1] * lengths[2]; row++) {
            int place =
                    first[0] + counts[0] * (first[1] + row % lengths[1] + counts[1] * (first[2] + row / lengths[1]));
            System.arraycopy(partial, row * lengths[0], values, place, lengths[0]);
        }
    }

    /** Turns values of shape [outer][node][inner] into [outer][point][inner]. */
    private double[] interpolate(double[] nodal, int inner, List<double[]> weights) {
        int size = grid.layout().size();
        int outer = nodal.length / (size * inner);
        double[] result = new double[outer * weights.size() * inner];
        for (int line = 0; line < outer * weights.size(); line++) {
            double[] own = weights.get(line % weights.size());
            int start = line / weights.size() * size * inner;
            for (int i = 0; i < inner; i++) {
                double sum = 0;
                for (int node = 0; node < size; node++) {
                    sum += own[node] * nodal[start + node * inner + i];
                }
                result[line * inner + i] = sum;
            }
        }
        return result;
    }

    /** Returns the values, with zeros where this rank has no element. */
    double[] values() {
        return values;
    }
}
