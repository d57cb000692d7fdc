package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.text.Numbers;

/** What a case says of a wall: a real impedance, a table of impedances, or coefficients of absorption. */
abstract sealed class Lining permits Resistance, MeasuredLining, Absorber {
    /** The error in the reflection coefficient that a fit may have by default. */
    static final double TOLERANCE = 0.01;

    /** The user is warned if the drive has more than this share of its energy outside the wall's band. */
    private static final double MOST_OUTSIDE = 0.1;

    private static final int ROWS_IN_A_DECADE = 16;

    /** A wall without a table has rows for so many decades below what the mesh holds. */
    private static final int DECADES = 3;

    private final Optional<Response> band;

    Lining(Optional<Response> band) {
        this.band = band;
    }

    /** Returns the band of the run's frequency response, if it has one. */
    final Optional<Response> band() {
        return band;
    }

    /**
     * Returns the wall in a medium at rest.
     *
     * @throws InputException if its fit misses
     */
    abstract Design atRest(FaceRates rates);

    /** Returns the reflection coefficient by angular frequency, which a wall in a flow is fitted to. */
    NavigableMap<Double, Complex> reflections(FaceRates rates) {
        Liner liner = atRest(rates).liner();
        double lowest = Math.min(
                rates.resolved() * Math.pow(10, -DECADES),
                band.map(own -> 2 * Math.PI * own.from()).orElse(rates.top()));
        NavigableMap<Double, Complex> rows = new TreeMap<>();
        spread(lowest, rates.top(), ROWS_IN_A_DECADE).forEach(omega -> rows.put(omega, liner.reflectionAt(omega)));
        return rows;
    }

    /** Returns frequencies in equal ratios, with both ends. */
    static DoubleStream spread(double from, double to, double inADecade) {
        int steps = (int) Math.ceil(inADecade * StrictMath.log10(to / from));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from * StrictMath.pow(to / from, (double) i / steps));
    }

    /** Returns whether the user has given the band, by a table of impedances. */
    boolean isTabulated() {
        return false;
    }

    /** Returns the highest angular frequency at which it is known. */
    double end() {
        return Double.POSITIVE_INFINITY;
    }

    double toleranceInReflection() {
        return TOLERANCE;
    }

    /** Returns the report's plots of a wall that was made for it. */
    abstract List<Plot> plots(Design design, String names);

    /** Warns if the run's sound lies outside the band of a wall that was made for it. */
    void review(Design design, Survey survey) {
        double from = design.from() / (2 * Math.PI);
        double to = design.to() / (2 * Math.PI);
        if (from == 0 && to == Double.POSITIVE_INFINITY) {
            return;
        }
        String known = "the frequencies from " + Numbers.brief(from, 3)
                + (Double.isFinite(to) ? " to " + Numbers.brief(to, 3) : " up");
        String cause = design.mach() == 0
                ? "The table has only " + known
                : "At Mach " + Numbers.brief(design.mach(), 2)
                        + " the stable wall is within 10 % of Ingard and Myers's only for " + known;
        String cure = design.mach() == 0
                ? "Extend the table, or narrow the signal's band."
                : "It is closest for a narrow band of interest, given by [response] or by the rows of a file.";
        double outside = band.isPresent() ? 0 : survey.shareOutside(from, to);
        if (outside > MOST_OUTSIDE) {
            survey.warn(
                    "",
                    cause + ", but " + Numbers.percent(outside) + " of the drive's energy lies outside them. " + cure);
        } else if (band.filter(own -> own.from() < 0.999 * from || own.to() > 1.001 * to)
                .isPresent()) {
            survey.warn("", cause + ", and the response goes beyond them. " + cure);
        }
    }
}
