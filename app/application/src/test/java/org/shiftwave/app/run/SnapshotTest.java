package org.shiftwave.app.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.zip.InflaterInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Reads snapshots back as VTK's file format describes them. */
class SnapshotTest {
    @TempDir
    Path folder;

    private Document firstSnapshot() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("solution_0000.vtu").toFile());
    }

    private static ByteBuffer array(Document file, String path) throws Exception {
        String text = XPathFactory.newInstance().newXPath().evaluate(path, file).strip();
        long blocks = decode(text.substring(0, 12)).getLong();
        int tableLength = (int) (8 * (3 + blocks) + 2) / 3 * 4;
        ByteBuffer table = decode(text.substring(0, tableLength));
        ByteBuffer packed = decode(text.substring(tableLength));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int block = 0; block < blocks; block++) {
            byte[] one = new byte[(int) table.getLong(8 * (3 + block))];
            packed.get(one);
            bytes.writeBytes(inflate(one));
        }
        assertEquals((blocks - 1) * table.getLong(8) + table.getLong(16), bytes.size());
        return ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer decode(String text) {
        return ByteBuffer.wrap(Base64.getDecoder().decode(text)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] inflate(byte[] packed) throws IOException {
        try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    @Test
    void aSoundHasItsVelocityAsAVector() throws Exception {
        SmallRuns.run(
                folder,
                "equation={model=acoustics}",
                "mesh={lower=[0,0],upper=[1,2],elements=[2,2]}",
                "exact.u=x*y + 2*y",
                "boundary.default=open",
                "time.end=1e-9",
                "output.probes=",
                "output.snapshots=[0]");
        Document file = firstSnapshot();
        ByteBuffer points = array(file, "//Points/DataArray");
        ByteBuffer velocity = array(file, "//DataArray[@Name='velocity' and @NumberOfComponents='3']");
        assertEquals(points.remaining(), velocity.remaining());
        while (points.hasRemaining()) {
            double x = points.getDouble();
            assertEquals(points.getDouble(), velocity.getDouble(), 1e-12);
            assertEquals(x + 2, velocity.getDouble(), 1e-12);
            assertEquals(points.getDouble(), velocity.getDouble());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, gll, 3000", "1, gauss, 3", "2, gll, 3", "2, radau, 2", "3, gll, 2", "3, gauss, 2"})
    void cellsFillTheBoxAndPointsCarryTheSolution(int dimension, String quadrature, int elements) throws Exception {
        String u = String.join(" + ", List.of("x^2", "x*y", "2*z").subList(0, dimension));
        SmallRuns.run(
                folder,
                "equation.a=" + Collections.nCopies(dimension, 0),
                "mesh.lower=" + Collections.nCopies(dimension, 0),
                "mesh.upper=" + List.of(1, 2, 3).subList(0, dimension),
                "mesh.elements=" + Collections.nCopies(dimension, elements),
                "scheme.quadrature=" + quadrature,
                "exact.u=" + u,
                "equation.source=manufactured",
                "boundary.default=open",
                "time.end=1e-9",
                "output.probes=",
                "output.snapshots=[0]");
        Document file = firstSnapshot();

        ByteBuffer points = array(file, "//Points/DataArray");
        ByteBuffer values = array(file, "//DataArray[@Name='u']");
        assertEquals(points.remaining(), 3 * values.remaining());
        while (values.hasRemaining()) {
            double x = points.getDouble();
            assertEquals(x * x + x * points.getDouble() + 2 * points.getDouble(), values.getDouble(), 1e-12);
        }
        ByteBuffer corners = array(file, "//DataArray[@Name='connectivity']");
        int[] neighbours = {1, 3, 4};
        double volume = 0;
        for (int cell = 0; cell < corners.limit(); cell += 4 << dimension) {
            double own = 1;
            for (int axis = 0; axis < dimension; axis++) {
                int from = corners.getInt(cell);
                int to = corners.getInt(cell + 4 * neighbours[axis]);
                own *= points.getDouble(24 * to + 8 * axis) - points.getDouble(24 * from + 8 * axis);
            }
            assertTrue(own > 0);
            volume += own;
        }
        assertEquals(new double[] {1, 2, 6}[dimension - 1], volume, 1e-10);
    }
}
