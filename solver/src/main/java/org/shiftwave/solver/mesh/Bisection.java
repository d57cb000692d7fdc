package org.shiftwave.solver.mesh;

import java.util.SplittableRandom;

/** Sorts a list of points into two compact groups of given sizes, by a cut across the group's longest extent. */
public final class Bisection {
    private final double[][] coordinates;
    private final int[] order;

    /**
     * Prepares to rearrange a list.
     *
     * @param coordinates by axis and then by point
     * @param order the list of points
     */
    public Bisection(double[][] coordinates, int[] order) {
        this.coordinates = coordinates;
        this.order = order;
    }

    /** Rearranges a part of the list so that the points before {@code middle} lie on the lower side of the cut. */
    public void cut(int start, int middle, int end) {
        double[] along = longestAxis(start, end);
        // Hoare's selection, with a seeded pivot so that no order of the points is slow.
        SplittableRandom random = new SplittableRandom(start);
        int low = start;
        int high = end - 1;
        while (low < high) {
            double pivot = along[order[random.nextInt(low, high + 1)]];
            int left = low;
            int right = high;
            while (left <= right) {
                while (along[order[left]] < pivot) {
                    left++;
                }
                while (along[order[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int moved = order[left];
                    order[left++] = order[right];
                    order[right--] = moved;
                }
            }
            low = right < middle ? left : low;
            high = middle < left ? right : high;
        }
    }

    private double[] longestAxis(int start, int end) {
        double[] longest = coordinates[0];
        double extent = 0;
        for (double[] along : coordinates) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = start; i < end; i++) {
                least = Math.min(least, along[order[i]]);
                most = Math.max(most, along[order[i]]);
            }
            if (most - least > extent) {
                extent = most - least;
                longest = along;
            }
        }
        return longest;
    }
}
