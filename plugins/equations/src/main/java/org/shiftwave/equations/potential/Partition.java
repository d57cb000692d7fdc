package org.shiftwave.equations.potential;

import java.util.stream.IntStream;

/** Sets of numbers that grow by joining. Each is known by its least member. */
final class Partition {
    private final int[] leaders;

    Partition(int size) {
        leaders = IntStream.range(0, size).toArray();
    }

    int leader(int member) {
        int leader = member;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    void join(int one, int other) {
        int first = leader(one);
        int second = leader(other);
        leaders[Math.max(first, second)] = Math.min(first, second);
    }
}
