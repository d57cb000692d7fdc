package org.shiftwave.solver.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Mesh;

/** The nodes of the mesh, and their places in this rank's memory. */
public final class Grid {
    private final Mesh mesh;
    private final Element element;
    private final Layout layout;
    private final Tiling tiling;
    private final boolean[] periodic;
    private final Cluster cluster;
    private final Arena arena = new Arena();
    private final double[] nodeWeights;

    /** Lays out a mesh. It is collective. */
    public Grid(Mesh mesh, Element element, boolean[] periodic, int lanes, Settings settings) {
        this.mesh = mesh;
        this.element = element;
        this.periodic = periodic.clone();
        cluster = settings.cluster();
        int[] counts = {elements(0), elements(1), elements(2)};
        layout = new Layout(mesh.dimension(), element.size(), elements(), lanes);
        tiling = new Tiling(counts, layout, settings.threads(), cluster);
        nodeWeights = new double[layout.nodes()];
        Arrays.fill(nodeWeights, 1);
        for (int node = 0; node < nodeWeights.length; node++) {
            for (int axis = 0; axis < dimension(); axis++) {
                nodeWeights[node] *= element.weight(layout.along(node, axis));
            }
        }
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Returns the reference element. */
    public Element element() {
        return element;
    }

    /** Returns the layout of a block. */
    public Layout layout() {
        return layout;
    }

    /** Returns the tiles. */
    public Tiling tiling() {
        return tiling;
    }

    /** Returns the ranks that share the mesh. */
    public Cluster cluster() {
        return cluster;
    }

    /** Returns the source of aligned memory. */
    public Arena arena() {
        return arena;
    }

    /** Returns the number of axes. */
    public int dimension() {
        return mesh.dimension();
    }

    /** Returns the elements along an axis, which is 1 for a missing one. */
    public int elements(int axis) {
        return axis < dimension() ? mesh.elements(axis) : 1;
    }

    /** Returns the elements of the whole mesh. */
    public long elements() {
        return (long) elements(0) * elements(1) * elements(2);
    }

    /** Returns the number in the whole mesh, x running fastest, of the element at these indices. */
    public long number(int[] indices) {
        return indices[0] + elements(0) * (indices[1] + (long) elements(1) * indices[2]);
    }

    /** Returns whether an axis's faces are joined. */
    public boolean isPeriodic(int axis) {
        return periodic[axis];
    }

    /** Returns whether a side of the element with this index along an axis has a boundary condition. */
    public boolean isBoundary(int axis, int index, int side) {
        return !periodic[axis] && index == side * (elements(axis) - 1);
    }

    /** Returns whether a side of a tile has a boundary condition. */
    public boolean isBoundary(Tile tile, int axis, int side) {
        return isBoundary(axis, tile.start(axis) + side * (tile.extent(axis) - 1), side);
    }

    /** Returns the box coordinate of a point of [-1, 1] in an element. It is exact at the edges. */
    public double coordinate(int axis, int index, double point) {
        return point <= 0
                ? mesh.edge(axis, index) + mesh.width(axis, index) * (1 + point) / 2
                : mesh.edge(axis, index + 1) - mesh.width(axis, index) * (1 - point) / 2;
    }

    /** Returns the index of the element along an axis that a box coordinate lies in, or the nearest one. */
    public int indexAt(int axis, double coordinate) {
        int low = 0;
        int high = elements(axis) - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (coordinate >= mesh.edge(axis, middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Returns the least width in the box of an element along an axis. */
    public double narrowest(int axis) {
        return IntStream.range(0, elements(axis))
                .mapToDouble(index -> mesh.width(axis, index))
                .min()
                .orElseThrow();
    }

    /** Returns where the face nodes of some of a tile's elements, element by element, lie in a face box. */
    public int[] facePlaces(int[] elements) {
        int faceNodes = layout.faceNodes();
        int[] places = new int[elements.length * faceNodes];
        Arrays.setAll(places, node -> node % faceNodes * tiling.pitch() + elements[node / faceNodes]);
        return places;
    }

    /** Returns the quadrature weight of a node of the reference element. */
    public double nodeWeight(int node) {
        return nodeWeights[node];
    }

    /** Returns the size in the box of a tile's element, over that of the reference element. */
    public double relativeVolume(Tile tile, int element) {
        double volume = 1;
        for (int axis = 0; axis < dimension(); axis++) {
            volume *= mesh.width(axis, tile.meshIndex(element, axis)) / 2;
        }
        return volume;
    }

    /** Returns the integral over the reference element of nodal values that start at an offset. */
    public double integrate(double[] values, int offset) {
        double sum = 0;
        for (int node = 0; node < nodeWeights.length; node++) {
            sum += nodeWeights[node] * values[offset + layout.nodeOffset(node)];
        }
        return sum;
    }

    /** Returns the doubles in one field of a tile. */
    public int length(Tile tile) {
        return tile.blocks() * layout.volume();
    }

    /** Returns the doubles in one field of the largest tile. */
    public int longest() {
        return tiling.pitch() / layout.elements() * layout.volume();
    }

    /** Returns the doubles in one value for each node of one face of each element of a tile, [node][element]. */
    public int faceLength() {
        return layout.faceNodes() * tiling.pitch();
    }
}
