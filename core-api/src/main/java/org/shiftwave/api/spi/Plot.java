package org.shiftwave.api.spi;

import java.util.List;
import java.util.stream.Stream;

/** Curves that an {@link Observer} or a {@link Boundary} gives the report to draw. It is immutable. */
public final class Plot {
    /**
     * One curve.
     *
     * @param name its entry in the legend
     * @param x the abscissae, or in a polar plot the angles in degrees
     * @param y the values
     */
    public record Curve(String name, List<Double> x, List<Double> y) {
        /** Copies the lists, which must be equally long. */
        public Curve {
            if (x.size() != y.size()) {
                throw new IllegalArgumentException("'" + name + "' has " + x.size() + " x and " + y.size() + " y");
            }
            x = List.copyOf(x);
            y = List.copyOf(y);
        }
    }

    private final boolean polar;
    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Curve> curves;
    private final List<Curve> points;
    private final boolean logarithmicX;

    private Plot(
            boolean polar,
            String title,
            String xLabel,
            String yLabel,
            List<Curve> curves,
            List<Curve> points,
            boolean logarithmicX) {
        this.points = points;
        this.logarithmicX = logarithmicX;
        this.polar = polar;
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.curves = curves;
    }

    /** Begins a plot with straight axes. */
    public static Plot of(String title, String xLabel, String yLabel) {
        return new Plot(false, title, xLabel, yLabel, List.of(), List.of(), false);
    }

    /** Begins a polar plot of levels in decibels. It shows the highest 50 dB at most. */
    public static Plot ofDirectivity(String title, String angleLabel, String levelLabel) {
        return new Plot(true, title, angleLabel, levelLabel, List.of(), List.of(), false);
    }

    /** Returns this plot with one more curve. */
    public Plot with(Curve curve) {
        return new Plot(
                polar,
                title,
                xLabel,
                yLabel,
                Stream.concat(curves.stream(), Stream.of(curve)).toList(),
                points,
                logarithmicX);
    }

    /** Returns this plot with one more set of points that no line joins, such as measurements. A polar plot omits them. */
    public Plot withPoints(Curve set) {
        return new Plot(
                polar,
                title,
                xLabel,
                yLabel,
                curves,
                Stream.concat(points.stream(), Stream.of(set)).toList(),
                logarithmicX);
    }

    /** Returns this plot with a logarithmic abscissa. */
    public Plot withLogarithmicX() {
        return new Plot(polar, title, xLabel, yLabel, curves, points, true);
    }

    /** Returns whether its abscissa is logarithmic. */
    public boolean hasLogarithmicX() {
        return logarithmicX;
    }

    /** Returns its sets of points. */
    public List<Curve> points() {
        return points;
    }

    /** Returns whether it is polar. */
    public boolean isPolar() {
        return polar;
    }

    /** Returns its title. */
    public String title() {
        return title;
    }

    /** Returns what the abscissa or the angle is. */
    public String xLabel() {
        return xLabel;
    }

    /** Returns what the values are. */
    public String yLabel() {
        return yLabel;
    }

    /** Returns its curves. */
    public List<Curve> curves() {
        return curves;
    }
}
