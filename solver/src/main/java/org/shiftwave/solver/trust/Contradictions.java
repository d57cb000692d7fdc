package org.shiftwave.solver.trust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Across;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.SmallMatrices;
import org.shiftwave.solver.mesh.Spot;
import org.shiftwave.solver.mesh.Topology;

/** Warns of boundary conditions that contradict the flow, the start, a source or the shape of the mesh. */
final class Contradictions {
    /** A flow through a wall under this Mach number changes no echo by more than a hundredth. */
    private static final double LEAST_MACH = 0.005;
    /** The share of its top speed by which a flow may miss the wall: if a formula gives it, and if it is sampled. */
    private static final double SLACK_OF_A_FORMULA = 0.03;

    private static final double SLACK_OF_DATA = 0.1;
    /** Sides that meet at a smaller angle than this, in radians, are facets of one smooth wall. */
    private static final double SHARPEST_FACET = 0.9;

    private static final double PERIODIC_TOLERANCE = 1e-4;
    private static final double SONIC = 1 + 1e-9;

    private final ProblemView view;
    private final Objections objections;

    Contradictions(ProblemView view, Objections objections) {
        this.view = view;
        this.objections = objections;
    }

    void check() {
        Arrays.stream(view.perimeter.boundaries(Condition::isPeriodic)).forEach(this::checkPeriodic);
        if (IntStream.range(0, view.dimension())
                .anyMatch(axis -> !view.model.shift(axis).isZero())) {
            checkWalls();
        }
        IntStream.range(0, view.problem.pointSources().size()).forEach(this::checkSourceOnFace);
    }

    private Condition condition(int boundary) {
        return view.domain.boundaries().get(boundary);
    }

    /**
     * A rigid motion keeps every distance. On a box a whole face moves as one, so distances are taken to its two ends
     * and its middle. Another mesh may join one group by several motions, so there each side stands alone.
     */
    private void checkPeriodic(int boundary) {
        if (view.problem.mesh().map().isEmpty() || view.dimension() == 1) {
            return;
        }
        List<Perimeter.Point> points = view.perimeter.points(boundary, view.budget() / 8).stream()
                .filter(point -> point.side().isUpper())
                .toList();
        Function<Perimeter.Point, Object> piece = point ->
                view.domain.mesh().isBox() ? point.side() : List.of(point.spot().element(), point.side());
        for (List<Perimeter.Point> together : points.stream()
                .collect(Collectors.groupingBy(piece, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<double[]> here =
                    together.stream().map(point -> view.position(point.spot())).toList();
            List<double[]> there = together.stream()
                    .map(point -> view.position(partner(point)))
                    .toList();
            double size = 0;
            double[] worst = {0, 0, 0, 0};
            for (int anchor : new int[] {0, here.size() / 3, here.size() / 2, here.size() - 1}) {
                for (int point = 0; point < here.size(); point++) {
                    double one = SmallMatrices.distance(here.get(anchor), here.get(point));
                    double other = SmallMatrices.distance(there.get(anchor), there.get(point));
                    size = Math.max(size, one);
                    worst = Math.abs(one - other) > Math.abs(worst[0] - worst[1])
                            ? new double[] {one, other, anchor, point}
                            : worst;
                }
            }
            if (Math.abs(worst[0] - worst[1]) > PERIODIC_TOLERANCE * size) {
                objections.warn(
                        condition(boundary).key(),
                        Concern.PERIODIC_FACES,
                        "The periodic faces do not fit each other: "
                                + view.place(together.get((int) worst[2]).spot()) + " and "
                                + view.place(together.get((int) worst[3]).spot()) + " on "
                                + condition(boundary).name() + " are " + Numbers.brief(worst[0], 5)
                                + " apart, but their partners "
                                + Numbers.brief(worst[1], 5)
                                + ". Energy is then made or lost at the joint. Change mesh.map so that the faces have one shape, size and spacing, or give them another condition.");
                return;
            }
        }
    }

    private Spot partner(Perimeter.Point point) {
        Across across = Objects.requireNonNull(
                view.domain.topology().across(point.spot().element(), point.side()));
        return new Spot(
                across.element(), across.carry(point.side(), point.spot().xi()));
    }

    private void checkWalls() {
        int[] walls =
                view.perimeter.boundaries(condition -> condition.boundary().isSolid());
        List<Field> shift =
                IntStream.range(0, view.dimension()).mapToObj(view.model::shift).toList();
        boolean uniform = shift.stream().allMatch(Field::isConstant);
        boolean sampled = shift.stream()
                .anyMatch(part -> IntStream.range(0, view.dimension())
                        .anyMatch(axis ->
                                part.derivative(Variable.coordinate(axis)).isEmpty()));
        double topSpeed = walls.length == 0 || uniform
                ? 0
                : topSpeed(
                        shift,
                        Transect.spread(view, false).stream()
                                .map(Transect::through)
                                .toList());
        Map<Integer, List<Perimeter.Point>> points = new LinkedHashMap<>();
        Arrays.stream(walls).forEach(wall -> points.put(wall, view.perimeter.points(wall, view.budget())));
        double facets = uniform
                ? 0
                : sharpestFacet(points.values().stream().flatMap(List::stream).toList());
        points.forEach((wall, own) -> {
            double speed = uniform
                    ? 0
                    : Math.max(
                            topSpeed,
                            topSpeed(
                                    shift,
                                    own.stream().map(Perimeter.Point::spot).toList()));
            // A facet turns half the angle at its corner away from the true wall, which the flow follows.
            checkWall(condition(wall), own, speed * ((sampled ? SLACK_OF_DATA : SLACK_OF_A_FORMULA) + 0.6 * facets));
        });
    }

    private double topSpeed(List<Field> shift, List<Spot> spots) {
        Field squared = shift.stream().map(part -> part.times(part)).reduce(Field.ZERO, Field::plus);
        return Math.sqrt(Arrays.stream(Evaluator.of(view.domain, squared, spots, 0))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    /** Returns the largest angle at which two sides meet, leaving out true corners. */
    private double sharpestFacet(List<Perimeter.Point> points) {
        Map<List<Long>, double[]> normals = new HashMap<>();
        double sharpest = 0;
        for (Perimeter.Point point : points) {
            if (Arrays.stream(point.spot().xi()).allMatch(xi -> Math.abs(xi) == 1)) {
                double[] normal = view.normal(point.spot(), point.side());
                List<Long> vertex = view.vertex(point.spot());
                double angle = 2
                        * Math.asin(Math.min(
                                1,
                                SmallMatrices.distance(normal, normals.computeIfAbsent(vertex, unused -> normal)) / 2));
                sharpest = angle < SHARPEST_FACET ? Math.max(sharpest, angle) : sharpest;
            }
        }
        return sharpest;
    }

    private void checkWall(Condition wall, List<Perimeter.Point> points, double excusedSpeed) {
        double worstMach = LEAST_MACH;
        Spot worst = null;
        for (Perimeter.Point point : points) {
            // At a sharp edge even a right flow has no one direction.
            Spot spot = awayFromEdges(point);
            double[] speeds = view.speeds(spot, view.normal(spot, point.side()));
            if (Math.abs(speeds[0]) > excusedSpeed && Math.abs(speeds[0]) / speeds[1] > worstMach) {
                worstMach = Math.abs(speeds[0]) / speeds[1];
                worst = spot;
            }
        }
        if (worst != null) {
            objections.warn(
                    wall.key(),
                    Concern.FLOW_THROUGH_WALL,
                    "The flow goes through the wall " + wall.name() + ", at Mach " + Numbers.brief(worstMach, 2)
                            + " at " + view.place(worst)
                            + ". No solid surface does that, and its echo is wrong. Give a flow that runs along the wall, or make that boundary open.");
        }
    }

    private static Spot awayFromEdges(Perimeter.Point point) {
        double[] xi = point.spot().xi();
        Arrays.setAll(xi, axis -> axis == point.side().axis() ? xi[axis] : 0.7 * xi[axis]);
        return new Spot(point.spot().element(), xi);
    }

    private void checkSourceOnFace(int index) {
        for (Spot spot : view.spotsOfPointSource(index)) {
            for (Face side : Face.all(view.dimension())) {
                int boundary = view.domain.topology().boundary(spot.element(), side);
                if (boundary == Topology.INTERIOR
                        || condition(boundary).isPeriodic()
                        || Sides.sign(side) * spot.xi()[side.axis()] < 1 - 1e-6) {
                    continue;
                }
                double[] speeds = view.speeds(spot, view.normal(spot, side));
                if (condition(boundary).boundary().holdsValue() || speeds[0] >= speeds[1]) {
                    objections.warn(
                            "point_source." + index + ".at",
                            Concern.SILENCED,
                            "The source lies on " + condition(boundary).name() + ", where "
                                    + (condition(boundary).boundary().holdsValue()
                                            ? "u is held fixed"
                                            : "the flow leaves faster than sound")
                                    + ", so it radiates nothing into the domain. Move it off that face, or change the face's condition.");
                }
            }
        }
    }

    /** Warns if a boundary holds u at data that differ from the start by more than rounding and a pulse's tail do. */
    void checkDataAgainstStart(int boundary, Field data, Field start, double size) {
        Condition condition = condition(boundary);
        boolean mayEnterSupersonically = condition.boundary().radiates()
                && IntStream.range(0, view.dimension())
                        .anyMatch(axis -> !view.model.shift(axis).isZero());
        // A start from arrays is known at the nodes alone. A jump there shows in the run's own watch.
        if (view.startsFromArrays || (!condition.boundary().holdsValue() && !mayEnterSupersonically)) {
            return;
        }
        List<Perimeter.Point> points = view.perimeter.points(boundary, view.budget() / 8);
        double[][] values = new Evaluator(view.domain, List.of(data, start))
                .at(points.size(), index -> points.get(index).spot(), unused -> 0);
        IntToDoubleFunction gap = index -> Math.abs(values[0][index] - values[1][index]);
        IntStream.range(0, points.size())
                .filter(index -> gap.applyAsDouble(index) > Frame.RESOLUTION_LIMIT * size)
                .filter(index -> condition.boundary().holdsValue() || entersSupersonically(points.get(index)))
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .ifPresent(worst -> {
                    objections.warn(
                            condition.key(),
                            Concern.START,
                            "The boundary and the start disagree: at "
                                    + view.place(points.get(worst).spot()) + " on " + condition.name()
                                    + ", u is held at "
                                    + Numbers.brief(values[0][worst], 4) + " but starts from "
                                    + Numbers.brief(values[1][worst], 4)
                                    + ". That sends in a jump, which rings on any mesh. Make them agree at t = 0, as by ramping the data up with 1 - exp(-(t/T)^2).");
                });
    }

    private boolean entersSupersonically(Perimeter.Point point) {
        double[] speeds = view.speeds(point.spot(), view.normal(point.spot(), point.side()));
        return -speeds[0] > SONIC * speeds[1];
    }
}
