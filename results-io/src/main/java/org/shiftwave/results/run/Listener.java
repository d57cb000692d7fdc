package org.shiftwave.results.run;

import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Progress;

/** Whoever waits for a run. */
public interface Listener {
    /** Is told that the case was accepted, before the first step and before any file changes. */
    void starting(Engine engine);

    /** Is told where the run stands, a few times a second. */
    void progressed(Progress progress);

    /** Is given a warning. */
    void warn(String message);

    /** Returns whether the run should save its state and stop. */
    boolean wantsToStop();
}
