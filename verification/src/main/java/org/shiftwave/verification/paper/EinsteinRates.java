package org.shiftwave.verification.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shiftwave.plot.Chart;
import org.shiftwave.solver.control.Engine;

/**
 * The order of the scheme on Einstein's equations.
 *
 * @param runs the spacetimes, each with its crossings
 */
record EinsteinRates(List<EinsteinWaves.Run> runs) implements Experiment {
    private static final int DEGREE = 4;
    private static final List<Integer> MESHES = List.of(8, 16);
    private static final double ORDER_MARGIN = 0.25;

    static EinsteinRates of(boolean quick) {
        return new EinsteinRates(EinsteinWaves.of(quick).runs().stream()
                .map(run -> new EinsteinWaves.Run(
                        run.spacetime(), run.spacetime().name().contains("Gowdy") ? 100 : 1))
                .toList());
    }

    @Override
    public Heading heading() {
        return new Heading(
                "einstein-rates",
                "The order on Einstein's equations",
                "Not in the paper. The same spacetimes after one crossing, or 100 of the slow Gowdy wave. Each value is the"
                        + " slope of the error from 8 to 16 elements of degree " + DEGREE + " along each axis.");
    }

    @Override
    public ExperimentResult run(ExperimentRunner runner) {
        List<Check> checks = new ArrayList<>();
        List<Object> data = new ArrayList<>();
        Chart chart =
                new Chart("Error of the metric", "elements", "error").logX().logY();
        runner.each(
                        runs,
                        run -> MESHES.stream()
                                .mapToDouble(elements -> error(runner, run, elements))
                                .toArray())
                .forEach((run, errors) -> {
                    String name = run.spacetime().name();
                    double rate = Math.log(errors[0] / errors[1]) / Math.log(2);
                    checks.add(Check.atLeast(name, rate, Check.NOT_IN_PAPER, DEGREE - ORDER_MARGIN));
                    chart.markedLine(
                            name,
                            MESHES.stream().mapToDouble(Integer::doubleValue).toArray(),
                            errors);
                    data.add(Map.of("spacetime", name, "errors", errors));
                });
        return new ExperimentResult(checks, Map.of(id(), chart.figure()), data);
    }

    private static double error(ExperimentRunner runner, EinsteinWaves.Run run, int elements) {
        try (Engine engine = runner.start(
                run.spacetime().problem(elements, DEGREE, run.crossings()).accuracy(1e-7))) {
            return run.spacetime().error(engine.frameAt(engine.problem().end()));
        }
    }
}
