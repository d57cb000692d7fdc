package org.shiftwave.solver.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.subject.Subject;

/** Points of a box. Along a line of them only x varies, which saves a sampler most of its work. */
final class BoxPoints extends Points {
    /** A Jacobian this small, against the lengths of its columns, is singular. */
    private static final double SINGULAR = 1e-12;

    private final BoxGeometry box;
    private final int[] indices = new int[3];
    private long indexed = -1;

    /** The first index along x, and the number, of the elements whose lines the points lie on. */
    private int lineStart = -1;

    private int lineCount;

    BoxPoints(BoxGeometry box, int count) {
        super(box.map, box.revolution, box.dimension(), count, false);
        this.box = box;
    }

    private void index(long element) {
        if (element != indexed) {
            Arrays.setAll(indices, axis -> box.topology.index(element, axis));
            indexed = element;
        }
    }

    @Override
    public void place(int point, long element, double[] xi) {
        index(element);
        for (int axis = 0; axis < dimension; axis++) {
            put(point, axis, indices[axis], xi[axis]);
        }
        lineStart = -1;
        moved();
    }

    /** Puts a point at an unmapped position. */
    void place(int point, double[] position) {
        for (int axis = 0; axis < dimension; axis++) {
            unmapped[axis][point] = position[axis];
            offsets[axis][point] = 0;
            uniform[axis] = false;
        }
        lineStart = -1;
        moved();
    }

    /** Measures from the nearer edge, so that a point on an edge is exactly there. */
    private void put(int point, int axis, int index, double xi) {
        double width = box.mesh.width(axis, index);
        unmapped[axis][point] = xi <= 0
                ? box.mesh.edge(axis, index) + width * (1 + xi) / 2
                : box.mesh.edge(axis, index + 1) - width * (1 - xi) / 2;
        offsets[axis][point] = width * xi / 2;
        uniform[axis] = false;
    }

    @Override
    public void placeLines(long[] elements, int first, int many, double[] nodes, double[] xi) {
        index(elements[first]);
        if (indices[0] != lineStart || many != lineCount) {
            lineStart = indices[0];
            lineCount = many;
            for (int point = 0; point < count; point++) {
                int within = Math.min(point, many * nodes.length - 1);
                put(point, 0, lineStart + within / nodes.length, nodes[within % nodes.length]);
            }
        }
        for (int axis = 1; axis < dimension; axis++) {
            put(0, axis, indices[axis], xi[axis]);
            Arrays.fill(unmapped[axis], unmapped[axis][0]);
            Arrays.fill(offsets[axis], offsets[axis][0]);
            uniform[axis] = true;
        }
        moved();
    }

    @Override
    Geometry geometry() {
        return box;
    }

    @Override
    long element(int point, double[] xi) {
        int[] at = new int[3];
        for (int axis = 0; axis < dimension; axis++) {
            at[axis] = box.indexAt(axis, unmapped[axis][point] - offsets[axis][point]);
            xi[axis] = 2 * (unmapped[axis][point] - box.mesh.edge(axis, at[axis])) / box.mesh.width(axis, at[axis]) - 1;
        }
        return box.topology.element(at[0], at[1], at[2]);
    }

    @Override
    void mark(String region, double[] marks) {
        throw Regions.unknown(region, List.of());
    }

    @Override
    void locate() {}

    @Override
    public void check() {
        for (int point = 0; box.hasMetric() && point < count; point++) {
            double longest = 0;
            double sum = determinant(point);
            for (int row = 0; row < dimension; row++) {
                sum += position(row)[point];
                for (int column = 0; column < dimension; column++) {
                    longest = Math.max(longest, Math.abs(derivative(row, column, point)) * box.length(column));
                }
            }
            double least = SINGULAR;
            for (int axis = 0; axis < dimension; axis++) {
                least *= longest / box.length(axis);
            }
            if (!(determinant(point) > least) || !Double.isFinite(sum)) {
                throw refusal(point, determinant(point) < -least);
            }
        }
    }

    double[] unmappedPoint(int point) {
        return Arrays.stream(unmapped).mapToDouble(along -> along[point]).toArray();
    }

    private InputException refusal(int point, boolean reversed) {
        String place = " at box point " + Numbers.point(unmappedPoint(point)) + ", physical point "
                + Numbers.point(physicalPoint(point)) + ", where its Jacobian is " + Numbers.brief(determinant(point));
        if (!reversed) {
            return new InputException(
                    Subject.MAP.key(),
                    "the map is singular" + place,
                    "Keep the box away from poles and axes, as by starting a radius above 0.");
        }
        Points all = box.lattice(17);
        return IntStream.range(0, all.count).anyMatch(other -> all.determinant(other) > 0)
                ? new InputException(
                        Subject.MAP.key(),
                        "the map is folded" + place,
                        "Bend the box less, so that the Jacobian stays positive.")
                : new InputException(
                        Subject.MAP.key(),
                        "the map is mirrored" + place,
                        "Swap two of its formulas, or reverse one coordinate.");
    }
}
