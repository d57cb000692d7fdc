package org.shiftwave.app.response;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.signal.PulseTransform;
import org.shiftwave.caseio.ResponseSettings;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;

/**
 * Samples a run for its frequency response, and says when the run has gone on long enough. That follows from the samples
 * alone, so it is at the same step on any threads and ranks, and after a resume. All is collective.
 */
public final class ResponseRecord {
    private static final String SAVED_AS = "response";

    /** The doubt at which a frequency is settled, and that allowed where only the witnesses listen. */
    private static final double SETTLED = 1e-3;

    private static final double SETTLED_OVERALL = 1e-2;

    /** The sound has died once its energy has fallen to this share, by 60 dB. */
    private static final double DEAD = 1e-6;

    /** A sound that lives on is not fitted before it has been everywhere a few times. */
    private static final double TRANSITS_BEFORE_A_FIT = 5;

    private static final int BLOCKS = 40;
    private static final double GROWTH_BETWEEN_CHECKS = 1.1;
    private static final int SAMPLES_BETWEEN_ENERGIES = 4;

    private final Engine engine;
    private final Response response;
    private final List<Double> frequencies;
    private final Channels channels;
    private final double earliestFit;
    private final double residence;
    private final long stride;
    private final double interval;

    /** The first is one interval after time 0. */
    private final List<double[]> samples = new ArrayList<>();

    private double peakEnergy;
    private boolean isOver;

    /** Where the last check failed. The next looks there first, which changes only its cost. */
    private int unsettled;

    /**
     * Begins at the engine's present.
     *
     * @param savedStates those of the checkpoint that the run continues, if any
     */
    public ResponseRecord(
            Engine engine, ResponseSettings settings, List<Probe> probes, Map<String, byte[]> savedStates) {
        this.engine = engine;
        response = settings.response();
        earliestFit = settings.hearsItOut()
                ? Double.POSITIVE_INFINITY
                : response.duration() + TRANSITS_BEFORE_A_FIT * settings.transit();
        residence = settings.residence();
        frequencies = response.frequencies();
        channels = new Channels(engine, probes);
        stride = Math.max(
                1, (long) (response.sampleInterval() / engine.progress().step() + 1e-9));
        interval = stride * engine.progress().step();
        byte[] saved = savedStates.get(SAVED_AS);
        if (saved != null) {
            restore(ByteBuffer.wrap(saved).asDoubleBuffer());
        }
    }

    /** Returns the steps until it must see the solution. */
    public long stepsToNextSample() {
        return (samples.size() + 1) * stride - engine.progress().steps();
    }

    /**
     * Takes the sample that is due.
     *
     * @param observersAreSettled whether all others who listen have heard enough
     */
    public void sample(BooleanSupplier observersAreSettled) {
        Frame frame = engine.frame();
        samples.add(channels.listen(frame));
        if (samples.size() % SAMPLES_BETWEEN_ENERGIES == 0) {
            peakEnergy = Math.max(peakEnergy, frame.energy());
        }
        if (isCheckDue() && mayEnd()) {
            // Ranks on unlike processors may round differently, and must not part.
            double[] goesOn = {isSettled() && observersAreSettled.getAsBoolean() ? 0 : 1};
            engine.cluster().max(goesOn);
            isOver = goesOn[0] == 0;
        }
    }

    private boolean mayEnd() {
        return hasDied() || engine.progress().time() >= earliestFit;
    }

    private boolean isCheckDue() {
        double check = Math.ceil(response.duration() / interval);
        while (check < samples.size()) {
            check = Math.ceil(GROWTH_BETWEEN_CHECKS * check);
        }
        return check == samples.size();
    }

    private double energyLeft() {
        double energy = engine.frame().energy();
        return peakEnergy > 0 ? energy / Math.max(energy, peakEnergy) : 1;
    }

    /** Returns whether the sound has died by now. */
    public boolean hasDied() {
        return energyLeft() <= DEAD;
    }

    private boolean isSettled() {
        for (int tried = 0; tried < frequencies.size(); tried++) {
            Row row = row(frequencies.get(unsettled));
            if (!row.isOnAResonance && !(row.doubt <= SETTLED && row.doubtOverall <= SETTLED_OVERALL)) {
                return false;
            }
            unsettled = (unsettled + 1) % frequencies.size();
        }
        return true;
    }

    private Row row(double frequency) {
        double span = Math.max(1, samples.size()) * interval;
        PulseTransform transform = new PulseTransform(response, frequency, channels.count(), BLOCKS, span);
        IntStream.range(0, samples.size()).forEach(i -> transform.add((i + 1) * interval, samples.get(i)));
        return new Row(frequency, transform.estimate(channels.steering), channels, span / residence);
    }

    /** Returns whether the run may end here. */
    public boolean isOver() {
        return isOver;
    }

    /** Returns the response, from all that it has heard. */
    public ResponseTable table() {
        List<Row> rows = frequencies.stream().map(this::row).toList();
        return new ResponseTable(channels, rows, hasDied(), energyLeft());
    }

    /** Saves all that it has gathered in a checkpoint. */
    public void save(Map<String, byte[]> savedStates) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (3 + samples.size() * channels.count()));
        DoubleBuffer numbers = bytes.asDoubleBuffer();
        numbers.put(channels.count()).put(peakEnergy).put(isOver ? 1 : 0);
        samples.forEach(numbers::put);
        savedStates.put(SAVED_AS, bytes.array());
    }

    private void restore(DoubleBuffer numbers) {
        if (numbers.get() != channels.count()) {
            throw new InputException(
                    SAVED_AS,
                    "the checkpoint holds the record of other ports",
                    "Start anew with --force in place of --resume.");
        }
        peakEnergy = numbers.get();
        isOver = numbers.get() == 1 && mayEnd();
        while (numbers.hasRemaining()) {
            double[] sample = new double[channels.count()];
            numbers.get(sample);
            samples.add(sample);
        }
    }
}
