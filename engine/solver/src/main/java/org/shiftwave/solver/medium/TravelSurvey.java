package org.shiftwave.solver.medium;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.solver.control.TravelTimes;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Geometry;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.problem.Problem;

/** Measures the {@link TravelTimes} near each element's corners. It needs no nodes, and every rank finds the same. */
public final class TravelSurvey {
    private static final double[] NEAR_THE_CORNERS = {-0.8, 0.8};
    private static final double MOST_ELEMENTS = 1e6;

    /** Near the speed of sound an upstream wave hardly moves, and no mesh is expected to resolve it. */
    private static final double SLOWEST_SHARE = 0.3;

    private final Geometry geometry;
    private final Points points;
    private final Medium medium;
    private final BoundingBox box;
    private double slowness;
    private long edges;
    private double longestEdge;
    private double slowestEdge;
    private long slowestElement;

    private TravelSurvey(Model model, Geometry geometry) {
        this.geometry = geometry;
        points = geometry.points(1 << geometry.dimension());
        medium = new Medium(model, points);
        box = new BoundingBox(geometry.dimension());
    }

    /** Surveys a model's medium on its mesh. Points where the medium is invalid are passed over. */
    public static TravelTimes of(Model model, Geometry geometry) {
        TravelSurvey survey = new TravelSurvey(model, geometry);
        double elements = Domain.elementsOf(model.problem().mesh());
        double stride = Math.max(1, elements / MOST_ELEMENTS);
        for (int index = 0; index < Math.min(elements, MOST_ELEMENTS); index++) {
            survey.visit((long) (index * stride));
        }
        List<Double> place = Doubles.asList(geometry.centre(survey.slowestElement));
        double across = survey.edges == 0 ? 0 : survey.box.diagonal() * survey.slowness / survey.edges;
        return new TravelTimes(
                across + (1 - NEAR_THE_CORNERS[1]) * survey.slowestEdge,
                survey.slowestEdge,
                place,
                survey.thinnestLayer(model.problem()) / survey.longestEdge);
    }

    private double thinnestLayer(Problem problem) {
        List<List<Double>> quiet = problem.quietBox();
        if (quiet.isEmpty()) {
            return problem.layerThickness() > 0 ? problem.layerThickness() : Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, Math.min(quiet.get(0).size(), geometry.dimension()))
                .mapToObj(axis -> DoubleStream.of(
                        quiet.get(0).get(axis) - box.lower(axis),
                        box.upper(axis) - quiet.get(1).get(axis)))
                .flatMapToDouble(gaps -> gaps)
                .filter(gap -> gap > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private void visit(long element) {
        points.placeGrid(element, NEAR_THE_CORNERS);
        medium.update();
        for (int point = 0; point < points.count(); point++) {
            box.include(points.physicalPoint(point), 0);
            for (int axis = 0; axis < geometry.dimension(); axis++) {
                measureEdge(element, point, axis);
            }
        }
    }

    private void measureEdge(long element, int point, int axis) {
        double squared = 0;
        double flow = 0;
        double b = 0;
        for (int row = 0; row < geometry.dimension(); row++) {
            double along = points.derivative(row, axis, point);
            squared += along * along;
            flow += along * medium.shift(row, point);
            for (int column = 0; column < geometry.dimension(); column++) {
                b += along * medium.b(row, column, point) * points.derivative(column, axis, point);
            }
        }
        double length = Math.sqrt(squared);
        double sound = Math.sqrt(b / medium.rho(point)) / length;
        double speed = Math.max(sound - Math.abs(flow) / length, SLOWEST_SHARE * sound);
        double time = geometry.width(element, axis) * length / speed;
        if (Double.isFinite(time)) {
            slowness += 1 / speed;
            edges++;
            longestEdge = Math.max(longestEdge, time * speed);
            if (time > slowestEdge) {
                slowestEdge = time;
                slowestElement = element;
            }
        }
    }
}
