package org.shiftwave.meshes.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shiftwave.meshes.gmsh.MshContent.Elements;

/**
 * The cells of a file, each once, and the groups that they are in. Format 2.2 lists an element again for each further
 * group. One that is repeated within the same groups is a fault, and stays for the solver to report.
 */
final class DistinctElements {
    private final List<Elements> runs;
    private final List<Elements> distinct = new ArrayList<>();
    private final Map<Integer, IntStream.Builder> members = new TreeMap<>();

    /** For each node, the latest cell that begins with it, and for each cell the one before; both count from 1. */
    private final int[] latest;

    private final int[] earlier;
    /** For each cell, the run that lists it and where its nodes begin there. */
    private final int[] runOf;

    private final int[] firstOf;
    private int cells;

    DistinctElements(List<Elements> runs, int nodes) {
        this.runs = runs;
        latest = new int[nodes];
        earlier = new int[runs.stream().mapToInt(run -> run.tags().length).sum()];
        runOf = new int[earlier.length];
        firstOf = new int[earlier.length];
        IntStream.range(0, runs.size()).forEach(this::add);
    }

    private void add(int index) {
        Elements run = runs.get(index);
        int each = run.type().listedNodes();
        List<IntStream.Builder> groups = run.groups().stream()
                .map(number -> members.computeIfAbsent(number, unused -> IntStream.builder()))
                .toList();
        BitSet kept = new BitSet();
        for (int element = 0; element < run.tags().length; element++) {
            int cell = listedBefore(run, element * each);
            if (cell < 0) {
                cell = cells++;
                kept.set(element);
                runOf[cell] = index;
                firstOf[cell] = element * each;
                earlier[cell] = latest[run.nodes()[element * each]];
                latest[run.nodes()[element * each]] = cell + 1;
            }
            for (IntStream.Builder group : groups) {
                group.add(cell);
            }
        }
        if (kept.cardinality() == run.tags().length) {
            distinct.add(run);
        } else if (!kept.isEmpty()) {
            distinct.add(new Elements(
                    run.type(),
                    run.groups(),
                    kept.stream().mapToLong(element -> run.tags()[element]).toArray(),
                    kept.stream()
                            .flatMap(element -> Arrays.stream(run.nodes(), element * each, (element + 1) * each))
                            .toArray()));
        }
    }

    private int listedBefore(Elements run, int first) {
        int each = run.type().listedNodes();
        for (int cell = latest[run.nodes()[first]] - 1; cell >= 0; cell = earlier[cell] - 1) {
            Elements other = runs.get(runOf[cell]);
            if (other.type().equals(run.type())
                    && Arrays.equals(
                            other.nodes(), firstOf[cell], firstOf[cell] + each, run.nodes(), first, first + each)
                    && !other.groups().equals(run.groups())) {
                return cell;
            }
        }
        return -1;
    }

    List<Elements> elements() {
        return distinct;
    }

    /** Returns the cells of each physical group, numbered as in {@link #elements}. Call it once. */
    Map<Integer, int[]> membersByGroup() {
        Map<Integer, int[]> byGroup = new TreeMap<>();
        members.forEach((number, group) -> byGroup.put(number, group.build().toArray()));
        return byGroup;
    }
}
