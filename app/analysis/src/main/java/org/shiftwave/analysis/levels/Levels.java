package org.shiftwave.analysis.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.shiftwave.analysis.levels.BandEnergies.MeanSquares;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/**
 * The sound levels of a series, overall and by frequency.
 *
 * <p>Steady tones are fitted and taken out first, so that each has its true level and falls into one band, however its
 * cycles fit the series. So is a slow drift, which is in no band. {@link BandEnergies} divides the rest.
 */
public final class Levels {

    /** An empty band is given this share of the whole, 300 dB down, so that every level is a number. */
    private static final double SILENCE = 1e-30;

    /** The lowest frequency, in hertz, for which the standard gives a weighting. */
    private static final double LOWEST_WEIGHTED = 10;

    /**
     * A band of frequencies, in cycles per unit of time.
     *
     * @param frequency its centre; for a third of an octave, the nominal one
     * @param lower where it begins
     * @param upper where it ends
     * @param level its level in dB
     */
    public record Band(double frequency, double lower, double upper, double level) {}

    private final Samples given;
    private final Samples samples;

    /** The level of a mean square of 1, in the units that the series is scaled to. */
    private final double unitLevel;

    private final TonesAndDrift parts;

    /** The number of the lowest third of an octave, which is ten times the logarithm of its centre. */
    private final int lowestThird;

    /** The mean squares of the thirds. The last is cut short by half the sample rate. */
    private final double[] thirds;

    /** The mean squares of the narrow bands, from index 1. */
    private final double[] bins;

    /** The narrow bands without the weighting, which tell whether the rows are too sparse. */
    private final double[] unweightedBins;

    private final Weighting weighting;
    private final double sound;
    private final double drift;
    private final double peakCycles;

    private Levels(Samples given, double reference, Weighting weighting) {
        this.given = given;
        this.weighting = weighting;
        samples = given.denselySpaced();
        double scale = given.largest();
        unitLevel = 20 * (Math.log10(scale) - Math.log10(reference));
        double[] values = Tone.centred(
                Arrays.stream(samples.values()).map(value -> value / scale).toArray());
        if (TonesAndDrift.meanSquare(values) < 1e-30) {
            throw new InputException("", "the column is constant, so it holds no sound", "Choose another column.");
        }
        parts = new TonesAndDrift(values);
        lowestThird = ThirdOctaves.numberOf(binWidth() / 2);
        double[] edges = IntStream.rangeClosed(lowestThird, ThirdOctaves.numberOf(highestFrequency() * (1 - 1e-12)) + 1)
                .mapToDouble(third ->
                        third == lowestThird ? 0 : Math.min(ThirdOctaves.lowerEdge(third) / binWidth(), size() / 2.0))
                .toArray();
        BandEnergies rest = new BandEnergies(parts.rest, edges);
        MeanSquares weighted = withTones(rest, weighting);
        thirds = weighted.bands();
        bins = weighted.bins();
        unweightedBins = withTones(rest, Weighting.Z).bins();
        sound = Arrays.stream(thirds).sum();
        // A drift has about half a cycle.
        drift = parts.drift * weighting.powerGain(binWidth() / 2);
        if (Arrays.stream(unweightedBins).sum() < 1e-12 * parts.drift) {
            throw new InputException(
                    "", "the column only drifts, so it holds no sound", "Choose another, or give a longer series.");
        }
        int peak = TonesAndDrift.highest(bins);
        peakCycles = parts.tones.keySet().stream()
                .filter(tone -> binOf(tone) == peak)
                .findFirst()
                .orElseGet(() -> Tone.near(
                        peak, parts.rest, Arrays.stream(values).map(any -> 1).toArray()))
                .cycles();
        requireNoGap();
    }

    private MeanSquares withTones(BandEnergies rest, Weighting applied) {
        MeanSquares all = rest.weighted(cycles -> applied.powerGain(cycles * binWidth()));
        parts.tones.forEach((tone, meanSquare) -> {
            double frequency = tone.cycles() * binWidth();
            double weighted = meanSquare * applied.powerGain(frequency);
            all.bands()[ThirdOctaves.numberOf(frequency) - lowestThird] += weighted;
            all.bins()[binOf(tone)] += weighted;
        });
        return all;
    }

    /**
     * Measures a series, with its mean removed.
     *
     * @param reference the root mean square of 0 dB
     * @param weighting for A and C, the times must be in seconds
     * @throws InputException if there are too few samples, they hold no sound, or they have a long gap
     */
    public static Levels of(Samples samples, double reference, Weighting weighting) {
        samples.requireSignal();
        if (weighting != Weighting.Z && 0.5 / samples.meanInterval() < LOWEST_WEIGHTED) {
            throw new InputException(
                    "",
                    "the weighting " + weighting + " begins at 10 Hz, and the rows hold no frequency above "
                            + Numbers.brief(0.5 / samples.meanInterval()),
                    "Give a series whose times are in seconds, or leave the weighting out.");
        }
        return new Levels(samples, reference, weighting);
    }

    /** Returns the weighting of all its levels. */
    public Weighting weighting() {
        return weighting;
    }

    /** A gap is a sudden long interval amid sound. Adaptive steps are long too, but only where it is quiet. */
    private void requireNoGap() {
        double[] times = given.times();
        double[] values = given.values();
        double whole = range(values, 0, values.length);
        for (int i = 1; i < times.length; i++) {
            double interval = times[i] - times[i - 1];
            double before = i > 1 ? times[i - 1] - times[i - 2] : Double.POSITIVE_INFINITY;
            double after = i + 1 < times.length ? times[i + 1] - times[i] : Double.POSITIVE_INFINITY;
            if (interval > 2.5 * Math.min(before, after)
                    && interval > 2 * given.meanInterval()
                    && interval * peakFrequency() * Samples.LEAST_ROWS_PER_PERIOD > 1
                    && Math.min(range(values, i - 8, i + 1), range(values, i - 1, i + 8)) > 0.01 * whole) {
                throw new InputException(
                        "",
                        "the rows have a gap from t = " + Numbers.brief(times[i - 1]) + " to " + Numbers.brief(times[i])
                                + ", which is too long to interpolate",
                        "Choose a stretch without gaps by --from and --to.");
            }
        }
    }

    private static double range(double[] values, int from, int to) {
        var summary = Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
                .summaryStatistics();
        return summary.getMax() - summary.getMin();
    }

    private int size() {
        return samples.size();
    }

    private int binOf(Tone tone) {
        return (int) Math.min(size() / 2, Math.round(tone.cycles()));
    }

    private double level(double meanSquare) {
        return unitLevel + 10 * Math.log10(Math.max(meanSquare, SILENCE * sound));
    }

    /** Returns the samples that were analysed. */
    public Samples samples() {
        return given;
    }

    /** Returns the level of the mean square in dB, which is that of all bands and the drift together. */
    public double overall() {
        return level(sound + drift);
    }

    /** Returns the level of the slow drift, if there is one. */
    public OptionalDouble drift() {
        return drift > 1e-6 * sound ? OptionalDouble.of(level(drift)) : OptionalDouble.empty();
    }

    /** Returns the frequency of the spectrum's highest peak, in cycles per unit of time. */
    public double peakFrequency() {
        return peakCycles * binWidth();
    }

    /** Returns the width of a narrow band. */
    public double binWidth() {
        return 1 / (size() * samples.meanInterval());
    }

    private double highestFrequency() {
        return 0.5 / samples.meanInterval();
    }

    /** Returns the narrow bands. The last ends at half the sample rate. */
    public List<Band> narrowBands() {
        double width = binWidth();
        return IntStream.range(1, bins.length)
                .mapToObj(k -> new Band(
                        k * width, (k - 0.5) * width, Math.min((k + 0.5) * width, highestFrequency()), level(bins[k])))
                .toList();
    }

    /** Returns the thirds of an octave that lie wholly below half the sample rate, centred on the powers of 10^0.1. */
    public List<Band> thirdOctaves() {
        return IntStream.range(0, thirds.length - 1).mapToObj(this::third).toList();
    }

    /** Returns the part of the next third that lies below half the sample rate. */
    public Band partialThird() {
        return third(thirds.length - 1);
    }

    private Band third(int index) {
        int band = lowestThird + index;
        return new Band(
                ThirdOctaves.nominalCentre(band),
                ThirdOctaves.lowerEdge(band),
                Math.min(ThirdOctaves.lowerEdge(band + 1), highestFrequency()),
                level(thirds[index]));
    }

    /** Returns the signs that the rows are too sparse or too few for the sound, each with its cure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        int firstDoubtful = size() / Samples.LEAST_ROWS_PER_PERIOD + 1;
        double tonal = parts.tones.entrySet().stream()
                .filter(tone -> binOf(tone.getKey()) >= firstDoubtful)
                .mapToDouble(Map.Entry::getValue)
                .sum();
        double all = Arrays.stream(unweightedBins).sum();
        // White noise has half of its energy there.
        if (tonal > 0.05 * all
                || Arrays.stream(unweightedBins, firstDoubtful, bins.length).sum() > 0.7 * all) {
            warnings.add("the rows may be too sparse for the signal: much of it has fewer than "
                    + Samples.LEAST_ROWS_PER_PERIOD + " of them to a period, and any sound above a frequency of "
                    + Numbers.brief(highestFrequency()) + " shows at a false one. Sample more often; in a"
                    + " run, with a smaller output.series_every.");
        }
        if (peakCycles < 2) {
            warnings.add("the rows hold fewer than two cycles of the strongest frequency, too few to resolve it."
                    + " Give a longer series.");
        }
        return warnings;
    }
}
