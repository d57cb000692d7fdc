package org.shiftwave.verification.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The cost of a node at each degree, on meshes of about a million nodes. */
final class Degrees {
    private static final double MOST_OVER_NEIGHBOURS = 1.6;

    private Degrees() {}

    static void print(Effort effort, WarmTimer timer, Tables tables) {
        print(2, 32, 1000, effort, timer, tables);
        print(3, 12, 100, effort, timer, tables);
    }

    private static void print(
            int dimension, int highest, double nodesAlong, Effort effort, WarmTimer timer, Tables tables) {
        tables.begin(
                "Degrees in " + dimension + "D",
                "Nanoseconds for a node and right-hand side on one warm thread, and that over the mean of the"
                        + " neighbouring degrees.",
                "Degree",
                "Elements",
                "ns",
                "Over neighbours",
                "Target");
        List<Workload> workloads = IntStream.rangeClosed(1, highest)
                .mapToObj(degree ->
                        Workload.on(degree, Collections.nCopies(dimension, effort.elements(nodesAlong / (degree + 1)))))
                .toList();
        List<Double> costs = new ArrayList<>(List.of(timer.cost(workloads.get(0))));
        for (int index = 0; index < highest; index++) {
            if (index + 1 < highest) {
                costs.add(timer.cost(workloads.get(index + 1)));
            }
            double neighbours = IntStream.of(index - 1, index + 1)
                    .filter(other -> other >= 0 && other < highest)
                    .mapToDouble(costs::get)
                    .average()
                    .orElseThrow();
            double ratio = costs.get(index) / neighbours;
            String name = "degree " + (index + 1) + " in " + dimension + "D";
            tables.row(
                    index + 1,
                    workloads.get(index).name(),
                    costs.get(index),
                    ratio,
                    tables.atMost(name, ratio, MOST_OVER_NEIGHBOURS));
        }
    }
}
