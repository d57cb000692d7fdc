package org.shiftwave.solver.grid;

import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.solver.subject.Subject;

/** The operator along one axis of an element, sampled into the forms that kernels need. */
public final class AxisOperator {
    /** The most entries in D's band, which bounds the time and memory of set-up. */
    private static final long MOST_ENTRIES = 1001 * 1001;
    /** Operators are accurate to rounding, so a larger difference from the mirror image is meant. */
    private static final double SYMMETRY_TOLERANCE = 1e-13;

    private final Operator operator;
    private final double[] nodes;
    private final double[] weights;
    private final double[][] traces;
    private final double[][] lifts;
    private final int bandwidth;
    private final double[][] band;
    private final boolean symmetric;

    /** Samples an operator. */
    public AxisOperator(Operator operator) {
        this.operator = operator;
        nodes = operator.nodes();
        weights = operator.weights();
        int size = nodes.length;
        traces = new double[][] {operator.interpolation(-1), operator.interpolation(1)};
        lifts = new double[2][size];
        int reach = operator.bandwidth();
        for (int i = 0; i < size; i++) {
            lifts[0][i] = -traces[0][i] / weights[i];
            lifts[1][i] = traces[1][i] / weights[i];
            reach = Math.max(reach, Math.max(traces[0][i] == 0 ? 0 : i, traces[1][i] == 0 ? 0 : size - 1 - i));
        }
        bandwidth = Math.min(reach, size - 1);
        if ((long) size * Math.min(size, 2 * bandwidth + 1) > 4 * MOST_ENTRIES
                || (bandwidth == size - 1 && (long) size * size > MOST_ENTRIES)) {
            throw new InputException(
                    Subject.DEGREE.key(),
                    "degree " + (size - 1) + " is too high for this operator",
                    "Use more elements, of degree 1000 or less.");
        }
        band = new double[size][];
        for (int i = 0; i < size; i++) {
            band[i] = new double[end(i) - first(i)];
            for (int j = first(i); j < end(i); j++) {
                double entry = Math.abs(i - j) <= operator.bandwidth() ? operator.derivative(i, j) : 0;
                band[i][j - first(i)] = entry - lifts[0][i] * traces[0][j] - lifts[1][i] * traces[1][j];
            }
        }
        symmetric = isMirrorImage();
    }

    private boolean isMirrorImage() {
        int last = size() - 1;
        double largest = 0;
        double difference = 0;
        for (int i = 0; i <= last; i++) {
            for (int j = first(i); j < end(i); j++) {
                largest = Math.max(largest, Math.abs(weak(i, j)));
                difference = Math.max(difference, Math.abs(weak(i, j) + weak(last - i, last - j)));
            }
        }
        return difference <= SYMMETRY_TOLERANCE * largest * size();
    }

    /** Returns the number of nodes. */
    public int size() {
        return nodes.length;
    }

    /** Returns a node of [-1, 1]. */
    public double node(int index) {
        return nodes[index];
    }

    /** Returns the highest degree of polynomial that D differentiates exactly. */
    public int exactness() {
        return operator.exactness();
    }

    /** Returns all the nodes. */
    public double[] nodes() {
        return nodes.clone();
    }

    /** Returns whether reversing the axis lays the nodes on each other. */
    boolean hasMirroredNodes() {
        return IntStream.range(0, size()).allMatch(node -> Math.abs(nodes[node] + nodes[size() - 1 - node]) < 1e-12);
    }

    /** Returns an entry of D itself. */
    public double derivative(int row, int column) {
        return weak(row, column) + lifts[0][row] * traces[0][column] + lifts[1][row] * traces[1][column];
    }

    /** Returns a node's quadrature weight. */
    public double weight(int index) {
        return weights[index];
    }

    /** Returns the weights that give the value on the lower (0) or upper (1) face. Only read them. */
    public double[] trace(int side) {
        return traces[side];
    }

    /** Returns what a unit value on a face adds to the derivative at each node, ±H⁻¹e. Only read it. */
    public double[] lift(int side) {
        return lifts[side];
    }

    /** Returns the nodes that a face's trace reads. */
    public int[] support(int side) {
        return IntStream.range(0, size())
                .filter(node -> traces[side][node] != 0)
                .toArray();
    }

    /** Returns whether each trace is just one node's value. */
    public boolean hasNodesOnFaces() {
        return support(0).length == 1 && support(1).length == 1;
    }

    /** Returns the weights that interpolate to a point of [-1, 1]. */
    public double[] interpolation(double point) {
        return operator.interpolation(point);
    }

    /** Returns the weights that extrapolate to the node at the lower (0) or upper (1) end from the next ones, nearest first. */
    public double[] extrapolation(int end) {
        int last = size() - 1;
        double[] xi = IntStream.rangeClosed(1, Math.min(last, exactness() + 1))
                .mapToDouble(j -> nodes[end == 0 ? j : last - j] - nodes[end * last])
                .toArray();
        double[] factors = new double[xi.length];
        for (int j = 0; j < xi.length; j++) {
            factors[j] = 1;
            for (int k = 0; k < xi.length; k++) {
                factors[j] *= k == j ? 1 : xi[k] / (xi[k] - xi[j]);
            }
        }
        return factors;
    }

    /** Returns an entry of D less the lifts of the own traces, so that {@code derive(v, v*) = weak·v + lift·v*}. */
    public double weak(int row, int column) {
        return column >= first(row) && column < end(row) ? band[row][column - first(row)] : 0;
    }

    /** Returns the first column of a row's band. */
    public int first(int row) {
        return Math.max(0, row - bandwidth);
    }

    /** Returns the column after a row's band. */
    public int end(int row) {
        return Math.min(size(), row + bandwidth + 1);
    }

    /** Returns whether mirroring the element only changes the derivative's sign, which halves the arithmetic. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /** Returns the weight in a row of {@code v[column] + v[mirror of column]}, for a symmetric element. */
    public double even(int row, int column) {
        int mirror = size() - 1 - column;
        return (mirrored(row, column) + mirrored(row, mirror)) / (mirror == column ? 4 : 2);
    }

    /** Returns the weight in a row of {@code v[column] - v[mirror of column]}, for a symmetric element. */
    public double odd(int row, int column) {
        return (mirrored(row, column) - mirrored(row, size() - 1 - column)) / 2;
    }

    /** An entry made exactly antisymmetric with its mirror image. */
    private double mirrored(int row, int column) {
        return (weak(row, column) - weak(size() - 1 - row, size() - 1 - column)) / 2;
    }
}
