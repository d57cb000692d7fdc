package org.shiftwave.solver.mesh;

import java.util.Arrays;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.MeshFunction;

/** A field that interpolates its values on a tensor grid in each element. Any thread may evaluate it. */
final class PiecewisePolynomial implements Field.OfSolution, MeshFunction {
    /** A point this near a node, in reference coordinates, takes the node's value. */
    private static final double ON_NODE = 1e-11;

    private final Geometry geometry;
    private final double[] nodes;
    private final double[] barycentric;
    private final double[] values;

    private PiecewisePolynomial(Geometry geometry, double[] nodes, double[] values) {
        this.geometry = geometry;
        this.nodes = nodes.clone();
        this.values = values;
        barycentric = new double[nodes.length];
        Arrays.setAll(
                barycentric,
                node -> Arrays.stream(nodes)
                        .filter(other -> other != nodes[node])
                        .reduce(1, (product, other) -> product / (nodes[node] - other)));
    }

    static Field of(Geometry geometry, double[] nodes, double[] values) {
        return Field.of(new PiecewisePolynomial(geometry, nodes, values))
                .substitute(Variable.T, Field.ZERO)
                .substitute(Variable.U, Field.ZERO);
    }

    @Override
    public double at(double x, double y, double z, double t, double u) {
        return geometry.find(Arrays.copyOf(new double[] {x, y, z}, geometry.dimension()))
                .map(spot -> at(spot.element(), spot.xi(), new double[geometry.dimension()][nodes.length]))
                .orElse(Double.NaN);
    }

    @Override
    public boolean evaluate(Object batch, double[] results) {
        if (!(batch instanceof Points points) || !points.geometry().equals(geometry)) {
            return false;
        }
        double[] xi = new double[geometry.dimension()];
        double[][] weights = new double[xi.length][nodes.length];
        for (int point = 0; point < results.length; point++) {
            results[point] = at(points.element(point, xi), xi, weights);
        }
        return true;
    }

    private double at(long element, double[] xi, double[][] weights) {
        for (int axis = 0; axis < weights.length; axis++) {
            weigh(xi[axis], weights[axis]);
        }
        return sum(weights, weights.length - 1, (int) element);
    }

    private void weigh(double xi, double[] weights) {
        for (int node = 0; node < nodes.length; node++) {
            if (Math.abs(xi - nodes[node]) <= ON_NODE) {
                Arrays.fill(weights, 0);
                weights[node] = 1;
                return;
            }
        }
        double total = 0;
        for (int node = 0; node < nodes.length; node++) {
            weights[node] = barycentric[node] / (xi - nodes[node]);
            total += weights[node];
        }
        for (int node = 0; node < nodes.length; node++) {
            weights[node] /= total;
        }
    }

    private double sum(double[][] weights, int axis, int outer) {
        double sum = 0;
        for (int node = 0, at = outer * nodes.length; node < nodes.length; node++, at++) {
            if (weights[axis][node] != 0) {
                sum += weights[axis][node] * (axis == 0 ? values[at] : sum(weights, axis - 1, at));
            }
        }
        return sum;
    }
}
