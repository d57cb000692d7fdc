package org.shiftwave.solver.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Coordinates for tiles that lie in no grid: how many tiles away each is from one end of the mesh, and from one end of
 * the widest front between. A wavefront can travel along them as it does along the axes of a box.
 */
final class TileLevels {
    private TileLevels() {}

    /** Returns three coordinates for each tile, given the neighbours of each. The third is 0. */
    static int[][] of(List<Set<Integer>> adjacent) {
        int[] along = distances(adjacent, farthest(distances(adjacent, 0), tile -> true));
        int[] widths = new int[adjacent.size()];
        Arrays.stream(along).forEach(level -> widths[level]++);
        int widest = farthest(widths, level -> true);
        int onFront = farthest(along, tile -> along[tile] == widest);
        int[] across = distances(adjacent, farthest(distances(adjacent, onFront), tile -> along[tile] == widest));
        return IntStream.range(0, along.length)
                .mapToObj(tile -> new int[] {along[tile], across[tile], 0})
                .toArray(int[][]::new);
    }

    private static int farthest(int[] distances, IntPredicate among) {
        return IntStream.range(0, distances.length)
                .filter(among)
                .reduce((one, other) -> distances[other] > distances[one] ? other : one)
                .orElseThrow();
    }

    /** Searches breadth first. A part that cannot be reached follows on after the rest. */
    private static int[] distances(List<Set<Integer>> adjacent, int source) {
        int[] distances = new int[adjacent.size()];
        Arrays.fill(distances, -1);
        Deque<Integer> queue = new ArrayDeque<>();
        int level = -1;
        for (int i = -1; i < distances.length; i++) {
            int seed = i < 0 ? source : i;
            if (distances[seed] < 0) {
                distances[seed] = level + 1;
                queue.add(seed);
            }
            while (!queue.isEmpty()) {
                int tile = queue.remove();
                level = distances[tile];
                for (int other : adjacent.get(tile)) {
                    if (distances[other] < 0) {
                        distances[other] = level + 1;
                        queue.add(other);
                    }
                }
            }
        }
        return distances;
    }
}
