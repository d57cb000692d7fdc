package org.shiftwave.solver.trust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Spot;

/**
 * Warns of a signal that changes too fast. The step must resolve it. And a signal that enters at a point or a face
 * becomes a wave, which lays out over one span all that happens while it crosses that span: so the mesh must too.
 */
final class SignalResolution {
    /** The watch on the solution catches what falls just short of this. */
    private static final double LIMIT = 0.04;
    /** An adaptive step shortens itself for all that it sees, and fails only on a click between its stages. */
    private static final double ADAPTIVE_LIMIT = 0.5;

    private static final int SAMPLES_A_SPOT = 600;

    /** The miss on one stretch of time at one spot. */
    private record Reading(Spot spot, Miss miss) {}

    /** A spot at which to listen, and a time at which something narrow may happen there, or NaN. */
    record Post(Spot spot, double time) {}

    private final ProblemView view;
    private final Objections objections;
    private final Span stepSpan;

    SignalResolution(ProblemView view, Objections objections) {
        this.view = view;
        this.objections = objections;
        stepSpan = Span.ofStep(view.parts.integrator());
    }

    /** Checks a driver against the step. It counts as at least so large. */
    void checkStep(Driver driver, List<Post> posts, double leastSize) {
        Reading worst = worst(driver, posts, stepSpan, spot -> view.step);
        double size = Math.max(leastSize, driver.largest());
        if (worst.miss().amount() <= (view.isAdaptive() ? ADAPTIVE_LIMIT : LIMIT) * size) {
            return;
        }
        Miss finer =
                worst.miss().refined(stepSpan, driver.overTime(worst.spot()), FieldResolution.MARGIN * LIMIT * size);
        if (finer.amount() <= FieldResolution.MARGIN * LIMIT * size) {
            objections.warn(
                    driver.key,
                    Concern.STEP,
                    "The step does not resolve " + driver.name + ": steps of " + Numbers.brief(view.step, 3) + " miss "
                            + Words.percent(worst.miss().amount() / size) + " of it at "
                            + Words.time(worst.miss().at()) + ". Set time.step to about "
                            + Numbers.brief(2 * finer.half(), 2) + ", or make the signal slower.");
        } else if (!view.isAdaptive()) {
            warnOfJump(driver, finer);
        }
    }

    /** Checks a driver against the time that its wave takes to cross a span at each spot. */
    void checkMesh(Driver driver, List<Post> posts, double leastSize, ToDoubleFunction<Spot> crossingTime) {
        Reading worst = worst(driver, posts, view.span, crossingTime);
        double size = Math.max(leastSize, driver.largest());
        if (worst.miss().amount() <= LIMIT * size) {
            return;
        }

        objections.noteMiss(worst.spot().element(), worst.miss().amount() / size);
        double allowed = FieldResolution.MARGIN * Frame.RESOLUTION_LIMIT * size;
        Miss finer = worst.miss().refined(view.span, driver.overTime(worst.spot()), allowed);
        if (finer.amount() > allowed) {
            warnOfJump(driver, finer);
        } else {
            objections.warn(
                    driver.key,
                    Concern.MESH,
                    "The mesh does not resolve the waves that come from " + driver.name + ": the nodes at "
                            + view.place(worst.spot()) + " miss "
                            + Words.percent(worst.miss().amount() / size) + " of them at "
                            + Words.time(worst.miss().at()) + ". "
                            + Words.finerMesh(crossingTime.applyAsDouble(worst.spot()) / (2 * finer.half())));
        }
    }

    private void warnOfJump(Driver driver, Miss miss) {
        objections.warn(
                driver.key,
                Concern.MESH,
                "No step and no mesh can resolve " + driver.name + ": it jumps at " + Words.time(miss.at())
                        + ", and the error then falls only at first order. Smooth the jump over some tens of steps, as with tanh.");
    }

    private Reading worst(Driver driver, List<Post> posts, Span span, ToDoubleFunction<Spot> duration) {
        double end = view.problem.end();
        List<Reading> readings = new ArrayList<>();
        for (Post post : posts) {
            double half = Math.min(end, duration.applyAsDouble(post.spot())) / 2;
            boolean focused = !Double.isNaN(post.time());
            int count = focused
                    ? 1
                    : (int) Math.ceil(
                            Math.min(end / half, Math.max(4, (double) SAMPLES_A_SPOT / span.points().length)));
            for (int i = 0; i < count; i++) {
                double middle = focused ? post.time() + 0.3 * half : end * (i + Spread.share(i)) / count;
                Miss miss = Miss.of(
                        span,
                        times -> heard(driver, post.spot(), times),
                        Math.max(half, Math.min(end - half, middle)),
                        half,
                        post.time());
                readings.add(new Reading(post.spot(), miss));
            }
        }
        return readings.stream()
                .max(Comparator.comparingDouble(reading -> reading.miss().amount()))
                .orElseThrow();
    }

    private static double[] heard(Driver driver, Spot spot, double[] times) {
        double[] values = driver.overTime(spot).apply(times);
        IntStream.range(0, times.length).forEach(i -> driver.hear(times[i], Math.abs(values[i])));
        return values;
    }
}
