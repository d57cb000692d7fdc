package org.shiftwave.solver.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.subject.Subject;

/** Refuses a medium that changes with time where a part of the scheme is made for that of the start. */
record MotionChecks(ProblemView view, Findings findings, MovingCoefficients medium) {
    /** The flow is held against walls and seams at so many later times. */
    private static final int TIMES = 6;

    /** A layer returns about half of such a change, and a condition that knows the modes of its face as much. */
    private static final double CHANGE_IN_A_LAYER = 0.05;

    private static final double CHANGE_ON_A_FACE = 0.01;

    void check() {
        if (!medium.dependOnTime()) {
            return;
        }
        for (int time = 1; medium.shiftMoves() && time <= TIMES; time++) {
            Model later = view.model.frozenAt(view.problem.end() * GoldenSequence.share(time));
            ProblemView then = new ProblemView(view.domain, later, view.parts, view.slabs, view.step);
            new BoundaryChecks(then, findings).check();
            new PeriodicChecks(then, findings).check();
        }
        if (view.slabs.exist()) {
            checkLayers();
        }
        Arrays.stream(view.sides.boundaries(MotionChecks::studiesItsFace)).forEach(this::checkFace);
    }

    /** A hard wall that moves takes nothing from the medium of the start. */
    private static boolean studiesItsFace(Condition condition) {
        return condition.boundary() instanceof NonlocalBoundary
                && condition.boundary().wallMotion().isEmpty();
    }

    private void checkLayers() {
        List<ElementPoint> spots = Stream.concat(
                        SampleLine.spread(view, false).stream().map(SampleLine::through),
                        view.sides.points(condition -> true, 200).stream().map(BoundarySides.Point::spot))
                .filter(spot -> view.slabs.depth(view.position(spot)) > 0)
                .toList();
        largestChange(spots, CHANGE_IN_A_LAYER)
                .ifPresent(change -> findings.refuse(
                        Subject.LAYERS.key(),
                        Topic.MEDIUM_IN_LAYER,
                        "in a layer, " + change + ". A layer is matched only to a medium that stays as it starts",
                        "Let the changes fade out before the layers, or use " + Subject.DAMPING + " in their place."));
    }

    private void checkFace(int boundary) {
        Condition condition = view.condition(boundary);
        List<ElementPoint> spots = view.sides.points(boundary, 200).stream()
                .map(BoundarySides.Point::spot)
                .toList();
        largestChange(spots, CHANGE_ON_A_FACE)
                .ifPresent(change -> findings.refuseOne(
                        condition.name(),
                        condition.key(),
                        Topic.MEDIUM_IN_LAYER,
                        "on " + condition.name() + ", " + change
                                + ", but this condition is made for the medium of the start",
                        "Let the changes fade out before that face, or use \"open\"."));
    }

    /** Describes the largest change at some spots, if it is over a limit. */
    private Optional<String> largestChange(List<ElementPoint> spots, double limit) {
        double[] changes = FieldEvaluator.of(view.domain, medium.changeInTime(view.problem.end()), spots, 0);
        return IntStream.range(0, changes.length)
                .filter(index -> changes[index] > limit)
                .boxed()
                .max(Comparator.comparingDouble(index -> changes[index]))
                .map(worst -> "the medium changes with time by " + Phrases.percent(changes[worst]) + " at "
                        + view.place(spots.get(worst)));
    }
}
