package org.shiftwave.solver.trust;

/** Numbers that fill an interval evenly at any count, and line up with no period. */
final class Spread {
    private static final double GOLDEN = 0.6180339887498949;

    private Spread() {}

    /** Returns the number with an index, from 0 to below 1. */
    static double share(long index) {
        return index * GOLDEN % 1;
    }
}
