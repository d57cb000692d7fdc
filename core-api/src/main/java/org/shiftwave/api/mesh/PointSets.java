package org.shiftwave.api.mesh;

import java.util.Arrays;

/** Numbers sets of up to four points, in any order, such as the corners of edges and faces. */
final class PointSets {
    private static final int WIDTH = 4;
    private static final int NONE = -1;

    /** For each point, the latest set whose highest point it is. */
    private final int[] latest;
    /** For each set, its three other points, and then the set before it with the same highest point. */
    private int[] entries = new int[64 * WIDTH];

    private final int[] key = new int[WIDTH];
    private int size;

    PointSets(int points) {
        latest = new int[points];
        Arrays.fill(latest, NONE);
    }

    int size() {
        return size;
    }

    /** Returns the number of the set of those of {@code points[first + i]} whose bit i is chosen, or -1. */
    int find(int[] points, int first, int chosen) {
        Arrays.fill(key, NONE);
        int count = 0;
        for (int rest = chosen; rest != 0; rest &= rest - 1) {
            int point = points[first + Integer.numberOfTrailingZeros(rest)];
            int place = count++;
            for (; place > 0 && key[place - 1] < point; place--) {
                key[place] = key[place - 1];
            }
            key[place] = point;
        }
        int set = latest[key[0]];
        while (set != NONE && !Arrays.equals(key, 1, WIDTH, entries, set * WIDTH, set * WIDTH + WIDTH - 1)) {
            set = entries[set * WIDTH + WIDTH - 1];
        }
        return set;
    }

    /** Like {@link #find}, but gives a new set the next number. */
    int add(int[] points, int first, int chosen) {
        int known = find(points, first, chosen);
        if (known != NONE) {
            return known;
        }
        if (size * WIDTH == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        System.arraycopy(key, 1, entries, size * WIDTH, WIDTH - 1);
        entries[size * WIDTH + WIDTH - 1] = latest[key[0]];
        latest[key[0]] = size;
        return size++;
    }
}
