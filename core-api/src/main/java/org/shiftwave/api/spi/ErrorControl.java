package org.shiftwave.api.spi;

import java.util.List;

/** How an adaptive integrator judges a step. It keeps no state, so that a resumed run takes the same steps. */
public interface ErrorControl {
    /** Returns the registers that hold error estimates after the last stage. */
    List<Integer> estimates();

    /**
     * Returns the error of a step over the tolerance. The step is accepted if this is at most 1.
     *
     * @param norms for each estimate e, the root mean square of e / (1 + |y|) over the whole new state y
     */
    double error(double[] norms);

    /** Returns the factor by which to change the step after one with this error, accepted or not. */
    double stepFactor(double error);
}
