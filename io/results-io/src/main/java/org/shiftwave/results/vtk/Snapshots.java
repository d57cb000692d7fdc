package org.shiftwave.results.vtk;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.shiftwave.results.files.CollectiveIo;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;

/** Writes a run's snapshots and their index. On a cluster each rank writes its own piece, and all is collective. */
public final class Snapshots implements AutoCloseable {
    /** The name of the index. */
    public static final String INDEX = "solution.pvd";

    private static final String PREFIX = "solution_";
    private static final String CLOSING = "</VTKFile>\n";
    private static final Pattern PIECE = Pattern.compile("<Piece Source=\"(" + PREFIX + "[\\d_]+\\.vtu)\"");

    private final RunFolder folder;
    private final Cluster cluster;
    private final SubCells element;
    private final PieceWriter pieces;
    private final List<String> vectors;
    private final List<Snapshot> written;

    /** They keep their numbers, but are left out of the index, where they would stop a viewer. */
    private final Set<Snapshot> lost;

    private long indexWritten = System.nanoTime();

    /** Continues after the snapshots that are already there. */
    public Snapshots(RunFolder folder, Engine engine, List<Snapshot> earlier) {
        this.folder = folder;
        cluster = engine.cluster();
        element =
                new SubCells(engine.parts().operator(), engine.problem().mesh().dimension());
        pieces = new PieceWriter(element, folder.draftOf(folder.file("geometry_" + cluster.rank())));
        vectors = engine.parts().equation().presentation().vectors();
        written = new ArrayList<>(earlier);
        lost = cluster.rank() == 0 ? Set.copyOf(damaged(folder, earlier)) : Set.of();
    }

    /** Returns the snapshots of which a file is missing, empty or cut short. */
    public static List<Snapshot> damaged(RunFolder folder, List<Snapshot> snapshots) {
        return snapshots.stream()
                .filter(snapshot -> !isWhole(folder, snapshot.file()))
                .toList();
    }

    private static boolean isWhole(RunFolder folder, String name) {
        try (RandomAccessFile file = new RandomAccessFile(folder.file(name).toFile(), "r")) {
            byte[] end = new byte[CLOSING.length()];
            file.seek(Math.max(0, file.length() - end.length));
            file.readFully(end);
            if (!new String(end, StandardCharsets.ISO_8859_1).equals(CLOSING)) {
                return false;
            }
            return !name.endsWith(".pvtu")
                    || PIECE.matcher(Files.readString(folder.file(name)))
                            .results()
                            .allMatch(piece -> isWhole(folder, piece.group(1)));
        } catch (IOException missingOrEmpty) {
            return false;
        }
    }

    /** Returns what the names of a snapshot's files begin with. */
    public static String stem(int number) {
        String digits = Integer.toString(number);
        return PREFIX + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    /** Returns whether a file belongs to one of the first so many snapshots. */
    public static boolean isAmongFirst(String name, int count) {
        return name.matches(PREFIX + "\\d{1,9}[._].*") && Integer.parseInt(name.split("[._]", -1)[1]) < count;
    }

    /** Returns the names of a snapshot's files: the one that viewers open, then any pieces. */
    public static List<String> filesOf(int number, int ranks) {
        if (ranks == 1) {
            return List.of(stem(number) + ".vtu");
        }
        List<String> files = new ArrayList<>(List.of(stem(number) + ".pvtu"));
        for (int rank = 0; rank < ranks; rank++) {
            files.add(stem(number) + "_" + rank + ".vtu");
        }
        return files;
    }

    static String opening(String type) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + type + "\" version=\"1.0\""
                + " byte_order=\"LittleEndian\" header_type=\"UInt64\" compressor=\"vtkZLibDataCompressor\">\n";
    }

    /** Returns the snapshots so far. */
    public List<Snapshot> written() {
        return Collections.unmodifiableList(written);
    }

    /** Writes the next snapshot. */
    public void add(Frame frame, double time) {
        List<String> files = filesOf(written.size(), cluster.size());
        String purpose = "write " + folder.file(files.get(0));
        Path own = folder.file(files.get(cluster.size() == 1 ? 0 : 1 + cluster.rank()));
        // The first reading of a quantity may take every rank, so it comes before anything that can fail on one.
        frame.quantities().forEach(quantity -> element.read(frame, quantity, 0));
        List<PointArray> arrays = PointArray.of(frame.quantities(), vectors);
        CollectiveIo.onEach(cluster, purpose, () -> folder.write(own, file -> pieces.write(frame, arrays, time, file)));
        if (cluster.size() > 1) {
            String joined = joinedPieces(arrays, files.subList(1, files.size()));
            CollectiveIo.onFirst(cluster, purpose, () -> folder.write(files.get(0), joined));
        }
        written.add(new Snapshot(time, files.get(0)));
        // Writing the index anew for each of many quick snapshots would take time as the square of their number.
        if (CollectiveIo.any(cluster, System.nanoTime() - indexWritten > 1_000_000_000L)) {
            writeIndex();
        }
    }

    private static String joinedPieces(List<PointArray> arrays, List<String> pieces) {
        StringBuilder xml = new StringBuilder(opening("PUnstructuredGrid"));
        xml.append("<PUnstructuredGrid GhostLevel=\"0\">\n<PPointData Scalars=\""
                + arrays.get(0).name() + "\">\n");
        arrays.forEach(array -> xml.append("<PDataArray " + array.attributes() + "/>\n"));
        xml.append("</PPointData>\n<PPoints>\n<PDataArray type=\"Float64\" NumberOfComponents=\"3\"/>\n</PPoints>\n");
        pieces.forEach(piece -> xml.append("<Piece Source=\"" + piece + "\"/>\n"));
        return xml.append("</PUnstructuredGrid>\n</VTKFile>\n").toString();
    }

    /** Brings the index up to date. */
    public void writeIndex() {
        indexWritten = System.nanoTime();
        CollectiveIo.onFirst(cluster, "write " + folder.file(INDEX), () -> {
            StringBuilder xml = new StringBuilder(opening("Collection")).append("<Collection>\n");
            for (Snapshot snapshot : written) {
                if (lost.contains(snapshot)) {
                    continue;
                }
                xml.append("<DataSet timestep=\"").append(snapshot.time());
                xml.append("\" part=\"0\" file=\"").append(snapshot.file()).append("\"/>\n");
            }
            folder.write(INDEX, xml.append("</Collection>\n</VTKFile>\n").toString());
        });
    }

    @Override
    public void close() throws IOException {
        pieces.close();
    }
}
