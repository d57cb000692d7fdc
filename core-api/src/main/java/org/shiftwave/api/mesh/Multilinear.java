package org.shiftwave.api.mesh;

/**
 * One coordinate of a cell with straight edges, as a polynomial that is linear in each of r, s and t, which run from 0 to
 * 1 along the cell's axes. Its coefficients are differences of corners, so an edge along an axis gives exact zeros.
 */
record Multilinear(
        double origin, double byR, double byS, double byT, double byRs, double byRt, double bySt, double byRst) {
    /** The vertices of a cell whose corners are listed one after another. */
    static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6, 7};

    /**
     * Returns one coordinate of a cell.
     *
     * @param points the coordinates of all vertices, one vertex after another
     * @param vertices holds the cell's vertices from {@code first} on
     */
    static Multilinear of(int dimension, double[] points, int[] vertices, int first, int axis) {
        // An axis that the cell lacks has both its ends at the same vertices.
        int back = dimension > 1 ? 2 : 0;
        int top = dimension > 2 ? 4 : 0;
        double x00 = points[dimension * vertices[first] + axis];
        double x10 = points[dimension * vertices[first + back] + axis];
        double x01 = points[dimension * vertices[first + top] + axis];
        double x11 = points[dimension * vertices[first + top + back] + axis];
        double edge00 = points[dimension * vertices[first + 1] + axis] - x00;
        double edge10 = points[dimension * vertices[first + back + 1] + axis] - x10;
        double edge01 = points[dimension * vertices[first + top + 1] + axis] - x01;
        double edge11 = points[dimension * vertices[first + top + back + 1] + axis] - x11;
        return new Multilinear(
                x00,
                edge00,
                x10 - x00,
                x01 - x00,
                edge10 - edge00,
                edge01 - edge00,
                (x11 - x01) - (x10 - x00),
                (edge11 - edge01) - (edge10 - edge00));
    }

    /** Computes x(ξ) and its derivatives at one point of a cell that is given as to {@link #of}. */
    static void place(
            int dimension,
            double[] points,
            int[] vertices,
            int first,
            double[] xi,
            double[] position,
            double[][] jacobian) {
        double r = (1 + xi[0]) / 2;
        double s = dimension > 1 ? (1 + xi[1]) / 2 : 0;
        double t = dimension > 2 ? (1 + xi[2]) / 2 : 0;
        for (int axis = 0; axis < dimension; axis++) {
            Multilinear x = of(dimension, points, vertices, first, axis);
            position[axis] = x.at(r, s, t);
            jacobian[axis][0] = x.alongR(s, t) / 2;
            if (dimension > 1) {
                jacobian[axis][1] = x.alongS(r, t) / 2;
            }
            if (dimension > 2) {
                jacobian[axis][2] = x.alongT(r, s) / 2;
            }
        }
    }

    /** Computes this coordinate, and its derivative by each ξ, at a range of points. The point is the last index. */
    void placeAll(double[][] xi, int first, int end, double[] position, double[][] derivatives) {
        int dimension = derivatives.length;
        // An axis that the cell lacks borrows the first one's arrays: its coefficients are 0, and it is written first.
        double[] second = xi[1 % dimension];
        double[] third = xi[dimension > 2 ? 2 : 0];
        double[] bySecond = derivatives[1 % dimension];
        double[] byThird = derivatives[dimension > 2 ? 2 : 0];
        for (int point = first; point < end; point++) {
            double r = (1 + xi[0][point]) / 2;
            double s = (1 + second[point]) / 2;
            double t = (1 + third[point]) / 2;
            position[point] = at(r, s, t);
            byThird[point] = alongT(r, s) / 2;
            bySecond[point] = alongS(r, t) / 2;
            derivatives[0][point] = alongR(s, t) / 2;
        }
    }

    private double at(double r, double s, double t) {
        return origin + (r * byR + s * (byS + r * byRs) + t * alongT(r, s));
    }

    private double alongR(double s, double t) {
        return byR + s * byRs + t * (byRt + s * byRst);
    }

    private double alongS(double r, double t) {
        return byS + r * byRs + t * (bySt + r * byRst);
    }

    private double alongT(double r, double s) {
        return byT + r * byRt + s * (bySt + r * byRst);
    }
}
