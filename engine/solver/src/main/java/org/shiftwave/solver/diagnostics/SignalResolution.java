package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.subject.Subject;

/**
 * Warns of a signal that changes too fast. The step must resolve it. And a signal that enters at a point or a face
 * becomes a wave, which spreads over one stencil all that the signal does in the time to cross it. So the mesh must resolve that too.
 */
record SignalResolution(ProblemView view, Findings findings) {
    /** The limit on the relative interpolation error. The monitor of the solution catches what falls just short of it. */
    private static final double LIMIT = 0.04;
    /** An adaptive step shortens itself for all that it sees, and fails only on a click between its stages. */
    private static final double ADAPTIVE_LIMIT = 0.5;

    private static final int SAMPLES_PER_SPOT = 600;

    /** The error on one interval of time at one spot. */
    private record Sample(ElementPoint spot, InterpolationError error) {}

    /** A spot at which to sample, and a time at which something narrow may happen there, or NaN. */
    record SamplePoint(ElementPoint spot, double time) {}

    /** Checks a signal that enters at one spot against the step, and against the time that its wave takes to cross a stencil. */
    void checkAt(Excitation excitation, Field signal, ElementPoint spot, double leastSize, double crossingTime) {
        List<SamplePoint> points = new ArrayList<>(List.of(new SamplePoint(spot, Double.NaN)));
        view.steepestPoints(signal, Math.max(leastSize, excitation.largest()))
                .forEach(place -> points.add(new SamplePoint(spot, place.time())));
        checkStep(excitation, points, leastSize);
        checkMesh(excitation, points, leastSize, unused -> crossingTime);
    }

    /** Checks an excitation against the step. Errors are relative to its size, or to a least size if that is larger. */
    void checkStep(Excitation excitation, List<SamplePoint> points, double leastSize) {
        Stencil stepStencil = Stencil.ofStep(view.parts.integrator());
        Sample worst = worst(excitation, points, stepStencil, spot -> view.step);
        double size = Math.max(leastSize, excitation.largest());
        if (worst.error().amount() <= (view.isAdaptive() ? ADAPTIVE_LIMIT : LIMIT) * size) {
            return;
        }
        InterpolationError finer = worst.error()
                .refined(stepStencil, excitation.overTime(worst.spot()), FieldResolution.MARGIN * LIMIT * size);
        boolean smooth = finer.amount() <= FieldResolution.MARGIN * LIMIT * size;
        if (smooth && !view.hasAccurateStep()) {
            findings.warn(
                    excitation.key,
                    Topic.STEP,
                    "The step does not resolve " + excitation.name + ": over steps of " + Numbers.brief(view.step, 3)
                            + " its interpolation error is "
                            + Phrases.percent(worst.error().amount() / size) + " at "
                            + Phrases.time(worst.error().at()) + ". Leave out " + Subject.STEP + ", or set it to about "
                            + Numbers.brief(2 * finer.half(), 2) + ".");
        } else if (!smooth && !view.isAdaptive()) {
            warnOfJump(excitation, finer);
        }
    }

    /** Checks an excitation against the time that its wave takes to cross a stencil at each spot. */
    void checkMesh(
            Excitation excitation,
            List<SamplePoint> points,
            double leastSize,
            ToDoubleFunction<ElementPoint> crossingTime) {
        Sample worst = worst(excitation, points, view.stencil, crossingTime);
        double size = Math.max(leastSize, excitation.largest());
        if (worst.error().amount() <= LIMIT * size) {
            return;
        }

        findings.recordError(worst.spot().element(), worst.error().amount() / size);
        double allowed = FieldResolution.MARGIN * Frame.RESOLUTION_LIMIT * size;
        InterpolationError finer = worst.error().refined(view.stencil, excitation.overTime(worst.spot()), allowed);
        if (finer.amount() > allowed) {
            warnOfJump(excitation, finer);
        } else {
            findings.warn(
                    excitation.key,
                    Topic.MESH,
                    "The mesh does not resolve the waves that come from " + excitation.name + ": at "
                            + view.place(worst.spot()) + " their interpolation error is "
                            + Phrases.percent(worst.error().amount() / size) + " at "
                            + Phrases.time(worst.error().at()) + ". "
                            + Phrases.finerMesh(crossingTime.applyAsDouble(worst.spot()) / (2 * finer.half())));
        }
    }

    private void warnOfJump(Excitation excitation, InterpolationError error) {
        findings.warn(
                excitation.key,
                Topic.MESH,
                "No step and no mesh can resolve " + excitation.name + ": it jumps at " + Phrases.time(error.at())
                        + ", and the error then falls only at first order. Smooth the jump over some tens of steps, as with tanh.");
    }

    private Sample worst(
            Excitation excitation, List<SamplePoint> points, Stencil stencil, ToDoubleFunction<ElementPoint> duration) {
        double end = view.problem.end();
        List<Sample> samples = new ArrayList<>();
        for (SamplePoint point : points) {
            double half = Math.min(end, duration.applyAsDouble(point.spot())) / 2;
            boolean focused = !Double.isNaN(point.time());
            int count = focused
                    ? 1
                    : (int) Math.ceil(
                            Math.min(end / half, Math.max(4, (double) SAMPLES_PER_SPOT / stencil.points().length)));
            for (int i = 0; i < count; i++) {
                double middle = focused ? point.time() + 0.3 * half : end * (i + GoldenSequence.share(i)) / count;
                InterpolationError error = InterpolationError.of(
                        stencil,
                        times -> recorded(excitation, point.spot(), times),
                        Math.max(half, Math.min(end - half, middle)),
                        half,
                        point.time());
                samples.add(new Sample(point.spot(), error));
            }
        }
        return samples.stream()
                .max(Comparator.comparingDouble(sample -> sample.error().amount()))
                .orElseThrow();
    }

    private static double[] recorded(Excitation excitation, ElementPoint spot, double[] times) {
        double[] values = excitation.overTime(spot).apply(times);
        IntStream.range(0, times.length).forEach(i -> excitation.record(times[i], Math.abs(values[i])));
        return values;
    }
}
