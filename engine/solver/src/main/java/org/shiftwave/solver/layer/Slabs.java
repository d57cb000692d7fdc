package org.shiftwave.solver.layer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * Where the absorbing layers lie: slabs along some sides of the mesh's bounding box, normal to the physical axes. The
 * sides are named as the faces of a box are.
 */
public final class Slabs {
    /** A point this far outside a slab, as a share of it, still counts as on its edge. */
    static final double TOLERANCE = 1e-9;

    /** An open boundary gets the slab of a side if it reaches the slab's outer half, and faces at least this way. */
    private static final double FACING = 0.5;

    /** A steeper profile than one that rises over this share of a slab would reflect on ordinary meshes. */
    private static final double LEAST_RISE = 0.5;

    /** By {@link Sides#index}: the coordinate of the bounding box, and the slab's thickness or 0. */
    private final double[] ends;

    private final double[] thicknesses;

    private double rise = 1;

    /** Places the layers of a problem, if it has any. It is collective. */
    public Slabs(Grid grid, Problem problem, List<ConditionNodes> boundary) {
        ends = new double[2 * grid.dimension()];
        thicknesses = new double[ends.length];
        if (problem.layerThickness() == 0 && problem.quietBox().isEmpty()) {
            return;
        }
        bound(grid, boundary);
        for (Face side : Face.all(grid.dimension())) {
            thicknesses[Sides.index(side)] = wanted(problem, side, grid.dimension());
        }
        List<Face> chosen =
                problem.layerFaces().isEmpty() ? facingOpenSides(grid, boundary) : checked(grid, problem.layerFaces());
        Arrays.setAll(thicknesses, side -> chosen.contains(Sides.at(side)) ? thicknesses[side] : 0);
        if (!exist()) {
            throw new InputException(
                    Subject.LAYERS.key(),
                    problem.quietBox().isEmpty()
                            ? "no face lets waves leave, so there is nowhere to put a layer"
                            : "no open face lies outside the quiet box, so there is nowhere to put a layer",
                    "Make a face open, or name the faces in " + Subject.LAYER_FACES + ".");
        }
        if (has(Face.YMIN)
                && grid.domain()
                        .revolution()
                        .filter(turned -> turned.isOnAxis(ends[Sides.index(Face.YMIN)]))
                        .isPresent()) {
            throw new InputException(
                    Subject.LAYER_FACES.key(),
                    "a layer at " + Face.YMIN.key() + " would lie along the axis, in the middle of the body",
                    "Name the faces without it, as " + Face.XMIN.key() + ", " + Face.XMAX.key() + " and "
                            + Face.YMAX.key() + ".");
        }
        for (int axis = 0; axis < grid.dimension(); axis++) {
            checkRoom(
                    axis, problem.quietBox().isEmpty() ? Subject.LAYER_THICKNESS.key() : Subject.QUIET_BOX_LOWER.key());
        }
        grid.cluster().agree(() -> boundary.forEach(this::requireUncovered));
        if (!problem.quietBox().isEmpty()) {
            rise = Math.max(LEAST_RISE, shallowestExit(grid, boundary));
        }
    }

    private void requireUncovered(ConditionNodes nodes) {
        for (int node = 0; !nodes.suitsLayers() && node < nodes.size(); node++) {
            double[] point = pointOf(nodes, node);
            if (depth(point) > 1e-6) {
                throw new InputException(
                        nodes.key(),
                        nodes.name() + " lies in an absorbing layer at " + Numbers.point(point)
                                + ", which would swallow the waves that pass through it",
                        "Move it in between the layers, or leave that side out of " + Subject.LAYER_FACES + ".");
            }
        }
    }

    private static double[] pointOf(ConditionNodes nodes, int node) {
        return IntStream.range(0, nodes.dimension())
                .mapToDouble(axis -> nodes.position(axis)[node])
                .toArray();
    }

    /** Returns the least depth at which an open boundary ends the slabs, as a round one does near their corners. */
    private double shallowestExit(Grid grid, List<ConditionNodes> boundary) {
        double[] negated = {-1};
        for (ConditionNodes nodes : boundary) {
            for (int node = 0; nodes.radiates() && node < nodes.size(); node++) {
                double depth = depth(pointOf(nodes, node));
                negated[0] = (depth > 0 && depth < 1 - 1e-6) ? Math.max(negated[0], -depth) : negated[0];
            }
        }
        grid.cluster().max(negated);
        return -negated[0];
    }

    /** Returns the share of a slab over which its strength rises to the full. It is 1 unless the mesh ends sooner. */
    public double rise() {
        return rise;
    }

    private void bound(Grid grid, List<ConditionNodes> boundary) {
        Arrays.fill(ends, -Double.MAX_VALUE);
        for (ConditionNodes nodes : boundary) {
            for (Face side : Face.all(grid.dimension())) {
                double[] along = nodes.position(side.axis());
                for (int node = 0; node < nodes.size(); node++) {
                    ends[Sides.index(side)] = Math.max(ends[Sides.index(side)], Sides.sign(side) * along[node]);
                }
            }
        }
        grid.cluster().max(ends);
        Arrays.setAll(ends, side -> Sides.sign(Sides.at(side)) * ends[side]);
    }

    private double wanted(Problem problem, Face side, int dimension) {
        List<List<Double>> quiet = problem.quietBox();
        if (quiet.isEmpty()) {
            return problem.layerThickness();
        }
        if (quiet.get(0).size() != dimension) {
            throw new InputException(
                    Subject.QUIET_BOX_LOWER.key(),
                    "the quiet box is " + quiet.get(0).size() + "D but the mesh is " + dimension + "D",
                    "Give lower and upper one entry for each axis.");
        }
        double room = Sides.sign(side)
                * (ends[Sides.index(side)] - quiet.get(Sides.end(side)).get(side.axis()));
        return room > 1e-6 * length(side.axis()) ? room : 0;
    }

    private double length(int axis) {
        return ends[2 * axis + 1] - ends[2 * axis];
    }

    private List<Face> facingOpenSides(Grid grid, List<ConditionNodes> boundary) {
        double[] found = new double[ends.length];
        for (ConditionNodes nodes : boundary) {
            for (Face side : nodes.radiates() && nodes.suitsLayers() ? Face.all(grid.dimension()) : List.<Face>of()) {
                double[] normal = nodes.normal(side.axis());
                double[] along = nodes.position(side.axis());
                if (has(side)
                        && IntStream.range(0, nodes.size())
                                .anyMatch(node ->
                                        Sides.sign(side) * normal[node] >= FACING && depth(side, along[node]) >= 0.5)) {
                    found[Sides.index(side)] = 1;
                }
            }
        }
        grid.cluster().max(found);
        return Face.all(grid.dimension()).stream()
                .filter(side -> found[Sides.index(side)] > 0)
                .toList();
    }

    private static List<Face> checked(Grid grid, List<Face> faces) {
        Domain domain = grid.domain();
        for (Face face : faces) {
            boolean missing = face.axis() >= grid.dimension();
            if (missing
                    || (domain.mesh().isBox()
                            && domain.boundaries().get(Sides.index(face)).isPeriodic())) {
                throw new InputException(
                        Subject.LAYER_FACES.key(),
                        face.key() + (missing ? " is not a face of this mesh" : " is periodic"),
                        "Take it off the list.");
            }
        }
        return faces;
    }

    private void checkRoom(int axis, String key) {
        double lower = thicknesses[2 * axis];
        double upper = thicknesses[2 * axis + 1];
        if (lower + upper > 0 && lower + upper >= length(axis)) {
            throw new InputException(
                    key,
                    "layers " + Numbers.brief(Math.max(lower, upper)) + " thick fill the whole box",
                    "Give a thickness under " + Numbers.brief(length(axis) / (lower > 0 && upper > 0 ? 2 : 1)) + ".");
        }
    }

    /** Returns whether there are any. */
    public boolean exist() {
        return Arrays.stream(thicknesses).anyMatch(thickness -> thickness > 0);
    }

    /** Returns the lower and the upper corner of the box between them. They are infinite where there is none. */
    public double[][] quietBox() {
        double[][] corners = new double[2][ends.length / 2];
        for (Face side : Face.all(ends.length / 2)) {
            corners[Sides.end(side)][side.axis()] = has(side)
                    ? ends[Sides.index(side)] - Sides.sign(side) * thickness(side)
                    : Sides.sign(side) * Double.POSITIVE_INFINITY;
        }
        return corners;
    }

    /** Returns whether a side has one. */
    public boolean has(Face side) {
        return thickness(side) > 0;
    }

    /** Returns whether either side of an axis has one. */
    boolean crosses(int axis) {
        return has(Face.of(axis, false)) || has(Face.of(axis, true));
    }

    /** Returns the side of an axis whose slab a coordinate is in, or else is nearest to. */
    Face nearest(int axis, double coordinate) {
        Face lower = Face.of(axis, false);
        Face upper = Face.of(axis, true);
        return !has(lower) || (has(upper) && depth(upper, coordinate) > depth(lower, coordinate)) ? upper : lower;
    }

    /** Returns the thickness of the one on a side, or 0. */
    public double thickness(Face side) {
        return side.axis() < thicknesses.length / 2 ? thicknesses[Sides.index(side)] : 0;
    }

    /** Returns how far into a side's slab a coordinate along its axis is, as a share of it. It is negative outside. */
    public double depth(Face side, double coordinate) {
        return has(side) ? 1 - Sides.sign(side) * (ends[Sides.index(side)] - coordinate) / thickness(side) : -1;
    }

    /** Returns the share of its full strength that a side's slab has at a coordinate. */
    double strength(Face side, double coordinate) {
        double risen = Math.max(0, Math.min(1, depth(side, coordinate) / rise));
        return risen * risen;
    }

    /** Returns how far a physical point is into the slab that it is deepest in. It is negative outside all. */
    public double depth(double... point) {
        return Face.all(point.length).stream()
                .mapToDouble(side -> depth(side, point[side.axis()]))
                .max()
                .orElseThrow();
    }
}
