package org.shiftwave.solver.boundary;

import static org.shiftwave.geometry.SmallMatrices.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Locator;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;

/**
 * Finds the boundary nodes that need both conditions of a supersonic inflow.
 *
 * <p>At a convex corner or edge, every direction between the sides' normals points out of the domain. If the flow is
 * supersonic against one of those, no wave from inside reaches the corner, even though it is subsonic across each side.
 * Corners are found in the whole mesh's topology, so groups, tiles and ranks do not matter.
 */
final class SupersonicInflow {
    /** A margin on Mach numbers, so that rounding cannot move a sonic flow, or one along a face, into another regime. */
    private static final double MARGIN = 1e-12;

    /** Normals span nothing new if their Gram determinant is under this share of its diagonal's product. */
    private static final double FLAT = 1e-8;

    /** The boundary may rise by this rate beyond a convex corner, as it does along a faceted edge that is concave. */
    private static final double CONVEX = 0.2;

    /**
     * An element that touches the boundary without a side on it gets no condition. Beyond these Mach numbers, across the
     * face and in all, the waves that reach it are too slow to carry its errors out, and they grow unless u is held there.
     */
    private static final double NEARLY_SONIC_ACROSS = 0.92;

    private static final double NEARLY_SONIC = 0.96;

    private final Grid grid;
    private final FaceMedium medium;
    private final int dimension;
    private final Points point;

    /** The outward normals of the sides at a node, and directions along the sides that lead away from it. */
    private record Corner(List<double[]> normals, List<double[]> edges, boolean touchesInnerElement) {}

    /** A moving medium asks at every stage. */
    private final Map<Integer, Corner> corners = new HashMap<>();

    /** Those of the current node. */
    private List<double[]> edges = List.of();

    /** Prepares for the nodes of some sides on the boundary. */
    SupersonicInflow(Grid grid, FaceMedium medium) {
        this.grid = grid;
        this.medium = medium;
        dimension = grid.dimension();
        point = grid.geometry().points(1);
    }

    /** Returns whether a node, with its outward a_n / s and the square of its whole Mach number, is a supersonic inflow. */
    boolean isAt(int node, double normalMach, double machSquared) {
        if (normalMach > 1 + MARGIN) {
            return true;
        } else if (normalMach < MARGIN || machSquared < NEARLY_SONIC * NEARLY_SONIC) {
            return false;
        }
        Corner corner = corners.computeIfAbsent(node, unused -> gather(spotOf(node)));
        if (corner.touchesInnerElement && normalMach > NEARLY_SONIC_ACROSS) {
            return true;
        } else if (corner.normals.size() < 2) {
            return false;
        }
        edges = corner.edges;
        List<double[]> normals = new ArrayList<>(corner.normals);
        // A side that is a supersonic inflow by itself holds the corner already.
        normals.removeIf(normal -> machBetween(node, normal) > 1 + MARGIN);
        double greatest = 0;
        for (int i = 0; i < normals.size(); i++) {
            for (int j = 0; j < i; j++) {
                greatest = Math.max(greatest, machBetween(node, normals.get(i), normals.get(j)));
                for (int k = 0; dimension == 3 && k < j; k++) {
                    greatest = Math.max(greatest, machBetween(node, normals.get(i), normals.get(j), normals.get(k)));
                }
            }
        }
        return greatest > 1 + MARGIN;
    }

    /** Returns a node's place. Where an operator has no nodes at its ends, the outermost ones stand for the ends. */
    private ElementPoint spotOf(int node) {
        NeighbourSide side = medium.sides().get(node / grid.layout().faceNodes());
        int size = grid.layout().size();
        double[] xi = new double[dimension];
        xi[side.side().axis()] = Sides.sign(side.side());
        for (int direction = 0; direction < dimension - 1; direction++) {
            int index = (direction == 0 ? node : node / size) % size;
            xi[Sides.along(side.side(), direction)] =
                    index == 0 ? -1 : index == size - 1 ? 1 : grid.operator().node(index);
        }
        return new ElementPoint(side.element(), xi);
    }

    /** Goes through all the elements that touch a spot, and notes their sides on the boundary. */
    private Corner gather(ElementPoint start) {
        List<double[]> normals = new ArrayList<>();
        edges = new ArrayList<>();
        boolean touchesInnerElement = false;
        Topology topology = grid.domain().topology();
        BiPredicate<Long, Face> isInterior = (element, side) -> topology.boundary(element, side) == Topology.INTERIOR;
        for (ElementPoint spot : Locator.sharing(topology, start, isInterior)) {
            int before = normals.size();
            for (Face side : Face.all(dimension)) {
                if (spot.xi()[side.axis()] == Sides.sign(side) && topology.across(spot.element(), side) == null) {
                    note(spot, side, normals);
                }
            }
            touchesInnerElement |= before == normals.size();
        }
        return new Corner(normals, edges, touchesInnerElement);
    }

    private void note(ElementPoint spot, Face side, List<double[]> normals) {
        double[] xi = spot.xi();
        point.place(0, spot.element(), xi);
        normals.add(unit(Sides.sign(side), axis -> point.inverse(side.axis(), axis, 0)));
        for (int direction = 0; direction < dimension - 1; direction++) {
            int along = Sides.along(side, direction);
            if (Math.abs(xi[along]) == 1) {
                edges.add(unit(-xi[along], axis -> point.derivative(axis, along, 0)));
            }
        }
    }

    private double[] unit(double sign, IntToDoubleFunction component) {
        double[] vector = IntStream.range(0, dimension).mapToDouble(component).toArray();
        double length = sign * Math.sqrt(dot(vector, vector));
        return Arrays.stream(vector).map(entry -> entry / length).toArray();
    }

    /**
     * Returns the greatest a·m / √(mᵀ b m / rho) for m in the span of some normals, which is a projection of a. It is 0
     * unless that m lies between them, and all the boundary falls away behind it, as it does not at a re-entrant corner.
     */
    private double machBetween(int node, double[]... chosen) {
        int count = chosen.length;
        double[] shift = new double[dimension];
        Arrays.setAll(shift, axis -> medium.shift(axis, node));
        double[] normalShifts = new double[count];
        double[][] gram = new double[count][count];
        double scale = 1;
        for (int row = 0; row < count; row++) {
            normalShifts[row] = dot(shift, chosen[row]);
            for (int column = 0; column < count; column++) {
                gram[row][column] = squaredSpeed(node, chosen[row], chosen[column]);
            }
            scale *= gram[row][row];
        }
        if (SmallMatrices.determinant(gram, count) < FLAT * scale) {
            return 0;
        }
        double[] outward = new double[dimension];
        for (int row = 0; row < count; row++) {
            double weight = 0;
            for (int column = 0; column < count; column++) {
                weight += SmallMatrices.cofactor(gram, count, row, column) * normalShifts[column];
            }
            if (weight <= 0) {
                return 0;
            }
            for (int axis = 0; axis < dimension; axis++) {
                outward[axis] += weight * chosen[row][axis];
            }
        }
        double[] direction = unit(1, axis -> outward[axis]);
        return edges.stream().allMatch(edge -> dot(edge, direction) < CONVEX)
                ? Math.sqrt(SmallMatrices.inverseForm(gram, normalShifts))
                : 0;
    }

    /** Returns leftᵀ b right / rho. */
    private double squaredSpeed(int node, double[] left, double[] right) {
        double sum = 0;
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                sum += left[row] * medium.b(row, column, node) * right[column];
            }
        }
        return sum / medium.rho(node);
    }
}
