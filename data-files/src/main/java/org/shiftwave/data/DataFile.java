package org.shiftwave.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.shiftwave.api.InputException;
import org.shiftwave.data.space.Interpolant;
import org.shiftwave.data.space.Support;
import org.shiftwave.data.vtu.VtuFile;

/**
 * A VTU or CSV file of values in space, read for use on one mesh. Its refusals have the key {@code file}, {@code array}
 * or {@code component}, and begin with its path.
 */
public final class DataFile {
    private final Path path;
    private final Support support;
    private final BiFunction<String, OptionalInt, Interpolant> arrays;
    private final Coverage coverage;
    private final List<String> warnings = new ArrayList<>();

    private DataFile(Path path, OptionalDouble scale, int dimension, double[] meshPoints) {
        this.path = path;
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(csv|tsv|txt|dat)")) {
            PointTable table = new PointTable(path, dimension, scale.orElse(1));
            support = table.support;
            arrays = table::column;
        } else if (name.matches(".*\\.p?vt[a-z]")) {
            VtuFile grid = new VtuFile(path, dimension, scale.orElse(1));
            support = grid.support();
            arrays = grid::array;
            if (grid.hasCurvedCells()) {
                warnings.add(path + " has cells of higher order, and only their corners are used. To use all their"
                        + " points, pass the data through ParaView's filter Tessellate.");
            }
        } else {
            throw new InputException("", "its name ends in neither .vtu nor .csv", "Export the data in either format.");
        }
        coverage = new Coverage(support, dimension, meshPoints);
        if (scale.isEmpty()) {
            coverage.doubtOfUnits().ifPresent(doubt -> warnings.add(path + ": " + doubt));
        }
    }

    /**
     * Reads where the data lie.
     *
     * @param scale multiplies the file's coordinates. Without it, their units are checked against the mesh's
     * @param dimension that of the mesh
     * @param meshPoints points all over the mesh, of three coordinates each
     * @throws InputException if the file is damaged, or does not suit the mesh
     */
    public static DataFile read(Path path, OptionalDouble scale, int dimension, double[] meshPoints) {
        return naming(path, () -> new DataFile(path, scale, dimension, meshPoints));
    }

    private static <T> T naming(Path path, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.key().isEmpty() ? "file" : refusal.key(),
                    refusal.reason().startsWith(path + ":") ? refusal.reason() : path + ": " + refusal.reason(),
                    refusal.cure());
        }
    }

    /**
     * Reads an array, or a column.
     *
     * @param outside the value beyond the data; without it, they must cover the mesh
     * @throws InputException if there is no such array, a value is not finite, or the mesh is not covered
     */
    public DataField field(String array, OptionalInt component, OptionalDouble outside) {
        return naming(path, () -> {
            Interpolant interpolant = arrays.apply(array, component);
            coverage.require(interpolant, outside.isPresent());
            return new DataField(interpolant, outside);
        });
    }

    /** Returns the reasons to doubt the file, each with its cure. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
