package org.shiftwave.solver.control;

import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.parts.Parts;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.FailedCheckException;
import org.shiftwave.solver.problem.Problem;

/**
 * A problem that has been checked, discretised and started at time 0. One thread drives it. On a cluster, every rank
 * makes the same calls in the same order.
 */
public interface Engine extends AutoCloseable {
    /** Returns the problem, in which the flux and the integrator are named even if the solver chose them. */
    Problem problem();

    /** Returns its parts. */
    Parts parts();

    /** Returns its mesh, connected, with its boundaries. */
    Domain domain();

    /** Returns the lower and the upper corner of the box inside the layers. They are infinite where there is no layer. */
    double[][] quietBox();

    /** Returns the processes that share it. */
    Cluster cluster();

    /** Returns what is known before the first step. */
    EngineInfo info();

    /** Returns the warnings that are known before the run. It is costly once. */
    List<Warning> warnings();

    /**
     * Refuses a problem whose result cannot be right, though it would run. If the problem does not enforce its checks, the
     * reasons are among {@link #warnings()}.
     *
     * @param probes the physical points at which the solution will be recorded
     * @throws InputException for the first reason, suppressing one for each other
     */
    void validate(List<List<Double>> probes);

    /**
     * Refuses only a problem whose solution cannot be right. An exact solution that does not solve the equation passes, since
     * a program may give it for its start and its boundary data alone.
     */
    void validateSolution();

    /** From now on, checks the solution now and then as it steps, and fails if it is unstable. That never changes a bit of it. */
    RunMonitor monitor();

    /**
     * Lets observers begin, and from now on gives them the looks that they ask for. They are numbered on from earlier
     * ones. What they warn of as they begin is among {@link #warnings()}.
     *
     * @throws InputException under its number, if one refuses
     */
    void introduce(List<Observer> observers);

    /** Returns what observers have warned of since they began. */
    List<Warning> raisedByObservers();

    /**
     * Fails if an observer has rejected its result since it began.
     *
     * @throws FailedCheckException if one has
     */
    void checkObservers();

    /** Returns where it stands in time. */
    Progress progress();

    /** Returns the number of steps from time 0 to the end; for an adaptive run, a guess from the present step. */
    long plannedSteps();

    /** Returns the longest step that is known to be stable. It is costly once. */
    double stableStep();

    /** Returns about how many evaluations it would take, from its present state, if the solver chose the integrator and the step. It is costly. */
    double fewestEvaluations();

    /**
     * Takes whole steps, as long as they end no later than a time, up to rounding. How a run is cut into calls never
     * changes its result.
     *
     * @param until the time not to pass; the end of the problem is never passed
     * @param mostSteps the most steps to take
     * @return whether it got there: no further whole step fits
     * @throws BlowUpException if the solution stops being finite, or fails a check
     */
    boolean advance(double until, long mostSteps);

    /** Returns the solution after the last whole step. It is valid until the next call that steps or gives a frame. */
    Frame frame();

    /** Advances, and returns the solution at exactly this time. Inside a step, a copy takes a shorter one. */
    Frame frameAt(double time);

    /**
     * Finds a physical point in the mesh.
     *
     * @throws InputException with an empty key, if it is outside the domain
     */
    Probe locate(double... point);

    /**
     * Returns how often a series must look, from now on, at some probes and perhaps at the whole solution.
     */
    Sampling sampling(List<Probe> probes, boolean everywhere);

    /** Returns the state. Writing it makes a multistep method start anew. */
    StateVector state();

    /** Returns what a checkpoint holds: the state, and then each register that a multistep method keeps, in its order. */
    StateVector stateWithHistory();

    /** Continues from a saved place, whose state the caller writes. Under another end, the rest is divided anew. */
    void resume(Progress progress);

    /**
     * Applies the semi-discrete operator, with data and sources off but for the linear part of their interaction, to a vector in the order of {@link #state()}. It
     * leaves the simulation as it was, and needs a single rank.
     */
    void applyOperator(double[] vector, double[] slope);

    /** Returns the state of the last frame that was given, which may lie inside a step. Only read it. */
    StateVector stateOfFrame();

    /**
     * Returns the places in {@link #state()} of a field or a momentum, in the order of {@link Frame#positions}.
     *
     * @throws IllegalArgumentException if the state does not hold that quantity
     */
    int[] indicesOf(String quantity);

    /**
     * Writes this rank's entries of the right-hand side, with data and sources, for a vector in the order of {@link
     * #state()}. It leaves the simulation as it was.
     */
    void rightHandSide(double time, double[] vector, double[] slope);

    /** Goes on from another state and time, as from a start: the rest is divided anew, and no history counts. */
    void restart(double time, double[] vector);

    /**
     * Returns a few numbers that change with the equation, the scheme or the integrator, whatever supplies those. For one
     * problem and time they are the same on any machine, up to rounding. It costs a few right-hand sides.
     */
    double[] fingerprint(double time);

    /** Stops its threads. */
    @Override
    void close();
}
