package org.shiftwave.solver.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.subject.Subject;

/** Refuses boundary conditions that contradict the flow, the start or a source. */
record BoundaryChecks(ProblemView view, Findings findings) {
    /** A flow through a wall under this Mach number changes no echo by more than a hundredth. */
    private static final double LEAST_MACH = 0.005;
    /** The share of its top speed by which a flow may miss the wall: if a formula gives it, and if it is sampled. */
    private static final double SLACK_OF_A_FORMULA = 0.03;

    private static final double SLACK_OF_DATA = 0.1;
    /** Sides that meet at a smaller angle than this, in radians, are facets of one smooth wall. */
    private static final double SHARPEST_FACET = 0.9;

    /** Data may be wrong at a sharp edge, so they must cross more than this share of a wall's points. */
    private static final double OUTLIERS_OF_DATA = 0.1;
    /** A start may differ from a boundary's value by this share of their size, as the tail of a wide pulse does. */
    private static final double LARGEST_MISMATCH = 0.1;

    private static final double SONIC = 1 + 1e-9;

    void check() {

        if (view.flows()) {
            checkWalls();
        }
        IntStream.range(0, view.problem.pointSources().size()).forEach(this::checkSourceOnFace);
    }

    private void checkWalls() {
        int[] walls = view.sides.boundaries(condition -> condition.boundary().isSolid());
        List<Field> shift = view.shift();
        boolean uniform = shift.stream().allMatch(Field::isConstant);
        boolean sampled = shift.stream().anyMatch(view::isSampled);
        double topSpeed = walls.length == 0 || uniform
                ? 0
                : topSpeed(SampleLine.spread(view, false).stream().map(SampleLine::through));
        Map<Integer, List<BoundarySides.Point>> points = new LinkedHashMap<>();
        Arrays.stream(walls).forEach(wall -> points.put(wall, view.sides.points(wall, view.budget())));
        double facets = uniform
                ? 0
                : sharpestFacet(points.values().stream().flatMap(List::stream).toList());
        points.forEach((wall, own) -> {
            double speed =
                    uniform ? 0 : Math.max(topSpeed, topSpeed(own.stream().map(BoundarySides.Point::spot)));
            // A facet turns half the angle at its corner away from the true wall, which the flow follows.
            checkWall(
                    view.condition(wall),
                    own,
                    speed * ((sampled ? SLACK_OF_DATA : SLACK_OF_A_FORMULA) + 0.6 * facets),
                    sampled ? OUTLIERS_OF_DATA : 0);
        });
    }

    private double topSpeed(Stream<ElementPoint> spots) {
        Field squared = view.shift().stream().map(part -> part.times(part)).reduce(Field.ZERO, Field::plus);
        return Math.sqrt(Arrays.stream(FieldEvaluator.of(view.domain, squared, spots.toList(), 0))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    /** Returns the largest angle at which two sides meet, leaving out true corners. */
    private double sharpestFacet(List<BoundarySides.Point> points) {
        Map<List<Long>, double[]> normals = new HashMap<>();
        double sharpest = 0;
        for (BoundarySides.Point point : points) {
            if (Arrays.stream(point.spot().xi()).allMatch(xi -> Math.abs(xi) == 1)) {
                double[] normal = view.normal(point.spot(), point.side());
                List<Long> vertex = view.vertex(point.spot());
                double chord = SmallMatrices.distance(normal, normals.computeIfAbsent(vertex, unused -> normal));
                double angle = 2 * Math.asin(Math.min(1, chord / 2));
                sharpest = angle < SHARPEST_FACET ? Math.max(sharpest, angle) : sharpest;
            }
        }
        return sharpest;
    }

    private void checkWall(Condition wall, List<BoundarySides.Point> points, double excusedSpeed, double excusedShare) {
        int crossed = 0;
        double worstMach = LEAST_MACH;
        ElementPoint worst = null;
        for (BoundarySides.Point point : points) {
            // At a sharp edge even a right flow has no one direction.
            ElementPoint spot = awayFromEdges(point);
            ProblemView.Speeds speeds = view.speeds(spot, point.side());
            double mach = Math.abs(speeds.flow()) / speeds.sound();
            if (Math.abs(speeds.flow()) > excusedSpeed && mach > LEAST_MACH) {
                crossed++;
                worst = mach > worstMach ? spot : worst;
                worstMach = Math.max(worstMach, mach);
            }
        }
        if (worst != null && crossed > excusedShare * points.size()) {
            boolean isAxis = wall.equals(Revolution.AXIS);
            findings.refuseOne(
                    wall.name(),
                    wall.key(),
                    Topic.FLOW_THROUGH_WALL,
                    "the flow goes through " + (isAxis ? "" : "the wall ") + wall.name() + ", at Mach "
                            + Numbers.brief(worstMach, 2) + " at " + view.place(worst),
                    isAxis
                            ? "Give a flow whose second component, along the radius, is 0 on the axis."
                            : "Give a flow that runs along the wall, or make that boundary open.");
        }
    }

    private static ElementPoint awayFromEdges(BoundarySides.Point point) {
        double[] xi = point.spot().xi();
        Arrays.setAll(xi, axis -> axis == point.side().axis() ? xi[axis] : 0.7 * xi[axis]);
        return new ElementPoint(point.spot().element(), xi);
    }

    private void checkSourceOnAxis(int index) {
        view.domain
                .revolution()
                .filter(revolution -> revolution.symmetry().azimuthal() > 0
                        && revolution.isOnAxis(
                                view.position(view.spotsOfPointSource(index).get(0))[1]))
                .ifPresent(revolution -> findings.refuseOne(
                        Subject.POINT_SOURCE.key(index),
                        Subject.POINT_SOURCE.key(index, "at"),
                        Topic.SOURCE_ON_FACE,
                        "the source lies on the axis, where a field with waves around it is 0, so it radiates nothing",
                        "Move it off the axis, where it stands for a ring, or remove "
                                + Subject.EQUATION.key(Axisymmetry.AZIMUTHAL.name()) + "."));
    }

    private void checkSourceOnFace(int index) {
        checkSourceOnAxis(index);
        for (ElementPoint spot : view.spotsOfPointSource(index)) {
            for (Face side : Face.all(view.dimension())) {
                int boundary = view.domain.topology().boundary(spot.element(), side);
                if (boundary == Topology.INTERIOR
                        || view.condition(boundary).isPeriodic()
                        || Sides.sign(side) * spot.xi()[side.axis()] < 1 - 1e-6) {
                    continue;
                }
                ProblemView.Speeds speeds = view.speeds(spot, side);
                boolean holdsValue = view.condition(boundary).boundary().holdsValue();
                if (holdsValue || speeds.flow() >= speeds.sound()) {
                    findings.refuseOne(
                            Subject.POINT_SOURCE.key(index),
                            Subject.POINT_SOURCE.key(index, "at"),
                            Topic.SOURCE_ON_FACE,
                            "the source lies on " + view.condition(boundary).name() + ", where "
                                    + (holdsValue ? "u is held fixed" : "the flow leaves faster than sound")
                                    + ", so it radiates nothing into the domain",
                            "Move it off that face, or change the face's condition.");
                }
            }
        }
    }

    /** Compares the value that a boundary holds with the start. A small difference is only a jump that the mesh does not resolve. */
    void checkDataAgainstStart(int boundary, Field data, Field start, double size) {
        Condition condition = view.condition(boundary);
        boolean mayEnterSupersonically = condition.boundary().radiates() && view.flows();
        // A start from arrays is known at the nodes alone. The monitor finds a jump there.
        if (view.startsFromArrays || (!condition.boundary().holdsValue() && !mayEnterSupersonically)) {
            return;
        }
        List<BoundarySides.Point> points = view.sides.points(boundary, view.budget() / 8);
        double[][] values = new FieldEvaluator(
                        view.domain, List.of(data, start, view.model.scale().factor()))
                .at(points.size(), index -> points.get(index).spot(), unused -> 0);
        IntToDoubleFunction gap = index -> Math.abs(values[0][index] - values[1][index]);
        IntStream.range(0, points.size())
                .filter(index -> gap.applyAsDouble(index) > Frame.RESOLUTION_LIMIT * size)
                .filter(index -> condition.boundary().holdsValue() || entersSupersonically(points.get(index)))
                .boxed()
                .max(Comparator.comparingDouble(gap::applyAsDouble))
                .ifPresent(worst -> {
                    String mismatch = "at " + view.place(points.get(worst).spot()) + " on " + condition.name()
                            + ", u is held at " + Numbers.brief(values[0][worst] / values[2][worst], 4)
                            + " but starts from "
                            + Numbers.brief(values[1][worst] / values[2][worst], 4);
                    String cure = "Make them agree at t = 0, as by ramping the data up with 1 - exp(-(t/T)^2).";
                    if (gap.applyAsDouble(worst) > LARGEST_MISMATCH * size) {
                        findings.refuseOne(
                                condition.name(),
                                condition.key(),
                                Topic.DATA_AGAINST_START,
                                "the boundary and the start disagree: " + mismatch
                                        + ". That sends in a jump, which rings on any mesh",
                                cure);
                    } else {
                        findings.warn(
                                condition.key(),
                                Topic.MESH,
                                "No mesh resolves the jump of " + Phrases.percent(gap.applyAsDouble(worst) / size)
                                        + " between the boundary and the start: " + mismatch + ". " + cure);
                    }
                });
    }

    private boolean entersSupersonically(BoundarySides.Point point) {
        ProblemView.Speeds speeds = view.speeds(point.spot(), point.side());
        return -speeds.flow() > SONIC * speeds.sound();
    }
}
