package org.shiftwave.solver.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.source.Track;
import org.shiftwave.solver.subject.Subject;

/** Checks that the absorbing layers fit the mesh, the medium, the boundary and the sources. */
record LayerChecks(ProblemView view, Findings findings) {
    /**
     * A layer with fewer gaps between nodes across it returns over a hundredth of a wave, at any degree up to 8. The
     * spurious modes of a low degree cost one gap more, unless the flux damps them.
     */
    private static final double FEWEST_GAPS = 5.5;

    private static final int LOW_DEGREE = 6;

    /** With this many, about a thousandth returns. */
    private static final double AMPLE_GAPS = 10;

    /** The medium may change by this share on the way through a layer. The error is a sixth to a half of the change. */
    private static final double VARIATION = 0.05;
    /** From this change on, the result is wrong by 4 % or more, and waves along the layer can grow. */
    private static final double LARGEST_VARIATION = 0.25;
    /** A boundary less deep in a layer than this still returns half its echo. */
    private static final double COVERED = 0.3;

    /** A source or a probe may lie where a layer takes up to this share of a wave, which is a tenth of the way into it. */
    private static final double LOSS_AT_A_POINT = 0.01;

    private static final int PATHS = 8;
    private static final int STATIONS = 24;

    void checkProbes(List<List<Double>> probes) {
        for (int index = 0; index < probes.size(); index++) {
            checkPoint("probe " + (index + 1), Subject.PROBES.key(index), Topic.PROBE_IN_LAYER, probes.get(index));
        }
    }

    private void checkPoint(String name, String key, Topic topic, List<Double> at) {
        double[] point = Doubles.toArray(at);
        if (view.lossInLayers(point) > LOSS_AT_A_POINT) {
            findings.refuseOne(
                    name,
                    key,
                    topic,
                    name + " at " + Numbers.point(point) + " is " + Phrases.percent(view.slabs.depth(point))
                            + " of the way into an absorbing layer, where waves are damped on purpose",
                    "Move it out of the layer, or make the mesh larger.");
        }
    }

    void check() {
        if (!view.slabs.exist()) {
            return;
        }
        for (int index = 0; index < view.problem.pointSources().size(); index++) {
            List<Double> deepest = view.track(index).stream()
                    .map(Track.Station::position)
                    .max(Comparator.comparingDouble(position -> view.slabs.depth(Doubles.toArray(position))))
                    .orElse(view.problem.pointSources().get(index).at());
            checkPoint(
                    "point source " + (index + 1),
                    Subject.POINT_SOURCE.key(index, "at"),
                    Topic.SOURCE_IN_LAYER,
                    deepest);
        }
        List<double[]> rim = view.sides.points(condition -> true, 200).stream()
                .map(point -> view.position(point.spot()))
                .toList();
        for (Face side : Face.all(view.dimension())) {
            if (view.slabs.has(side)) {
                List<List<ElementPoint>> paths = pathsThrough(side, rim);
                checkThickness(side, paths);
                paths.forEach(path -> checkMedium(side, path));
            }
        }
        // Faces that the user has left off a list are bare on purpose, and so is one that lets a wave in.
        if (view.problem.layerFaces().isEmpty()) {
            Arrays.stream(view.sides.boundaries(
                            condition -> condition.boundary().radiates()
                                    && condition.boundary().suitsLayers()
                                    && condition.data().isEmpty()))
                    .forEach(this::checkCover);
        }
    }

    /** Returns the spots on some straight paths through a layer, each from its inner edge to the boundary. */
    private List<List<ElementPoint>> pathsThrough(Face side, List<double[]> rim) {
        List<double[]> ends = rim.stream()
                .filter(point -> view.slabs.depth(side, point[side.axis()]) > 0.8)
                .toList();
        List<List<ElementPoint>> paths = new ArrayList<>();
        for (int path = 0; path < Math.min(ends.size(), view.dimension() == 1 ? 1 : PATHS); path++) {
            double[] end = ends.get((int) (ends.size() * GoldenSequence.share(path)));
            double length = view.slabs.depth(side, end[side.axis()]) * view.slabs.thickness(side);
            List<ElementPoint> spots = new ArrayList<>();
            for (int station = 0; station < STATIONS; station++) {
                double[] point = end.clone();
                point[side.axis()] -=
                        Sides.sign(side) * length * (1 - (station + GoldenSequence.share(station + 1L)) / STATIONS);
                view.domain.geometry().find(point).ifPresent(spots::add);
            }
            paths.add(spots);
        }
        return paths;
    }

    /** Judges the median path, since one poor element hardly echoes. */
    private void checkThickness(Face side, List<List<ElementPoint>> paths) {
        double[] widths = paths.stream()
                .flatMapToDouble(path -> path.stream().mapToDouble(spot -> widthAcross(side, spot)).average().stream())
                .sorted()
                .toArray();
        double width = widths.length == 0 ? 0 : widths[widths.length / 2];
        int degree = view.stencil.nodes() - 1;
        double gap = width * view.stencil.halfLength() / degree;
        double gaps = FEWEST_GAPS + (degree <= LOW_DEGREE && !view.parts.flux().dissipates() ? 1 : 0);
        if (view.slabs.thickness(side) < gap * gaps) {
            findings.warnOfOne(
                    side.key(),
                    view.problem.quietBox().isEmpty() ? Subject.LAYER_THICKNESS.key() : Subject.LAYERS.key(),
                    Topic.THIN_LAYER,
                    "The layer on " + side.key() + " is too thin for its elements: it is "
                            + Numbers.brief(view.slabs.thickness(side), 3) + " thick and they are "
                            + Numbers.brief(width, 3)
                            + " wide, so it reflects, perhaps more than no layer would. Make it about "
                            + Numbers.brief(AMPLE_GAPS * gap, 2) + " thick, or give it smaller elements.");
        }
    }

    /** Returns the length of an element along a layer's axis. */
    private double widthAcross(Face side, ElementPoint spot) {
        double crossings = 0;
        for (int axis = 0; axis < view.dimension(); axis++) {
            crossings = Math.max(
                    crossings, Math.abs(view.normal(spot, Face.of(axis, true))[side.axis()]) / view.width(spot, axis));
        }
        return 1 / crossings;
    }

    private void checkMedium(Face side, List<ElementPoint> path) {
        Field b = view.model.b(0, 0);
        Field rho = view.model.rho();
        checkLevel("speed of sound", b.dividedBy(rho).sqrt(), side, path);
        checkLevel("impedance", b.times(rho).sqrt(), side, path);
    }

    private void checkLevel(String name, Field field, Face side, List<ElementPoint> path) {
        if (field.isConstant() || path.isEmpty()) {
            return;
        }
        double[] values = FieldEvaluator.of(view.domain, field, path, 0);
        double least = Doubles.min(values);
        double greatest = Doubles.max(values);
        double swing = (greatest - least) / least;
        if (swing <= VARIATION) {
            return;
        }
        String reason = "the " + name + " varies from " + Numbers.brief(least, 3) + " to " + Numbers.brief(greatest, 3)
                + " on the way through the layer on " + side.key() + ", near " + view.place(path.get(path.size() / 2))
                + ". A layer is matched only to a medium that does not change along its normal";
        String cure = "Let the medium level off before the layer, or use " + Subject.DAMPING + " in its place.";
        if (swing > LARGEST_VARIATION) {
            findings.refuse(Subject.LAYERS.key(), Topic.MEDIUM_IN_LAYER, reason, cure);
        } else if (view.dimension() > 1) {
            findings.warn(
                    Subject.LAYERS.key(),
                    Topic.MEDIUM_IN_LAYER,
                    "The result may be off by some per cent, since " + reason + ". " + cure);
        }
    }

    private void checkCover(int boundary) {
        Condition condition = view.condition(boundary);
        view.sides.points(boundary, view.budget() / 4).stream()
                // No wave returns through a supersonic outflow, such as the inside of a black hole.
                .filter(view::isSubsonicAcross)
                .map(BoundarySides.Point::spot)
                .min(Comparator.comparingDouble(spot -> view.slabs.depth(view.position(spot))))
                .filter(spot -> view.slabs.depth(view.position(spot)) < COVERED * view.slabs.rise())
                .ifPresent(spot -> findings.refuseOne(
                        condition.name(),
                        condition.key(),
                        Topic.BARE_FACE,
                        "the layers leave the open boundary " + condition.name() + " bare at "
                                + view.place(spot)
                                + ", so it echoes there as if there were none. They lie along the sides of the mesh's bounding box",
                        "Give " + Subject.QUIET_BOX_LOWER + " and " + Subject.QUIET_BOX_UPPER
                                + " a box whose corners are well inside the boundary. To leave it bare on purpose, list the layers in "
                                + Subject.LAYER_FACES + "."));
    }
}
