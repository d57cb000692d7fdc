package org.shiftwave.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.shiftwave.api.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code shiftwave benchmark}. */
@Command(
        name = "benchmark",
        header = "Time the solver on this machine, beside tuned C and deal.II.",
        description =
                "Prints a Markdown table for each part, and exits with 1 if a figure misses its target. Run it"
                        + " on an idle machine. The C programs need gcc, and the peer Debian's libdeal.ii-dev; what is missing is skipped.",
        footer = {
            "%nParts:",
            "  baseline  six workloads beside C, each in a fresh process, warm-up included",
            "  peak      the same, warm, as a share of one core's arithmetic peak",
            "  degrees   the cost of a node at each degree, in 2D and 3D",
            "  cliffs    awkward meshes, low-storage integrators, narrower vectors",
            "  curved    mapped boxes, triangles and tetrahedra: cost, memory, threads, ranks",
            "  peer      the time to an error on a curved mesh, beside deal.II",
            "  flow      the same in a flow, with long steps and without",
            "  fields    two coupled fields beside one; a local field; a filter",
            "  einstein  the ten fields of a black hole beside one scalar field",
            "  moving    coefficients of t, and Westervelt, beside a steady medium",
            "  walls     walls with an impedance, beside open faces",
            "  scaling   a larger mesh, set-up, memory, two threads, a busy machine",
            "  runs      launch to exit, default output, boundary data, sources",
            "  accuracy  the time to errors of 1e-4 and 1e-8, and the best settings",
            "%nExamples:",
            "  shiftwave benchmark baseline --pairs 3",
            "  shiftwave benchmark baseline peak --workloads 2d-p4,3d-p7 --threads 1"
        })
public final class BenchmarkCommand implements Callable<Integer> {
    /** What can be measured. */
    enum Part {
        BASELINE,
        PEAK,
        DEGREES,
        CLIFFS,
        CURVED,
        PEER,
        FLOW,
        FIELDS,
        EINSTEIN,
        MOVING,
        WALLS,
        SCALING,
        RUNS,
        ACCURACY
    }

    @CommandLine.Parameters(paramLabel = "PART", description = "The parts to run (default: all).")
    List<Part> parts = new ArrayList<>();

    @CommandLine.Option(
            names = "--workloads",
            split = ",",
            paramLabel = "NAME",
            description = "For baseline and peak: 2d-p4, 3d-p4, 3d-p7, 2d-p80, 1d-p100, 2d-p4-general (default: all).")
    List<String> workloads = new ArrayList<>();

    @CommandLine.Option(
            names = "--threads",
            split = ",",
            paramLabel = "N",
            defaultValue = "1,2",
            description = "For baseline: the thread counts (default: 1,2).")
    List<Integer> threads = new ArrayList<>();

    @CommandLine.Option(
            names = "--pairs",
            paramLabel = "N",
            description = "Time N pairs of fresh processes, and take the median (default: 1).")
    int pairs = 1;

    @CommandLine.Option(
            names = "--scale",
            paramLabel = "X",
            description = "Run everything X times as long (default: 1). The targets are meant for 1.")
    double scale = 1;

    @CommandLine.Option(
            names = "--size",
            paramLabel = "X",
            description = "Take X times the elements along each axis (default: 1). The targets are meant for 1.")
    double size = 1;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        requirePositive("--pairs", pairs);
        requirePositive("--scale", scale);
        requirePositive("--size", size);
        threads.forEach(count -> requirePositive("--threads", count));
        BenchmarkSize benchmarkSize = new BenchmarkSize(pairs, scale, size);
        List<Workload> chosen = Workload.named(workloads, benchmarkSize);
        Tables tables = new Tables(spec.commandLine().getOut());
        WarmTimer timer = new WarmTimer(scale);
        tables.text(Machine.describe() + (scale == 1 && size == 1 ? "" : " Scale " + scale + ", size " + size + "."));
        try (Programs programs = new Programs(spec.commandLine().getErr()::println)) {
            for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
                switch (part) {
                    case BASELINE -> new CBaseline(programs, benchmarkSize).print(chosen, threads, tables);
                    case PEAK -> ArithmeticPeak.print(chosen, programs, timer, tables);
                    case DEGREES -> Degrees.print(benchmarkSize, timer, tables);
                    case CLIFFS -> PerformanceCliffs.print(benchmarkSize, programs, timer, tables);
                    case CURVED -> new CurvedMeshes(programs, benchmarkSize, timer, tables).print();
                    case PEER -> new TimeToError(programs, benchmarkSize, tables).printAtRest();
                    case FLOW -> new TimeToError(programs, benchmarkSize, tables).printInFlow();
                    case EINSTEIN -> EinsteinCost.print(benchmarkSize, timer, tables);
                    case FIELDS -> {
                        CoupledCost.print(benchmarkSize, timer, tables);
                        AddedCost.print(benchmarkSize, timer, tables);
                    }
                    case MOVING -> new MovingCost(benchmarkSize, timer, tables).print();
                    case WALLS -> WallCost.print(timer, tables);
                    case SCALING -> Scaling.print(benchmarkSize, timer, tables);
                    case RUNS -> RunOverheads.print(benchmarkSize, programs, timer, tables);
                    case ACCURACY -> new Accuracy(timer).print(tables);
                }
            }
        }
        return tables.finish() ? 0 : 1;
    }

    private static void requirePositive(String option, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("", option + " is not a positive number", "Give a value above 0.");
        }
    }
}
