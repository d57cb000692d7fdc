package org.shiftwave.solver.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.geometry.NewtonInversion;
import org.shiftwave.solver.problem.Mesh;

/** The geometry of a box, perhaps under a map. It needs no table, however many elements there are. */
public final class BoxGeometry implements Geometry {
    private static final int NEWTON_STEPS = 60;
    private static final int STARTS = 12;

    final Mesh mesh;
    final BoxTopology topology;
    final List<Field> map;
    final @Nullable Revolution revolution;
    private @Nullable BoxPoints starts;

    BoxGeometry(Mesh mesh, BoxTopology topology, @Nullable Revolution revolution) {
        this.revolution = revolution;
        this.mesh = mesh;
        this.topology = topology;
        // A body of revolution has a Jacobian, and so a metric, even without a map.
        map = Points.withDerivatives(
                revolution != null && mesh.map().isEmpty() ? mesh.mapped(List.of(Field.X, Field.Y)) : mesh);
    }

    @Override
    public int dimension() {
        return mesh.dimension();
    }

    @Override
    public boolean hasMetric() {
        return !map.isEmpty();
    }

    @Override
    public double width(long element, int axis) {
        return mesh.width(axis, topology.index(element, axis));
    }

    @Override
    public boolean hasEqualWidths(int axis) {
        return IntStream.range(1, mesh.elements(axis))
                .allMatch(index -> Double.compare(mesh.width(axis, index), mesh.width(axis, 0)) == 0);
    }

    @Override
    public Points points(int count) {
        return new BoxPoints(this, count);
    }

    @Override
    public long tag(long element) {
        return element;
    }

    /** Returns the unmapped corner at the lower (0) or upper (1) end of all the axes. */
    public double[] corner(int end) {
        return IntStream.range(0, dimension())
                .mapToDouble(axis -> mesh.edge(axis, end * mesh.elements(axis)))
                .toArray();
    }

    double length(int axis) {
        return mesh.edge(axis, mesh.elements(axis)) - mesh.edge(axis, 0);
    }

    /** Returns a regular lattice over the box, its faces included, with that many points along each axis. */
    public Points lattice(int along) {
        BoxPoints points = new BoxPoints(this, (int) Math.pow(along, dimension()));
        double[] position = new double[dimension()];
        for (int point = 0; point < points.count; point++) {
            for (int axis = 0, rest = point; axis < position.length; axis++, rest /= along) {
                position[axis] = mesh.edge(axis, 0) + length(axis) * (rest % along) / (along - 1);
            }
            points.place(point, position);
        }
        return points;
    }

    @Override
    public Optional<ElementPoint> find(double[] point) {
        return (mesh.map().isEmpty() ? Optional.of(point) : invert(point)).flatMap(this::findUnmapped);
    }

    private Optional<ElementPoint> findUnmapped(double[] position) {
        int[] indices = new int[3];
        double[] xi = new double[position.length];
        for (int axis = 0; axis < xi.length; axis++) {
            indices[axis] = indexAt(axis, position[axis]);
            xi[axis] = 2 * (position[axis] - mesh.edge(axis, indices[axis])) / mesh.width(axis, indices[axis]) - 1;
            if (!(Math.abs(xi[axis]) <= 1 + Locator.ON_FACE)) {
                return Optional.empty();
            }
        }
        return Optional.of(new ElementPoint(topology.element(indices[0], indices[1], indices[2]), xi));
    }

    /** Returns the place along an axis of the element that an unmapped coordinate lies in, or of the nearest one. */
    public int indexAt(int axis, double coordinate) {
        int low = 0;
        int high = mesh.elements(axis) - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (coordinate >= mesh.edge(axis, middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Inverts the map by Newton's method, kept inside the box, from the nearest points of a lattice. */
    private synchronized Optional<double[]> invert(double[] target) {
        if (starts == null) {
            starts = (BoxPoints) lattice(dimension() == 3 ? 17 : 65);
        }
        double[] distances = new double[starts.count];
        for (int axis = 0; axis < target.length; axis++) {
            double[] along = starts.position(axis);
            for (int i = 0; i < distances.length; i++) {
                distances[i] += (along[i] - target[axis]) * (along[i] - target[axis]);
            }
        }
        NewtonInversion newton = inversionFor(target);
        for (int attempt = 0; attempt < STARTS; attempt++) {
            int nearest = 0;
            for (int i = 0; i < distances.length; i++) {
                nearest = distances[i] < distances[nearest] ? i : nearest;
            }
            distances[nearest] = Double.POSITIVE_INFINITY;
            double[] position = starts.unmappedPoint(nearest);
            if (newton.solve(position, corner(0), corner(1), NEWTON_STEPS)) {
                return Optional.of(position);
            }
        }
        return Optional.empty();
    }

    private NewtonInversion inversionFor(double[] target) {
        BoxPoints point = new BoxPoints(this, 1);
        return new NewtonInversion() {
            @Override
            public boolean findStep(double[] position, double[] step) {
                point.place(0, position);
                point.stepToward(target, step);
                return true;
            }

            @Override
            public boolean isLast(double[] position, double[] step, double moved) {
                return IntStream.range(0, step.length)
                        .allMatch(axis -> Math.abs(step[axis])
                                <= Locator.ON_FACE / 2 * mesh.width(axis, indexAt(axis, position[axis])));
            }
        };
    }
}
