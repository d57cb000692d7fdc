package org.shiftwave.analysis.modes;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;

/** Draws a fit. */
public final class ModePlot {
    private ModePlot() {}

    /** Plots the magnitudes of the series, of its strongest mode and of what the whole fit misses. */
    public static Figure of(String column, ModeFit fit) {
        double[] times = fit.samples().times();
        double[] values = fit.samples().values();
        double[] fitted = fit.fitted();
        Mode strongest = fit.modes().get(0);
        return new Chart("Damped oscillations in " + column, "t", "magnitude")
                .logY()
                .line(column, times, magnitudes(times.length, i -> values[i]))
                .dashed("strongest mode", times, magnitudes(times.length, i -> strongest.at(times[i] - times[0])))
                .line("residual of the fit", times, magnitudes(times.length, i -> values[i] - fitted[i]))
                .figure();
    }

    private static double[] magnitudes(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).map(Math::abs).toArray();
    }
}
