package org.shiftwave.data.vtu;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.data.space.Coincident;
import org.shiftwave.data.space.DataMesh;
import org.shiftwave.data.space.Interpolant;
import org.shiftwave.data.space.Support;

/** A {@code .vtu} file, with its pieces joined. Only its cells of the highest dimension count. */
public final class VtuFile {
    private static final String POINT_DATA = "PointData";
    private static final String CELL_DATA = "CellData";

    private final List<GridPiece> pieces;
    private final int dimension;
    private final double[] points;
    private final @Nullable DataMesh mesh;

    /** For each cell of the mesh, its number among all cells of the file. */
    private final int[] cells;

    private final Support support;

    /**
     * Reads a file's points and cells.
     *
     * @param dimension that of the case
     * @param scale multiplies the coordinates
     * @throws InputException if it is damaged, or does not suit the dimension
     */
    public VtuFile(Path file, int dimension, double scale) {
        this.dimension = dimension;
        pieces = piecesOf(file);
        DoubleStream.Builder coordinates = DoubleStream.builder();
        pieces.forEach(piece -> piece.readPoints(coordinate -> coordinates.add(scale * coordinate)));
        points = coordinates.build().toArray();
        for (int i = 0; i < points.length; i++) {
            if (!(Math.abs(points[i]) < 1e100)) {
                throw new InputException("", "point " + i / 3 + " has the coordinate " + points[i], Tag.EXPORT_AGAIN);
            }
        }
        int highest = types().mapToInt(type -> type.shape().dimension()).max().orElse(0);
        IntStream.Builder kept = IntStream.builder();
        mesh = highest == 0 ? null : joined(highest, kept);
        cells = kept.build().toArray();
        support = mesh == null ? Support.ofPoints(dimension, points) : Support.ofCells(dimension, mesh);
    }

    private static List<GridPiece> piecesOf(Path file) {
        Tag root;
        try {
            root = Tag.rootOf(file);
        } catch (EOFException early) {
            throw new InputException("", "it is cut short: it ends within its XML", Tag.EXPORT_AGAIN);
        } catch (IOException failure) {
            throw new InputException("", "it cannot be read", "Check its permissions.");
        }
        List<Tag> grids = root.all("UnstructuredGrid");
        if (grids.isEmpty()) {
            String type = root.get("type", "");
            throw new InputException(
                    "",
                    type.isEmpty()
                            ? "it is not in VTK's XML format"
                            : "it holds a " + type + ", not an UnstructuredGrid",
                    "In ParaView, apply Merge Blocks or Append Datasets, and save the result as .vtu.");
        }
        ArrayReader reader = new ArrayReader(file, root);
        List<GridPiece> pieces = grids.get(0).all("Piece").stream()
                .map(tag -> new GridPiece(tag, reader))
                .filter(piece -> piece.points > 0)
                .toList();
        if (pieces.isEmpty()) {
            throw new InputException("", "it has no points", Tag.EXPORT_AGAIN);
        }
        return pieces;
    }

    private Stream<VtkCellType> types() {
        return pieces.stream().flatMap(GridPiece::types);
    }

    /** Pieces are sewn together where their points coincide. Within a piece, such points are the sides of a wall. */
    private DataMesh joined(int cellDimension, IntStream.Builder kept) {
        int[] first = pieces.size() > 1 ? Coincident.firstOf(3, points) : new int[0];
        DataMesh.Builder builder = new DataMesh.Builder();
        int pointsBefore = 0;
        int cellsBefore = 0;
        for (GridPiece piece : pieces) {
            int firstPoint = pointsBefore;
            int firstCell = cellsBefore;
            piece.addCells(
                    cellDimension,
                    builder,
                    own -> firstPoint > 0 && first[firstPoint + own] < firstPoint
                            ? first[firstPoint + own]
                            : firstPoint + own,
                    own -> kept.add(firstCell + own));
            pointsBefore += piece.points;
            cellsBefore += piece.cells;
        }
        return builder.on(points);
    }

    /** Returns where its data lie. */
    public Support support() {
        return support;
    }

    /** Returns whether it has cells of higher order, of which only the corners are used. */
    public boolean hasCurvedCells() {
        return types().anyMatch(VtkCellType::isCurved);
    }

    /**
     * Returns one component of an array, from the point data if it is there, and otherwise from the cell data.
     *
     * @throws InputException with the key {@code array} or {@code component}, or none if the file is at fault
     */
    public Interpolant array(String name, OptionalInt component) {
        Tag first = pieces.get(0).tag;
        boolean atPoints = first.array(POINT_DATA, name).isPresent();
        if (!atPoints && first.array(CELL_DATA, name).isEmpty()) {
            List<String> names = Stream.of(POINT_DATA, CELL_DATA)
                    .flatMap(section -> first.arrays(section).stream())
                    .map(array -> array.get("Name", ""))
                    .distinct()
                    .toList();
            throw new InputException(
                    "array",
                    "it has no array '" + name + "'",
                    names.isEmpty() ? "Export it with its data." : "Choose one of " + String.join(", ", names) + ".");
        }
        DoubleStream.Builder read = DoubleStream.builder();
        for (GridPiece piece : pieces) {
            Optional<Tag> array = piece.tag.array(atPoints ? POINT_DATA : CELL_DATA, name);
            if (array.isEmpty()) {
                throw new InputException("", "only some of its pieces have the array '" + name + "'", Tag.EXPORT_AGAIN);
            }
            long components = array.get().count("NumberOfComponents", "1", 1000);
            int wanted = chosen(name, component, components);
            long[] index = {0};
            piece.reader.read(array.get(), components * (atPoints ? piece.points : piece.cells), value -> {
                if (index[0]++ % components == wanted) {
                    read.add(value);
                }
            });
        }
        double[] all = read.build().toArray();
        double[] values = atPoints
                ? all
                : Arrays.stream(cells).mapToDouble(cell -> all[cell]).toArray();
        requireFinite(name, values, atPoints);
        return atPoints ? support.ofPointData(values) : support.ofCellData(values);
    }

    private static int chosen(String name, OptionalInt component, long components) {
        if (component.orElse(components == 1 ? 0 : Integer.MAX_VALUE) >= components) {
            throw new InputException(
                    "component",
                    "the array '" + name + "' has " + Numbers.count(components, "component"),
                    components > 1 ? "Give a component from 0 to " + (components - 1) + "." : "Leave out component.");
        }
        return component.orElse(0);
    }

    private void requireFinite(String name, double[] values, boolean atPoints) {
        int[] bad = IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]))
                .toArray();
        if (bad.length > 0) {
            double[] place = atPoints || mesh == null
                    ? Arrays.copyOfRange(points, 3 * bad[0], 3 * bad[0] + 3)
                    : mesh.centre(bad[0]);
            throw new InputException(
                    "",
                    "the array '" + name + "' is " + values[bad[0]] + " at "
                            + Numbers.point(Arrays.copyOf(place, dimension))
                            + ", and not finite in " + Numbers.count(bad.length, atPoints ? "point" : "cell") + " of "
                            + Numbers.count(values.length),
                    "Mend the flow, or cut those cells away, as by ParaView's filter Threshold.");
        }
    }
}
