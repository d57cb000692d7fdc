package org.shiftwave.data.space;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;

/** Where a file's data lie, brought to the dimension of a case and made ready to search. All its arrays share it. */
public final class Support {
    private final Extent extent;
    private final double[] points;
    private final Function<double[], Interpolant> ofPointData;
    private final Function<double[], Interpolant> ofCellData;

    private Support(
            Extent extent,
            double[] points,
            Function<double[], Interpolant> ofPointData,
            Function<double[], Interpolant> ofCellData) {
        this.extent = extent;
        this.points = points;
        this.ofPointData = ofPointData;
        this.ofCellData = ofCellData;
    }

    /**
     * Prepares cells. A slab one cell thick stands for its middle plane.
     *
     * @throws InputException if they have fewer dimensions than the case, or fill more
     */
    public static Support ofCells(int dimension, DataMesh mesh) {
        if (mesh.dimension() < dimension) {
            throw new InputException(
                    "",
                    "its cells are " + mesh.dimension() + "D, but the mesh is " + dimension + "D",
                    "Export the flow's whole volume, not a boundary or a slice.");
        }
        Extent extent = checkedExtent(dimension, mesh.points);
        if (mesh.dimension() > dimension) {
            return ofSlab(dimension, mesh);
        }
        BoxTree tree = CellInterpolant.treeOf(mesh);
        return new Support(
                extent,
                mesh.points,
                values -> new CellInterpolant(mesh, tree, extent, values, null),
                values -> new CellInterpolant(mesh, tree, extent, CornerValues.of(mesh, values), values));
    }

    private static Extent checkedExtent(int dimension, double[] points) {
        Extent whole = new Extent(3, points);
        Extent extent = new Extent(dimension, points);
        String axes = dimension == 1 ? "along the x axis" : "in the plane of x and y";
        for (int axis = 0; axis < dimension; axis++) {
            if (!(extent.width(axis) > 1e-9 * whole.diagonal())) {
                throw new InputException(
                        "",
                        "its points have " + whole + ", so they do not fill a " + dimension + "D mesh",
                        dimension == 3 ? "Export the flow's whole volume." : "Turn the data to lie " + axes + ".");
            }
        }
        for (int i = 0; i < points.length; i++) {
            if (i % 3 >= dimension
                    && !whole.isAtAnEnd(i % 3, points[i])
                    && whole.width(i % 3) > 1e-6 * whole.diagonal()) {
                throw new InputException(
                        "",
                        "the mesh is " + dimension + "D, but the data are more than one cell thick in "
                                + "xyz".charAt(i % 3) + ": they have " + whole,
                        "Export a slice " + axes + ".");
            }
        }
        return extent;
    }

    /** Keeps each cell's lowest side along its last axis. */
    private static Support ofSlab(int dimension, DataMesh slab) {
        int axis = slab.dimension() - 1;
        Extent whole = new Extent(3, slab.points);
        double middle = whole.lower(axis) + whole.width(axis) / 2;
        DataMesh.Builder floors = new DataMesh.Builder();
        IntStream.Builder kept = IntStream.builder();
        int[] above = IntStream.range(0, slab.points.length / 3).toArray();
        for (int cell = 0; cell < slab.count(); cell++) {
            for (int[] side : slab.sides(cell)) {
                if (Arrays.stream(side).allMatch(point -> slab.points[3 * point + axis] < middle)) {
                    floors.add(flatShape(side.length), side);
                    kept.add(cell);
                }
                for (int i = 0; i < side.length; i++) {
                    int next = side[(i + 1) % side.length];
                    double[] edge = Vectors.from(
                            Arrays.copyOfRange(slab.points, 3 * side[i], 3 * side[i] + 3),
                            slab.points,
                            3 * next,
                            axis + 1);
                    if (edge[axis] * edge[axis] > (1 - 1e-8) * Vectors.dot(edge, edge)) {
                        above[edge[axis] > 0 ? side[i] : next] = edge[axis] > 0 ? next : side[i];
                    }
                }
            }
        }
        int[] cells = kept.build().toArray();
        if (cells.length == 0) {
            throw new InputException("", "its cells have no thickness", "Export a slice of the flow.");
        }
        Support flat = ofCells(dimension, floors.on(slab.points));
        UnaryOperator<double[]> midway = values -> IntStream.range(0, above.length)
                .mapToDouble(point -> (values[point] + values[above[point]]) / 2)
                .toArray();
        return new Support(
                flat.extent,
                flat.points,
                flat.ofPointData.compose(midway),
                values -> flat.ofCellData(
                        Arrays.stream(cells).mapToDouble(cell -> values[cell]).toArray()));
    }

    private static Shape flatShape(int corners) {
        return switch (corners) {
            case 2 -> Shape.LINE;
            case 3 -> Shape.TRIANGLE;
            case 4 -> Shape.QUADRILATERAL;
            default -> Shape.POLYGON;
        };
    }

    /**
     * Prepares points of three coordinates each, on a grid or scattered. Points that coincide share their mean value.
     *
     * @throws InputException if they fill fewer dimensions than the case, or more
     */
    public static Support ofPoints(int dimension, double[] points) {
        Extent extent = checkedExtent(dimension, points);
        int[] first = Coincident.firstOf(dimension, points);
        int[] distinct = IntStream.range(0, first.length)
                .filter(point -> first[point] == point)
                .toArray();
        Optional<DataMesh> grid = PointGrid.cellsOn(dimension, points, distinct);
        Function<double[], Interpolant> interpolant;
        if (grid.isPresent()) {
            interpolant = ofCells(dimension, grid.get()).ofPointData;
        } else {
            double[] places = new double[3 * distinct.length];
            Arrays.setAll(places, i -> points[3 * distinct[i / 3] + i % 3]);
            BoxTree tree = ScatteredInterpolant.treeOf(dimension, places);
            interpolant = values -> new ScatteredInterpolant(
                    dimension,
                    places,
                    tree,
                    extent,
                    Arrays.stream(distinct).mapToDouble(point -> values[point]).toArray());
        }
        return new Support(extent, points, values -> interpolant.apply(merged(values, first)), values -> {
            throw new InputException("", "it has data on cells, but no cells with a size", "Export point data.");
        });
    }

    private static double[] merged(double[] values, int[] first) {
        double[] means = new double[values.length];
        int[] counts = new int[values.length];
        for (int point = 0; point < values.length; point++) {
            means[first[point]] += (values[point] - means[first[point]]) / ++counts[first[point]];
        }
        return means;
    }

    /** Returns the box around the data. */
    public Extent extent() {
        return extent;
    }

    /** Returns the share of the data's points that lie in a box. */
    public double shareWithin(Extent box) {
        int count = points.length / 3;
        return IntStream.range(0, count)
                        .filter(point -> box.gapTo(points, 3 * point) == 0)
                        .count()
                / (double) count;
    }

    /** Returns the function that has a value at each point. */
    public Interpolant ofPointData(double[] values) {
        return ofPointData.apply(values);
    }

    /** Returns a continuous function that has a value at the centre of each cell. */
    public Interpolant ofCellData(double[] values) {
        return ofCellData.apply(values);
    }
}
