package org.shiftwave.verification.paper;

import java.util.List;
import java.util.Map;
import org.shiftwave.solver.problem.BlowUpException;

/**
 * An experiment that has been run.
 *
 * @param experiment the experiment
 * @param findings what it found
 * @param seconds the wall time that it took
 */
record Outcome(Experiment experiment, Findings findings, double seconds) {
    /** Runs an experiment. A blow-up is a miss like any other, and lets the rest go on. */
    static Outcome of(Experiment experiment, Laboratory bench) {
        long start = System.nanoTime();
        Findings findings;
        try {
            findings = experiment.run(bench);
        } catch (BlowUpException blowUp) {
            Check miss = new Check("time at which a run blew up", blowUp.time(), Check.NOT_IN_PAPER, "never", false);
            findings = new Findings(List.of(miss), Map.of(), List.of());
        }
        return new Outcome(experiment, findings, 1e-9 * (double) (System.nanoTime() - start));
    }
}
