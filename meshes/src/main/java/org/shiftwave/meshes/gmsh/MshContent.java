package org.shiftwave.meshes.gmsh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an MSH file says, whatever its format. Nodes are numbered from 0, in the order of the file. */
final class MshContent {
    /** A point, curve, surface or volume of the geometry, or a physical group of them. */
    record Entity(int dimension, int tag) {}

    /**
     * Elements of one type that are in the same groups.
     *
     * @param type their type
     * @param groups the numbers of their physical groups
     * @param tags their tags
     * @param nodes their nodes, one element after another
     */
    @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
    record Elements(ElementType type, List<Integer> groups, long[] tags, int[] nodes) {
        int dimension() {
            return type.cellType().dimension();
        }
    }

    /**
     * A periodic pair of entities.
     *
     * @param dimension that of the entities
     * @param affine the 4 × 4 matrix that takes the original to its copy, by rows, or nothing
     * @param nodes pairs of a node of the copy and its original
     */
    @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
    record PeriodicPair(int dimension, double[] affine, int[] nodes) {}

    final MshNodes nodes = new MshNodes();
    final List<Elements> elements = new ArrayList<>();
    final Map<Entity, String> groupNames = new HashMap<>();
    final List<PeriodicPair> periodicPairs = new ArrayList<>();
}
