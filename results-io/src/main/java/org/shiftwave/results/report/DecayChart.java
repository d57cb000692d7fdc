package org.shiftwave.results.report;

import java.util.Arrays;
import java.util.Optional;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;
import org.shiftwave.results.series.Trace;

/** The magnitudes of the signals that die away, on a logarithmic axis, where a ringdown is a straight row of arches. */
final class DecayChart {
    private static final int MOST_SIGNALS = 8;

    /** A signal has died away if its last tenth stays below this share of its peak. */
    private static final double FADED = 0.01;

    private static final double ROUNDING = 1e-16;

    private final Chart chart = new Chart("Decay, on a logarithmic scale", "t", "magnitude")
            .size(540, 330)
            .logY();
    private int signals;
    private double highest;
    private double lowest = Double.POSITIVE_INFINITY;

    /** Adds a signal, if it dies away. */
    void offer(String name, Trace trace) {
        double peak = trace.peakFrom(0);
        double late = trace.peakFrom(0.9);
        if (signals < MOST_SIGNALS && Double.isFinite(peak) && late < FADED * peak) {
            chart.line(
                    name,
                    trace.times(),
                    Arrays.stream(trace.values()).map(Math::abs).toArray());
            signals++;
            highest = Math.max(highest, peak);
            lowest = Math.min(lowest, late);
        }
    }

    /** Returns the chart, if it has a signal. Zeros and the silence before a signal do not stretch its axis. */
    Optional<Figure> figure() {
        return signals == 0
                ? Optional.empty()
                : Optional.of(chart.yRange(Math.max(lowest / 100, ROUNDING * highest), 2 * highest)
                        .figure());
    }
}
