package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Orientation;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;

/**
 * The geometry, and the traces of the physical coefficients, on one side of each of some elements. The nodes run
 * element by element. Any rank can sample any element, so neighbours need not exchange these. On a boundary, the
 * traces of coefficients that move are overwritten at each stage.
 */
public final class FaceMedium extends MediumValues {
    /** The limits on the faces themselves. They differ from the traces where those are interpolated. */
    private @Nullable MediumValues limits;

    private final Grid grid;
    private final List<NeighbourSide> sides;
    private @Nullable Points points;
    private final double[][] traces;
    final double[][] normal;
    private final double[] area;
    private final double[] inverseWidth;
    private final double[] impedance;
    private final double[] normalB;

    /** Samples some sides, which are all upper or all lower ones. Each has its nodes in the order that it is seen in. */
    public FaceMedium(Grid grid, Model model, List<NeighbourSide> sides) {
        this(grid, model, sides, count -> new Medium(model, grid.geometry().points(count)));
    }

    /**
     * Samples with a reused medium, which nothing else may use while this is in use.
     *
     * @param media gives a medium on that many points
     */
    public FaceMedium(Grid grid, Model model, List<NeighbourSide> sides, IntFunction<Medium> media) {
        super(model);
        this.grid = grid;
        this.sides = sides;
        Face first = sides.get(0).side();
        Medium medium = media.apply(sides.size() * grid.layout().faceNodes());
        Points points = medium.points();
        this.points = points;
        List<Field> fields = formulasOf(model);
        traces = new double[dimension * (dimension + 1) + 3][];
        Map<Field, double[]> constants = new HashMap<>();
        Arrays.setAll(
                traces,
                field -> !fields.get(field).isConstant()
                        ? new double[points.count()]
                        : constants.computeIfAbsent(fields.get(field), constant -> {
                            double[] values = new double[points.count()];
                            Arrays.fill(values, constant.constantValue());
                            return values;
                        }));
        double across = Double.NaN;
        for (int node : grid.operator().support(Sides.end(first))) {
            across = grid.operator().node(node);
            place(points, across);
            medium.update();
            addToTraces(fields, medium, grid.operator().trace(Sides.end(first))[node]);
        }
        if (across != Sides.sign(first)) {
            place(points, Sides.sign(first));
            medium.update();
            points.check();
        }
        normal = new double[dimension][points.count()];
        area = new double[points.count()];
        inverseWidth = new double[points.count()];
        impedance = new double[points.count()];
        normalB = new double[points.count()];
        limits = medium;
        measure(medium);
    }

    /** Returns one side of some of a tile's elements, as those elements see it. */
    public static List<NeighbourSide> sides(Tile tile, int[] elements, Face side) {
        return Arrays.stream(elements)
                .mapToObj(index -> new NeighbourSide(tile.element(index), side, Orientation.ALIGNED))
                .toList();
    }

    /** Returns the sides that it lies on. */
    public List<NeighbourSide> sides() {
        return sides;
    }

    /** Puts the points on the nodes of each side, moved to one reference coordinate across it. */
    private void place(Points points, double across) {
        double[] nodes = grid.operator().nodes();
        int faceNodes = grid.layout().faceNodes();
        double[] xi = new double[3];
        int point = 0;
        for (NeighbourSide side : sides) {
            int first = dimension > 1 ? Sides.along(side.side(), 0) : 1;
            int second = dimension > 2 ? Sides.along(side.side(), 1) : 2;
            xi[side.side().axis()] = across;
            for (int node = 0; node < faceNodes; node++) {
                int own = side.orientation().node(node, nodes.length);
                xi[first] = nodes[own % nodes.length];
                xi[second] = nodes[own / nodes.length];
                points.place(point++, side.element(), xi);
            }
        }
    }

    private void addToTraces(List<Field> fields, Medium medium, double weight) {
        for (int field = 0; field < traces.length; field++) {
            double[] values = medium.values(field);
            double[] trace = traces[field];
            if (!fields.get(field).isConstant()) {
                Arrays.setAll(trace, node -> trace[node] + weight * values[node]);
            }
        }
    }

    private void measure(Medium onFace) {
        Points points = onFace.points();
        int faceNodes = grid.layout().faceNodes();
        double[] steepness = new double[area.length];
        for (int index = 0; index < sides.size(); index++) {
            NeighbourSide side = sides.get(index);
            int first = index * faceNodes;
            points.ascent(side.side().axis(), first, first + faceNodes, normal, steepness);
            double width = grid.geometry().width(side.element(), side.side().axis());
            for (int node = first; node < first + faceNodes; node++) {
                inverseWidth[node] = steepness[node] / width;
            }
        }
        for (int node = 0; node < area.length; node++) {
            area[node] = points.jacobian(node) * steepness[node];
        }
        formWithB(this::normal, this::normal, normalB);
        onFace.formWithB(this::normal, this::normal, impedance);
        double[] rho = onFace.rho();
        for (int node = 0; node < impedance.length; node++) {
            impedance[node] = Math.sqrt(rho[node] * impedance[node]);
        }
    }

    @Override
    double[] values(int field) {
        return traces[field];
    }

    @Override
    public Points points() {
        if (points == null) {
            points = grid.geometry().points(area.length);
            place(points, Sides.sign(sides.get(0).side()));
        }
        return points;
    }

    /** Returns the medium on the face itself, as its elements see it. Only set-up may ask. */
    MediumValues limits() {
        return Objects.requireNonNull(limits);
    }

    /** Frees what only set-up needs, which is most of its memory. The points are placed anew if they are asked for. */
    public void releaseSetUpData() {
        points = null;
        limits = null;
    }

    /** Returns a component of the unit normal that points up the element's axis. */
    public double[] normal(int axis) {
        return normal[axis];
    }

    /** Returns the physical area over the local one: a flux in local coordinates is this times n·F. */
    public double[] area() {
        return area;
    }

    /** Returns one over the element's physical width across the side, at a node. */
    public double inverseWidth(int node) {
        return inverseWidth[node];
    }

    /** Returns √(rho b_nn) as the limit on the face itself, which is the same from both sides unless it jumps. */
    public double impedance(int node) {
        return impedance[node];
    }

    /** Returns n·a at a node, for the normal up the axis. */
    public double normalShift(int node) {
        return shiftAlong(normal, node);
    }

    /** Returns a component of b n at a node, for the normal up the axis. */
    public double conormal(int axis, int node) {

        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += b(axis, k, node) * normal[k][node];
        }
        return sum;
    }

    /** Returns nᵀ b n at a node. */
    public double normalB(int node) {
        return normalB[node];
    }
}
