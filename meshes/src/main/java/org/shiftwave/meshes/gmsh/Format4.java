package org.shiftwave.meshes.gmsh;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.meshes.gmsh.MshContent.Entity;

/** Format 4.1, in which nodes and elements come in blocks, and the entity of a block names the physical groups. */
final class Format4 extends MshFormat {
    private final Map<Entity, List<Integer>> groupsOfEntity = new HashMap<>();

    Format4(MshInput in, MshContent content, boolean binary) {
        super(in, content, binary);
    }

    @Override
    boolean read(String section) {
        switch (section) {
            case "$Entities" -> entities(false);
            case "$PartitionedEntities" -> entities(true);
            case "$Nodes" -> nodes();
            case "$Elements" -> elements();
            case "$Periodic" -> periodic();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void entities(boolean partitioned) {
        beginData();
        if (partitioned) {
            in.tag();
            for (int left = in.count("ghost entities"); left > 0; left--) {
                in.integer();
                in.integer();
            }
        }
        int[] counts = {in.count("points"), in.count("curves"), in.count("surfaces"), in.count("volumes")};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int i = 0; i < counts[dimension]; i++) {
                entity(dimension, partitioned);
            }
        }
    }

    private void entity(int dimension, boolean partitioned) {
        Entity entity = new Entity(dimension, in.integer());
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = in.integer();
            in.integer();
            integers("partitions");
        }
        in.skipReals(dimension == 0 ? 3 : 6);
        // A sign gives an orientation, which does not matter here.
        List<Integer> groups =
                integers("physical groups").map(Math::abs).distinct().boxed().toList();
        if (dimension > 0) {
            integers("bounding entities");
        }
        // The border between two partitions repeats the groups of the entity that it cuts.
        groupsOfEntity.put(entity, parentDimension == dimension ? groups : List.of());
    }

    private IntStream integers(String things) {
        IntStream.Builder values = IntStream.builder();
        for (int left = in.count(things); left > 0; left--) {
            values.add(in.integer());
        }
        return values.build();
    }

    /** Reads the head of a section of blocks, and returns their number. The blocks' own counts are what matters. */
    private int blocksOf(String things) {
        beginData();
        int blocks = in.count("blocks of " + things);
        in.count(things);
        in.tag();
        in.tag();
        return blocks;
    }

    private void nodes() {
        for (int blocks = blocksOf("nodes"); blocks > 0; blocks--) {
            int dimension = dimension();
            in.integer();
            boolean parametric = in.integer() != 0;
            int first = content.nodes.size();
            for (int left = in.count("nodes"); left > 0; left--) {
                newNode();
            }
            for (int node = first; node < content.nodes.size(); node++) {
                coordinates(node);
                in.skipReals(parametric ? dimension : 0);
                in.endLine("a node");
            }
        }
    }

    private void elements() {
        for (int blocks = blocksOf("elements"); blocks > 0; blocks--) {
            Entity entity = new Entity(dimension(), in.integer());
            Gathering block = new Gathering(type(), groupsOfEntity.getOrDefault(entity, List.of()));
            for (int left = in.count("elements"); left > 0; left--) {
                block.readNodesOf(in.tag());
            }
            block.finish();
        }
    }

    private void periodic() {
        beginData();
        for (int left = in.count("periodic pairs"); left > 0; left--) {
            int dimension = dimension();
            in.integer();
            in.integer();
            periodicNodes(dimension, reals(in.count("entries of a matrix")));
        }
    }
}
