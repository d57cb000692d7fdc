package org.shiftwave.equations.potential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Elements;
import org.shiftwave.api.spi.Face;

/**
 * The continuous functions that are polynomials in each element. A <em>point</em> is a node of one element, and those that
 * meet share one <em>unknown</em>. Integrals are sums over the points.
 */
final class ElementSpace {
    /** Finite differences may have hundreds of nodes along an element, where one polynomial would cost too much. */
    private static final int HIGHEST_DEGREE = 24;

    /**
     * A point on the boundary.
     *
     * @param normal the outward unit normal
     * @param extent its share of the boundary in the mesh
     * @param area that times the cross-section
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are only read, and points are never compared.
    record BoundaryPoint(int point, int unknown, double[] position, double[] normal, double extent, double area) {}

    /** The side of one element on the boundary. */
    record Facet(Elements.Side side, List<BoundaryPoint> points) {}

    /** Turns the gradient at an element's points into a flux, in place. Both are by axis and point. */
    interface FluxLaw {
        void apply(int firstPoint, double[][] vectors);
    }

    final Elements mesh;
    final Lobatto basis;
    final int dimension;

    /** The points in an element, and the unknowns in all. */
    final int perElement;

    final int unknowns;

    /** By point: its unknown, and the volume that it stands for. */
    final int[] numbers;

    final double[] volumes;
    final List<Facet> facets = new ArrayList<>();

    private final int size;

    /** ∂ξ_k/∂x_i, by k, i and point. */
    private final double[][][] metric;

    private final double[] local;
    private final double[][] alongAxes;

    /** Lays the points on a mesh, across which the fluid has some cross-section. */
    ElementSpace(Elements mesh, Field section) {
        this.mesh = mesh;
        dimension = mesh.dimension();
        basis = new Lobatto(Math.min(HIGHEST_DEGREE, mesh.degree()));
        size = basis.nodes.length;
        perElement = stride(dimension);
        numbers = mesh.numbering(size, true);
        unknowns = Arrays.stream(numbers).max().orElseThrow() + 1;
        volumes = mesh.values(section, basis.nodes);
        metric = new double[dimension][dimension][numbers.length];
        local = new double[perElement];
        alongAxes = new double[dimension][perElement];
        double[][] positions = new double[dimension][perElement];
        double[][][] gradients = new double[dimension][dimension][perElement];
        double[] weights = new double[perElement];
        for (int element = 0, first = 0; element < mesh.count(); element++, first += perElement) {
            mesh.place(element, basis.nodes, positions, gradients, weights);
            for (int axis = 0; axis < dimension; axis++) {
                for (int column = 0; column < dimension; column++) {
                    System.arraycopy(gradients[axis][column], 0, metric[axis][column], first, perElement);
                }
                for (int node = 0; node < perElement; node++) {
                    weights[node] *= basis.weights[along(node, axis)];
                }
            }
            for (int node = 0; node < perElement; node++) {
                volumes[first + node] *= weights[node];
            }
            for (Face face : Face.all(dimension)) {
                int start = first;
                mesh.boundary(element, face)
                        .ifPresent(side -> facets.add(new Facet(side, pointsOn(face, start, positions, weights))));
            }
        }
    }

    private int stride(int axis) {
        return axis == 0 ? 1 : size * stride(axis - 1);
    }

    private int along(int node, int axis) {
        return node / stride(axis) % size;
    }

    private List<BoundaryPoint> pointsOn(Face face, int first, double[][] positions, double[] weights) {
        return IntStream.range(0, perElement)
                .filter(node -> along(node, face.axis()) == (face.isUpper() ? size - 1 : 0))
                .mapToObj(node -> {
                    double[] normal = column(metric[face.axis()], first + node);
                    double steepness = Math.sqrt(Multigrid.dot(normal, normal));
                    Arrays.setAll(normal, axis -> normal[axis] / (face.isUpper() ? steepness : -steepness));
                    double thinness = steepness / basis.weights[0];
                    return new BoundaryPoint(
                            first + node,
                            numbers[first + node],
                            column(positions, node),
                            normal,
                            weights[node] * thinness,
                            volumes[first + node] * thinness);
                })
                .toList();
    }

    /** Returns the vector at one place of an array by axis and place. */
    static double[] column(double[][] byAxis, int place) {
        return Arrays.stream(byAxis).mapToDouble(row -> row[place]).toArray();
    }

    /** Returns where a point lies. */
    double[] position(int point) {
        double[][] positions = new double[dimension][perElement];
        mesh.place(
                point / perElement,
                basis.nodes,
                positions,
                new double[dimension][dimension][perElement],
                new double[perElement]);
        return column(positions, point % perElement);
    }

    /** Writes the gradient of a function at the points of the element that begins with some point. */
    void gradient(double[] function, int first, double[][] gradient) {
        for (int node = 0; node < perElement; node++) {
            local[node] = function[numbers[first + node]];
        }
        for (int axis = 0; axis < dimension; axis++) {
            Arrays.fill(alongAxes[axis], 0);
            addDerivative(axis, false, local, alongAxes[axis]);
        }
        transform(first, false, alongAxes, gradient);
    }

    /** Returns the integral of flux(∇function)·∇ψ, for the function ψ of each unknown. */
    double[] weakDivergence(double[] function, FluxLaw law) {
        double[] sums = new double[unknowns];
        double[][] vectors = new double[dimension][perElement];
        for (int first = 0; first < numbers.length; first += perElement) {
            gradient(function, first, vectors);
            law.apply(first, vectors);
            transform(first, true, vectors, alongAxes);
            Arrays.fill(local, 0);
            for (int axis = 0; axis < dimension; axis++) {
                for (int node = 0; node < perElement; node++) {
                    alongAxes[axis][node] *= volumes[first + node];
                }
                addDerivative(axis, true, alongAxes[axis], local);
            }
            for (int node = 0; node < perElement; node++) {
                sums[numbers[first + node]] += local[node];
            }
        }
        return sums;
    }

    /** Takes derivatives by ξ to a gradient, or by the transpose a flux to its components through the planes of ξ. */
    private void transform(int first, boolean transposed, double[][] from, double[][] to) {
        for (int row = 0; row < dimension; row++) {
            double[] target = to[row];
            Arrays.fill(target, 0);
            for (int k = 0; k < dimension; k++) {
                double[] factors = transposed ? metric[row][k] : metric[k][row];
                double[] source = from[k];
                for (int node = 0; node < perElement; node++) {
                    target[node] += factors[first + node] * source[node];
                }
            }
        }
    }

    private void addDerivative(int axis, boolean transposed, double[] values, double[] sums) {
        int stride = stride(axis);
        double[][] matrix = transposed ? basis.transpose : basis.derivative;
        for (int outer = 0; outer < perElement; outer += stride * size) {
            for (int start = outer; start < outer + stride; start++) {
                for (int row = 0; row < size; row++) {
                    double[] entries = matrix[row];
                    double sum = 0;
                    for (int column = 0, at = start; column < entries.length; column++, at += stride) {
                        sum += entries[column] * values[at];
                    }
                    sums[start + row * stride] += sum;
                }
            }
        }
    }

    /**
     * Lists the links between neighbouring points along each axis. They are Laplace's equation in finite differences on the
     * same points, whose matrix is within a fixed factor of the polynomials' at any degree.
     */
    void link(Network.Links links) {
        for (int first = 0; first < numbers.length; first += perElement) {
            for (int axis = 0; axis < dimension; axis++) {
                int stride = stride(axis);
                for (int node = 0; node < perElement; node++) {
                    int along = node / stride % size;
                    if (along + 1 < size) {
                        int point = first + node;
                        double both = conductivity(axis, point) / basis.weights[along]
                                + conductivity(axis, point + stride) / basis.weights[along + 1];
                        links.add(
                                numbers[point],
                                numbers[point + stride],
                                both / (2 * (basis.nodes[along + 1] - basis.nodes[along])));
                    }
                }
            }
        }
    }

    private double conductivity(int axis, int point) {
        double squared = 0;
        for (double[] component : metric[axis]) {
            squared += component[point] * component[point];
        }
        return volumes[point] * squared;
    }
}
