package org.shiftwave.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;
import org.shiftwave.plot.PolarChart;

/** Draws the plots that observers and boundary conditions give. */
final class ObserverPlots {
    private ObserverPlots() {}

    /** Returns the figures by the name of their file, in a map that may be added to. */
    static Map<String, List<Figure>> of(List<Plot> plots) {
        return plots.stream()
                .collect(Collectors.groupingBy(
                        plot -> plot.isPolar() ? Report.DIRECTIVITY : Report.PLOTS,
                        LinkedHashMap::new,
                        Collectors.mapping(ObserverPlots::figure, Collectors.toList())));
    }

    static Figure figure(Plot plot) {
        if (plot.isPolar()) {
            PolarChart chart = new PolarChart(plot.title(), plot.xLabel(), plot.yLabel());
            plot.curves().forEach(curve -> chart.line(curve.name(), array(curve.x()), array(curve.y())));
            return chart.figure();
        }
        Chart chart = new Chart(plot.title(), plot.xLabel(), plot.yLabel());
        if (plot.hasLogarithmicX()) {
            chart.logX();
        }
        plot.points().forEach(set -> chart.points(set.name(), array(set.x()), array(set.y())));
        plot.curves().forEach(curve -> chart.line(curve.name(), array(curve.x()), array(curve.y())));
        return chart.figure();
    }

    private static double[] array(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
