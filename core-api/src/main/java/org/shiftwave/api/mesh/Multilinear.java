package org.shiftwave.api.mesh;

/** The shape of a cell with straight edges, which is linear along each axis. */
final class Multilinear {
    /** The vertices of a cell whose corners are listed one after another. */
    static final int[] IN_ORDER = {0, 1, 2, 3, 4, 5, 6, 7};

    private Multilinear() {}

    /**
     * Computes x(ξ) and its derivatives. It works on differences, so an edge along an axis gives exact zeros.
     *
     * @param points the coordinates of all vertices, one vertex after another
     * @param vertices holds the cell's vertices from {@code first} on
     */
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
        // An axis that the cell lacks has both its ends at the same vertices.
        int back = dimension > 1 ? 2 : 0;
        int top = dimension > 2 ? 4 : 0;
        int from00 = dimension * vertices[first];
        int from10 = dimension * vertices[first + back];
        int from01 = dimension * vertices[first + top];
        int from11 = dimension * vertices[first + top + back];
        int to00 = dimension * vertices[first + 1];
        int to10 = dimension * vertices[first + back + 1];
        int to01 = dimension * vertices[first + top + 1];
        int to11 = dimension * vertices[first + top + back + 1];
        // A constant bound lets the JIT unroll the loop whole.
        for (int axis = 0; axis < 3; axis++) {
            if (axis == dimension) {
                return;
            }
            double x00 = points[from00 + axis];
            double x10 = points[from10 + axis];
            double x01 = points[from01 + axis];
            double x11 = points[from11 + axis];
            double edge00 = points[to00 + axis] - x00;
            double edge10 = points[to10 + axis] - x10;
            double edge01 = points[to01 + axis] - x01;
            double edge11 = points[to11 + axis] - x11;
            double alongBottom = edge00 + s * (edge10 - edge00);
            double alongTop = edge01 + s * (edge11 - edge01);
            double acrossBottom = (x10 - x00) + r * (edge10 - edge00);
            double acrossTop = (x11 - x01) + r * (edge11 - edge01);
            double up = (x01 - x00) + r * (edge01 - edge00) + s * (acrossTop - acrossBottom);
            position[axis] = x00 + (r * edge00 + s * acrossBottom + t * up);
            jacobian[axis][0] = (alongBottom + t * (alongTop - alongBottom)) / 2;
            if (dimension > 1) {
                jacobian[axis][1] = (acrossBottom + t * (acrossTop - acrossBottom)) / 2;
            }
            if (dimension > 2) {
                jacobian[axis][2] = up / 2;
            }
        }
    }
}
