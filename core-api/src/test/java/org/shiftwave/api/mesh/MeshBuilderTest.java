package org.shiftwave.api.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.InputException;
import org.shiftwave.api.internal.StraightCells;
import org.shiftwave.api.spi.Face;

class MeshBuilderTest {
    private static final double[] HOUSE = {0, 0, 2, 0, 2, 2, 0, 2, 1, 3};

    private static double[] centre(Cells cells, int cell, Face side) {
        double[] xi = new double[3];
        xi[side.axis()] = side.isUpper() ? 1 : -1;
        double[] position = new double[cells.dimension()];
        cells.place(cell, xi, position, new double[3][3]);
        return position;
    }

    private static List<String> centres(Cells cells, Group group) {
        return IntStream.range(0, group.size())
                .mapToObj(member -> Arrays.toString(centre(cells, group.cell(member), group.side(member))))
                .sorted()
                .toList();
    }

    private static long vertices(Cells cells) {
        int corners = 1 << cells.dimension();
        return IntStream.range(0, corners * cells.count())
                .map(i -> cells.vertex(i / corners, i % corners))
                .distinct()
                .count();
    }

    @Test
    void quadrilateralsAloneStayWhole() {
        Cells cells = MeshBuilder.of(2, HOUSE)
                .cells(CellType.QUADRILATERAL, 0, 1, 2, 3)
                .boundary("floor", CellType.LINE, 1, 0)
                .build();
        assertEquals(
                List.of(0, 1, 3, 2),
                IntStream.range(0, 4)
                        .mapToObj(corner -> cells.vertex(0, corner))
                        .toList());
        assertEquals(Face.YMIN, cells.boundaries().get(0).side(0));
    }

    @Test
    void oneTriangleSplitsEveryCellWithItsGroupsAndTags() {
        Cells cells = MeshBuilder.of(2, HOUSE)
                .cells(CellType.QUADRILATERAL, 0, 1, 2, 3)
                .cells(CellType.TRIANGLE, 2, 4, 3)
                .boundary("roof", 7, CellType.LINE, 4, 2, 2, 4)
                .boundary("ceiling", CellType.LINE, 2, 3)
                .boundary("nowhere", CellType.LINE, 0, 2)
                .region(Group.ofCells("attic", 1))
                .tags(10, 20)
                .build();
        assertEquals(4 + 3, cells.count());
        assertEquals(5 + 6 + 2, vertices(cells));
        assertEquals(
                List.of("[1.25, 2.75]", "[1.75, 2.25]"),
                centres(cells, cells.boundaries().get(0)));
        assertEquals(OptionalInt.of(7), cells.boundaries().get(0).number());
        assertEquals(
                List.of("[0.5, 2.0]", "[0.5, 2.0]", "[1.5, 2.0]", "[1.5, 2.0]"),
                centres(cells, cells.boundaries().get(1)));
        assertEquals(0, cells.boundaries().get(2).size());
        Group attic = cells.regions().get(0);
        assertEquals(
                List.of(20L, 20L, 20L),
                IntStream.range(0, attic.size())
                        .mapToObj(i -> cells.tag(attic.cell(i)))
                        .toList());
    }

    @Test
    void aHexahedronAPrismAndATetrahedronShareTheCentresOfTheirFaces() {
        double[] points = {
            0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0, 0, 2, 0, 1, 1, 0, 2
        };
        Cells cells = MeshBuilder.of(3, points)
                .cells(CellType.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7)
                .cells(CellType.PRISM, 1, 8, 2, 5, 9, 6)
                .cells(CellType.TETRAHEDRON, 5, 9, 6, 10)
                .boundary("floor", CellType.QUADRILATERAL, 0, 1, 2, 3)
                .boundary("floor", CellType.TRIANGLE, 1, 2, 8)
                .build();
        assertEquals(8 + 6 + 4, cells.count());
        assertEquals(27 + (21 - 9) + (15 - 7), vertices(cells));
        List<String> floor = centres(cells, cells.boundaries().get(0));
        assertEquals(4 + 3, floor.size());
        assertTrue(floor.stream().allMatch(centre -> centre.endsWith(", 0.0]")), floor.toString());
    }

    @Test
    void placesManyPointsOfAStraightCellAsItDoesEach() {
        SplittableRandom random = new SplittableRandom(1);
        for (CellType type : List.of(CellType.LINE, CellType.QUADRILATERAL, CellType.HEXAHEDRON)) {
            int dimension = type.dimension();
            double[] corners = IntStream.range(0, dimension * type.corners())
                    .mapToDouble(i -> type.coordinate(i / dimension, i % dimension) + random.nextDouble(0.2))
                    .toArray();
            Cells cells = MeshBuilder.of(dimension, corners)
                    .cells(type, IntStream.range(0, type.corners()).toArray())
                    .build();
            double[][] xi = new double[dimension][];
            Arrays.setAll(xi, axis -> random.doubles(4, -1, 1).toArray());
            double[][] positions = new double[dimension][4];
            double[][][] jacobians = new double[dimension][dimension][4];
            ((StraightCells) cells).placeAll(0, xi, 1, 4, positions, jacobians);
            for (int point = 1; point < 4; point++) {
                double[] position = new double[dimension];
                double[][] jacobian = new double[dimension][dimension];
                cells.place(0, at(xi, point), position, jacobian);
                assertArrayEquals(position, at(positions, point));
                for (int row = 0; row < dimension; row++) {
                    assertArrayEquals(jacobian[row], at(jacobians[row], point));
                }
            }
        }
    }

    private static double[] at(double[][] byAxis, int point) {
        return Arrays.stream(byAxis).mapToDouble(values -> values[point]).toArray();
    }

    private static void assertRefused(String words, Function<MeshBuilder, MeshBuilder> change) {
        String message = assertThrows(
                        InputException.class,
                        () -> change.apply(MeshBuilder.of(2, HOUSE)).build())
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void refusesArraysThatDescribeNoMesh() {
        assertRefused("0 cells", mesh -> mesh);
        assertRefused("name point 5", mesh -> mesh.cells(CellType.TRIANGLE, 0, 1, 5));
        assertRefused("4 corners of the type TRIANGLE", mesh -> mesh.cells(CellType.TRIANGLE, 0, 1, 2, 3));
        assertRefused("in a 2D mesh", mesh -> mesh.cells(CellType.TETRAHEDRON, 0, 1, 2, 3));
        assertRefused(
                "2 tags for 1 cells",
                mesh -> mesh.cells(CellType.TRIANGLE, 0, 1, 2).tags(1, 2));
        assertRefused(
                "names cell 1", mesh -> mesh.cells(CellType.TRIANGLE, 0, 1, 2).region(Group.ofCells("a", 1)));
    }
}
