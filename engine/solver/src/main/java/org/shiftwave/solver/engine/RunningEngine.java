package org.shiftwave.solver.engine;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.EngineInfo;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.control.RunMonitor;
import org.shiftwave.solver.control.Sampling;
import org.shiftwave.solver.control.StateVector;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.diagnostics.Diagnostics;
import org.shiftwave.solver.diagnostics.SolutionMonitor;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.measure.LiveFrame;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.parts.Parts;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.timestep.Bandwidth;
import org.shiftwave.solver.timestep.StableStep;
import org.shiftwave.solver.timestep.StepChooser;

/** A started simulation. For output inside a step, register 0 is set aside while a copy takes a shorter step. */
public final class RunningEngine implements Engine {
    private static final int SCRATCH = Quantities.RIGHT_HAND_SIDE;

    private final Measurements measurements;
    private final Discretisation discretisation;
    private final Parts parts;
    private final EngineInfo info;
    private final Problem problem;
    private final StableStep stableStep;
    private final DoubleSupplier fewestEvaluations;
    private final Stepper stepper;

    private final Diagnostics diagnostics;
    private final Observers observers;
    private @Nullable SolutionMonitor monitor;
    private @Nullable LiveFrame frame;
    private boolean setAside;

    @Inject
    RunningEngine(
            Measurements measurements,
            Parts parts,
            EngineInfo info,
            StepChooser.Steps steps,
            StepChooser chooser,
            Candidates candidates,
            Stepper stepper,
            Diagnostics diagnostics,
            Observers observers) {
        this.observers = observers;
        this.diagnostics = diagnostics;
        this.measurements = measurements;
        this.parts = parts;
        this.info = info;
        stableStep = steps.stability();
        fewestEvaluations = () -> chooser.fewestEvaluations(
                candidates.integrator().suited().apply(info.scheme().traits()));
        problem = info.scheme().namedIn(measurements.problem());
        this.stepper = stepper;
        discretisation = measurements.discretisation();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Parts parts() {
        return parts;
    }

    @Override
    public Domain domain() {
        return discretisation.grid().domain();
    }

    @Override
    public double[][] quietBox() {
        return discretisation.layers().slabs().quietBox();
    }

    @Override
    public Cluster cluster() {
        return discretisation.grid().cluster();
    }

    @Override
    public EngineInfo info() {
        return info;
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(diagnostics.warnings().stream(), observers.atStart.stream())
                .toList();
    }

    @Override
    public void introduce(List<Observer> added) {
        added.forEach(observer -> observers.add(observer, frame()));
    }

    @Override
    public List<Warning> raisedByObservers() {
        return List.copyOf(observers.since);
    }

    @Override
    public void checkObservers() {
        observers.throwIfRejected(progress().time());
    }

    @Override
    public void validate(List<List<Double>> probes) {
        diagnostics.validate(probes);
    }

    @Override
    public void validateSolution() {
        diagnostics.validateSolution();
    }

    @Override
    public RunMonitor monitor() {
        if (monitor == null) {
            monitor = diagnostics.monitor(measurements, stableStep::stable);
            measurements.quantities().readUnresolvedFrom(monitor::relativeError);
        }
        return monitor;
    }

    @Override
    public Progress progress() {
        return stepper.progress();
    }

    @Override
    public long plannedSteps() {
        return stepper.plannedSteps();
    }

    @Override
    public double stableStep() {
        borrowScratch();
        return stableStep.stable();
    }

    @Override
    public double fewestEvaluations() {
        returnToWholeStep();
        return discretisation.medium().whileFrozen(fewestEvaluations::getAsDouble);
    }

    @Override
    public boolean advance(double until, long mostSteps) {
        returnToWholeStep();
        long before = progress().steps();
        for (double look = nextLook(); look <= Math.min(until, problem().end()); look = nextLook()) {
            if (!stepper.advance(look, mostSteps - (progress().steps() - before))) {
                return false;
            }
            if (monitor != null && monitor.nextCheck() == look) {
                monitor.check(progress().time());
            }
            observers.show(look, frame());
            checkObservers();
            returnToWholeStep();
        }
        return stepper.advance(until, mostSteps - (progress().steps() - before));
    }

    private double nextLook() {
        return Math.min(observers.nextLook(), monitor == null ? Double.POSITIVE_INFINITY : monitor.nextCheck());
    }

    @Override
    public Frame frame() {
        if (frame == null || setAside) {
            returnToWholeStep();
            frame = new LiveFrame(measurements, progress().time());
        }
        return frame;
    }

    @Override
    public Frame frameAt(double time) {
        double slack = Stepper.ROUNDING * progress().step() + 8 * Math.ulp(time);
        if (!(time >= progress().time() - slack && time <= problem().end() + slack)) {
            throw new InputException(
                    "",
                    "t = " + Numbers.brief(time) + " is not between the present, "
                            + Numbers.brief(progress().time()) + ", and the end, "
                            + Numbers.brief(problem().end()),
                    "Ask for times in ascending order, up to the end.");
        }
        advance(time, Long.MAX_VALUE);
        double reached = progress().time();
        if (time - reached > slack) {
            discretisation.copy(0, discretisation.state().spare());
            setAside = true;
            stepper.reach(reached, time - reached);
        }
        frame = new LiveFrame(measurements, time);
        return frame;
    }

    private void returnToWholeStep() {
        if (frame != null) {
            frame.expire();
            frame = null;
        }
        if (setAside) {
            discretisation.copy(discretisation.state().spare(), 0);
            setAside = false;
        }
    }

    private void borrowScratch() {
        if (frame != null) {
            frame.dropRightHandSide();
        }
    }

    @Override
    public Probe locate(double... point) {
        return new Location(discretisation.grid(), point);
    }

    @Override
    public Sampling sampling(List<Probe> probes, boolean everywhere) {
        borrowScratch();
        double time = frame != null ? frame.time() : progress().time();
        return new Bandwidth(measurements, info.scheme().traits())
                .sampling(probes, everywhere, time, stepper.longest());
    }

    @Override
    public StateVector state() {
        return new RunState(List.of(), stepper::forgetHistory);
    }

    @Override
    public StateVector stateWithHistory() {
        return new RunState(stepper.plan.history(), () -> {});
    }

    /** The solution after the last whole step, followed by some other registers. */
    private final class RunState implements StateVector {
        private final List<Integer> others;
        private final Runnable afterWriting;

        RunState(List<Integer> others, Runnable afterWriting) {
            this.others = others;
            this.afterWriting = afterWriting;
        }

        private StateVector current() {
            return discretisation
                    .state()
                    .vector(setAside ? discretisation.state().spare() : 0, others);
        }

        @Override
        public Map<String, Long> blocks() {
            return current().blocks();
        }

        @Override
        public void read(Stretch reader) {
            current().read(reader);
        }

        @Override
        public void write(Stretch writer) {
            returnToWholeStep();
            current().write(writer);
            afterWriting.run();
        }
    }

    @Override
    public void resume(Progress progress) {
        returnToWholeStep();
        stepper.resume(progress);
    }

    @Override
    public StateVector stateOfFrame() {
        return discretisation.state().vector(0, List.of());
    }

    @Override
    public int[] indicesOf(String quantity) {
        return measurements.quantities().indicesInState(quantity);
    }

    @Override
    public void restart(double time, double[] vector) {
        Progress now = progress();
        // Steps that were laid out for no end are not kept, so many restarts do not wear the step down.
        resume(new Progress(time, now.steps(), now.evaluations(), now.step(), time, now.steps(), Double.NaN));
        state().copyFrom(vector);
        if (monitor != null) {
            monitor.restart(time);
        }
    }

    @Override
    public void applyOperator(double[] vector, double[] slope) {
        evaluate(0, vector, slope, false);
    }

    @Override
    public void rightHandSide(double time, double[] vector, double[] slope) {
        evaluate(time, vector, slope, true);
    }

    private void evaluate(double time, double[] vector, double[] slope, boolean forced) {
        borrowScratch();

        StateVector scratch = discretisation.state().vector(SCRATCH, List.of());
        scratch.copyFrom(vector);
        measurements.operator().take(time, 0, 1, 1, forced);
        scratch.copyTo(slope);
    }

    @Override
    public double[] fingerprint(double time) {
        borrowScratch();
        return discretisation.medium().whileFrozen(() -> Fingerprint.of(measurements, parts.integrator(), time));
    }

    @Override
    public void close() {
        discretisation.close();
    }
}
