package org.shiftwave.solver.sweep;

import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.filter.ModalFilter;

/** One phase of a sweep: the stage that it completes, the one that it evaluates, and the one that it prepares. */
final class Phase {
    // A drift crosses no face, so it leaves nothing to complete and needs nothing prepared.
    @Nullable
    StageKernels previous;

    @Nullable
    StageKernels current;

    @Nullable
    StageKernels next;

    @Nullable
    StageKernels drift;

    /** U is filtered as a step's last stage ends, and W in the next phase, once the neighbours have completed it. */
    ModalFilter.@Nullable OfRegisters filterOfU;

    ModalFilter.@Nullable OfRegisters filterOfW;

    double previousTime;
    double time;
    double nextTime;
    double step;

    /** The step of the sweep for which it measures a moving medium, or -1; and whether it traces a failure. */
    int measuredStep = -1;

    boolean traces;

    /** How many registers the sweep uses. */
    int registers;

    /** Whether boundary data and sources are on. */
    boolean forced;

    /** Whether the scratch registers hold nothing of use before this phase, and after it. */
    boolean takesScratch;

    boolean leavesScratch;

    /** Returns whether it needs the neighbours' face values. */
    boolean receives() {
        return previous != null || current != null;
    }

    /** Returns whether it has face values for the neighbours. */
    boolean sends() {
        return current != null || next != null;
    }
}
