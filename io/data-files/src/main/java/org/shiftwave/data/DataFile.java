package org.shiftwave.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.csv.Column;
import org.shiftwave.data.csv.CsvFile;
import org.shiftwave.data.interpolation.DataDomain;
import org.shiftwave.data.interpolation.Interpolant;
import org.shiftwave.data.signal.SignalFile;
import org.shiftwave.data.signal.WavFile;
import org.shiftwave.data.vtk.FileSet;
import org.shiftwave.data.vtk.PvdFile;
import org.shiftwave.data.vtk.VtkFile;

/**
 * A VTK or CSV file of values in space, read for use on one mesh. Its refusals have the key {@code file}, {@code array}
 * or {@code component}, and begin with its path.
 */
public final class DataFile {
    private static final String TABLE_ENDINGS = "csv|tsv|txt|dat";
    private static final String VTK_ENDINGS = "p?vt[a-z]|vtmb|vtp[cd]";

    /** A component is zero, but for rounding, below this share of another. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Path path;
    private final int dimension;
    private final DataDomain domain;
    private final BiFunction<String, OptionalInt, Interpolant> arrays;
    private final CoverageCheck coverage;
    private final List<String> warnings = new ArrayList<>();

    private DataFile(
            List<Path> parts,
            OptionalDouble scale,
            int dimension,
            double[] meshPoints,
            double[] toCover,
            boolean isRaw) {
        path = parts.get(0);
        this.dimension = dimension;
        if (endsIn(path, TABLE_ENDINGS) && parts.size() == 1) {
            PointTable table = new PointTable(path, dimension, scale.orElse(1), isRaw);
            domain = table.domain;
            arrays = table::column;
        } else if (endsIn(path, VTK_ENDINGS)) {
            VtkFile grid = new VtkFile(parts, dimension, scale.orElse(1), isRaw);
            domain = grid.domain();
            arrays = grid::array;
            if (grid.hasUnusedNodes()) {
                warnings.add(
                        path + " has cells of higher order of which only the corners are used, so its data are"
                                + " coarser than they could be. To use all points, pass them through ParaView's filter Tessellate.");
            }
        } else {
            throw new InputException(
                    "",
                    "its name ends in none of .csv, .vtu, .pvtu, .vtm, .vtk, .vtp, .vts, .vtr, .vti, .pvd and .wav",
                    "Export it in one of these formats.");
        }
        coverage = new CoverageCheck(domain, dimension, meshPoints, toCover);
        if (scale.isEmpty()) {
            coverage.unitsWarning(isRaw).ifPresent(doubt -> warnings.add(path + ": " + doubt));
        }
    }

    /**
     * Reads where the data lie.
     *
     * @param scale multiplies the file's coordinates. Without it, their units are checked against the mesh's
     * @param dimension that of the mesh
     * @param meshPoints points all over the mesh, of three coordinates each
     * @param toCover those that must lie in the data, which may keep clear of curved walls
     * @param isRaw whether to ignore the marks of invalid points and the further points of curved cells, and to let
     *     interpolation overshoot
     * @throws InputException if the file is damaged, or does not suit the mesh
     */
    public static DataFile read(
            Path path, OptionalDouble scale, int dimension, double[] meshPoints, double[] toCover, boolean isRaw) {
        return read(List.of(path), scale, dimension, meshPoints, toCover, isRaw);
    }

    /** Does the same for one data set in several files. */
    public static DataFile read(
            List<Path> parts,
            OptionalDouble scale,
            int dimension,
            double[] meshPoints,
            double[] toCover,
            boolean isRaw) {
        return naming(parts.get(0), () -> new DataFile(parts, scale, dimension, meshPoints, toCover, isRaw));
    }

    /** Returns whether a file lists data sets by time, as a {@link DataSeries}. */
    public static boolean isSeries(Path path) {
        return endsIn(path, "pvd");
    }

    /** Returns whether a file holds a function of time alone: it is a WAV, or a table with a time and no position but the array. */
    public static boolean isSignal(Path path, Optional<String> array) {
        if (!endsIn(path, TABLE_ENDINGS)) {
            return WavFile.isOne(path);
        }
        CsvFile csv;
        try {
            csv = CsvFile.openSeries(path, SignalFile.TIME);
        } catch (InputException noTime) {
            return false;
        }
        Optional<Integer> asked = array.flatMap(name -> csv.find(List.of(name))).map(Column::index);
        // A capital T after the first column is a temperature.
        return csv.hasNames()
                && csv.find(SignalFile.TIME)
                        .filter(time -> time.index() == 0 || !time.name().matches("T\\b.*"))
                        .isPresent()
                && csv.find(CoordinateColumns.spellingsOf(0))
                        .filter(x -> !asked.equals(Optional.of(x.index())))
                        .isEmpty();
    }

    /**
     * Returns the other files that hold a file's data, such as the pieces of a {@code .pvtu}.
     *
     * @throws InputException if one is missing, or damaged
     */
    public static List<Path> piecesOf(Path path) {
        if (isSeries(path)) {
            return naming(path, () -> PvdFile.read(path)).values().stream()
                    .flatMap(List::stream)
                    .flatMap(frame -> Stream.concat(
                            Stream.of(frame), isSeries(frame) ? Stream.empty() : piecesOf(frame).stream()))
                    .toList();
        }
        return endsIn(path, VTK_ENDINGS) && !endsIn(path, "vt[kuprsi]")
                ? naming(path, () -> FileSet.listedBy(path))
                : List.of();
    }

    private static boolean endsIn(Path path, String endings) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).matches(".*\\.(" + endings + ")");
    }

    static <T> T naming(Path path, Supplier<T> reader) {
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
            component.ifPresent(index -> requireComponentInPlane(array, index, interpolant));
            return new DataField(dimension, domain, interpolant, outside);
        });
    }

    /** Components keep the file's numbers. Counted along the mesh's axes instead, a part of the flow would be lost. */
    private void requireComponentInPlane(String array, int component, Interpolant chosen) {
        if (component >= dimension || IntStream.range(0, dimension).anyMatch(k -> domain.fileAxis(k) == component)) {
            return;
        }
        int meant = domain.fileAxis(component);
        double sizeOfMeant;
        try {
            sizeOfMeant = size(arrays.apply(array, OptionalInt.of(meant)));
        } catch (InputException noSuchComponent) {
            return;
        }
        if (size(chosen) < NEGLIGIBLE * sizeOfMeant) {
            throw new InputException(
                    "component",
                    "component " + component + " of '" + array + "' points across the data, and is zero: their "
                            + "xyz".charAt(meant) + " lies along the mesh's " + "xyz".charAt(component),
                    "Give component = " + meant + ".");
        }
    }

    private static double size(Interpolant data) {
        DoubleSummaryStatistics range = data.range();
        return Math.max(-range.getMin(), range.getMax());
    }

    /** Returns the warnings about the file, each with its cure. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
