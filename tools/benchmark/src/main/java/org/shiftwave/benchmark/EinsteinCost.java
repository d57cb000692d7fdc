package org.shiftwave.benchmark;

import org.shiftwave.solver.problem.Problem;

/** The cost of Einstein's equations over that of a scalar field around the same black hole. */
final class EinsteinCost {
    private static final String SHELL = """
            [mesh]
            shape = "shell"
            inner = 1.8
            outer = 54
            elements = [1, %d]
            [scheme]
            degree = 7
            [boundary]
            inner = "outflow"
            outer = "open"
            [time]
            end = 100
            step = 0.02
            integrator = "rk4"
            """;

    private static final String METRIC = """
            [equation]
            model = "einstein"
            background = { name = "kerr-schild", spin = 0 }
            """;

    private static final String SCALAR = """
            [parameters]
            r = "sqrt(x^2 + y^2 + z^2)"
            h = "2/r^3"
            [equation]
            model = "spacetime"
            lapse = "1/sqrt(1 + 2/r)"
            shift = ["2*x/(r^2 + 2*r)", "2*y/(r^2 + 2*r)", "2*z/(r^2 + 2*r)"]
            metric = [["1 + h*x*x", "h*x*y", "h*x*z"], ["h*x*y", "1 + h*y*y", "h*y*z"], ["h*x*z", "h*y*z", "1 + h*z*z"]]
            [initial]
            u = "exp(-((r - 12)/3)^2)"
            """;

    private EinsteinCost() {}

    static void print(BenchmarkSize size, WarmTimer timer, Tables tables) {
        int layers = size.elements(12);
        tables.beginChecks(
                "Einstein's equations",
                "A black hole on a shell of 6 x " + layers + " elements of degree 7, on one thread.");
        Problem metric = timer.problem(METRIC + SHELL.formatted(layers));
        // The first start pays for the compilation of the kernels, which the first steps complete.
        long start = System.nanoTime();
        double bytes = Scaling.setUp(metric, timer).bytes();
        try (WarmRun ten = timer.start(metric, 1)) {
            tables.checkAtMost(
                    "seconds to set up twice, compile and warm up", 1e-9 * (double) (System.nanoTime() - start), 15);
            tables.checkAtMost("bytes a node", bytes, 2000);
            tables.row("nanoseconds for a node and right-hand side", ten.cost(), Tables.NONE);
            try (WarmRun one = timer.start(timer.problem(SCALAR + SHELL.formatted(layers)), 1)) {
                tables.checkAtMost("cost of all ten fields over one scalar field", ten.over(one), 50);
            }
        }
    }
}
