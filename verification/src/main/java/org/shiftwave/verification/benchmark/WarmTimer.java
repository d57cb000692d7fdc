package org.shiftwave.verification.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Problem;

/** Times steps in this process, once the JIT has settled. */
final class WarmTimer {
    private static final double SLICE_SECONDS = 0.04;
    private static final double WINDOW_SECONDS = 0.5;
    private static final int MOST_WINDOWS = 40;
    /** Small methods go on being compiled for a long time, but a kernel takes longer than this. */
    private static final long QUIET_COMPILER_MILLISECONDS = 25;

    private final Assembler assembler = new Assembler(PluginCatalog.load(List.of()));
    private final double scale;

    WarmTimer(double scale) {
        this.scale = scale;
    }

    Assembler assembler() {
        return assembler;
    }

    Problem problem(Workload workload) {
        return workload.problem(assembler.catalog());
    }

    /** Returns the nanoseconds for a node and right-hand side, on one thread. */
    double cost(Workload workload) {
        return cost(problem(workload), 1);
    }

    /**
     * Returns the nanoseconds for a node and right-hand side of a problem with a fixed step. It is the median over the
     * first window of time in which the compiler rests and the cost has stopped falling.
     */
    double cost(Problem problem, int threads) {
        try (Engine engine = assembler.start(problem.end(1e10 * problem.step()), Settings.ofThreads(threads))) {
            long steps = 1;
            double cost = Double.POSITIVE_INFINITY;
            for (int window = 0; window < MOST_WINDOWS * Math.min(1, scale); window++) {
                long compiling = compilerMilliseconds();
                double before = cost;
                DoubleStream.Builder slices = DoubleStream.builder();
                for (double spent = 0; spent < WINDOW_SECONDS * scale; ) {
                    long evaluations = engine.progress().evaluations();
                    long start = System.nanoTime();
                    engine.advance(Double.POSITIVE_INFINITY, steps);
                    double nanoseconds = (double) (System.nanoTime() - start);
                    slices.add(nanoseconds
                            / engine.facts().nodes()
                            / (engine.progress().evaluations() - evaluations));
                    spent += 1e-9 * nanoseconds;
                    steps *= 1e-9 * nanoseconds < SLICE_SECONDS * scale ? 2 : 1;
                }
                cost = Tables.median(slices.build());
                if (cost > 0.95 * before && compilerMilliseconds() - compiling < QUIET_COMPILER_MILLISECONDS) {
                    break;
                }
            }
            return cost;
        }
    }

    private static long compilerMilliseconds() {
        return ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    }
}
