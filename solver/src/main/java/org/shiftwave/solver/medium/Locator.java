package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.problem.Mesh;

/** Finds physical points in the mesh. Every rank gets the same answer, without a message. */
public final class Locator {
    /** A point this close to a face, in element widths, is on it. */
    private static final double ON_FACE = 1e-9;

    private static final int NEWTON_STEPS = 60;
    private static final int STARTS = 12;

    /** An element along one axis, and a point of [-1, 1] in it. */
    private record Station(int index, double point) {}

    private final Grid grid;
    private final Mesh mesh;
    private @Nullable Points lattice;

    /** Prepares to search a grid. */
    public Locator(Grid grid) {
        this.grid = grid;
        mesh = grid.mesh();
    }

    /**
     * Finds a point.
     *
     * @throws InputException with an empty key, if it is outside the domain
     */
    public Location locate(double[] point) {
        if (point.length != grid.dimension()) {
            throw new InputException(
                    "",
                    "the point " + Texts.of(point) + " does not fit a " + grid.dimension() + "D mesh",
                    "Give one coordinate for each axis.");
        }
        double[] box = mesh.map().isEmpty() ? point : invert(point).orElseThrow(() -> outside(point));
        List<List<Station>> combinations = List.of(List.of());
        for (int axis = 0; axis < box.length; axis++) {
            List<Station> stations = stations(axis, box[axis]);
            combinations = combinations.stream()
                    .flatMap(known -> stations.stream()
                            .map(last -> Stream.concat(known.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
        }
        if (combinations.isEmpty()) {
            throw outside(point);
        }
        return new Location(combinations.stream()
                .map(stations -> new Location.Part(
                        Arrays.copyOf(stations.stream().mapToInt(Station::index).toArray(), 3),
                        stations.stream()
                                .map(station -> grid.element().interpolation(station.point))
                                .toArray(double[][]::new)))
                .toList());
    }

    private InputException outside(double[] point) {
        return new InputException(
                "",
                "the point " + Texts.of(point) + " is outside the domain",
                mesh.map().isEmpty()
                        ? "Move it into the box from " + Texts.of(corner(0)) + " to " + Texts.of(corner(1)) + "."
                        : "Move it into the mapped domain; points are physical, not in the box.");
    }

    private double[] corner(int side) {
        return IntStream.range(0, grid.dimension())
                .mapToDouble(axis -> mesh.edge(axis, side * grid.elements(axis)))
                .toArray();
    }

    private List<Station> stations(int axis, double coordinate) {
        int index = grid.indexAt(axis, coordinate);
        double share = (coordinate - mesh.edge(axis, index)) / mesh.width(axis, index);
        if (!(share >= -ON_FACE && share <= 1 + ON_FACE)) {
            return List.of();
        }
        if (share > ON_FACE && share < 1 - ON_FACE) {
            return List.of(new Station(index, 2 * share - 1));
        }
        int side = share < 0.5 ? 0 : 1;
        Station own = new Station(index, 2 * side - 1);
        return grid.isBoundary(axis, index, side)
                ? List.of(own)
                : List.of(own, new Station(Math.floorMod(index + 2 * side - 1, grid.elements(axis)), 1 - 2 * side));
    }

    /** Inverts the map by Newton's method, kept inside the box, from the nearest points of a lattice. */
    private Optional<double[]> invert(double[] target) {
        if (lattice == null) {
            lattice = Points.lattice(mesh, grid.dimension() == 3 ? 17 : 65);
        }
        Points known = lattice;
        double[] distances = new double[known.count()];
        for (int axis = 0; axis < target.length; axis++) {
            for (int i = 0; i < distances.length; i++) {
                distances[i] += Math.pow(known.position(axis)[i] - target[axis], 2);
            }
        }
        return IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(STARTS)
                .flatMap(i -> newton(known.boxPoint(i), target).stream())
                .findFirst();
    }

    private Optional<double[]> newton(double[] box, double[] target) {
        Points point = new Points(mesh, 1);
        double[] lower = corner(0);
        double[] upper = corner(1);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            point.moveTo(box);
            boolean converged = true;
            for (int axis = 0; axis < box.length; axis++) {
                double change = 0;
                for (int k = 0; k < box.length; k++) {
                    change += point.inverse(axis, k, 0) * (target[k] - point.position(k)[0]);
                }
                converged &= Math.abs(change) <= ON_FACE * mesh.width(axis, grid.indexAt(axis, box[axis]));
                box[axis] = Math.max(lower[axis], Math.min(upper[axis], box[axis] + change));
            }
            if (converged) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }
}
