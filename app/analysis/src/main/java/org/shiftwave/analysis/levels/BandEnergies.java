package org.shiftwave.analysis.levels;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.analysis.series.Fourier;

/**
 * Divides the mean square of any series among bands of frequency, counting all its times alike.
 *
 * <p>The plain periodogram does that, but the jumps at the series' ends leak into all bands. A window stops the leak,
 * but hides what happens near the ends. So the series is also {@linkplain LinearPrediction continued}, and filtered. A
 * band holds the filter's output during the series, give or take the filter's ringing just outside it. Where the
 * periodogram is outside those bounds it has leaked: the filter counts, and the leak goes back to the bands that have
 * energy at the ends.
 */
final class BandEnergies {
    /** After this many times the inverse of its width, a band's ringing has fallen to 2.5 % of a pulse's energy. */
    private static final double RINGING = 2;

    /** A leak of this share of the whole, 0.1 dB, is shared among all bands. Given to one weak band, it would show. */
    private static final double SHARED_BY_ALL = 0.025;

    /** Avoids 0/0 in a silent series. */
    private static final double TINY = 1e-150;

    /**
     * Mean squares by frequency.
     *
     * @param bands that of each band
     * @param bins that around each whole number of cycles, from 1
     */
    @SuppressWarnings("ArrayRecordComponent")
    record MeanSquares(double[] bands, double[] bins) {}

    private final double[] bands;
    private final double[] leaks;

    /** The bands' edges, in lines of the transforms. */
    private final double[] lines;

    /** The periodogram of the series as it stands. */
    private final double[] plain;

    private final int rows;
    private final int length;
    private final int start;

    /** The transform of the continued series, whose lines are several to a bin. */
    private final double[] transform;

    /**
     * Measures a series.
     *
     * @param edges the bands' edges in cycles in the series, from 0 to half its rows
     */
    BandEnergies(double[] series, double[] edges) {
        rows = series.length;
        length = Fourier.powerOfTwoFrom(Math.max(3 * rows, 1 << 14));
        start = (length - rows) / 2;
        plain = Fourier.power(new double[][] {series}, length);
        transform = Fourier.transform(new double[][] {LinearPrediction.extend(series, start, length)}, length);
        lines = Arrays.stream(edges).map(edge -> edge * length / rows).toArray();
        bands = new double[edges.length - 1];
        leaks = new double[bands.length];
        double[] atEnds = new double[bands.length];
        for (int band = 0; band < bands.length; band++) {
            double lower = lines[band];
            double upper = lines[band + 1];
            double[] envelope = envelope(lower, upper);
            double during = energyWithin(envelope, 0);
            double margin = RINGING * length / (upper - lower);
            double outside = energyWithin(envelope, margin) - during;
            // Ringing dies away soon, and the continuation goes on.
            double ringing = Math.max(0, 2 * (energyWithin(envelope, margin / 2) - during) - outside);
            double periodogram = linesBetween(lower, upper)
                    .mapToDouble(k -> weight(k, lower, upper) * plain[k])
                    .sum();
            bands[band] = Math.abs(periodogram - during) <= outside ? periodogram : during + ringing;
            leaks[band] = periodogram - bands[band];
            atEnds[band] = energyWithin(envelope, 1) - during;
        }
        returnLeaks(atEnds, edges, TonesAndDrift.meanSquare(series));
    }

    /** Returns the mean squares, each times a gain that depends on the cycles in the series. */
    MeanSquares weighted(DoubleUnaryOperator gain) {
        double[] bins = new double[rows / 2 + 1];
        double[] weighted = new double[bands.length];
        for (int band = 0; band < bands.length; band++) {
            weighted[band] = spreadOverBins(band, gain, bins);
        }
        return new MeanSquares(weighted, bins);
    }

    private double power(int line) {
        return transform[2 * line] * transform[2 * line] + transform[2 * line + 1] * transform[2 * line + 1];
    }

    private static IntStream linesBetween(double lower, double upper) {
        return IntStream.rangeClosed((int) Math.round(lower), (int) Math.round(upper));
    }

    /** Returns what turns a line's squared magnitude into its part of a band's mean square. */
    private double weight(int line, double lower, double upper) {
        return 2 * Math.max(0, Math.min(upper, line + 0.5) - Math.max(lower, line - 0.5)) / rows / length;
    }

    /** Returns the energy of a band's complex envelope in equal stretches of the continued series. */
    private double[] envelope(double lower, double upper) {
        int[] inBand = linesBetween(lower, upper).toArray();
        int stretches = Fourier.powerOfTwoFrom(Math.max(2 * inBand.length, 1 << 10));
        double[][] conjugate = new double[2][inBand.length];
        for (int i = 0; i < inBand.length; i++) {
            double factor = Math.sqrt(weight(inBand[i], lower, upper) / stretches);
            conjugate[0][i] = factor * transform[2 * inBand[i]];
            conjugate[1][i] = -factor * transform[2 * inBand[i] + 1];
        }
        return Fourier.power(conjugate, stretches);
    }

    /** Sums an envelope over the series, and over so many rows before and after it. */
    private double energyWithin(double[] envelope, double margin) {
        double from = (start - 0.5 - margin) * envelope.length / length;
        double to = (start + rows - 0.5 + margin) * envelope.length / length;
        double sum = 0;
        for (int i = 0; i < envelope.length; i++) {
            sum += envelope[i] * Math.max(0, Math.min(to, i + 0.5) - Math.max(from, i - 0.5));
        }
        return sum;
    }

    /** A sound leaks in proportion to its power at the ends, and to the inverse square of the distance in frequency. */
    private void returnLeaks(double[] atEnds, double[] edges, double meanSquare) {
        double[] returned = new double[bands.length];
        for (int band = 0; band < bands.length; band++) {
            double[] shares = new double[bands.length];
            for (int source = 0; source < bands.length; source++) {
                double distance = (edges[source] + edges[source + 1] - edges[band] - edges[band + 1]) / 2;
                shares[source] = source == band ? 0 : atEnds[source] / (1 + distance * distance);
            }
            double sum = Arrays.stream(shares).sum() + TINY;
            for (int source = 0; source < bands.length; source++) {
                returned[source] += leaks[band] * (shares[source] / sum);
            }
        }
        double local = Math.max(
                0,
                1 - SHARED_BY_ALL * meanSquare / (Math.abs(Arrays.stream(leaks).sum()) + TINY));
        Arrays.setAll(bands, band -> Math.max(bands[band] / 2, bands[band] + local * returned[band]));
        double factor = meanSquare / (Arrays.stream(bands).sum() + TINY);
        Arrays.setAll(bands, band -> factor * bands[band]);
    }

    /** Adds a band's weighted mean square to the bins, and returns it. */
    private double spreadOverBins(int band, DoubleUnaryOperator gain, double[] bins) {
        double lower = lines[band];
        double upper = lines[band + 1];
        double[] shares = linesBetween(lower, upper)
                .mapToDouble(k -> weight(k, lower, upper) * ((leaks[band] == 0 ? plain[k] : power(k)) + TINY))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        double total = 0;
        for (int i = 0; i < shares.length && sum > 0; i++) {
            double line = (double) Math.round(lower) + i;
            double energy = bands[band] * (shares[i] / sum) * gain.applyAsDouble(line * rows / length);
            total += energy;
            // A line may lie across the edge between two bins.
            double from = (line - 0.5) * rows / length;
            int bin = (int) Math.round(from);
            double inFirst = Math.min(1, (bin + 0.5 - from) * length / rows);
            bins[Math.max(1, Math.min(bins.length - 1, bin))] += energy * inFirst;
            bins[Math.max(1, Math.min(bins.length - 1, bin + 1))] += energy * (1 - inFirst);
        }
        return total;
    }
}
