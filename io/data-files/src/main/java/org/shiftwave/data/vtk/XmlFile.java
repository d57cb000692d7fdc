package org.shiftwave.data.vtk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.vtk.ExplicitCells.PolyKind;

/** A file in VTK's XML format. It holds the pieces of one data set, or names the files that do. */
final class XmlFile {
    private static final List<String> KINDS =
            List.of("UnstructuredGrid", "PolyData", "StructuredGrid", "RectilinearGrid", "ImageData");
    private static final List<String> COMPOSITES =
            List.of("vtkMultiBlockDataSet", "vtkPartitionedDataSet", "vtkPartitionedDataSetCollection");

    private final Path file;
    private final XmlElement root;
    private final XmlArrays arrays;

    XmlFile(Path file) {
        this.file = file;
        try {
            root = XmlElement.rootOf(file);
        } catch (EOFException early) {
            throw FormatErrors.of("it is cut short: it ends within its XML");
        } catch (IOException failure) {
            throw FormatErrors.unreadable();
        }
        arrays = new XmlArrays(file, root);
    }

    /** Returns the names of the files that it lists, if it is a parallel or a multiblock file. */
    Optional<List<String>> references() {
        return Stream.concat(KINDS.stream().map(kind -> "P" + kind), COMPOSITES.stream())
                .flatMap(kind -> root.all(kind).stream())
                .findFirst()
                .map(list -> list.descendants().stream()
                        .map(entry -> entry.get("Source", entry.get("file", "")))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    /** Returns the data sets that it lists by time. */
    List<XmlElement> collected() {
        if (root.all("Collection").isEmpty()) {
            throw FormatErrors.of("it holds no Collection, as a .pvd does");
        }
        return root.all("Collection").get(0).all("DataSet");
    }

    List<Piece> pieces() {
        String type = root.get("type", "");
        XmlElement dataSet = KINDS.stream()
                .flatMap(kind -> root.all(kind).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        type.isEmpty()
                                ? "it is in none of VTK's formats"
                                : "it holds a " + type + ", which cannot be read",
                        "In ParaView, apply Merge Blocks, and save the result as .vtu."));
        return dataSet.all("Piece").stream().map(tag -> piece(dataSet, tag)).toList();
    }

    private Piece piece(XmlElement dataSet, XmlElement piece) {
        Map<String, DataArray> pointData = arrays.in(piece, "PointData");
        Map<String, DataArray> cellData = arrays.in(piece, "CellData");
        if (dataSet.name.equals("UnstructuredGrid") || dataSet.name.equals("PolyData")) {
            int points = (int) piece.count("NumberOfPoints", "", FormatErrors.MOST_ITEMS);
            CellList cells = dataSet.name.equals("PolyData") ? polyCells(piece) : cells(piece);
            return new Piece(file, points, listed(piece, points), cells, pointData, cellData);
        }
        StructuredCells lattice = new StructuredCells(piece.numbers("Extent", "", 6));
        if (dataSet.name.equals("StructuredGrid")) {
            return new Piece(file, lattice.points(), listed(piece, lattice.points()), lattice, pointData, cellData);
        }
        Piece.Coordinates coordinates = dataSet.name.equals("ImageData")
                ? lattice.uniform(
                        dataSet.numbers("Origin", "0 0 0", 3),
                        dataSet.numbers("Spacing", "1 1 1", 3),
                        dataSet.numbers("Direction", "1 0 0 0 1 0 0 0 1", 9))
                : numbers ->
                        lattice.rectilinear(unnamed(piece, "Coordinates", 3)).read(numbers);
        return Piece.implicit(file, lattice, coordinates, pointData, cellData);
    }

    private Piece.Coordinates listed(XmlElement piece, int points) {
        return numbers -> Piece.Coordinates.listed(unnamed(piece, "Points", 1).get(0), points)
                .read(numbers);
    }

    private List<DataArray> unnamed(XmlElement piece, String section, int count) {
        if (piece.arrays(section).size() < count) {
            throw FormatErrors.of("a piece lacks its " + section.toLowerCase(Locale.ROOT));
        }
        return piece.arrays(section).stream().map(array -> arrays.of(array, 3)).toList();
    }

    private DataArray named(XmlElement piece, String section, String name) {
        return arrays.of(
                piece.array(section, name).orElseThrow(() -> FormatErrors.of("a piece lacks the cells' " + name)), 1);
    }

    private JaggedArray rows(XmlElement piece, String section, String ends, String entries, long count) {
        return count == 0
                ? JaggedArray.NONE
                : JaggedArray.read(named(piece, section, ends).integers(count), named(piece, section, entries));
    }

    private CellList polyCells(XmlElement piece) {
        Map<PolyKind, JaggedArray> kinds = new HashMap<>();
        for (PolyKind kind : PolyKind.values()) {
            String section = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
            long count = piece.count("NumberOf" + section, "0", FormatErrors.MOST_ITEMS);
            kinds.put(kind, rows(piece, section, "offsets", "connectivity", count));
        }
        return ExplicitCells.ofPolyData(kinds);
    }

    private CellList cells(XmlElement piece) {
        long count = piece.count("NumberOfCells", "0", FormatErrors.MOST_ITEMS);
        int[] types = count == 0 ? new int[0] : named(piece, "Cells", "types").integers(count);
        return new ExplicitCells(types, () -> {
            JaggedArray points = rows(piece, "Cells", "offsets", "connectivity", count);
            if (Arrays.stream(types).noneMatch(type -> type == VtkCellType.POLYHEDRON)) {
                return points::get;
            }
            IntFunction<int[]> sides = polyhedra(piece, types.length);
            return cell -> types[cell] == VtkCellType.POLYHEDRON ? sides.apply(cell) : points.get(cell);
        });
    }

    /** Returns for each polyhedron the count and the points of each side. VTK 9.4 changed how files hold them. */
    private IntFunction<int[]> polyhedra(XmlElement piece, int cells) {
        boolean isOld = piece.array("Cells", "faceoffsets").isPresent();
        int[] ends = named(piece, "Cells", isOld ? "faceoffsets" : "polyhedron_offsets")
                .integers(cells);
        // Any other cell may have the offset -1.
        for (int cell = 0; cell < cells; cell++) {
            ends[cell] = Math.max(ends[cell], cell == 0 ? 0 : ends[cell - 1]);
        }
        JaggedArray entries = JaggedArray.read(ends, named(piece, "Cells", isOld ? "faces" : "polyhedron_to_faces"));
        if (isOld) {
            return entries::tail;
        }
        JaggedArray sides = rows(piece, "Cells", "face_offsets", "face_connectivity", entries.largest() + 1L);
        // Two cells share a side at most. More uses would let a small file fill any memory.
        byte[] uses = new byte[sides.count()];
        return cell -> Arrays.stream(entries.get(cell))
                .flatMap(side -> {
                    if (side < 0 || ++uses[side] > 2) {
                        throw FormatErrors.ofCell(cell);
                    }
                    int[] points = sides.get(side);
                    return IntStream.concat(IntStream.of(points.length), Arrays.stream(points));
                })
                .toArray();
    }
}
