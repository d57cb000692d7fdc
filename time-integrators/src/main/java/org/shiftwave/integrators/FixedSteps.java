package org.shiftwave.integrators;

import java.util.List;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Stage;

/** A method without error control. */
record FixedSteps(int order, List<Stage> stages) implements Integrator {}
