package org.shiftwave.verification.support;

import java.util.SplittableRandom;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Problem;

/** Random data holds every mode of a mesh, so it shows any that a step amplifies. */
public final class RandomStart {
    private static final int STEPS_BETWEEN_LOOKS = 50;

    private RandomStart() {}

    /** Returns whether the energy stays below a multiple of its start over some steps of one length. */
    public static boolean staysBounded(Problem problem, double step, int steps, double mostGain) {
        try (Engine engine = Examples.start(problem.end(steps * step).step(step))) {
            SplittableRandom random = new SplittableRandom(2107);
            engine.state().write((offset, values, count) -> {
                for (int i = 0; i < count; i++) {
                    values[i] = random.nextDouble(-1, 1);
                }
            });
            double most = mostGain * Math.abs(engine.frame().energy());
            boolean ended = false;
            while (!ended) {
                ended = engine.advance(engine.problem().end(), STEPS_BETWEEN_LOOKS);
                if (!(Math.abs(engine.frame().energy()) <= most)) {
                    return false;
                }
            }
            return true;
        } catch (BlowUpException blowUp) {
            return false;
        }
    }

    public static double autoStep(Problem problem) {
        try (Engine engine = Examples.start(problem.autoStep())) {
            return engine.stableStep();
        }
    }
}
