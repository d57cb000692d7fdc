package org.shiftwave.verification.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.solver.control.Engine;

/**
 * The Apples-with-Apples tests of Einstein's equations that have an exact solution, over a long time.
 *
 * @param runs the spacetimes, each with its crossings
 */
record EinsteinWaves(List<Run> runs) implements Experiment {
    private static final double TOLERANCE = 1e-4;
    private static final int ROWS = 20;

    /** A spacetime, and for how many crossings it is followed. */
    record Run(ExactSpacetime spacetime, int crossings) {}

    static EinsteinWaves of(boolean quick) {
        return new EinsteinWaves(
                quick
                        ? List.of(new Run(ExactSpacetime.gaugeWave(true, 1), 10))
                        : List.of(
                                new Run(ExactSpacetime.gaugeWave(false, 2), 20),
                                new Run(ExactSpacetime.gaugeWave(true, 2), 20),
                                new Run(ExactSpacetime.gaugeWave(false, 1), 1000),
                                new Run(ExactSpacetime.gaugeWave(true, 1), 1000),
                                new Run(ExactSpacetime.linearWave(), 1000),
                                new Run(ExactSpacetime.gowdyWave(), 1000)));
    }

    @Override
    public Heading heading() {
        return new Heading(
                "einstein-waves",
                "Einstein's equations over a long time",
                "Not in the paper. The Apples-with-Apples spacetimes, on 4 elements of degree 9 along each axis, with"
                        + " time.accuracy = 1e-4, or 1e-6 for the linear wave. The gauge waves have the amplitude 0.5. Each value is the largest root mean"
                        + " square error of the metric. That of the linear wave is in its strain, as a share of its amplitude, and that of the"
                        + " Gowdy wave a share of each component.");
    }

    @Override
    public ExperimentResult run(ExperimentRunner runner) {
        List<Check> checks = new ArrayList<>();
        List<Object> data = new ArrayList<>();
        Chart chart = new Chart("Error of the metric", "crossings", "error").logY();
        runner.each(runs, run -> errors(runner, run)).forEach((run, errors) -> {
            String name = run.spacetime.name();
            checks.add(Check.atMost(
                    name + ", " + Numbers.count(run.crossings, "crossing"),
                    IntStream.range(0, ROWS)
                            .mapToDouble(row -> errors[row])
                            .max()
                            .orElseThrow(),
                    Check.NOT_IN_PAPER,
                    TOLERANCE));
            chart.line(name, PaperProblems.grid((double) run.crossings / ROWS, run.crossings, ROWS - 1), errors);
            data.add(Map.of("spacetime", name, "errors", errors));
        });
        return new ExperimentResult(checks, Map.of(id(), chart.figure()), data);
    }

    private static double[] errors(ExperimentRunner runner, Run run) {
        // The step's accuracy is a share of at least 3e-7 of the metric, which is far more than the linear wave.
        double accuracy = run.spacetime.isWeak() ? TOLERANCE / 100 : TOLERANCE;
        try (Engine engine =
                runner.start(run.spacetime.problem(4, 9, run.crossings).accuracy(accuracy))) {
            double end = engine.problem().end();
            return IntStream.rangeClosed(1, ROWS)
                    .mapToDouble(row -> run.spacetime.error(engine.frameAt(row == ROWS ? end : end * row / ROWS)))
                    .toArray();
        }
    }
}
