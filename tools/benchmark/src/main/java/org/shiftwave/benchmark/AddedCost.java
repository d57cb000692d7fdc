package org.shiftwave.benchmark;

import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.problem.Problem;

/** What a local field and a filter add to the cost of a step. */
final class AddedCost {
    private static final double LOCAL_FIELD = 1.35;
    private static final double FILTER = 1.1;

    private AddedCost() {}

    static void print(BenchmarkSize size, WarmTimer timer, Tables tables) {
        tables.beginChecks("Local fields and filters", "The cost of a step over that without them, on one thread.");
        Field lag = Field.named("lag");
        Field rate = Field.named("u_t");
        for (String name : List.of("2d-p4", "3d-p4", "3d-p7", "2d-p4-general")) {
            Problem plain = timer.problem(Workload.named(name, size));
            Problem dragged = plain.source(rate.times(-0.01));
            Problem relaxing = plain.local("lag", rate.minus(lag).times(10))
                    .source(Field.named("lag_t").times(-0.001));
            tables.checkAtMost("a relaxation, over a drag, " + name, timer.ratio(relaxing, dragged), LOCAL_FIELD);
            tables.checkAtMost(
                    "the exponential filter, " + name, timer.ratio(plain.filter("exponential"), plain), FILTER);
        }
        Problem high = timer.problem(Workload.named("2d-p80", size));
        tables.row("the exponential filter, 2d-p80", timer.ratio(high.filter("exponential"), high), Tables.NONE);
    }
}
