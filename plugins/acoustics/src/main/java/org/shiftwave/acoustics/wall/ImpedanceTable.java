package org.shiftwave.acoustics.wall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.acoustics.fit.Reflection;
import org.shiftwave.acoustics.fit.Target;
import org.shiftwave.api.Columns;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;

/**
 * Reflection coefficients by frequency, as the target of a fit.
 *
 * @param rows the coefficient by angular frequency
 * @param top the angular frequency up to which the fit must follow them
 * @param tolerance the error in the coefficient that is tolerated
 * @param springs those of the {@link Liner}, whose other part is fitted
 */
record ImpedanceTable(NavigableMap<Double, Complex> rows, double top, double tolerance, Springs springs)
        implements Target {
    /** A longer table is thinned for the fit. The error is still taken over all rows. */
    private static final int MOST_SAMPLES = 240;

    /** In a short table, values between the rows count at least so much. That keeps resonances from hiding there. */
    private static final double BETWEEN = 0.02;

    private static final int FEW_ROWS = 80;

    /**
     * A value that the fit must follow: a row, or a point on the chord between two.
     *
     * @param doubt how far the true value may be from the chord
     */
    private record Point(double omega, Complex reflection, double doubt) {}

    private static final Pattern NOT_NORMALISED =
            Pattern.compile("(?i).*(rayl|(?<![a-z])(pa|kg|n) ?[.·*]? ?s?(?![a-z])).*");
    private static final Pattern FREQUENCY_UNIT = Pattern.compile("(?i)frequency.*?(khz|mhz|rad).*");

    /**
     * Checks a table of frequency, resistance and reactance, and returns its reflection coefficient by angular frequency.
     *
     * @throws InputException if it is active, ambiguous or not normalised
     */
    static NavigableMap<Double, Complex> read(Columns table) {
        double unit = 2 * Math.PI * frequencyUnit(table);
        for (String heading : table.headings().subList(1, 3)) {
            if (NOT_NORMALISED.matcher(heading).matches()) {
                throw new InputException(
                        "",
                        "the column '" + heading + "' of " + table.source()
                                + " has a unit, but the impedance must be over ϱc",
                        "Divide the resistance and the reactance by the density times the speed of sound, and remove the unit.");
            }
        }
        NavigableMap<Double, Complex> rows = new TreeMap<>();
        for (int row = 0; row < table.rows().size(); row++) {
            List<Double> numbers = table.rows().get(row);
            String place = table.place(row) + ": ";
            if (numbers.get(0) < 0) {
                throw new InputException("", place + "the frequency is negative", "Remove the row.");
            }
            if (numbers.get(1) < 0) {
                throw new InputException(
                        "",
                        place + "the resistance is " + Numbers.full(numbers.get(1)) + " at the frequency "
                                + Numbers.full(numbers.get(0))
                                + ", so the wall is active: it would give out more sound than it takes in",
                        "If that is noise, or a model outside its range, set it to 0 or remove the row. If the whole column has the other sign, negate it.");
            }
            Complex reflection = Reflection.of(new Complex(numbers.get(1) + 0.0, numbers.get(2) + 0.0));
            Complex earlier = rows.put(unit * Math.abs(numbers.get(0)), reflection);
            if (earlier != null && !earlier.equals(reflection)) {
                throw new InputException(
                        "",
                        place + "the frequency " + Numbers.full(numbers.get(0)) + " has two impedances",
                        "Keep one row for each frequency.");
            }
        }
        if (rows.isEmpty() || rows.lastKey() == 0) {
            throw new InputException(
                    "", "the table has no positive frequency", "Give the impedance over the band that matters.");
        }
        if (rows.firstKey() == 0) {
            // The fit works in logarithms of the frequency.
            Complex still = rows.pollFirstEntry().getValue();
            rows.put(1e-3 * rows.firstKey(), still);
        }
        return rows;
    }

    private static double frequencyUnit(Columns table) {
        var unit = FREQUENCY_UNIT.matcher(table.headings().get(0));
        return switch (unit.matches() ? unit.group(1).toLowerCase(Locale.ROOT) : "") {
            case "khz" -> 1e3;
            case "mhz" -> 1e6;
            case "rad" -> 0.5 / Math.PI;
            default -> 1;
        };
    }

    /** Returns the rows that the fit must follow. */
    NavigableMap<Double, Complex> fitted() {
        return rows.headMap(top, true);
    }

    /**
     * Returns a passive wall that follows the table, with no pole faster than a rate.
     *
     * @throws InputException if there is none within the tolerance
     */
    Liner fit(double reach) {
        Reflection fit = Fits.of(this, reach);
        double miss = miss(fit);
        if (miss <= 1) {
            return new Liner(fit, springs);
        }
        boolean hasOtherSign = springs.equals(Springs.NONE) && conjugate().isMet(reach);
        throw new InputException(
                "",
                "no passive wall was found that follows this impedance: the best misses its reflection coefficient by "
                        + Numbers.brief(miss * tolerance, 2) + " at the frequency "
                        + Numbers.brief(worst(fit) / (2 * Math.PI), 4)
                        + ", and the tolerance is " + Numbers.brief(tolerance)
                        + (hasOtherSign ? ". With the other sign of the reactance there is one" : ""),
                hasOtherSign
                        ? "Negate the reactance: that of a mass must be positive, and that of a cavity at low frequency negative."
                        : "Remove the rows that are noise or outside their model's range, or accept the fit with tolerance = "
                                + Numbers.brief(1.2 * miss * tolerance, 2) + ".");
    }

    /** Returns whether {@link #fit} finds a wall. */
    boolean isMet(double reach) {
        return miss(Fits.of(this, reach)) <= 1;
    }

    /** Returns this table for the opposite sign of the reactance. */
    private ImpedanceTable conjugate() {
        NavigableMap<Double, Complex> other = new TreeMap<>(rows);
        other.replaceAll((omega, reflection) -> reflection.conjugate());
        return new ImpedanceTable(other, top, tolerance, springs);
    }

    @Override
    public List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        double length = fitted().keySet().stream().mapToDouble(this::stepTo).sum();
        double due = 1;
        for (Map.Entry<Double, Complex> row : fitted().entrySet()) {
            // Half of the samples are spread by the row, and half by the way that R covers, so resonances get many.
            due += MOST_SAMPLES / 2.0 * (1.0 / fitted().size() + stepTo(row.getKey()) / Math.max(length, tolerance));
            if (due >= 1 || row.getKey().equals(fitted().lastKey())) {
                due %= 1;
                samples.add(sample(row.getKey(), row.getValue(), 1));
            }
            if (fitted().size() <= FEW_ROWS) {
                pointsAfter(row.getKey())
                        .forEach(point -> samples.add(sample(
                                point.omega,
                                point.reflection,
                                Math.max(BETWEEN, tolerance / (2 * tolerance + 8 * point.doubt)))));
            }
        }
        return samples;
    }

    /** Returns three points between a row and the next. Their doubt is twice what the rows' curvature suggests. */
    private Stream<Point> pointsAfter(double omega) {
        Map.Entry<Double, Complex> next = rows.higherEntry(omega);
        if (next == null) {
            return Stream.empty();
        }
        double gap = next.getKey() - omega;
        double doubt = rows.size() < 3 ? 2 : gap * gap / 4 * Math.max(curvature(omega), curvature(next.getKey()));
        return DoubleStream.of(0.25, 0.5, 0.75)
                .mapToObj(share -> new Point(
                        omega + share * gap,
                        slope(omega, next.getKey()).multiply(share * gap).add(rows.get(omega)),
                        doubt))
                .filter(point -> point.omega <= top);
    }

    private double curvature(double omega) {
        Double before = rows.lowerKey(omega);
        Double after = rows.higherKey(omega);
        return before == null || after == null
                ? 0
                : 2 * slope(omega, after).subtract(slope(before, omega)).abs() / (after - before);
    }

    private Complex slope(double from, double to) {
        return Objects.requireNonNull(rows.get(to)).subtract(rows.get(from)).divide(to - from);
    }

    private double stepTo(double omega) {
        Map.Entry<Double, Complex> before = rows.lowerEntry(omega);
        return before == null ? 0 : before.getValue().subtract(rows.get(omega)).abs();
    }

    /** The weight turns an error in the fitted part into that of the whole wall. */
    private Sample sample(double omega, Complex reflection, double weight) {
        Complex part = Liner.withReactance(reflection, -springs.reactance(omega));
        double gain = Complex.ONE
                .subtract(part)
                .multiply(new Complex(0, springs.reactance(omega) / 2))
                .add(1)
                .abs();
        return new Sample(omega, part, weight / (gain * gain));
    }

    @Override
    public double miss(Reflection fit) {
        return error(fit, worstPoint(fit)) / tolerance;
    }

    @Override
    public double ample() {
        return 0.2;
    }

    @Override
    public double worst(Reflection fit) {
        return worstPoint(fit).omega;
    }

    /** The points between the rows count too, or a narrow resonance could meet one row and miss all around it. */
    private Point worstPoint(Reflection fit) {
        return fitted().entrySet().stream()
                .flatMap(row ->
                        Stream.concat(Stream.of(new Point(row.getKey(), row.getValue(), 0)), pointsAfter(row.getKey())))
                .max(Comparator.comparingDouble(point -> error(fit, point)))
                .orElseThrow();
    }

    private double error(Reflection fit, Point point) {
        return new Liner(fit, springs)
                        .reflectionAt(point.omega)
                        .subtract(point.reflection)
                        .abs()
                - point.doubt;
    }
}
