package org.shiftwave.results.vtk;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.control.Frame;

/**
 * Writes this rank's elements as an unstructured grid. The geometry compresses well and never changes, so it is
 * compressed once and copied. The fields hardly compress at all, so they are stored as they are.
 */
final class PieceWriter implements AutoCloseable {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final SubCells element;
    private final Path scratch;
    private @Nullable FileChannel geometry;

    PieceWriter(SubCells element, Path scratch) {
        this.element = element;
        this.scratch = scratch;
    }

    void write(Frame frame, List<PointArray> arrays, double time, FileChannel file) throws IOException {
        if (geometry == null) {
            geometry = FileChannel.open(scratch, CREATE, TRUNCATE_EXISTING, READ, WRITE, DELETE_ON_CLOSE);
            writeGeometry(frame, new ArrayWriter(geometry, /* compressed= */ true));
        }
        long points = (long) frame.localElements() * element.points();
        long cells = (long) frame.localElements() * element.cells();
        ArrayWriter out = new ArrayWriter(file, /* compressed= */ false);
        out.text(Snapshots.opening("UnstructuredGrid") + "<UnstructuredGrid>\n<FieldData>\n");
        out.array(
                "type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\"",
                Double.BYTES,
                () -> out.put(new double[] {time}));
        out.text("</FieldData>\n<Piece NumberOfPoints=\"" + points + "\" NumberOfCells=\"" + cells + "\">\n");
        out.text("<PointData Scalars=\"" + frame.fields().get(0) + "\">\n");
        for (PointArray array : arrays) {
            out.array(
                    array.attributes(),
                    Double.BYTES * points * array.components().size(),
                    () -> {
                        for (int e = 0; e < frame.localElements(); e++) {
                            out.put(array.read(frame, element, e));
                        }
                    });
        }
        out.text("</PointData>\n");
        for (long copied = 0; copied < geometry.size(); ) {
            copied += geometry.transferTo(copied, geometry.size() - copied, file);
        }
        out.text("</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void writeGeometry(Frame frame, ArrayWriter out) throws IOException {
        int elements = frame.localElements();
        long cells = (long) elements * element.cells();
        BitSet leftHanded = new BitSet();
        out.text("<Points>\n");
        out.array(
                "type=\"Float64\" NumberOfComponents=\"3\"",
                3L * Double.BYTES * elements * element.points(),
                () -> putPoints(frame, out, leftHanded));
        out.text("</Points>\n<Cells>\n");
        int width = cells * element.corners() > Integer.MAX_VALUE ? Long.BYTES : Integer.BYTES;
        String type = "type=\"Int" + 8 * width + "\"";
        int[] corners = element.connectivity(/* leftHanded= */ false);
        int[] mirrored = element.connectivity(/* leftHanded= */ true);
        out.array(type + " Name=\"connectivity\"", width * cells * element.corners(), () -> {
            for (int e = 0; e < elements; e++) {
                long first = (long) e * element.points();
                for (int corner : leftHanded.get(e) ? mirrored : corners) {
                    putIndex(out, width, first + corner);
                }
            }
        });
        out.array(type + " Name=\"offsets\"", width * cells, () -> {
            for (long cell = 1; cell <= cells; cell++) {
                putIndex(out, width, cell * element.corners());
            }
        });
        out.array("type=\"UInt8\" Name=\"types\"", cells, () -> {
            for (long cell = 0; cell < cells; cell++) {
                out.next().put(element.cellType());
            }
        });
        out.text("</Cells>\n");
    }

    private void putPoints(Frame frame, ArrayWriter out, BitSet leftHanded) throws IOException {
        double[] points = new double[3 * element.points()];
        for (int e = 0; e < frame.localElements(); e++) {
            for (int axis = 0; axis < frame.dimension(); axis++) {
                double[] along = element.read(frame, AXES.get(axis), e);
                for (int i = 0; i < along.length; i++) {
                    points[3 * i + axis] = along[i];
                }
            }
            leftHanded.set(e, element.isLeftHanded(points));
            out.put(points);
        }
    }

    private static void putIndex(ArrayWriter out, int width, long index) throws IOException {
        if (width == Long.BYTES) {
            out.next().putLong(index);
        } else {
            out.next().putInt((int) index);
        }
    }

    @Override
    public void close() throws IOException {
        if (geometry != null) {
            geometry.close();
        }
    }
}
