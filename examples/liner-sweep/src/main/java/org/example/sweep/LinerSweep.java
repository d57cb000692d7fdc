package org.example.sweep;

import java.nio.file.Path;
import java.util.Locale;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.app.*;
import org.shiftwave.solver.Shiftwave;

/** Finds the resistance at which a liner reflects least, and writes the report of that run. */
public record LinerSweep(CaseRunner runner, Case duct) {
    public static void main(String[] args) {
        try (Processes processes = Processes.join()) {
            var sweep = new LinerSweep(CaseRunner.of(Shiftwave.create()).on(processes), Case.of(Path.of(args[0])));
            double best = sweep.best(0.5, 4.5, 0.01);
            RunResult result =
                    sweep.runner.into(Path.of("out/best-liner")).forcing().run(sweep.with(best));
            double reflected = sweep.reflected(best);
            if (processes.isFirst()) {
                System.out.printf(
                        Locale.ROOT,
                        "resistance %.2f reflects %.4f of the power; see %s%n",
                        best,
                        reflected,
                        result.report().orElseThrow());
            }
        }
    }

    Case with(double resistance) {
        return duct.with("boundary.xmax.resistance", resistance);
    }

    /** Where sound travels at 1, u_t + u_x belongs to the wave that runs left, and u_t - u_x to the other. */
    double reflected(double resistance) {
        try (CaseRun run = runner.open(with(resistance))) {
            Solution end = run.advanceTo(run.problem().end());
            Field rate = Field.named("u_t"), slope = Field.named("u_x");
            return end.integral(rate.plus(slope).pow(2))
                    / end.integral(rate.minus(slope).pow(2));
        }
    }

    /** Tries four resistances across a range, and then again around the best. */
    double best(double low, double high, double precision) {
        double spacing = (high - low) / 5, best = low, least = Double.POSITIVE_INFINITY;
        for (int i = 1; i <= 4; i++) {
            double reflected = reflected(low + i * spacing);
            best = reflected < least ? low + i * spacing : best;
            least = Math.min(least, reflected);
        }
        return spacing < precision ? best : best(best - spacing, best + spacing, precision);
    }
}
