package org.shiftwave.api.mesh;

import java.util.Arrays;
import java.util.List;

/**
 * The cells that a {@link MeshBuilder} takes. Corners are numbered as in Gmsh and VTK: around a face, and for a prism or
 * a hexahedron around the bottom and then around the top. Either sense of rotation will do.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
public enum CellType {
    /** A point, which bounds a 1D mesh. */
    POINT(0, new int[] {0}),
    /** A line. */
    LINE(1, new int[] {0, 1}, 0b01, 0b10),
    /** A triangle, which is split into 3 quadrilaterals. */
    TRIANGLE(2, new int[] {0, 1, 2}, 0b011, 0b110, 0b101),
    /** A quadrilateral. */
    QUADRILATERAL(2, new int[] {0, 1, 3, 2}, 0b0011, 0b0110, 0b1100, 0b1001),
    /** A tetrahedron, which is split into 4 hexahedra. */
    TETRAHEDRON(3, new int[] {0, 1, 2, 4}, 0b0111, 0b1011, 0b1101, 0b1110),
    /** A prism on a triangle, which is split into 6 hexahedra. */
    PRISM(3, new int[] {0, 1, 2, 4, 5, 6}, 0b000111, 0b111000, 0b011011, 0b110110, 0b101101),
    /** A hexahedron. */
    HEXAHEDRON(3, new int[] {0, 1, 3, 2, 4, 5, 7, 6}, 0x0f, 0xf0, 0x33, 0x66, 0xcc, 0x99);

    private final int dimension;
    /** Each corner's reference coordinates, as one bit for each axis. */
    private final List<Integer> places;
    /** Each side's corners, as one bit for each corner. */
    private final List<Integer> sides;

    CellType(int dimension, int[] places, int... sides) {
        this.dimension = dimension;
        this.places = Arrays.stream(places).boxed().toList();
        this.sides = Arrays.stream(sides).boxed().toList();
    }

    /** Returns the number of its axes. */
    public int dimension() {
        return dimension;
    }

    /** Returns the number of its corners. */
    public int corners() {
        return places.size();
    }

    /** Returns a reference coordinate of a corner, which is 0 or 1. */
    public int coordinate(int corner, int axis) {
        return (places.get(corner) >> axis) & 1;
    }

    List<Integer> sides() {
        return sides;
    }

    boolean mustSplit() {
        return corners() != 1 << dimension;
    }
}
