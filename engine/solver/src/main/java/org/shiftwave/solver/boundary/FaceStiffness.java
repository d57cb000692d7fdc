package org.shiftwave.solver.boundary;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.mesh.BoundaryFace;

/**
 * The stiffness matrix of a whole face, from the scheme's own operator with the central flux and a penalty. Its energy is
 * a weighted sum of squares, of derivatives along the face, jumps between sides and values, so it is symmetric by its form.
 */
final class FaceStiffness {
    /** In the units of the penalty flux. It lifts the central flux's spurious modes above those that the mesh resolves. */
    private static final double PENALTY = 0.5;

    /** A combination of nodal values. */
    private static final class Sum {
        final Map<Integer, Double> factors = new TreeMap<>();

        Sum add(int node, double factor) {
            if (factor != 0) {
                factors.merge(node, factor, Double::sum);
            }
            return this;
        }

        Sum add(Sum other, double factor) {
            other.factors.forEach((node, own) -> add(node, factor * own));
            return this;
        }
    }

    /** A row of the matrix, padded with zeros to a multiple of four entries. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are only read, and never compared.
    private record Row(int[] columns, double[] entries) {
        static Row of(Sum sum) {
            int length = (sum.factors.size() + 3) / 4 * 4;
            return new Row(
                    Arrays.copyOf(Ints.toArray(sum.factors.keySet()), length),
                    Arrays.copyOf(Doubles.toArray(sum.factors.values()), length));
        }

        /** The loop over the vectors is short, so each pass through it takes four entries. */
        void multiply(double[][] vectors, double[] product) {
            Arrays.fill(product, 0);
            for (int at = 0; at < columns.length; at += 4) {
                double[] first = vectors[columns[at]];
                double[] second = vectors[columns[at + 1]];
                double[] third = vectors[columns[at + 2]];
                double[] fourth = vectors[columns[at + 3]];
                double a = entries[at];
                double b = entries[at + 1];
                double c = entries[at + 2];
                double d = entries[at + 3];
                for (int i = 0; i < product.length; i++) {
                    product[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
                }
            }
        }
    }

    private final Grid grid;
    private final AxisOperator operator;
    private final FaceLines lines;
    private final int directions;
    private final int faceNodes;
    /** The nodes on the axis of a body of revolution, as combinations of the others. */
    private final Map<Integer, Sum> ties = new TreeMap<>();

    /** The rows, while they are summed and once they are complete. */
    private final List<Sum> sums = new ArrayList<>();

    private final List<Row> rows;

    FaceStiffness(Grid grid, SampledFace face) {
        this.grid = grid;
        operator = grid.operator();
        lines = new FaceLines(grid, face.mesh);
        directions = grid.dimension() - 1;
        faceNodes = grid.layout().faceNodes();
        double[][][] form = form(face);
        double[] weights = face.weights();
        double[] potential = face.potential();
        Stream.generate(Sum::new).limit(face.size()).forEach(sums::add);
        IntStream.range(0, weights.length)
                .filter(node -> weights[node] == 0)
                .forEach(node -> ties.put(node, tie(node)));
        for (int side = 0; side < face.mesh.sides().size(); side++) {
            Sum[][] derivatives = new Sum[directions][faceNodes];
            for (int direction = 0; direction < directions; direction++) {
                for (int line = 0; line < faceNodes / operator.size(); line++) {
                    addLine(side, direction, line, form[direction][direction], derivatives[direction]);
                }
            }
            for (int local = 0; local < faceNodes; local++) {
                int node = side * faceNodes + local;
                add(weights[node] * potential[node], new Sum().add(node, 1));
                if (directions == 2) {
                    double shear = form[0][1][node] / form[0][0][node];
                    derivatives[0][local].add(derivatives[1][local], shear);
                    add(form[1][1][node] - shear * form[0][1][node], derivatives[1][local]);
                }
                if (directions > 0) {
                    add(form[0][0][node], derivatives[0][local]);
                }
            }
        }
        rows = sums.stream().map(Row::of).toList();
        sums.clear();
    }

    /** Extrapolates along the node's side, unless the field turns around the axis and so is 0 there. */
    private Sum tie(int node) {
        Sum tie = new Sum();
        int end = node % faceNodes == 0 ? 0 : 1;
        double[] factors = operator.extrapolation(end);
        if (grid.domain().revolution().orElseThrow().symmetry().azimuthal() == 0) {
            for (int j = 0; j < factors.length; j++) {
                tie.add(node + (j + 1) * (1 - 2 * end), factors[j]);
            }
        }
        return tie;
    }

    /** Returns nodal values with those on the axis set from the others. */
    double[] withTies(double[] values) {
        double[] all = values.clone();
        ties.forEach((node, tie) -> all[node] = tie.factors.entrySet().stream()
                .mapToDouble(term -> term.getValue() * values[term.getKey()])
                .sum());
        return all;
    }

    /** Returns, by two directions and node, the weight times the part of b that lies in the face, in reference coordinates. */
    private double[][][] form(SampledFace face) {
        double[][][] vectors = new double[directions + 1][grid.dimension()][];
        for (int direction = 0; direction < directions; direction++) {
            int along = direction;
            Arrays.setAll(vectors[direction], axis -> face.metric(along, axis));
        }
        Arrays.setAll(vectors[directions], face::normal);
        double[][][] form = new double[directions + 1][directions + 1][face.size()];
        for (int row = 0; row < grid.dimension(); row++) {
            for (int column = 0; column < grid.dimension(); column++) {
                double[] b = face.b(row, column);
                for (int entry = 0; entry < form.length * form.length; entry++) {
                    double[] left = vectors[entry / form.length][row];
                    double[] right = vectors[entry % form.length][column];
                    double[] sum = form[entry / form.length][entry % form.length];
                    Arrays.setAll(sum, node -> sum[node] + left[node] * b[node] * right[node]);
                }
            }
        }
        double[] weights = face.weights();
        double[][] across = form[directions];
        for (int entry = 0; entry < directions * directions; entry++) {
            double[] left = across[entry / directions];
            double[] right = across[entry % directions];
            double[] sum = form[entry / directions][entry % directions];
            Arrays.setAll(
                    sum, node -> weights[node] * (sum[node] - left[node] * right[node] / across[directions][node]));
        }
        return form;
    }

    /** Finds the derivatives on one line of a side's nodes, and adds the penalties that belong to that line. */
    private void addLine(int side, int direction, int line, double[] form, Sum[] derivatives) {
        int[] nodes = lines.line(side, direction, line);
        for (int row = 0; row < nodes.length; row++) {
            Sum derivative = new Sum();
            for (int column = operator.first(row); column < operator.end(row); column++) {
                derivative.add(nodes[column], operator.derivative(row, column));
            }
            derivatives[nodes[row] % faceNodes] = derivative;
        }
        for (int end = 0; end < 2; end++) {
            Sum correction = correction(side, direction, line, end);
            double inverseWeight = 0;
            for (int row = 0; row < nodes.length; row++) {
                derivatives[nodes[row] % faceNodes].add(correction, operator.lift(end)[row]);
                inverseWeight += Math.abs(operator.lift(end)[row] * operator.trace(end)[row]);
            }
            int nearest = end * (nodes.length - 1);
            // The correction is half of the jump, and each of the two sides adds half of its square.
            add(2 * PENALTY * inverseWeight * form[nodes[nearest]] / operator.weight(nearest), correction);
        }
        addRoughness(nodes, form);
    }

    /** Returns the value that both sides use at one end of a line, less the line's own trace. */
    private Sum correction(int side, int direction, int line, int end) {
        Sum trace = trace(lines.line(side, direction, line), end);
        BoundaryFace.Adjoining next = lines.adjoining(side, direction, end);
        Optional<FaceLines.End> beyond = lines.continuation(next, line);
        if (beyond.isEmpty()) {
            int boundary = grid.domain().topology().boundary(next.element(), next.side());
            return new Sum()
                    .add(
                            trace,
                            grid.domain().boundaries().get(boundary).boundary().holdsValue() ? -1 : 0);
        }
        return new Sum()
                .add(trace(beyond.get().nodes(), beyond.get().end()), 0.5)
                .add(trace, -0.5);
    }

    /** Finite differences do not see a sawtooth. A difference of high order does, and hardly changes smooth modes. */
    private void addRoughness(int[] nodes, double[] form) {
        int order = operator.end(0);
        for (int first = 0; first + order < nodes.length; first++) {
            Sum difference = new Sum();
            double factor = Math.scalb(1 / (operator.node(first + 1) - operator.node(first)), -order);
            for (int i = 0; i <= order; i++) {
                difference.add(nodes[first + i], factor);
                factor *= (i - order) / (i + 1.0);
            }
            add(4 * form[nodes[first + order / 2]], difference);
        }
    }

    private Sum trace(int[] line, int end) {
        Sum trace = new Sum();
        for (int i = 0; i < line.length; i++) {
            trace.add(line[i], operator.trace(end)[i]);
        }
        return trace;
    }

    /** Adds a square to the energy. */
    private void add(double weight, Sum given) {
        Sum sum = new Sum();
        given.factors.forEach((node, factor) -> {
            if (ties.containsKey(node)) {
                sum.add(ties.get(node), factor);
            } else {
                sum.add(node, factor);
            }
        });
        sum.factors.forEach((node, factor) -> sums.get(node).add(sum, weight * factor));
    }

    void multiply(double[][] vectors, double[][] products) {
        for (int node = 0; node < products.length; node++) {
            rows.get(node).multiply(vectors, products[node]);
        }
    }
}
