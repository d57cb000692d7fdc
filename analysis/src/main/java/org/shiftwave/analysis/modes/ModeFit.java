package org.shiftwave.analysis.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.shiftwave.api.InputException;

/**
 * A sum of damped oscillations that fits a series.
 *
 * @param samples what was fitted
 * @param modes the terms, by falling share of the series
 */
public record ModeFit(Samples samples, List<Mode> modes) {
    /** The fewest samples that it fits. */
    public static final int LEAST_SAMPLES = 16;

    /**
     * Fits as many terms as stand clear of the noise. Weak ones take up whatever is no oscillation, such as a power-law
     * tail, which would otherwise bias the strong ones; their uncertainty gives them away.
     *
     * @throws InputException if there are too few samples, or all are zero
     */
    public static ModeFit of(Samples samples) {
        if (samples.size() < LEAST_SAMPLES) {
            throw new InputException(
                    "",
                    "there are " + samples.size() + " rows to fit, and a fit needs " + LEAST_SAMPLES,
                    "Widen --from and --to, or run with a smaller output.series_every.");
        }
        if (Arrays.stream(samples.values()).allMatch(value -> value == 0)) {
            throw new InputException(
                    "", "the column is zero throughout", "Choose another column, or times that the wave has reached.");
        }
        List<Complex> frequencies = Frequencies.in(samples);
        List<Complex> later = Frequencies.in(samples.range(samples.size() / 10, samples.size()));
        double[] elapsed = elapsed(samples);
        DMatrixRMaj weights = LeastSquares.solve(basis(frequencies, elapsed), new DMatrixRMaj(samples.values()));

        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < frequencies.size(); i++) {
            Complex omega = frequencies.get(i);
            double cos = weights.get(2 * i);
            double sin = weights.get(2 * i + 1);
            modes.add(new Mode(
                    omega.getReal(),
                    omega.getImaginary(),
                    Math.hypot(cos, sin) * Math.exp(-peakExponent(omega, elapsed)),
                    Math.atan2(-sin, cos),
                    later.stream()
                            .mapToDouble(other -> other.subtract(omega).abs())
                            .min()
                            .orElse(omega.abs())));
        }
        modes.sort(
                Comparator.comparingDouble(mode -> -norm(Arrays.stream(elapsed).map(mode::at))));
        return new ModeFit(samples, List.copyOf(modes));
    }

    private static double[] elapsed(Samples samples) {
        double[] times = samples.times();
        return Arrays.stream(times).map(time -> time - times[0]).toArray();
    }

    /** A cosine and a sine for each frequency, under an envelope that peaks at 1 so that none overflows. */
    private static DMatrixRMaj basis(List<Complex> frequencies, double[] elapsed) {
        DMatrixRMaj basis = new DMatrixRMaj(elapsed.length, 2 * frequencies.size());
        for (int i = 0; i < frequencies.size(); i++) {
            Complex omega = frequencies.get(i);
            for (int row = 0; row < elapsed.length; row++) {
                double envelope = Math.exp(omega.getImaginary() * elapsed[row] - peakExponent(omega, elapsed));
                basis.set(row, 2 * i, envelope * Math.cos(omega.getReal() * elapsed[row]));
                basis.set(row, 2 * i + 1, envelope * Math.sin(omega.getReal() * elapsed[row]));
            }
        }
        return basis;
    }

    private static double peakExponent(Complex omega, double[] elapsed) {
        return Math.max(0, omega.getImaginary() * elapsed[elapsed.length - 1]);
    }

    /**
     * Returns the modes that are stronger than what the fit misses, and whose frequency is certain to a hundredth of
     * itself or of what the window can resolve.
     */
    public List<Mode> certainModes() {
        double[] elapsed = elapsed(samples);
        double resolution = 1 / elapsed[elapsed.length - 1];
        double missed = missed();
        return modes.stream()
                .filter(mode -> norm(Arrays.stream(elapsed).map(mode::at)) > missed)
                .filter(mode -> mode.uncertainty()
                        < 0.01 * Math.max(resolution, Math.hypot(mode.omegaReal(), mode.omegaImaginary())))
                .toList();
    }

    /** Returns the sum of the terms at each sample's time. */
    public double[] fitted() {
        return Arrays.stream(elapsed(samples))
                .map(time -> modes.stream().mapToDouble(mode -> mode.at(time)).sum())
                .toArray();
    }

    /** Returns the norm of what the fit misses over that of the series. */
    public double residual() {
        return missed() / norm(Arrays.stream(samples.values()));
    }

    private double missed() {
        double[] values = samples.values();
        double[] fitted = fitted();
        return norm(IntStream.range(0, values.length).mapToDouble(i -> values[i] - fitted[i]));
    }

    private static double norm(DoubleStream values) {
        return values.reduce(0, Math::hypot);
    }
}
