package org.shiftwave.data.space;

import java.util.Arrays;

/**
 * Interpolates between scattered points by moving least squares (Lancaster and Salkauskas, 1981): a quadratic through
 * the nearest few, whose weights grow without bound at a point and fade out at the farthest. It is continuous and
 * exact for a linear field. It cannot know of walls, so it mixes the two sides of a thin one.
 */
final class ScatteredInterpolant implements Interpolant {
    private static final int[] NEIGHBOURS = {0, 5, 16, 32};
    private static final int MOST_NEIGHBOURS = 2048;

    /** Leverages, as {@link LocalFit#solve} gives them: amid the points, up to their edge, and a little beyond. */
    private static final double AMID = 3.5;

    private static final double AT_THE_EDGE = 8;
    private static final double JUST_BEYOND = 30;

    private final int dimension;
    private final double[] points;
    private final BoxTree tree;
    private final Extent extent;
    private final double[] values;

    ScatteredInterpolant(int dimension, double[] points, BoxTree tree, Extent extent, double[] values) {
        this.dimension = dimension;
        this.points = points;
        this.tree = tree;
        this.extent = extent;
        this.values = values;
    }

    static BoxTree treeOf(int dimension, double[] points) {
        double[] boxes = new double[2 * dimension * (points.length / 3)];
        Arrays.setAll(boxes, i -> points[3 * (i / (2 * dimension)) + i % dimension]);
        return new BoxTree(dimension, boxes);
    }

    @Override
    public Cover at(double[] point, double[] result) {
        Neighbours nearest = new Neighbours(point, NEIGHBOURS[dimension]);
        double gap = extent.gapTo(point, 0);
        double radius = nearest.radius();
        boolean isNearTheBox = gap <= Math.min(0.5 * radius, 0.1 * extent.diagonal());
        double leverage = nearest.fit(false, result);
        Neighbours used = nearest;
        // Where the points lie in dense rows, the nearest are all in one, and it takes more to reach the next.
        double allowed = AT_THE_EDGE;
        for (double wider = leverage; !(wider < allowed) && isNearTheBox; wider = used.fit(false, result)) {
            if (used.count >= Math.min(values.length, MOST_NEIGHBOURS)) {
                used = nearest;
                break;
            }
            allowed = Double.isFinite(wider) ? AMID : allowed;
            used = new Neighbours(point, 2 * used.count);
        }
        if (!isNearTheBox || (used.count == nearest.count && !(leverage < JUST_BEYOND))) {
            Arrays.fill(result, 0);
            result[3] = values[nearest.items[0]];
            return Cover.OUTSIDE;
        }
        used.fit(true, result);
        boolean isInside = gap <= 0.05 * radius && (used.count > nearest.count || leverage < AT_THE_EDGE);
        return isInside ? Cover.INSIDE : Cover.JUST_OUTSIDE;
    }

    /** The nearest points, in order. */
    private final class Neighbours implements BoxTree.Search {
        private final double[] point;
        private final double[] squares;
        final int[] items;
        int count;

        Neighbours(double[] point, int wanted) {
            this.point = point;
            squares = new double[Math.min(wanted, values.length)];
            items = new int[squares.length];
            tree.search(point, this);
        }

        @Override
        public double reach() {
            return count < items.length ? Double.POSITIVE_INFINITY : squares[count - 1];
        }

        @Override
        public void visit(int item) {
            double[] offset = Vectors.from(point, points, 3 * item, dimension);
            double square = Vectors.dot(offset, offset);
            int place = count < items.length ? count++ : count - 1;
            for (; place > 0 && squares[place - 1] > square; place--) {
                squares[place] = squares[place - 1];
                items[place] = items[place - 1];
            }
            squares[place] = square;
            items[place] = item;
        }

        /** Returns where the weights end: at the farthest, or beyond it if there are no other points. */
        double radius() {
            return Math.sqrt(squares[count - 1]) * (count == values.length ? 2 : 1);
        }

        /** Fits the quadratic, or else a plane under flat weights, whose leverage shows how well they surround it. */
        double fit(boolean isFinal, double[] result) {
            LocalFit fit = new LocalFit(dimension, isFinal);
            double radius = radius();
            double base = values[items[0]];
            for (int i = 0; i < count; i++) {
                double distance = Math.sqrt(squares[i]) / radius;
                double root = (1 - distance) / (distance + 1e-5);
                fit.add(
                        Vectors.from(point, points, 3 * items[i], dimension),
                        values[items[i]] - base,
                        isFinal ? root * root : Math.min(1, 5 * (1 - distance)));
            }
            double leverage = fit.solve(result);
            result[3] += base;
            return leverage;
        }
    }
}
