package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.shiftwave.acoustics.fit.Reflection;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.text.Numbers;

/** A wall that is given by its coefficients of absorption at random incidence. */
final class Absorber extends Lining {
    /** The relative error in a coefficient that a fit may have by default. */
    static final double RELATIVE_TOLERANCE = 0.1;

    /** A reverberation room measures coefficients above 1, by the edges of its sample, but none above this. */
    private static final double HIGHEST_MEASURED = 1.5;

    /** The fit holds the first and the last coefficient for these factors in frequency beyond them. */
    private static final double BELOW = 8;

    private static final double ABOVE = 4;

    private final NavigableMap<Double, Double> coefficients = new TreeMap<>();
    private final double tolerance;

    /**
     * Takes the coefficient by frequency.
     *
     * @throws InputException if one is negative, or far above 1
     */
    Absorber(NavigableMap<Double, Double> byFrequency, double tolerance, Optional<Response> band) {
        super(band);
        this.tolerance = tolerance;
        byFrequency.forEach((frequency, coefficient) -> {
            if (coefficient < 0 || coefficient > HIGHEST_MEASURED) {
                throw new InputException(
                        "",
                        "a coefficient of absorption cannot be " + Numbers.full(coefficient)
                                + (coefficient < 0
                                        ? ": the wall would be active, and give out more sound than it takes in"
                                        : ""),
                        "Give the share of the sound's energy that the wall takes in, from 0 to 1, and not in per cent.");
            }
            coefficients.put(2 * Math.PI * frequency, coefficient);
        });
    }

    private boolean isFlat() {
        return coefficients.values().stream().distinct().count() == 1;
    }

    @Override
    Design atRest(FaceRates rates) {
        double bottom = coefficients.firstKey() / BELOW;
        AbsorptionCurve curve = new AbsorptionCurve(
                coefficients, bottom, Math.min(rates.top(), ABOVE * coefficients.lastKey()), tolerance);
        Reflection fit = new Reflection(
                AbsorptionCurve.realReflection(coefficients.firstEntry().getValue()), List.of());
        if (!isFlat() && rates.top() > coefficients.firstKey()) {
            fit = Fits.of(curve, rates.reach());
            requireClose(curve, fit);
        }
        return new Design(new Liner(fit, Springs.NONE), 0, Double.POSITIVE_INFINITY, 0);
    }

    private void requireClose(AbsorptionCurve curve, Reflection fit) {
        if (curve.miss(fit) > 1) {
            double omega = curve.worst(fit);
            throw new InputException(
                    "",
                    "no passive wall was found with these coefficients: the best absorbs "
                            + Numbers.brief(AbsorptionCurve.ofReflection(fit.at(omega)), 2) + " in place of "
                            + Numbers.brief(curve.wanted(omega), 2) + " at the frequency "
                            + Numbers.brief(omega / (2 * Math.PI), 4),
                    "Give coefficients that change less steeply, or accept the fit with tolerance = "
                            + Numbers.brief(1.2 * curve.miss(fit) * tolerance, 2) + ".");
        }
    }

    @Override
    List<Plot> plots(Design design, String names) {
        return isFlat() ? List.of() : List.of(WallPlots.absorption(names, coefficients, design.liner()));
    }

    @Override
    void review(Design design, Survey survey) {
        super.review(design, survey);
        double highest = coefficients.values().stream().reduce(0.0, Math::max);
        if (highest > AbsorptionCurve.MOST + 0.01) {
            survey.warn(
                    "absorption",
                    "A wall that reacts locally absorbs at most 0.95 at random incidence, so that stands in for "
                            + Numbers.brief(highest) + ". Give 0.95, or the material's impedance in a file.");
        }
    }
}
