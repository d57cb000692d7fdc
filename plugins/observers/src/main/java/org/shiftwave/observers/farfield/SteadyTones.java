package org.shiftwave.observers.farfield;

import java.nio.DoubleBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/** The record of a run that its own tones drive. It fits them, and checks that they were steady. */
final class SteadyTones implements ToneRecord {
    /** This holds for the highest tone. Only a frequency over five times as high can alias to one of the tones. */
    private static final double SAMPLES_PER_PERIOD = 6.4;

    /** The early and the late fit of a steady tone differ by less. The error of the whole fit is then about as small. */
    private static final double WARNING_LIMIT = 0.01;

    /** If they differ by more than this, the run fails. */
    private static final double FAILURE_LIMIT = 0.1;
    /** If the tones hold less than this fraction of the power, their frequencies were probably given wrongly. */
    private static final double LEAST_POWER = 0.01;

    private final List<Double> frequencies;
    private final double from;
    private final Surroundings surroundings;
    private final SamplePoints samplePoints;
    private final ToneFit fit;
    private final boolean isTooShort;

    SteadyTones(List<Double> frequencies, double from, Surroundings surroundings, SamplePoints samplePoints) {
        this.frequencies = frequencies;
        this.from = from;
        this.surroundings = surroundings;
        this.samplePoints = samplePoints;
        fit = new ToneFit(
                frequencies.stream()
                        .mapToDouble(frequency -> 2 * Math.PI * frequency)
                        .toArray(),
                samplePoints.signals());
        isTooShort = surroundings.end() - from < timeNeeded();
        if (isTooShort) {
            // No table is written, so nothing is wrong. It may be a trial, or the first part of a longer run.
            surroundings.warn(
                    FarField.FROM.name(),
                    "From t = " + Numbers.brief(from, 4)
                            + " to the end is too short to resolve these frequencies, so there will be no far field. Listen for "
                            + Numbers.brief(3 * timeNeeded(), 4)
                            + " or more: give an earlier from, or a later time.end.");
        }
    }

    /** Returns one period of the slowest beat, among the tones and the constant. */
    private double timeNeeded() {
        double[] sorted = DoubleStream.concat(
                        DoubleStream.of(0), frequencies.stream().mapToDouble(f -> f))
                .sorted()
                .toArray();
        return 0.999
                / IntStream.range(1, sorted.length)
                        .mapToDouble(i -> sorted[i] - sorted[i - 1])
                        .min()
                        .orElseThrow();
    }

    @Override
    public double from() {
        return from;
    }

    @Override
    public double interval() {
        return 1 / (SAMPLES_PER_PERIOD * Collections.max(frequencies));
    }

    @Override
    public void add(double time, double[] signals) {
        if (fit.isNew(time)) {
            fit.add(time, signals);
        }
    }

    @Override
    public boolean isEmpty() {
        return Double.isNaN(fit.duration());
    }

    @Override
    public boolean isSettled() {
        return true;
    }

    @Override
    public Optional<Phasor[][]> amplitudes() {
        if (!(fit.duration() + 2 * interval() >= timeNeeded())) {
            if (!isTooShort) {
                surroundings.warn(
                        FarField.FROM.name(),
                        "The record is too short, so there is no far field. Continue with --resume and a later time.end.");
            }
            return Optional.empty();
        }
        Phasor[][] amplitudes = fit.tones(ToneFit.Window.WHOLE);
        checkSteadiness(amplitudes);
        return Optional.of(amplitudes);
    }

    /** Compares an early fit with a late one. If they agree, even a weak tone such as a harmonic is accepted. */
    private void checkSteadiness(Phasor[][] amplitudes) {
        double power = samplePoints.power(amplitudes);
        Phasor[][] change = fit.tones(ToneFit.Window.LATE);
        Phasor[][] early = fit.tones(ToneFit.Window.EARLY);
        for (int tone = 0; tone < change.length; tone++) {
            for (int signal = 0; signal < change[tone].length; signal++) {
                change[tone][signal] = change[tone][signal].plus(early[tone][signal].times(-1));
            }
        }
        double unsteadiness = Math.sqrt(samplePoints.power(change) / power);
        if (unsteadiness <= WARNING_LIMIT) {
            return;
        }
        String difference = "a fit that favours the early samples and one that favours the late ones differ by "
                + Numbers.percent(unsteadiness);
        String cure = "Listen later and longer, and list the exact frequency of every tone.";
        if (unsteadiness <= FAILURE_LIMIT) {
            surroundings.warn(
                    FarField.FROM.name(), "The time does not quite resolve the tones: " + difference + ". " + cure);
        } else if (power > LEAST_POWER * samplePoints.variance(fit.means())) {
            surroundings.reject(FarField.FROM.name(), "the tones were not steady: " + difference, cure);
        } else {
            surroundings.reject(
                    FarField.FREQUENCIES.name(),
                    "hardly any of the sound on the surface has these frequencies",
                    "Give them in cycles per unit of time: a signal cos(omega*t) has omega/(2*pi).");
        }
    }

    @Override
    public int size() {
        return fit.size();
    }

    @Override
    public void save(DoubleBuffer to) {
        fit.save(to);
    }

    @Override
    public void restore(DoubleBuffer saved) {
        fit.restore(saved);
    }
}
