package org.shiftwave.observers.farfield;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.signal.Amplitudes;
import org.shiftwave.api.signal.PulseTransform;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/** The record of a run that finds a frequency response. Its amplitudes are those that a drive cos ωt would give. */
final class PulsedTones implements ToneRecord {
    private static final double SETTLED = 1e-3;
    private static final double WARNING_LIMIT = 0.02;
    private static final int STEERING_POINTS = 64;

    /** More blocks fit more resonances. A large surface has fewer, to keep within some 100 MB. */
    private static final int MOST_BLOCKS = 48;

    private static final int FEWEST_BLOCKS = 12;
    private static final double USUAL_AMPLITUDES = 6e6;
    private static final double MOST_AMPLITUDES = 8e7;

    private final Response response;
    private final List<Double> frequencies;
    private final Surroundings surroundings;
    private final int signals;
    private final int[] steering;
    private final List<PulseTransform> transforms;
    private boolean isEmpty = true;

    PulsedTones(Response response, List<Double> frequencies, Surroundings surroundings, SamplePoints samplePoints) {
        this.response = response;
        this.frequencies = frequencies;
        this.surroundings = surroundings;
        signals = samplePoints.signals();
        // The last signal is a square, and no point's value. Golden steps keep out of step with the rows of points.
        steering = IntStream.range(0, STEERING_POINTS)
                .map(k -> (int) (k * (Math.sqrt(5) - 1) / 2 % 1 * (signals - 1)))
                .toArray();
        double perBlock = (double) signals * frequencies.size();
        if (perBlock * FEWEST_BLOCKS > MOST_AMPLITUDES) {
            throw new InputException(
                    FarField.FREQUENCIES.name(),
                    "so many frequencies at the " + Numbers.count(signals)
                            + " points of the surface need too much memory",
                    "List at most " + (int) (MOST_AMPLITUDES / FEWEST_BLOCKS / signals)
                            + ", or give a smaller radius.");
        }
        int blocks = (int) Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, USUAL_AMPLITUDES / perBlock));
        transforms = frequencies.stream()
                .map(frequency -> new PulseTransform(response, frequency, signals, blocks, response.duration()))
                .toList();
    }

    @Override
    public double from() {
        return 0;
    }

    @Override
    public double interval() {
        return response.sampleInterval();
    }

    @Override
    public void add(double time, double[] values) {
        transforms.forEach(transform -> transform.add(time, values));
        isEmpty = false;
    }

    @Override
    public boolean isEmpty() {
        return isEmpty;
    }

    @Override
    public boolean isSettled() {
        return transforms.stream()
                .allMatch(transform -> transform.estimate(steering).doubt() <= SETTLED);
    }

    @Override
    public Optional<Phasor[][]> amplitudes() {
        Phasor[][] amplitudes = new Phasor[frequencies.size()][];
        double most = 0;
        double worst = 0;
        for (int tone = 0; tone < amplitudes.length; tone++) {
            PulseTransform.Estimate estimate = transforms.get(tone).estimate(steering);
            Amplitudes best = estimate.best().times(1, -surroundings.drivePhase(frequencies.get(tone)));
            amplitudes[tone] = IntStream.range(0, signals)
                    .mapToObj(signal -> new Phasor(best.real(signal), best.imaginary(signal)))
                    .toArray(Phasor[]::new);
            if (PulseTransform.ERROR_FOR_DOUBT * estimate.doubt() > most) {
                most = PulseTransform.ERROR_FOR_DOUBT * estimate.doubt();
                worst = frequencies.get(tone);
            }
        }
        if (most > WARNING_LIMIT) {
            surroundings.warn(
                    "",
                    "The sound on the surface had not died, and could not be fitted: at the frequency "
                            + Numbers.brief(worst) + " the far field may be off by "
                            + Numbers.percent(Math.min(1, most))
                            + ". Continue with --resume and a later time.end.");
        }
        return Optional.of(amplitudes);
    }

    @Override
    public int size() {
        return transforms.stream().mapToInt(PulseTransform::size).sum();
    }

    @Override
    public void save(DoubleBuffer to) {
        transforms.forEach(transform -> transform.save(to));
    }

    @Override
    public void restore(DoubleBuffer from) {
        transforms.forEach(transform -> transform.restore(from));
        isEmpty = false;
    }
}
