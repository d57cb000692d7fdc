package org.shiftwave.app.run;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.caseio.OutputSettings;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Sampling;

/**
 * How far apart the rows of the series are.
 *
 * @param needed what the probes and the observers' columns need, which is found at the start and kept in checkpoints
 * @param interval the time between rows, or its most
 * @param stride the whole steps between rows, or 0 if they go by the interval
 * @param atExactTimes without a stride, whether rows are at the interval's multiples and not at the last step before each
 */
record RowSpacing(Sampling needed, double interval, long stride, boolean atExactTimes) {
    /** A row costs about as much as a step, which on a mesh this large is worth saving. */
    static final long LARGE_MESH = 250_000;

    private static final int USUAL_ROWS = 500;
    private static final int FEWEST_ROWS = 50;
    private static final int STEPS_A_ROW_ON_A_LARGE_MESH = 25;

    /** Some 400 MB. A series that would be larger is thinned, and then checked for aliasing. */
    private static final double MOST_NUMBERS = 2e7;

    private static final String SAVED_AS = "sampling";

    /** Returns the spacing that a case asks for, or else one that cannot alias. It is collective. */
    static RowSpacing of(OutputSettings output, Engine engine, RowSampler rowSampler, @Nullable Checkpoint resumed) {
        Optional<Sampling> ofPulse = engine.problem()
                .response()
                .map(response -> new Sampling(
                        response.sampleInterval() / 2, engine.progress().step()));
        if (ofPulse.isPresent()
                && output.seriesEvery().isEmpty()
                && output.seriesRows().isEmpty()) {
            // The pulse has no higher frequency, and the end is too far off to go by.
            long stride = ofPulse.get().stride(Long.MAX_VALUE);
            double interval = stride * ofPulse.get().step();
            return new RowSpacing(ofPulse.get().every(interval), interval, stride, false);
        }
        Sampling found = engine.sampling(
                rowSampler.probes(), !rowSampler.columns().observed().isEmpty());
        byte[] kept = resumed == null ? null : resumed.savedStates().get(SAVED_AS);
        Sampling needed =
                kept == null ? found : found.every(ByteBuffer.wrap(kept).getDouble());
        if (output.seriesEvery().isPresent()) {
            return new RowSpacing(needed, output.seriesEvery().getAsDouble(), 0, true);
        } else if (output.seriesRows().isPresent()) {
            return onSteps(
                    needed,
                    needed.every(Double.POSITIVE_INFINITY),
                    output.seriesRows().getAsInt(),
                    engine);
        }

        double mostRows =
                Math.max(USUAL_ROWS, MOST_NUMBERS / rowSampler.columns().names().size());
        double shortest = engine.problem().end() / mostRows;
        Sampling allowed = needed.interval() >= shortest
                ? needed
                : needed.every(
                        shortest > needed.step() ? needed.step() * Math.ceil(shortest / needed.step()) : shortest);
        return allowed.isWithinSteps()
                ? new RowSpacing(needed, allowed.partOfStep(), 0, true)
                : onSteps(needed, allowed, USUAL_ROWS, engine);
    }

    /** Returns about so many rows after whole steps, or more if they would be further apart than is allowed. */
    private static RowSpacing onSteps(Sampling needed, Sampling allowed, int rows, Engine engine) {
        double interval = engine.problem().end() / rows;
        boolean adaptive = engine.info().adaptive();
        if (adaptive && interval + needed.step() <= allowed.interval()) {
            return new RowSpacing(needed, interval, 0, false);
        }
        long stride = allowed.stride(
                adaptive
                        ? (long) (interval / needed.step())
                        : stride(engine.plannedSteps(), rows, engine.info().nodes()));
        return new RowSpacing(needed, stride * needed.step(), stride, false);
    }

    /** Returns the fixed steps between about so many rows, of which a large mesh gets fewer. */
    static long stride(long steps, int rows, long nodes) {
        long stride = Math.max(1, Math.round((double) steps / rows));
        return nodes < LARGE_MESH
                ? stride
                : Math.max(stride, Math.min(STEPS_A_ROW_ON_A_LARGE_MESH, steps / FEWEST_ROWS));
    }

    /** Returns whether the rows are too far apart for some wave that the run could hold. */
    boolean mayAlias() {
        return interval > 1.001 * needed.interval();
    }

    /** Saves in a checkpoint what a resumed run cannot compute again. */
    void save(Map<String, byte[]> savedStates) {
        savedStates.put(
                SAVED_AS,
                ByteBuffer.allocate(Double.BYTES).putDouble(needed.interval()).array());
    }
}
