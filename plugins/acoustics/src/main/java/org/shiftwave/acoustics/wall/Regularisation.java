package org.shiftwave.acoustics.wall;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/**
 * Makes Ingard and Myers's condition stable. As it stands, the flow sucks a wall further into any steady ripple, with the
 * negative stiffness V² k coth(βkH)/β in a channel of the depth H, where β² = 1 - M². A wall that resists every ripple more
 * than that has a positive energy together with the sound, and then nothing can grow if the wall is passive.
 *
 * <p>So the wall gets {@link Springs} whose sum lies above that curve. The stiffer the spring, the less tension is needed. A liner
 * has a spring anyway, in its cavities. Any other wall can be given one that acts only below its band. The rest of the wall is
 * fitted so that the whole has the wanted impedance, and only the tension's spread over the directions is left as an error.
 *
 * @param mach the largest Mach number along the wall
 * @param speed the largest speed of sound there
 * @param depth H
 * @param thickness that of the nodes on the wall. The scheme yields to a ripple by so much more than the medium, at most
 */
record Regularisation(double mach, double speed, double depth, double thickness) {
    /** The tests show no growth up to this Mach number. */
    private static final double FASTEST = 0.7;

    /** A wall needs this share of the Mach number as its resistance, wherever its impedance is below the second number. */
    private static final double LEAST_RESISTANCE = 0.15;

    private static final double NEARLY_RIGID = 5;

    /** The springs are this much stronger than the flow's suction. */
    private static final double MARGIN = 1.15;

    /** The relative error in the impedance that ends the band, and the one that is aimed at. */
    private static final double MOST_ERROR = 0.1;

    private static final double GOOD_ERROR = 0.02;

    /** Near a resonance an error is compared with this impedance, and not with the wall's own. */
    private static final double LEAST_IMPEDANCE = 0.5;

    /** A wall with the reactance X and the resistance r at ω can be fitted with a spring of these shares of -ωX and of ωr. */
    private static final double OF_REACTANCE = 0.95;

    private static final double OF_RESISTANCE = 0.3;

    private static final double LEAST_BOLDNESS = 0.25;

    /** Without a band of interest, that of a duct is taken to begin where the depth is so many radians. */
    private static final double LOWEST_DEPTH = 0.5;

    /** Returns the wall that comes closest to a lining, or refuses the flow. */
    Design design(Lining lining, FaceRates rates) {
        if (mach > FASTEST) {
            throw new InputException(
                    "",
                    "the flow along the wall reaches Mach " + Numbers.brief(mach, 3)
                            + ", and a liner is stable only up to " + FASTEST,
                    "End the liner where the flow is slower, or use \"wall\".");
        }
        NavigableMap<Double, Complex> rows = lining.reflections(rates);
        requireLoss(rows.headMap(rates.top(), true));
        for (double boldness = 1; ; boldness /= 2) {
            Springs springs = springs(stiffness(lining, rows, rates, boldness));
            NavigableMap<Double, Complex> kept = affording(rows, springs.stiffness() / boldness);
            double beyond = firstWhere(kept, (omega, reflection) -> error(springs, omega, reflection) > MOST_ERROR);
            if (kept.isEmpty() || kept.firstKey() >= Math.min(beyond, rates.top())) {
                throw new InputException(
                        "",
                        "at Mach " + Numbers.brief(mach, 3)
                                + " the flow sucks this wall in, and what would hold it changes its impedance by more than "
                                + Numbers.percent(MOST_ERROR) + " at every frequency",
                        "Give a harder wall, or the file of a real liner, whose cavities are stiff at low frequencies.");
            }
            ImpedanceTable table = new ImpedanceTable(kept, rates.top(), lining.toleranceInReflection(), springs);
            if (boldness <= LEAST_BOLDNESS || table.isMet(rates.reach())) {
                double to = beyond < rates.top() ? kept.lowerKey(beyond) : lining.end();
                return new Design(table.fit(rates.reach()), kept.firstKey(), to, mach);
            }
        }
    }

    /** On skewed elements the scheme keeps its energy only nearly, and a wall without loss can feed on the rest. */
    private void requireLoss(NavigableMap<Double, Complex> rows) {
        double least = LEAST_RESISTANCE * mach;
        double omega = firstWhere(rows, (any, reflection) -> {
            Complex impedance = Liner.impedance(reflection);
            return impedance.getReal() < least && impedance.abs() < NEARLY_RIGID;
        });
        if (Double.isFinite(omega)) {
            throw new InputException(
                    "",
                    "at Mach " + Numbers.brief(mach, 3) + " a liner is stable only with a resistance of "
                            + Numbers.brief(least, 2) + " or more, and this one has less at the frequency "
                            + Numbers.brief(omega / (2 * Math.PI), 4),
                    "Give its impedance under the flow, which adds to a liner's resistance.");
        }
    }

    /**
     * Chooses the spring, between the stiffness that the top of the band needs and the one that its bottom allows.
     *
     * @param boldness the share of the latter that is used. It is only an estimate, which the fit may not bear out
     */
    private double stiffness(Lining lining, NavigableMap<Double, Complex> rows, FaceRates rates, double boldness) {
        double highest = Math.min(
                rates.top(), lining.band().map(band -> 2 * Math.PI * band.to()).orElse((1 - mach) * rates.resolved()));
        double lowest = lining.band()
                .map(band -> 2 * Math.PI * band.from())
                .orElse(lining.isTabulated() ? 0 : Math.min(LOWEST_DEPTH * speed / depth, highest / 10));
        Map.Entry<Double, Complex> first = Objects.requireNonNullElse(rows.floorEntry(lowest), rows.firstEntry());
        double wanted = stiffnessForAccuracy(rows, highest);
        double allowed = boldness * affordable(first.getKey(), first.getValue());
        // A band that is only guessed gives way at both ends alike.
        boolean isGuessed = lining.band().isEmpty() && !lining.isTabulated();
        double chosen = isGuessed ? Math.sqrt(wanted * allowed) : Math.min(wanted, allowed);
        double own = boldness * ownSpring(first.getKey(), first.getValue());
        return Math.max(leastStiffness(), Math.min(rates.reach() / 2, Math.max(chosen, own)));
    }

    /** Returns the rows from the first one on at which a band with some stiffness can begin. */
    private static NavigableMap<Double, Complex> affording(NavigableMap<Double, Complex> rows, double stiffness) {
        return new TreeMap<>(rows.tailMap(
                firstWhere(rows, (omega, reflection) -> affordable(omega, reflection) >= stiffness), true));
    }

    private static double firstWhere(NavigableMap<Double, Complex> rows, BiPredicate<Double, Complex> test) {
        return rows.entrySet().stream()
                .filter(row -> test.test(row.getKey(), row.getValue()))
                .mapToDouble(Map.Entry::getKey)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Long ripples are held by the spring alone. */
    private double leastStiffness() {
        return MARGIN * mach * mach * speed / ((1 - mach * mach) * depth);
    }

    /** With x = βkH, the springs are κ + t x² in units of the least stiffness. That must exceed √(1 + x²), and so x coth x. */
    private Springs springs(double stiffness) {
        double kappa = stiffness / leastStiffness();
        double tension = MARGIN * (depth / (2 * (kappa + Math.sqrt(kappa * kappa - 1))) + thickness);
        double upstream = mach / (1 - mach);
        return new Springs(stiffness, tension, tension * upstream * upstream / speed / 2);
    }

    private static double error(Springs springs, double omega, Complex reflection) {
        return springs.lag()
                * omega
                / Math.max(LEAST_IMPEDANCE, Liner.impedance(reflection).abs());
    }

    /** Returns the stiffness from which the tension's error is small up to a frequency. */
    private double stiffnessForAccuracy(NavigableMap<Double, Complex> rows, double highest) {
        Springs least = springs(leastStiffness());
        double excess = rows.headMap(Math.max(highest, rows.firstKey()), true).entrySet().stream()
                .mapToDouble(row -> error(least, row.getKey(), row.getValue()) / GOOD_ERROR)
                .reduce(1, Math::max);
        return leastStiffness() * (excess + 1 / excess) / 2;
    }

    private static double ownSpring(double omega, Complex reflection) {
        return OF_REACTANCE * omega * Math.max(0, -Liner.impedance(reflection).getImaginary());
    }

    /** Returns the stiffest spring that a wall can have if its band begins at a frequency. */
    private static double affordable(double omega, Complex reflection) {
        return ownSpring(omega, reflection)
                + OF_RESISTANCE
                        * omega
                        * Math.max(0, Liner.impedance(reflection).getReal());
    }
}
