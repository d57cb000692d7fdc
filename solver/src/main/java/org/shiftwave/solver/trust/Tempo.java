package org.shiftwave.solver.trust;

import org.shiftwave.solver.method.Oscillator;
import java.util.stream.DoubleStream;
import org.shiftwave.solver.measure.Instruments;
import java.util.List;
import org.shiftwave.api.text.Numbers;
import java.util.Optional;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.control.Warning;
/**
 * Tells whether the step follows the oscillation that the start sets off. A step may be stable and still damp or delay
 * it, as under a large potential. The start's frequency is the root of the energy of its slope over its own energy.
 */
record Tempo(ProblemView view, Instruments instruments) {
/** The steps may get this share of the wave wrong in ten periods, or in the whole run if that is shorter. */
private static final double LIMIT = 0.05;

private static final double RADIANS = 20 * Math.PI;
private static final int MOST_STEPS = 1000;

/** Judges register 0, which is the start and has some energy. It is collective, and overwrites the scratch register. */
Optional<Warning> objection(List<Driver> drivers, double energy) {
// Data hold the boundary to values that the slope knows nothing of, and have had their own check.
if (view.isAdaptive() || !(energy > 0) || drivers.stream().anyMatch(driver -> driver.isData)) { return Optional.empty(); }

instruments.slope().take(0, 0, 1, 1, drivers.isEmpty());
double frequency = Math.sqrt(instruments.measures().totals(Quantities.SLOPE, 0, false).energy() / energy);
double error = error(frequency, view.step);
if (!(error > LIMIT)) { return Optional.empty(); }
double enough = DoubleStream.iterate(view.step, step -> 0.8 * step).limit(100).filter(step -> error(frequency, step) < LIMIT / 10).findFirst().orElse(view.step / 10);
return Optional.of(new Warning("time.step", "The step does not resolve the solution: the start oscillates with a period of about " + Numbers.brief(2 * Math.PI / frequency, 3) + ", and steps of " + Numbers.brief(view.step, 3) + " get "
 + Words.percent(error) + " of it wrong by " + Words.time(Math.min(view.problem.end(), RADIANS / frequency)) + ". Set time.step to about " + Numbers.brief(enough, 2) + ", or take an integrator of higher order."));
}

private double error(double frequency, double step) {
double steps = Math.ceil(Math.min(RADIANS / frequency, view.problem.end()) / step);
// Over many short steps the error grows in proportion.
int taken = (int) Math.min(steps, MOST_STEPS);
return new Oscillator(view.parts.integrator()).errorAfter(taken, frequency * step) * steps / taken;
}
}
