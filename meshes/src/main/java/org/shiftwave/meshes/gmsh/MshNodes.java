package org.shiftwave.meshes.gmsh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The nodes of a file, and a hash table from their tags, which may have gaps and be in any order. */
final class MshNodes {
    private int size;
    private long[] tags = new long[64];
    private double[] coordinates = new double[3 * 64];
    /** For each bucket its latest node, and for each node the one before it in its bucket; both count from 1. */
    private int[] latest = new int[64];

    private int[] earlier = new int[64];

    int size() {
        return size;
    }

    /** Tags that follow each other get buckets that do too, so a well-ordered file is read in cache. */
    private int bucket(long tag) {
        return (int) (tag + (((tag >>> 8) * 0x9E3779B97F4A7C15L) >>> 32)) & (latest.length - 1);
    }

    /** Returns the node with a tag, or -1. */
    int find(long tag) {
        int node = latest[bucket(tag)] - 1;
        while (node >= 0 && tags[node] != tag) {
            node = earlier[node] - 1;
        }
        return node;
    }

    /** Adds a node, whose coordinates are yet to be set. */
    int add(long tag) {
        if (size == tags.length) {
            tags = Arrays.copyOf(tags, 2 * size);
            coordinates = Arrays.copyOf(coordinates, 3 * tags.length);
            latest = new int[tags.length];
            earlier = new int[tags.length];
            IntStream.range(0, size).forEach(this::link);
        }
        tags[size] = tag;
        link(size);
        return size++;
    }

    private void link(int node) {
        int bucket = bucket(tags[node]);
        earlier[node] = latest[bucket];
        latest[bucket] = node + 1;
    }

    long tag(int node) {
        return tags[node];
    }

    void set(int node, int axis, double coordinate) {
        coordinates[3 * node + axis] = coordinate;
    }

    double coordinate(int node, int axis) {
        return coordinates[3 * node + axis];
    }

    /** Returns the first coordinates of a node. */
    double[] position(int node, int dimension) {
        return Arrays.copyOfRange(coordinates, 3 * node, 3 * node + dimension);
    }
}
