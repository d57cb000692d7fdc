package org.shiftwave.verification.benchmark;

import java.io.IOException;
import java.util.List;

/** Choices that could cost far more than their neighbours. */
final class Cliffs {
    private Cliffs() {}

    static void print(Effort effort, Programs programs, WarmTimer timer, Tables tables) throws IOException {
        tables.beginChecks(
                "Cliffs", "Ratios of the cost of a node and right-hand side, in 2D at degree 4, on one thread.");
        int side = effort.elements(256);
        Workload square = Workload.on(4, List.of(side, side));
        double usual = timer.cost(square);
        for (int other : new int[] {side - 1, side + 1}) {
            Workload awkward = Workload.on(4, List.of(other, other));
            tables.checkAtMost(awkward.name() + " elements over " + square.name(), timer.cost(awkward) / usual, 1.2);
        }
        Workload tall = Workload.on(4, List.of(3, effort.elements(4096)));
        Workload wide = Workload.on(4, List.of(effort.elements(4096), 3));
        tables.checkAtMost(tall.name() + " elements over " + wide.name(), timer.cost(tall) / timer.cost(wide), 2);
        for (String integrator : List.of("lsrk54", "lsrk144", "ssprk104")) {
            double cost = timer.cost(timer.problem(square).integrator(integrator), 1);
            tables.checkAtMost("a stage of " + integrator + " over one of rk4", cost / usual, 1.3);
        }
        if (List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
            Workload workload = Workload.named("2d-p4", effort);
            double widest = vectorCost(programs, workload, "");
            double narrow = vectorCost(programs, workload, "-XX:UseAVX=2");
            tables.checkAtMost("`-XX:UseAVX=2` over the widest vectors, in fresh processes", narrow / widest, 2.2);
        }
    }

    private static double vectorCost(Programs programs, Workload workload, String javaFlags) throws IOException {
        Printed result = programs.solve(workload, 1, javaFlags, "--no-output");
        if (!result.text("kernel").equals("vector")) {
            throw new IOException(
                    "the vector kernels did not run with the flags '" + javaFlags + "': " + result.json());
        }
        return result.number("ns_per_node_rhs");
    }
}
