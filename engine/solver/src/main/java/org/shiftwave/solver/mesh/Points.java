package org.shiftwave.solver.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.subject.Subject;

/**
 * A batch of points in elements, with their physical positions and the metric there. Place the points, then ask; what
 * follows from their places is computed when it is first needed. One thread uses it at a time.
 */
public abstract class Points {
    final int dimension;
    final int count;

    /** By axis: the position before any map, and whether all the points share it. */
    final double[][] unmapped;

    final boolean[] uniform;

    /** By axis: the local coordinate, less that of the element's centre. */
    final double[][] offsets;

    /** ∂(unmapped position)_row/∂(local coordinate)_column, by row, column and point. A box has none: it is the identity. */
    final double[][][] frames;

    /** The map, then the rows of its derivative. */
    private final @Nullable Sampler map;

    private final @Nullable Revolution revolution;
    private final boolean hasMetric;
    private final double[] determinants;
    private final double[][][] derivatives;
    private final double[][][] inverses;
    private final double[][] matrix = new double[3][3];
    private boolean hasPositions;
    private boolean hasDerivatives;
    private boolean hasInverses;

    /** Positions and then Jacobians that were computed earlier, while they stand in for the geometry. */
    private double[][] recalled = {};

    private boolean isRecalled;

    Points(
            List<Field> mapWithDerivatives,
            @Nullable Revolution revolution,
            int dimension,
            int count,
            boolean hasFrames) {
        this.revolution = revolution;
        this.dimension = dimension;
        this.count = count;
        hasMetric = hasFrames || !mapWithDerivatives.isEmpty();
        frames = new double[hasFrames ? dimension : 0][dimension][count];
        unmapped = new double[dimension][count];
        uniform = new boolean[dimension];
        offsets = new double[dimension][count];
        map = mapWithDerivatives.isEmpty() ? null : new Sampler(mapWithDerivatives, count);
        determinants = new double[hasMetric ? count : 0];
        derivatives = map == null ? frames : new double[dimension][dimension][count];
        inverses = new double[dimension][dimension][determinants.length];
    }

    /** Returns a mesh's map followed by the rows of its derivative, or nothing if it has none. */
    static List<Field> withDerivatives(Mesh mesh) {
        List<Field> fields = new ArrayList<>(mesh.map());
        for (Field coordinate : mesh.map()) {
            Fields.allow(Subject.MAP.key(), "the map", coordinate);
            for (int axis = 0; axis < mesh.dimension(); axis++) {
                fields.add(Fields.derivative(Subject.MAP.key(), coordinate, Variable.coordinate(axis)));
            }
        }
        return fields;
    }

    /** Returns points at seeded random places of a domain, the same on every rank. */
    public static Points scattered(Domain domain, int count) {
        SplittableRandom random = new SplittableRandom(1);
        Points points = domain.geometry().points(count);
        for (int point = 0; point < count; point++) {
            points.place(
                    point,
                    random.nextLong(domain.topology().elements()),
                    random.doubles(3, -1, 1).toArray());
        }
        return points;
    }

    /** Puts one point at reference coordinates of an element. */
    public abstract void place(int point, long element, double[] xi);

    /**
     * Puts the points on a line along the first axis of each of some elements. Spare points repeat the last.
     *
     * @param elements from {@code first}, that many; on a box they follow each other along x
     * @param nodes the first reference coordinate of each point of a line
     * @param xi the other reference coordinates, from its second entry on
     */
    public abstract void placeLines(long[] elements, int first, int many, double[] nodes, double[] xi);

    /** Puts the points on the tensor grid of some nodes in one element, with the first axis running fastest. */
    public final void placeGrid(long element, double[] nodes) {
        double[] xi = new double[dimension];
        for (int point = 0; point < count; point++) {
            for (int axis = 0, rest = point; axis < dimension; axis++, rest /= nodes.length) {
                xi[axis] = nodes[rest % nodes.length];
            }
            place(point, element, xi);
        }
    }

    /** Refuses the mesh if it is singular or turned inside out at one of the points. */
    public abstract void check();

    /** Returns the geometry that they lie in. */
    abstract Geometry geometry();

    /** Returns a point's element, and writes its reference coordinates there. */
    abstract long element(int point, double[] xi);

    /** Writes 1 for each point whose element is in a region, and 0 for the others. */
    abstract void mark(String region, double[] marks);

    /** Computes the unmapped positions and the frames, if placing the points has not. */
    abstract void locate();

    final void moved() {
        hasPositions = false;
        hasDerivatives = false;
        hasInverses = false;
        isRecalled = false;
    }

    /**
     * Takes the physical positions and the Jacobians of the points as they are placed now from a store, which is far
     * cheaper than a curved element's formulas.
     *
     * @param store each coordinate and then the Jacobian, {@code stride} apart, for that many points from {@code start}
     */
    public final void recall(double[] store, int start, int stride, int many) {
        if (recalled.length == 0) {
            recalled = new double[dimension + 1][count];
        }
        for (int row = 0; row <= dimension; row++) {
            System.arraycopy(store, start + row * stride, recalled[row], 0, many);
            Arrays.fill(recalled[row], many, count, recalled[row][many - 1]);
        }
        isRecalled = true;
    }

    private void findPositions() {
        if (!hasPositions) {
            locate();
            if (map != null) {
                feedUnmapped(map);
            }
            hasPositions = true;
        }
    }

    private void feedUnmapped(Sampler sampler) {
        for (int axis = 0; axis < dimension; axis++) {
            if (uniform[axis]) {
                sampler.set(Variable.coordinate(axis), unmapped[axis][0]);
            } else {
                sampler.set(Variable.coordinate(axis), unmapped[axis], 0);
            }
        }
    }

    /** Moves a sampler of as many points to their physical positions. */
    final void feed(Sampler sampler) {
        if (!hasMetric) {
            feedUnmapped(sampler);
            return;
        }
        for (int axis = 0; axis < dimension; axis++) {
            sampler.set(Variable.coordinate(axis), position(axis), 0);
        }
    }

    /** Moves a sampler to positions that lie a small fraction of the way from each point to its element's centre. */
    final void feedInward(Sampler sampler, double share, double[] scratch) {
        for (int axis = 0; axis < dimension; axis++) {
            double[] position = position(axis);
            if (uniform[axis] && !hasMetric) {
                sampler.set(Variable.coordinate(axis), position[0] - share * offsets[axis][0]);
                continue;
            }
            for (int point = 0; point < count; point++) {
                double outward = 0;
                for (int local = 0; local < dimension; local++) {
                    outward += derivative(axis, local, point) * offsets[local][point];
                }
                scratch[point] = position[point] - share * outward;
            }
            sampler.set(Variable.coordinate(axis), scratch, 0);
        }
    }

    /** Returns the number of points. */
    public final int count() {
        return count;
    }

    /** Returns one physical coordinate of all the points. Only read it. */
    public final double[] position(int axis) {
        if (isRecalled) {
            return recalled[axis];
        }
        findPositions();
        return map == null ? unmapped[axis] : map.values(axis);
    }

    /** Returns the physical position of one point. */
    public final double[] physicalPoint(int point) {
        double[] position = new double[dimension];
        Arrays.setAll(position, axis -> position(axis)[point]);
        return position;
    }

    /** Returns the volume J = |det ∂x/∂ξ|, with ξ the local coordinates. In a body of revolution it is 2πy times that. */
    public final double jacobian(int point) {
        if (!hasMetric || isRecalled) {
            return hasMetric ? recalled[dimension][point] : 1;
        }
        double area = Math.abs(determinant(point));
        return revolution == null ? area : area * revolution.circumference(position(1)[point]);
    }

    /** Returns det ∂x/∂ξ, which is negative in a left-handed element. */
    public final double determinant(int point) {
        if (!hasMetric) {
            return 1;
        }
        invert();
        return determinants[point];
    }

    /** Returns ∂x_row/∂ξ_column. */
    public final double derivative(int row, int column, int point) {
        if (!hasMetric) {
            return row == column ? 1 : 0;
        }
        differentiate();
        return derivatives[row][column][point];
    }

    /** Returns those by row, column and point, if the mesh has a metric. Only read them. */
    final double[][][] derivatives() {
        differentiate();
        return derivatives;
    }

    /** Returns ∂ξ_row/∂x_column. */
    public final double inverse(int row, int column, int point) {
        if (!hasMetric) {
            return row == column ? 1 : 0;
        }
        invert();
        return inverses[row][column][point];
    }

    /** Writes Newton's step, in local coordinates, from the first point toward a physical position. */
    final void stepToward(double[] target, double[] step) {
        for (int axis = 0; axis < dimension; axis++) {
            step[axis] = 0;
            for (int k = 0; k < dimension; k++) {
                step[axis] += inverse(axis, k, 0) * (target[k] - position(k)[0]);
            }
        }
    }

    /** Returns ∂ξ_row/∂x_column at all the points, if the mesh has a metric. Only read it. */
    public final double[] inverse(int row, int column) {
        invert();
        return inverses[row][column];
    }

    /**
     * Writes the direction in which a local coordinate grows, and its {@link #steepness}, for a range of points.
     *
     * @param direction takes a unit vector, by component and point
     */
    public final void ascent(int axis, int first, int end, double[][] direction, double[] steepness) {
        Arrays.fill(steepness, first, end, 0);
        for (int column = 0; column < dimension; column++) {
            double[] component = direction[column];
            if (hasMetric) {
                System.arraycopy(inverse(axis, column), first, component, first, end - first);
            } else {
                Arrays.fill(component, first, end, axis == column ? 1 : 0);
            }
            for (int point = first; point < end; point++) {
                steepness[point] += component[point] * component[point];
            }
        }
        for (int point = first; point < end; point++) {
            steepness[point] = Math.sqrt(steepness[point]);
            for (double[] component : direction) {
                component[point] /= steepness[point];
            }
        }
    }

    /** Returns the outward unit normal of a side of the element, at a point of that side. */
    public final double[] normal(Face side, int point) {
        double[] normal = physicalPoint(point);
        double length = steepness(side.axis(), point);
        Arrays.setAll(normal, axis -> Sides.sign(side) * inverse(side.axis(), axis, point) / length);
        return normal;
    }

    /** Returns the length of the gradient of a local coordinate. */
    public final double steepness(int axis, int point) {
        double squared = 0;
        for (int column = 0; column < dimension; column++) {
            double component = inverse(axis, column, point);
            squared += component * component;
        }
        return Math.sqrt(squared);
    }

    private void differentiate() {
        if (!hasDerivatives) {
            findPositions();
            for (int entry = 0; map != null && entry < dimension * dimension; entry++) {
                chain(map, entry / dimension, entry % dimension);
            }
            hasDerivatives = true;
        }
    }

    private void invert() {
        if (!hasInverses) {
            invertAll();
        }
    }

    private void invertAll() {
        differentiate();
        if (dimension == 3) {
            invertInSpace();
        } else {
            for (int point = 0; point < count; point++) {
                invert(point);
            }
        }
        hasInverses = true;
    }

    /** Writes one entry of the map's derivative times the frame. */
    private void chain(Sampler map, int row, int column) {
        double[] product = derivatives[row][column];
        Arrays.fill(product, 0);
        for (int k = 0; k < dimension; k++) {
            double[] slope = map.values(dimension * (1 + row) + k);
            for (int point = 0; point < count; point++) {
                double factor = frames.length > 0 ? frames[k][column][point] : k == column ? 1 : 0;
                product[point] += factor == 0 ? 0 : slope[point] * factor;
            }
        }
    }

    /** Works on one entry of all the points at a time, in loops that the JIT turns into vector code. */
    private void invertInSpace() {
        Arrays.fill(determinants, 0);
        for (int entry = 0; entry < 9; entry++) {
            int row = entry / 3;
            int column = entry % 3;
            double[][] next = derivatives[(row + 1) % 3];
            double[][] last = derivatives[(row + 2) % 3];
            double[] a = next[(column + 1) % 3];
            double[] b = next[(column + 2) % 3];
            double[] c = last[(column + 1) % 3];
            double[] d = last[(column + 2) % 3];
            double[] cofactors = inverses[column][row];
            for (int point = 0; point < count; point++) {
                cofactors[point] = a[point] * d[point] - b[point] * c[point];
            }
            if (row == 0) {
                double[] first = derivatives[0][column];
                for (int point = 0; point < count; point++) {
                    determinants[point] += first[point] * cofactors[point];
                }
            }
        }
        for (int entry = 0; entry < 9; entry++) {
            double[] inverse = inverses[entry / 3][entry % 3];
            for (int point = 0; point < count; point++) {
                inverse[point] /= determinants[point];
            }
        }
    }

    private void invert(int point) {
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                matrix[row][column] = derivatives[row][column][point];
            }
        }
        double determinant = SmallMatrices.determinant(matrix, dimension);
        determinants[point] = determinant;
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                inverses[column][row][point] = SmallMatrices.cofactor(matrix, dimension, row, column) / determinant;
            }
        }
    }
}
