package org.shiftwave.data.vtk;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.data.interpolation.DataDomain;
import org.shiftwave.data.interpolation.DataMesh;
import org.shiftwave.data.interpolation.Interpolant;

/** A data set in any of VTK's formats, with its pieces joined. Only its cells of the highest dimension count. */
public final class VtkFile {
    /** Where data lie: on a mesh, whose cells have these numbers in the file, or else on points alone. */
    @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
    private record Layout(DataDomain domain, @Nullable DataMesh mesh, int[] cells) {}

    private final FileSet files;
    private final List<Piece> pieces;
    private final int dimension;
    private final int cellDimension;
    private final boolean isRaw;
    private final double[] points;
    private final BitSet invalid = new BitSet();
    private final Layout ofPointData;
    private @Nullable Layout ofCellData;
    private boolean hasUnusedNodes;

    /**
     * Reads the points and cells of a file, or of several that are parts of one data set.
     *
     * @param dimension that of the case
     * @param scale multiplies the coordinates
     * @param isRaw whether to ignore the marks of invalid points and cells, and the further points of curved cells,
     *     and to let interpolation overshoot
     * @throws InputException if it is damaged, or does not suit the dimension
     */
    public VtkFile(List<Path> parts, int dimension, double scale, boolean isRaw) {
        this.dimension = dimension;
        this.isRaw = isRaw;
        files = new FileSet(parts);
        List<Piece> all = files.pieces();
        cellDimension =
                all.stream().mapToInt(Piece::dimension).max().orElseThrow(() -> FormatErrors.of("it has no points"));
        pieces =
                all.stream().filter(piece -> piece.dimension() == cellDimension).toList();
        points = readPoints(scale);
        ofPointData = cellDimension == 0
                ? new Layout(DataDomain.ofPoints(dimension, points, invalid, isRaw), null, new int[0])
                : joined(!isRaw);
    }

    private double[] readPoints(double scale) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        int[] before = {0};
        files.forEach(pieces, piece -> {
            if (piece.points() > FormatErrors.MOST_ITEMS - before[0]) {
                throw FormatErrors.of("it has more than " + Numbers.count(FormatErrors.MOST_ITEMS, "point"));
            }
            long[] index = {0};
            piece.coordinates().read(coordinate -> {
                if (!(Math.abs(scale * coordinate) < 1e100)) {
                    throw FormatErrors.of("point " + index[0] / 3 + " has the coordinate " + coordinate);
                }
                coordinates.add(scale * coordinate);
                index[0]++;
            });
            if (!isRaw) {
                piece.invalidPoints().stream().forEach(point -> invalid.set(before[0] + point));
            }
            before[0] += piece.points();
        });
        return coordinates.build().toArray();
    }

    private Layout joined(boolean isSubdivided) {
        JoinedCells cells = new JoinedCells(cellDimension, points, invalid, pieces.size() > 1, isSubdivided);
        files.forEach(pieces, piece -> cells.add(piece, isRaw ? new BitSet() : piece.unusedCells()));
        hasUnusedNodes |= cells.hasUnusedNodes();
        DataMesh mesh = cells.mesh();
        if (mesh.count() == 0) {
            throw new InputException(
                    "",
                    "all its cells are marked as invalid, hidden or ghosts",
                    "If it was resampled, put the grid where the flow is.");
        }
        return new Layout(DataDomain.ofCells(dimension, mesh, invalid, isRaw), mesh, cells.sources());
    }

    /** A cell of higher order has one value, so for cell data it stays whole. */
    private Layout cellLayout() {
        if (ofCellData == null) {
            boolean isCut = !isRaw && pieces.stream().flatMap(Piece::types).anyMatch(VtkCellType::isCurved);
            ofCellData = isCut ? joined(false) : ofPointData;
        }
        return ofCellData;
    }

    /** Returns where its data lie. */
    public DataDomain domain() {
        return ofPointData.domain;
    }

    /** Returns whether it has cells of higher order of which only the corners are used. Ask before any array. */
    public boolean hasUnusedNodes() {
        return hasUnusedNodes;
    }

    /**
     * Returns one component of an array, from the point data if it is there, and otherwise from the cell data.
     *
     * @throws InputException with the key {@code array} or {@code component}, or none if the file is at fault
     */
    public Interpolant array(String typed, OptionalInt component) {
        List<String> names = pieces.stream()
                .flatMap(
                        piece -> Stream.concat(piece.pointData().keySet().stream(), piece.cellData().keySet().stream()))
                .distinct()
                .toList();
        String name = names.stream()
                .filter(other -> !names.contains(typed) && composed(other).equals(composed(typed)))
                .findFirst()
                .orElse(typed);
        if (!names.contains(name)) {
            throw new InputException(
                    "array",
                    "it has no array '" + name + "'",
                    names.isEmpty() ? "Export it with its data." : "Choose one of " + String.join(", ", names) + ".");
        }
        boolean atPoints = pieces.stream().allMatch(piece -> piece.pointData().containsKey(name))
                || pieces.stream().noneMatch(piece -> piece.cellData().containsKey(name));
        DoubleStream.Builder read = DoubleStream.builder();
        files.forEach(pieces, piece -> {
            DataArray array = (atPoints ? piece.pointData() : piece.cellData()).get(name);
            if (array == null) {
                throw new InputException(
                        "",
                        "the array '" + name + "' is missing, which other pieces have",
                        "Export only the blocks that have it, as by ParaView's filter Extract Block.");
            }
            array.readComponent(
                    chosen(name, component, array.components()),
                    atPoints ? piece.points() : piece.cells().count(),
                    read);
        });
        double[] all = read.build().toArray();
        if (atPoints) {
            invalid.stream().forEach(point -> all[point] = Double.NaN);
            requireFinite(name, all, invalid, "point", point -> Arrays.copyOfRange(points, 3 * point, 3 * point + 3));
            return ofPointData.domain.ofPointData(all);
        }
        Layout layout = cellLayout();
        double[] values =
                Arrays.stream(layout.cells).mapToDouble(cell -> all[cell]).toArray();
        if (layout.mesh != null) {
            requireFinite(name, values, new BitSet(), "cell", layout.mesh::centre);
        }
        return layout.domain.ofCellData(values);
    }

    /** An accent may be part of its letter, or follow it. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static int chosen(String name, OptionalInt component, int components) {
        if (component.orElse(components == 1 ? 0 : Integer.MAX_VALUE) >= components) {
            throw new InputException(
                    "component",
                    "the array '" + name + "' has " + Numbers.count(components, "component"),
                    components > 1 ? "Give a component from 0 to " + (components - 1) + "." : "Leave out component.");
        }
        return component.orElse(0);
    }

    private void requireFinite(String name, double[] values, BitSet unused, String item, IntFunction<double[]> place) {
        int[] bad = IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]) && !unused.get(i))
                .toArray();
        if (bad.length > 0) {
            throw new InputException(
                    "",
                    "the array '" + name + "' is " + values[bad[0]] + " at "
                            + Numbers.point(Arrays.copyOf(place.apply(bad[0]), domain().isTurned() ? 3 : dimension))
                            + ", and not finite in " + Numbers.count(bad.length, item) + " of "
                            + Numbers.count(values.length),
                    "Mend the flow, or cut those cells away, as by ParaView's filter Threshold.");
        }
    }
}
