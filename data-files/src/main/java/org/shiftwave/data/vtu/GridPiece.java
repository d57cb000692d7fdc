package org.shiftwave.data.vtu;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.space.DataMesh;
import org.shiftwave.data.space.Shape;

/** One piece of a grid, with points and cells of its own. */
final class GridPiece {
    private static final int MOST = 500_000_000;

    final Tag tag;
    final ArrayReader reader;
    final int points;
    final int cells;
    private final int[] types;

    GridPiece(Tag tag, ArrayReader reader) {
        this.tag = tag;
        this.reader = reader;
        points = (int) tag.count("NumberOfPoints", "", MOST);
        cells = (int) tag.count("NumberOfCells", "0", MOST);
        types = integers("types", cells);
    }

    private int[] integers(String name, long count) {
        return count == 0
                ? new int[0]
                : reader.integers(tag.array("Cells", name).orElseThrow(() -> lacks("the cells' " + name)), count);
    }

    private static InputException lacks(String what) {
        return new InputException("", "a piece lacks " + what, Tag.EXPORT_AGAIN);
    }

    /** Hands over three coordinates for each point. */
    void readPoints(DoubleConsumer coordinates) {
        Tag array = tag.arrays("Points").stream().findFirst().orElseThrow(() -> lacks("its points"));
        boolean isFlat = array.count("NumberOfComponents", "3", 3) == 2;
        long[] read = {0};
        reader.read(array, (isFlat ? 2L : 3L) * points, coordinate -> {
            coordinates.accept(coordinate);
            if (isFlat && ++read[0] % 2 == 0) {
                coordinates.accept(0);
            }
        });
    }

    /** Returns the types of its cells, each once. */
    Stream<VtkCellType> types() {
        return Arrays.stream(types).distinct().mapToObj(VtkCellType::of).flatMap(Optional::stream);
    }

    /**
     * Adds the cells of one dimension to a mesh.
     *
     * @param renumbered gives the mesh's number for each point of this piece
     * @param added takes the index of each cell that is added
     */
    void addCells(int dimension, DataMesh.Builder mesh, IntUnaryOperator renumbered, IntConsumer added) {
        int[] ends = integers("offsets", cells);
        int[] connectivity = integers("connectivity", last(ends));
        int[][] polyhedra = types().anyMatch(type -> type.shape() == Shape.POLYHEDRON) ? polyhedra() : new int[0][];
        for (int cell = 0; cell < cells; cell++) {
            VtkCellType type = VtkCellType.of(types[cell]).orElse(null);
            if (type == null || type.shape().dimension() != dimension) {
                continue;
            }
            int[] own = slice(connectivity, cell == 0 ? 0 : ends[cell - 1], ends[cell], cell);
            boolean isPolyhedron = type.shape() == Shape.POLYHEDRON;
            if (isPolyhedron ? polyhedra[cell].length == 0 : !type.allows(own.length)) {
                throw damaged(cell);
            }
            int[] entries = isPolyhedron ? polyhedra[cell] : type.cornersOf(own);
            for (int i = 0, nextCount = isPolyhedron ? 0 : -1; i < entries.length; i++) {
                if (i == nextCount && entries[i] >= 3 && entries[i] < entries.length - i) {
                    nextCount += entries[i] + 1;
                } else if (i != nextCount && entries[i] >= 0 && entries[i] < points) {
                    entries[i] = renumbered.applyAsInt(entries[i]);
                } else {
                    throw damaged(cell);
                }
            }
            mesh.add(type.shape(), entries);
            added.accept(cell);
        }
    }

    /** Returns for each polyhedron the count and the points of each side. VTK 9.4 changed how files hold them. */
    private int[][] polyhedra() {
        boolean isOld = tag.array("Cells", "faceoffsets").isPresent();
        int[] ends = integers(isOld ? "faceoffsets" : "polyhedron_offsets", cells);
        int[] entries = integers(isOld ? "faces" : "polyhedron_to_faces", last(ends));
        int[] sideEnds = isOld ? new int[0] : integers("face_offsets", last(entries) + 1L);
        int[] sidePoints = isOld ? new int[0] : integers("face_connectivity", last(sideEnds));
        int[][] polyhedra = new int[cells][0];
        for (int cell = 0, start = 0; cell < cells; start = Math.max(start, ends[cell++])) {
            if (ends[cell] <= start) {
                continue;
            }
            IntStream.Builder sides = IntStream.builder();
            for (int entry : slice(entries, isOld ? start + 1 : start, ends[cell], cell)) {
                if (isOld) {
                    sides.add(entry);
                } else if (entry < 0) {
                    throw damaged(cell);
                } else {
                    int[] side = slice(sidePoints, entry == 0 ? 0 : sideEnds[entry - 1], sideEnds[entry], cell);
                    sides.add(side.length);
                    Arrays.stream(side).forEach(sides);
                }
            }
            polyhedra[cell] = sides.build().toArray();
        }
        return polyhedra;
    }

    private static int last(int[] ends) {
        return Arrays.stream(ends).reduce(0, Math::max);
    }

    private static int[] slice(int[] all, int first, int end, int cell) {
        if (first < 0 || end < first || end > all.length) {
            throw damaged(cell);
        }
        return Arrays.copyOfRange(all, first, end);
    }

    private static InputException damaged(int cell) {
        return new InputException(
                "", "cell " + cell + " is damaged: its points do not fit its type or the file", Tag.EXPORT_AGAIN);
    }
}
