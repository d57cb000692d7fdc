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

    /** A gap this many times wider than those among the points beside it is a hole in the data. */
    private static final double HOLE = 4;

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
        if (!(leverage < AT_THE_EDGE) && isNearTheBox && !isInAHole(point, nearest.items[0])) {
            // A wider fit is a coarser one, so it must do much better where the nearest are enough to extrapolate from.
            used = surrounding(nearest, leverage < JUST_BEYOND ? AMID : AT_THE_EDGE, result);
        }
        boolean isAmong = leverage < AT_THE_EDGE || used.count > nearest.count;
        if (!isNearTheBox || !(isAmong || leverage < JUST_BEYOND)) {
            Arrays.fill(result, 0);
            result[3] = values[nearest.items[0]];
            return Cover.OUTSIDE;
        }
        used.fit(true, result);
        return gap <= 0.05 * radius && isAmong ? Cover.INSIDE : Cover.JUST_OUTSIDE;
    }

    /**
     * Returns more neighbours, enough to get below a leverage, or the same ones if no number will do. Where the points lie
     * in dense rows, as in a boundary layer, the nearest are all in one row, and it takes many to reach the next.
     */
    private Neighbours surrounding(Neighbours nearest, double leverage, double[] scratch) {
        for (Neighbours more = nearest; more.count < Math.min(values.length, MOST_NEIGHBOURS); ) {
            more = new Neighbours(nearest.point, 2 * more.count);
            if (more.fit(false, scratch) < leverage) {
                return more;
            }
        }
        return nearest;
    }

    /**
     * Tells a hole from the gap between two rows, though the points around both are far away. It looks just as far to the
     * other side of the nearest point: there rows have more gaps of that width, while the shore of a hole has none.
     */
    private boolean isInAHole(double[] point, int nearest) {
        double[] toShore = Vectors.from(point, points, 3 * nearest, dimension);
        double distance = Math.sqrt(Vectors.dot(toShore, toShore));
        double widest = -1;
        for (int look = 0; look < 2 * dimension; look++) {
            double[] inland = new double[3];
            Arrays.setAll(inland, axis -> point[axis] + 2 * toShore[axis]);
            // The two steps are unequal, so that they do not both land on rows.
            inland[look / 2] += (look % 2 == 0 ? 0.7 : -0.55) * distance;
            if (extent.gapTo(inland, 0) == 0) {
                widest = Math.max(widest, new Neighbours(inland, 1).radius());
            }
        }
        return widest >= 0 && distance > HOLE * widest;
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
