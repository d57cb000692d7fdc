package org.shiftwave.verification.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.plot.Chart;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;

/**
 * The Apples-with-Apples test of robust stability: flat spacetime with noise at every node.
 *
 * @param dimensions the meshes to try
 * @param crossings how long each run lasts
 */
record EinsteinNoise(List<Integer> dimensions, int crossings) implements Experiment {
    private static final double NOISE = 1e-10;
    private static final int ROWS = 20;
    private static final List<String> FIELDS =
            List.of("gtt", "gtx", "gty", "gtz", "gxx", "gxy", "gxz", "gyy", "gyz", "gzz");

    @Override
    public Heading heading() {
        return new Heading(
                "einstein-noise",
                "Noise in Einstein's equations",
                "Not in the paper. Flat spacetime starts with noise of 1e-10 in each field at each node, on 40 nodes in 1D and"
                        + " 10 x 10 in 2D. Each value is the largest size of the metric's departure in " + crossings
                        + " crossings, over that at the start.");
    }

    @Override
    public ExperimentResult run(ExperimentRunner runner) {
        List<Check> checks = new ArrayList<>();
        Chart chart = new Chart("Departure from flat spacetime", "crossings", "root mean square").logY();
        runner.each(dimensions, dimension -> sizes(runner, dimension)).forEach((dimension, sizes) -> {
            double largest = Arrays.stream(sizes).skip(1).max().orElseThrow();
            checks.add(Check.atMost(dimension + "D", largest / sizes[0], Check.NOT_IN_PAPER, 2));
            chart.line(dimension + "D", PaperProblems.grid(0, crossings, ROWS), sizes);
        });
        return new ExperimentResult(checks, Map.of(id(), chart.figure()), List.of());
    }

    private double[] sizes(ExperimentRunner runner, int dimension) {
        SplittableRandom random = new SplittableRandom(dimension);
        Map<String, double[]> start = new HashMap<>();
        for (String field : FIELDS) {
            start.put(
                    field,
                    random.doubles(dimension == 1 ? 40 : 100, -NOISE, NOISE)
                            .map(noise -> noise + ExactSpacetime.flatValue(field))
                            .toArray());
        }
        Problem problem = dimension == 1 ? ExactSpacetime.flat(1, 4, 9) : ExactSpacetime.flat(2, 2, 4);
        try (Engine engine = runner.start(problem.initialArrays(start).end(crossings))) {
            return IntStream.rangeClosed(0, ROWS)
                    .mapToDouble(row -> size(engine.frameAt((double) crossings * row / ROWS)))
                    .toArray();
        }
    }

    private static double size(Solution solution) {
        return Math.sqrt(solution.integral(FIELDS.stream()
                .map(field -> Field.named(field)
                        .minus(ExactSpacetime.flatValue(field))
                        .pow(2))
                .reduce(Field.ZERO, Field::plus)));
    }
}
