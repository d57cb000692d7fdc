package org.shiftwave.benchmark;

import java.util.Collections;
import java.util.List;
import org.shiftwave.solver.problem.Problem;

/** The cost of coefficients that move, over that of steady ones on the same mesh and with the same flux. */
final class MovingCost {
    private static final double OF_TIME = 1.2;
    private static final double WESTERVELT = 1.8;
    private static final List<String> WORKLOADS = List.of("2d-p4", "3d-p4", "3d-p7");

    private final BenchmarkSize size;
    private final WarmTimer timer;
    private final Tables tables;

    MovingCost(BenchmarkSize size, WarmTimer timer, Tables tables) {
        this.size = size;
        this.timer = timer;
        this.tables = tables;
    }

    void print() {
        tables.beginChecks(
                "Coefficients that move",
                "The cost of a step over that of a steady medium, with the characteristic flux and open faces, on one thread.");
        for (String name : WORKLOADS) {
            tables.checkAtMost("a, b and rho of t, " + name, ofTime(name, false, "1"), OF_TIME);
        }
        tables.checkAtMost("the same on a mapped box, 2d-p4", ofTime("2d-p4", true, "1"), OF_TIME);
        tables.checkAtMost("the same on a mapped box, 3d-p7", ofTime("3d-p7", true, "1"), OF_TIME);
        tables.checkAtMost(
                "the same times a function of position, 2d-p4", ofTime("2d-p4", false, "(1 + 0.2*x*y)"), OF_TIME);
        for (String name : WORKLOADS) {
            String air = "model = \"acoustics\"\nunknown = \"pressure\"";
            tables.checkAtMost(
                    "Westervelt, with its default filter, " + name,
                    timer.ratio(problem(name, false, air + "\nnonlinearity = 1e-6"), problem(name, false, air)),
                    WESTERVELT);
        }
    }

    private double ofTime(String name, boolean mapped, String shape) {
        int dimension = Workload.named(name, size).dimension();
        String medium = "a = " + Collections.nCopies(dimension, "\"0.2*FACTOR*" + shape + "\"") + "\nb = \"FACTOR*"
                + shape + "\"\nrho = \"1/FACTOR\"";
        return timer.ratio(
                problem(name, mapped, medium.replace("FACTOR", "(0.9 + 0.1*sin(3*t))")),
                problem(name, mapped, medium.replace("FACTOR", "0.9")));
    }

    private Problem problem(String name, boolean mapped, String equation) {
        Workload workload = Workload.named(name, size);
        return timer.problem(String.join(
                "\n",
                "[equation]",
                equation,
                "[mesh]",
                mapped ? WarpedBox.warped(workload.elements()) : WarpedBox.straight(workload.elements()),
                "[scheme]",
                "flux = \"characteristic\"",
                "degree = " + workload.degree(),
                "[boundary]",
                "default = \"open\"",
                "[initial]",
                "u = \"exp(-100*((x - 0.5)^2 + (y - 0.5)^2))\"",
                "[time]",
                "end = 1",
                "integrator = \"rk4\"",
                "step = " + workload.step() + "\n"));
    }
}
