package org.shiftwave.analysis.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shiftwave.analysis.series.Fourier;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/**
 * The sound levels of a series, overall and by frequency.
 *
 * <p>Steady tones are fitted and taken out first, so that each has its true level and falls into one band, however its
 * cycles fit the series. The rest has its plain mean square, spread over the frequencies as its periodogram is.
 */
public final class Levels {
    private static final int MOST_TONES = 16;

    /** The bins to each side of a peak that Hann's window spreads a tone over, and one more. */
    private static final int LOBE = 3;

    private static final double[] NOMINAL_CENTRES = {1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8};

    /** An empty band is given this share of the whole, 300 dB down, so that every level is a number. */
    private static final double SILENCE = 1e-30;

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

    private final double[] values;
    private final double[] hann;
    private final List<Tone> tones = new ArrayList<>();

    /** The mean square in each bin, of what is not a tone. */
    private final double[] broadband;

    private final double total;
    private final double peakCycles;

    private Levels(Samples given, double reference) {
        this.given = given;
        samples = given.evenlySpaced();
        double scale = given.largest();
        unitLevel = 20 * (Math.log10(scale) - Math.log10(reference));
        values = Tone.centred(
                Arrays.stream(samples.values()).map(value -> value / scale).toArray());
        if (meanSquare(values) < 1e-30) {
            throw new InputException("", "the column is constant, so it holds no sound", "Choose another column.");
        }
        hann = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / values.length), 2))
                .toArray();
        double[] rest = takeTones();
        broadband = spread(rest);
        total = meanSquare(rest) + tones.stream().mapToDouble(Tone::meanSquare).sum();
        int peak = highest(bins());
        peakCycles = tones.stream()
                .filter(tone -> binOf(tone) == peak)
                .findFirst()
                .orElseGet(() -> Tone.near(peak, rest, windowFor(rest)))
                .cycles();
    }

    /**
     * Measures a series, with its mean removed.
     *
     * @param reference the root mean square of 0 dB
     * @throws InputException if there are too few samples, or all are the same
     */
    public static Levels of(Samples samples, double reference) {
        samples.requireSignal();
        return new Levels(samples, reference);
    }

    /** Takes out the highest peaks, as long as each is a tone: a sinusoid that leaves next to nothing around it. */
    private double[] takeTones() {
        double[] rest = values;
        double[] power = periodogram(rest, hann);
        while (tones.size() < MOST_TONES && meanSquare(rest) > 1e-12 * meanSquare(values)) {
            int peak = highest(power);
            Tone tone = Tone.near(peak, rest, hann);
            double[] without = tone.removedFrom(rest);
            double[] left = periodogram(without, hann);
            if (!(around(peak, left) < 0.01 * around(peak, power) && meanSquare(without) < meanSquare(rest))
                    || tone.cycles() < 0.9) {
                break;
            }
            tones.add(tone);
            rest = without;
            power = left;
        }
        return rest;
    }

    private static double around(int peak, double[] power) {
        return Arrays.stream(power, Math.max(1, peak - LOBE), Math.min(power.length, peak + LOBE + 1))
                .sum();
    }

    private static int highest(double[] power) {
        return IntStream.range(1, power.length).reduce(1, (best, k) -> power[k] > power[best] ? k : best);
    }

    private static double meanSquare(double[] series) {
        return Arrays.stream(series).map(value -> value * value).average().orElse(0);
    }

    /** Returns the one-sided mean square in each bin. What the window leaves at zero frequency goes to the first. */
    private static double[] periodogram(double[] series, double[] window) {
        int length = series.length;
        double[] windowed = IntStream.range(0, length)
                .mapToDouble(i -> series[i] * window[i])
                .toArray();
        double[] power = Fourier.power(new double[][] {windowed}, length);
        double norm = meanSquare(window) * length * length;
        double[] bins = new double[length / 2 + 1];
        for (int k = 0; k < length; k++) {
            bins[Math.max(1, Math.min(k, length - k))] += power[k] / norm;
        }
        return bins;
    }

    /** A window would hide a pulse near either end, so a series whose strength it changes much gets none. */
    private double[] windowFor(double[] series) {
        double kept = Arrays.stream(periodogram(series, hann)).sum() / meanSquare(series);
        return kept > 0.7 && kept < 1.4
                ? hann
                : Arrays.stream(hann).map(weight -> 1).toArray();
    }

    private double[] spread(double[] series) {
        double[] bins = periodogram(series, windowFor(series));
        double factor = meanSquare(series)
                / Math.max(Double.MIN_NORMAL, Arrays.stream(bins).sum());
        return Arrays.stream(bins).map(bin -> bin * factor).toArray();
    }

    private int binOf(Tone tone) {
        return (int) Math.min(broadband.length - 1, Math.round(tone.cycles()));
    }

    private double[] bins() {
        double[] bins = broadband.clone();
        tones.forEach(tone -> bins[binOf(tone)] += tone.meanSquare());
        return bins;
    }

    private double level(double meanSquare) {
        return unitLevel + 10 * Math.log10(Math.max(meanSquare, SILENCE * total));
    }

    /** Returns what was measured. */
    public Samples samples() {
        return samples;
    }

    /** Returns the overall level in dB. */
    public double overall() {
        return level(total);
    }

    /** Returns the frequency of the spectrum's highest peak, in cycles per unit of time. */
    public double peakFrequency() {
        return peakCycles * binWidth();
    }

    /** Returns the width of a narrow band. */
    public double binWidth() {
        return 1 / (samples.size() * samples.meanInterval());
    }

    /** Returns the narrow bands, whose energies add up to the overall level. */
    public List<Band> narrowBands() {
        double[] bins = bins();
        double width = binWidth();
        return IntStream.range(1, bins.length)
                .mapToObj(k -> new Band(k * width, (k - 0.5) * width, (k + 0.5) * width, level(bins[k])))
                .toList();
    }

    /** Returns the thirds of an octave, centred on the powers of 10^0.1, whose energies add up to the overall level. */
    public List<Band> thirdOctaves() {
        double width = binWidth();
        Map<Integer, Double> energies = new TreeMap<>();
        for (int k = 1; k < broadband.length; k++) {
            double lower = (k - 0.5) * width;
            double upper = (k + 0.5) * width;
            for (int band = thirdOf(lower); band <= thirdOf(upper); band++) {
                double overlap = Math.min(upper, edge(band + 1)) - Math.max(lower, edge(band));
                energies.merge(band, broadband[k] * overlap / width, Double::sum);
            }
        }
        tones.forEach(tone -> energies.merge(thirdOf(tone.cycles() * width), tone.meanSquare(), Double::sum));
        List<Band> bands = new ArrayList<>();
        energies.forEach((band, energy) -> {
            double nominal =
                    Double.parseDouble(NOMINAL_CENTRES[Math.floorMod(band, 10)] + "e" + Math.floorDiv(band, 10));
            bands.add(new Band(nominal, edge(band), edge(band + 1), level(energy)));
        });
        return bands;
    }

    private static int thirdOf(double frequency) {
        return (int) Math.round(10 * Math.log10(frequency));
    }

    private static double edge(int band) {
        return Math.pow(10, (band - 0.5) / 10);
    }

    /** Returns the reasons to doubt the levels, each with its cure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        double[] bins = bins();
        int firstDoubtful = values.length / Samples.ROWS_TO_TRUST_A_PERIOD + 1;
        double tonal = tones.stream()
                .filter(tone -> binOf(tone) >= firstDoubtful)
                .mapToDouble(Tone::meanSquare)
                .sum();
        // White noise has half of its energy there.
        if (tonal > 0.05 * total
                || Arrays.stream(bins, firstDoubtful, bins.length).sum() > 0.7 * total) {
            warnings.add("the rows may be too sparse for the signal: much of it has fewer than "
                    + Samples.ROWS_TO_TRUST_A_PERIOD + " of them to a period, and any sound above a frequency of "
                    + Numbers.brief(0.5 / samples.meanInterval()) + " shows at a false one. Sample more often; in a"
                    + " run, with a smaller output.series_every.");
        }
        if (given.longestInterval() > 2 * samples.meanInterval()
                && given.longestInterval() * peakFrequency() * Samples.ROWS_TO_TRUST_A_PERIOD > 1) {
            warnings.add("the rows have a gap of " + Numbers.brief(given.longestInterval())
                    + ", which is too long to interpolate. Choose a stretch without gaps by --from and --to.");
        }
        int third = values.length / 3;
        double change = level(meanSquare(Arrays.copyOfRange(values, values.length - third, values.length)))
                - level(meanSquare(Arrays.copyOf(values, third)));
        if (peakCycles < 2) {
            warnings.add("the rows hold fewer than two cycles of the strongest frequency, which may be a drift."
                    + " Give a longer series.");
        } else if (Math.abs(change) > 3) {
            warnings.add("the sound is not steady: the last third of the rows is " + Numbers.brief(Math.abs(change), 2)
                    + " dB " + (change > 0 ? "louder" : "quieter") + " than the first, and the levels are means over"
                    + " all of them. To leave out a run's start, give --from.");
        }
        return warnings;
    }
}
