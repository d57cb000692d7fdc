package org.shiftwave.analysis.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/** A sum of damped oscillations, and a slow drift, that fits a real or a complex series. */
public final class ModeFit {
    /** Gaussian noise moves a complex frequency by more than this many times its scatter once in 500 fits. */
    private static final double COVERAGE = 2.5;

    private static final double POOR_RESIDUAL = 0.1;

    private final Samples given;
    private final Samples samples;
    private final double scale;
    private final Terms terms;
    private final List<Mode> modes = new ArrayList<>();
    private final List<Mode> certain = new ArrayList<>();

    private ModeFit(Samples given) {
        this.given = given;
        samples = given.tidied();
        scale = samples.largest() > 0 ? samples.largest() : 1;
        terms = Selection.bestFor(normalised(samples));
        double[] energies = terms.energies();
        double[] scatter = Scatter.of(terms);
        List<Integer> strongestFirst = IntStream.range(0, energies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(term -> -energies[term]))
                .toList();
        List<Complex> later = strongestFirst.isEmpty() ? List.of() : laterFrequencies(strongestFirst.get(0));
        for (int term : strongestFirst) {
            Complex omega = terms.frequencies.get(term);
            double moved = later.stream()
                    .mapToDouble(other -> other.subtract(omega).abs())
                    .min()
                    .orElse(omega.abs());
            double byNoise = COVERAGE * scatter[term] + 1e-14 * omega.abs();
            double uncertainty = Math.max(Double.isFinite(byNoise) ? byNoise : omega.abs(), 2 * moved);
            Mode unit = terms.mode(term);
            Mode mode = new Mode(
                    unit.omegaReal() / samples.duration(),
                    unit.omegaImaginary() / samples.duration(),
                    unit.amplitude() * scale,
                    unit.phase(),
                    uncertainty / samples.duration());
            modes.add(mode);
            boolean isOnlyNoisy = certain.size() == modes.size() - 1
                    && moved < 2 * byNoise
                    && uncertainty < 0.1 * Math.abs(omega.getReal());
            // Beside more drift than an offset, a term that does not swing only helps the polynomial to follow it.
            boolean followsDrift = terms.driftOrder > 1 && !Selection.swings(omega);
            if (!followsDrift && (uncertainty < 0.01 * omega.abs() || isOnlyNoisy)) {
                certain.add(mode);
            }
        }
    }

    /**
     * Fits as many terms as stand clear of the noise. Weak ones take up whatever is no oscillation, such as a power-law
     * tail, which would otherwise bias the strong ones; their uncertainty gives them away.
     *
     * @throws InputException if there are too few samples, or all are zero
     */
    public static ModeFit of(Samples samples) {
        samples.requireSignal();
        return new ModeFit(samples);
    }

    /** Returns a series on the times from 0 to 1, in units of the scale. */
    private Samples normalised(Samples series) {
        double[] times = series.times();
        return new Samples(
                Arrays.stream(times)
                        .map(time -> (time - times[0]) / series.duration())
                        .toArray(),
                multiplied(series.parts(), 1 / scale));
    }

    private static double[][] multiplied(double[][] parts, double factor) {
        return Arrays.stream(parts)
                .map(part -> Arrays.stream(part).map(value -> value * factor).toArray())
                .toArray(double[][]::new);
    }

    /** Fits again without the first tenth of the rows, or without fewer if the strongest term is soon gone. */
    private List<Complex> laterFrequencies(int strongest) {
        double share =
                Math.min(0.1, 0.5 / Math.abs(terms.frequencies.get(strongest).getImaginary()));
        Samples later = samples.range(Math.max(1, (int) (share * samples.size())), samples.size());
        return Selection.bestFor(normalised(later)).frequencies.stream()
                .map(omega -> omega.multiply(samples.duration() / later.duration()))
                .toList();
    }

    /** Returns what was fitted. */
    public Samples samples() {
        return samples;
    }

    /** Returns the terms, by falling share of the series. */
    public List<Mode> modes() {
        return List.copyOf(modes);
    }

    /** Returns those whose frequency is certain to a hundredth of itself, or to a tenth if noise explains the doubt
     * and no stronger term is in doubt. */
    public List<Mode> certainModes() {
        return List.copyOf(certain);
    }

    /** Returns the part of the series that changes too slowly to be told from a polynomial, if there is any. */
    public Optional<Samples> drift() {
        return terms.driftOrder == 0
                ? Optional.empty()
                : Optional.of(new Samples(samples.times(), multiplied(terms.drift(), scale)));
    }

    /** Returns what the fit misses. */
    public Samples missed() {
        return new Samples(samples.times(), multiplied(terms.residual().parts(), scale));
    }

    /** Returns the norm of what the fit misses over that of the series. */
    public double residual() {
        return terms.missed() / Math.sqrt(Math.max(Double.MIN_NORMAL, correlation(terms.series, 0)));
    }

    private static double correlation(Samples series, int lag) {
        return Arrays.stream(series.parts())
                .mapToDouble(part -> IntStream.range(lag, part.length)
                        .mapToDouble(i -> part[i] * part[i - lag])
                        .sum())
                .sum();
    }

    /** Returns the reasons to doubt the fit, each with its cure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Samples rest = terms.residual();
        boolean missesMoreThanNoise = residual() > POOR_RESIDUAL && correlation(rest, 1) > 0.5 * correlation(rest, 0);
        if (certain.isEmpty() || missesMoreThanNoise) {
            warnings.add("these rows are not a sum of damped oscillations"
                    + (certain.isEmpty() ? ", or hold less than half a cycle of one" : " and white noise")
                    + ". Try a later --from, after the direct pulse has passed.");
        }
        aliasing()
                .ifPresent(sign -> warnings.add("the rows may be too sparse for the signal: " + sign
                        + ". A faster oscillation gives the same rows, at a frequency that differs by a multiple of "
                        + Numbers.brief(2 * Math.PI / samples.meanInterval())
                        + ". Sample more often; in a run, with a smaller output.series_every."));
        return warnings;
    }

    private Optional<String> aliasing() {
        if (certain.isEmpty()) {
            return Optional.empty();
        }
        // A run's last row lies between the beats of the others, where an alias and the true signal part.
        if (given.size() > samples.size()) {
            int last = given.size() - 1;
            double time = (given.times()[last] - samples.times()[0]) / samples.duration();
            double miss = Math.abs(terms.at(time, 0) - given.values()[last] / scale);
            double lately = samples.range(last - Math.max(8, last / 10), last).largest() / scale;
            if (time < 1 + 1.0 / last
                    && miss > 0.01 * lately
                    && miss > 20 * terms.residual().largest()) {
                return Optional.of("the fit misses the last row, the only one that is out of step with the others");
            }
        }
        return certain.stream()
                .filter(mode -> mode.amplitude() > 0.01 * certain.get(0).amplitude())
                .map(mode -> 2 * Math.PI / Math.abs(mode.omegaReal() * samples.meanInterval()))
                .filter(rows -> rows < Samples.ROWS_TO_TRUST_A_PERIOD)
                .min(Comparator.naturalOrder())
                .map(rows -> "a mode has only " + Numbers.brief(rows, 2) + " of them to a period");
    }
}
