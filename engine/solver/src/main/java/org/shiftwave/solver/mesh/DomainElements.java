package org.shiftwave.solver.mesh;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Elements;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.subject.Subject;

/** A domain as an equation sees it. */
public final class DomainElements implements Elements {
    private final Domain domain;
    private final int degree;
    private Points points;

    /** Shows a domain, on which the scheme has some degree. */
    public DomainElements(Domain domain, int degree) {
        this.domain = domain;
        this.degree = degree;
        points = domain.geometry().points(1);
    }

    /** Lets an equation compute its medium, and returns whether it did. */
    public boolean prepare(Equation equation) {
        try {
            return equation.prepare(this);
        } catch (InputException refusal) {
            // What the mesh itself refuses has its full key already.
            throw Arrays.stream(Subject.values())
                            .anyMatch(subject -> refusal.key().startsWith(subject.key()))
                    ? refusal
                    : refusal.under(Subject.EQUATION.key());
        }
    }

    @Override
    public int dimension() {
        return domain.dimension();
    }

    @Override
    public int count() {
        return total(1);
    }

    /** Returns the nodes of all elements, with that many along an axis. */
    private int total(int size) {
        double total = domain.topology().elements() * Math.pow(size, dimension());
        if (total > Integer.MAX_VALUE / 8.0) {
            throw new InputException(
                    Subject.MESH.key(),
                    "the equation computes its coefficients on the whole mesh in each process, and this one is too large for that",
                    "Use fewer elements or a lower degree.");
        }
        return (int) total;
    }

    @Override
    public int degree() {
        return degree;
    }

    @Override
    public Optional<Side> boundary(int element, Face side) {
        int boundary = domain.topology().boundary(element, side);
        return boundary == Topology.INTERIOR
                ? Optional.empty()
                : Optional.of(domain.boundaries().get(boundary))
                        .map(condition -> new Side(condition.name(), condition.boundary()));
    }

    @Override
    public void place(int element, double[] nodes, double[][] positions, double[][][] gradients, double[] volumes) {
        int count = IntMath.pow(nodes.length, dimension());
        if (points.count() != count) {
            points = domain.geometry().points(count);
        }
        points.placeGrid(element, nodes);
        points.check();
        for (int node = 0; node < count; node++) {
            volumes[node] = Math.abs(points.determinant(node));
        }
        for (int axis = 0; axis < dimension(); axis++) {
            System.arraycopy(points.position(axis), 0, positions[axis], 0, count);
            double scale = 2 / domain.geometry().width(element, axis);
            for (int node = 0; node < count; node++) {
                volumes[node] /= scale;
                for (int column = 0; column < dimension(); column++) {
                    gradients[axis][column][node] = scale * points.inverse(axis, column, node);
                }
            }
        }
    }

    @Override
    public double[] values(Field field, double[] nodes) {
        Fields.allow(Subject.EQUATION_PLUGIN.key(), "a field that the model samples", field);
        double[] values = new double[total(nodes.length)];
        Points grid = domain.geometry().points(IntMath.pow(nodes.length, dimension()));
        PointSampler sampler = PointSampler.careful(List.of(field), grid);
        for (int element = 0; element * grid.count() < values.length; element++) {
            if (sampler.dependsOnPlace()) {
                grid.placeGrid(element, nodes);
                sampler.follow();
            }
            System.arraycopy(sampler.values(0), 0, values, element * grid.count(), grid.count());
        }
        return values;
    }

    @Override
    public int[] numbering(int size, boolean periodic) {
        // Each node leads to an earlier one that it meets, or to itself.
        int[] earlier = IntStream.range(0, total(size)).toArray();
        for (int element = 0; element < count(); element++) {
            for (int axis = 0; axis < dimension(); axis++) {
                Face side = Face.of(axis, true);
                NeighbourSide across = domain.topology().across(element, side);
                if (across == null || (!periodic && boundary(element, side).isPresent())) {
                    continue;
                }
                for (int node = 0; node < IntMath.pow(size, dimension() - 1); node++) {
                    int one = first(earlier, onSide(element, side, node, size));
                    int other = first(
                            earlier,
                            onSide(
                                    (int) across.element(),
                                    across.side(),
                                    across.orientation().node(node, size),
                                    size));
                    earlier[Math.max(one, other)] = Math.min(one, other);
                }
            }
        }
        int[] numbers = new int[earlier.length];
        for (int node = 0, next = 0; node < numbers.length; node++) {
            numbers[node] = earlier[node] == node ? next++ : numbers[earlier[node]];
        }
        return numbers;
    }

    private static int first(int[] earlier, int node) {
        return earlier[node] == node ? node : first(earlier, earlier[node]);
    }

    private int onSide(int element, Face side, int node, int size) {
        int stride = IntMath.pow(size, side.axis());
        return element * IntMath.pow(size, dimension())
                + (node / stride * size + Sides.end(side) * (size - 1)) * stride
                + node % stride;
    }

    @Override
    public Field field(double[] nodes, double[] values) {
        if (values.length != total(nodes.length)) {
            throw new IllegalArgumentException(
                    "there are " + values.length + " values for " + total(nodes.length) + " nodes");
        }
        return PiecewisePolynomial.of(domain.geometry(), nodes, values);
    }
}
