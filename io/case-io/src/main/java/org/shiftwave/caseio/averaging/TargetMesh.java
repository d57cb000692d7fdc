package org.shiftwave.caseio.averaging;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.assembly.Assembly;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.ElementSearch;
import org.shiftwave.solver.mesh.Geometry;
import org.shiftwave.solver.mesh.Locator;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * The elements that data are averaged onto, each with a grid of Gauss-Lobatto nodes. They are the problem's own, or
 * equal parts of them where one polynomial would not suit. Any number of threads may use it at once.
 */
@SuppressWarnings("ThreadLocalUsage") // Each thread needs scratch for this very mesh.
public final class TargetMesh {
    private static final int HIGHEST_DEGREE = 16;

    /** Equally spaced nodes weigh the ends far more than Gauss-Lobatto nodes of a high degree do. */
    private static final int HIGHEST_DEGREE_OF_OTHER_NODES = 4;

    /** Sides whose normals make a smaller angle than 45° are facets of one wall. */
    private static final double SAME_WALL = Math.sqrt(0.5);

    final int dimension;
    final Operator basis;
    final double[] nodes;

    private final Supplier<Domain> domain;
    private final ThreadLocal<Points> scratch;
    private final ThreadLocal<ElementSearch> search;

    private TargetMesh(Mesh mesh, Operator basis, Candidates parts) {
        dimension = mesh.dimension();
        this.basis = basis;
        nodes = basis.nodes();
        // The solver refuses a mesh that is too large before it asks for a value.
        domain = Suppliers.memoize(
                () -> Domain.of(mesh, parts.boundaries(), parts.equation().axisymmetry()));
        scratch = ThreadLocal.withInitial(() -> geometry().points(1));
        Supplier<ElementSearch> shared = Suppliers.memoize(() -> new ElementSearch(
                geometry(), Math.toIntExact(domain.get().topology().elements())));
        search = ThreadLocal.withInitial(() -> shared.get().in(geometry()));
    }

    /**
     * Returns the elements of a problem.
     *
     * @throws InputException if one of its plugins refuses it
     */
    public static TargetMesh of(Problem problem, Assembly assembly) {
        Candidates own = assembly.parts(problem);
        int highest = own.operator().exactness() == problem.degree() ? HIGHEST_DEGREE : HIGHEST_DEGREE_OF_OTHER_NODES;
        int parts = (problem.degree() + highest - 1) / highest;
        Problem spectral = problem.degree((problem.degree() + parts - 1) / parts)
                .operator("spectral")
                .quadrature("gll");
        // The basis is no part of the run, so the application's bindings do not apply to it.
        Operator basis = new Assembler(assembly.catalog()).newRun().operator(spectral);
        return new TargetMesh(problem.mesh().split(parts), basis, own);
    }

    private Geometry geometry() {
        return domain.get().geometry();
    }

    /** Returns the elements that may hold a point, far more cheaply than {@link #find}. */
    int[] candidates(double[] point) {
        return search.get().candidates(Arrays.copyOf(point, dimension));
    }

    Optional<ElementPoint> find(double[] point) {
        return search.get().find(Arrays.copyOf(point, dimension));
    }

    private Points placed(long element, double[] xi) {
        Points point = scratch.get();
        point.place(0, element, xi);
        return point;
    }

    /** Returns three coordinates. */
    double[] position(long element, double[] xi) {
        return Arrays.copyOf(placed(element, xi).physicalPoint(0), 3);
    }

    /** Returns |det ∂x/∂ξ|, but for a factor that is the same everywhere. */
    double volume(ElementPoint location) {
        double volume = Math.abs(placed(location.element(), location.xi()).determinant(0));
        for (int axis = 0; axis < dimension; axis++) {
            volume *= geometry().width(location.element(), axis);
        }
        return volume;
    }

    /** Returns the three derivatives and the value of the polynomial that has some values on a grid. */
    double[] evaluate(ElementPoint location, double[] values, IntFunction<double[][]> weightsAndSlopes) {
        double[][][] rows = new double[dimension][][];
        Arrays.setAll(rows, weightsAndSlopes);
        double[] derivatives = TensorGrids.apply(rows, values);
        Points point = placed(location.element(), location.xi());
        double[] result = {0, 0, 0, derivatives[0]};
        for (int k = 0; k < dimension; k++) {
            double slope = derivatives[1 << k] * 2 / geometry().width(location.element(), k);
            for (int axis = 0; axis < dimension; axis++) {
                result[axis] += slope * point.inverse(k, axis, 0);
            }
        }
        return result;
    }

    /** Returns the weights of the nodes in a polynomial's value at a point of an axis, and in its derivative. */
    double[][] weightsAndSlopes(double xi) {
        double[] weights = basis.interpolation(xi);
        double[] slopes = new double[weights.length];
        for (int row = 0; row < weights.length; row++) {
            for (int column = 0; column < weights.length; column++) {
                slopes[column] += weights[row] * basis.derivative(row, column);
            }
        }
        return new double[][] {weights, slopes};
    }

    /** Returns the number of the node at a location, within its element. */
    int nodeAt(ElementPoint location) {
        double[] xi = location.xi();
        int node = 0;
        for (int axis = dimension - 1; axis >= 0; axis--) {
            int nearest = 0;
            for (int i = 1; i < nodes.length; i++) {
                nearest = Math.abs(nodes[i] - xi[axis]) < Math.abs(nodes[nearest] - xi[axis]) ? i : nearest;
            }
            node = node * nodes.length + nearest;
        }
        return node;
    }

    @Nullable
    NeighbourSide across(long element, Face side) {
        return domain.get().topology().across(element, side);
    }

    /** Returns an orthonormal basis of the normals of the solid walls that a point lies on. */
    List<Vector> wallNormals(ElementPoint location) {
        List<Vector> walls = new ArrayList<>();
        Domain whole = domain.get();
        List<ElementPoint> locations =
                sharing(location, (element, side) -> whole.topology().boundary(element, side) == Topology.INTERIOR);
        // All elements must add the same normals in the same order.
        for (ElementPoint own : locations.stream()
                .sorted(Comparator.comparingLong(ElementPoint::element))
                .toList()) {
            for (Face side : Face.all(dimension)) {
                int boundary = whole.topology().boundary(own.element(), side);
                if (own.xi()[side.axis()] == Sides.sign(side)
                        && boundary != Topology.INTERIOR
                        && whole.boundaries().get(boundary).boundary().isSolid()) {
                    Points point = placed(own.element(), own.xi());
                    double[] normal = new double[3];
                    Arrays.setAll(normal, k -> k < dimension ? point.inverse(side.axis(), k, 0) : 0);
                    addTo(walls, Vector.of(normal, 0, 3).dividedBy(point.steepness(side.axis(), 0)));
                }
            }
        }
        List<Vector> normals = new ArrayList<>();
        for (Vector normal : walls) {
            for (Vector earlier : normals) {
                normal = normal.perpendicularTo(earlier);
            }
            if (normal.length() > SAME_WALL / 2) {
                normals.add(normal.dividedBy(normal.length()));
            }
        }
        return normals;
    }

    /** Adds a unit normal to the sum of those of its wall, or begins another wall. */
    private static void addTo(List<Vector> walls, Vector normal) {
        for (int wall = 0; wall < walls.size(); wall++) {
            Vector sum = walls.get(wall);
            if (Math.abs(sum.dot(normal)) / sum.length() > SAME_WALL) {
                walls.set(wall, sum.plus(normal.alignedWith(sum)));
                return;
            }
        }
        walls.add(normal);
    }

    /** Returns a point as each element sees it that can be reached across open sides. Walls are never crossed. */
    List<ElementPoint> sharing(ElementPoint location, BiPredicate<Long, Face> isOpen) {
        return Locator.sharing(domain.get().topology(), location, isOpen);
    }
}
