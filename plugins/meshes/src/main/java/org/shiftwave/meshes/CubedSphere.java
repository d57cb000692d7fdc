package org.shiftwave.meshes;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.mesh.Group;
import org.shiftwave.api.spi.Face;

/**
 * A shell made by projecting the six faces of a cube onto spheres. Each face is a patch, cut at equal angles, and the
 * radius grows geometrically between given spheres, so that the cells of all layers between two have one shape. A cell's axes are the two angles and then
 * the radius.
 */
final class CubedSphere implements Cells {
    private static final int PATCHES = 6;

    private final double[] radii;
    private final int across;
    private final int layers;
    /** The layers between two of the given spheres. */
    private final int split;

    private final List<Group> boundaries;

    CubedSphere(List<Double> radii, int across, int split) {
        this.radii = radii.stream().mapToDouble(radius -> radius).toArray();
        this.across = across;
        this.split = split;
        this.layers = split * (radii.size() - 1);
        this.boundaries = List.of(sphere("inner", 0, Face.ZMIN), sphere("outer", layers - 1, Face.ZMAX));
    }

    private Group sphere(String name, int layer, Face side) {
        int[] cells = IntStream.range(layer * cellsInLayer(), (layer + 1) * cellsInLayer())
                .toArray();
        return Group.ofSides(name, cells, Collections.nCopies(cells.length, side));
    }

    private int cellsInLayer() {
        return PATCHES * across * across;
    }

    private int patch(int cell) {
        return cell / (across * across) % PATCHES;
    }

    /** Returns the axis of space that a patch's first angle (0), second angle (1) or normal (2) lies along. */
    private static int axis(int patch, int direction) {
        // The patches on the negative side swap their angles, which keeps every cell right-handed.
        int step = direction == 2 ? 0 : 1 + (direction + patch) % 2;
        return (patch / 2 + step) % 3;
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public int count() {
        return layers * cellsInLayer();
    }

    @Override
    public int vertex(int cell, int corner) {
        int patch = patch(cell);
        int[] onCube = new int[3];
        onCube[axis(patch, 0)] = cell % across + (corner & 1);
        onCube[axis(patch, 1)] = cell / across % across + ((corner >> 1) & 1);
        onCube[axis(patch, 2)] = patch % 2 == 0 ? across : 0;
        int sphere = cell / cellsInLayer() + (corner >> 2);
        return sphere * (cellsInLayer() + 2) + onSurface(onCube[0], onCube[1], onCube[2]);
    }

    /** Numbers the lattice points of the cube's surface: the bottom, the top, and then the rings between them. */
    private int onSurface(int i, int j, int k) {
        int lid = (across + 1) * (across + 1);
        if (k == 0 || k == across) {
            return (k == 0 ? 0 : lid) + j * (across + 1) + i;
        }
        int around = j == 0 || i == across ? i + j : 4 * across - i - j;
        return 2 * lid + (k - 1) * 4 * across + around;
    }

    @Override
    public void place(int cell, double[] xi, double[] position, double[][] jacobian) {
        int patch = patch(cell);
        double halfAngle = Math.PI / (4 * across);
        double a = Math.tan(halfAngle * (2 * (cell % across) + 1 - across + xi[0]));
        double b = Math.tan(halfAngle * (2 * (cell / across % across) + 1 - across + xi[1]));
        int layer = cell / cellsInLayer();
        double inner = radii[layer / split];
        double growth = Math.log(radii[layer / split + 1] / inner) / split;
        double radius = inner * Math.exp(growth * (layer % split + (1 + xi[2]) / 2));
        double squared = 1 + a * a + b * b;
        double scale = radius / Math.sqrt(squared);
        for (int direction = 0; direction < 3; direction++) {
            double onCube = direction == 0 ? a : direction == 1 ? b : patch % 2 == 0 ? 1 : -1;
            int axis = axis(patch, direction);
            position[axis] = scale * onCube;
            jacobian[axis][0] = scale * ((direction == 0 ? 1 : 0) - onCube * a / squared) * (1 + a * a) * halfAngle;
            jacobian[axis][1] = scale * ((direction == 1 ? 1 : 0) - onCube * b / squared) * (1 + b * b) * halfAngle;
            jacobian[axis][2] = position[axis] * growth / 2;
        }
    }

    @Override
    public List<Group> boundaries() {
        return boundaries;
    }
}
