package org.shiftwave.solver;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Sampling;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.subject.Subject;

/** A problem on its way from time 0 to its end. One thread drives it. Looking at it never changes its result. */
public final class Simulation implements AutoCloseable {
    private static final int DEFAULT_OBSERVATIONS = 500;
    /** As a share of the whole time, what a sum of many thousand steps may be off by. */
    private static final double ROUNDING = 1e-12;

    private final Engine engine;
    private final List<Observer> plugins;
    private final Map<String, List<Double>> series = new LinkedHashMap<>();
    private Solution solution;
    private boolean finished;
    private boolean closed;

    Simulation(Engine engine, List<Observer> plugins) {
        this.engine = engine;
        this.plugins = plugins;
        engine.validateSolution();
        engine.monitor();
        engine.introduce(plugins);
        this.solution = engine.frame();
    }

    /** Returns the solution at the time that was last reached. It is valid until the simulation moves on or closes. */
    public Solution solution() {
        requireOpen();
        return solution;
    }

    /**
     * Moves on to exactly this time, without calling observers. A time that misses the end or the present only by
     * rounding, as 3 * 0.1 misses 0.3, stands for it.
     *
     * @throws IllegalArgumentException if the time has passed, or is beyond the problem's end
     * @throws BlowUpException if the solution stops being finite, or fails a check
     */
    public Solution advanceTo(double time) {
        double now = solution().time();
        double rounding = ROUNDING * end();
        if (!(time >= now - rounding && time <= end() + rounding)) {
            throw new IllegalArgumentException(
                    "the simulation can advance to a time from " + now + " to " + end() + ", not to " + time);
        }
        solution = engine.frameAt(time >= end() - rounding ? end() : Math.max(time, now));
        return solution;
    }

    /**
     * Runs to the end. The problem's observers and these see the present solution, the last one, and about 500 between
     * them, after whole steps. If any has columns, they see as many more as it takes for no wave to pass for a slower one.
     *
     * @throws BlowUpException if the solution stops being finite, or fails a check
     */
    public Solution run(Observer... observers) {
        requireOpen();
        boolean hasColumns = Stream.concat(plugins.stream(), Arrays.stream(observers))
                .anyMatch(observer -> !observer.columns().isEmpty());
        Sampling sampling = engine.sampling(List.of(), hasColumns);
        if (sampling.isWithinSteps()) {
            return runObservingEvery(sampling.partOfStep(), observers);
        }

        List<Observer> all = begin(observers);
        boolean arrived = solution.time() >= end();
        while (!arrived) {
            arrived = engine.advance(
                    end(),
                    all.isEmpty() ? Long.MAX_VALUE : sampling.stride(engine.plannedSteps() / DEFAULT_OBSERVATIONS));
            double before = solution.time();
            solution = engine.frame();
            if (solution.time() > before) {
                observe(all);
            }
        }
        return finish(all);
    }

    /**
     * Runs to the end. The problem's observers and these see the present solution, the last one, and that at each
     * multiple of an interval between them.
     *
     * @throws BlowUpException if the solution stops being finite, or fails a check
     */
    public Solution runObservingEvery(double interval, Observer... observers) {
        if (!(interval > 0)) {
            throw new IllegalArgumentException("the interval must be positive, not " + interval);
        }
        List<Observer> all = begin(observers);
        // A multiple that misses the start or the end by rounding is not another observation.
        double margin = 1e-9 * Math.min(interval, end());
        for (long next = (long) ((solution.time() + margin) / interval) + 1; solution.time() < end(); next++) {
            advanceTo(next * interval < end() - margin ? next * interval : end());
            observe(all);
        }
        return finish(all);
    }

    private List<Observer> begin(Observer... observers) {
        requireOpen();
        if (finished) {
            throw new IllegalStateException("the simulation has run to its end; start another");
        }
        List<Observer> all =
                Stream.concat(plugins.stream(), Arrays.stream(observers)).toList();
        series.clear();
        series.put("t", new ArrayList<>());
        for (Observer observer : all) {
            for (String column : observer.columns()) {
                if (series.put(column, new ArrayList<>()) != null) {
                    throw new InputException(
                            Subject.OBSERVER.key(), "two columns are named '" + column + "'", "Rename one of them.");
                }
            }
        }
        engine.introduce(List.of(observers));
        observe(all);
        return all;
    }

    private void observe(List<Observer> observers) {
        record("t", solution.time());
        for (Observer observer : observers) {
            List<String> columns = observer.columns();
            double[] values = observer.observe(solution);
            if (values.length != columns.size()) {
                throw new IllegalStateException(
                        "an observer with the columns " + columns + " returned " + values.length + " values");
            }
            for (int i = 0; i < values.length; i++) {
                record(columns.get(i), values[i]);
            }
        }
    }

    private void record(String column, double value) {
        Objects.requireNonNull(series.get(column), "an observer changed its columns")
                .add(value);
    }

    private Solution finish(List<Observer> observers) {
        finished = true;
        observers.forEach(Observer::finish);
        engine.checkObservers();
        return solution;
    }

    /** Returns what the observers of a run returned, by column, after the column {@code "t"} of their times. */
    public Map<String, double[]> series() {
        Map<String, double[]> copy = new LinkedHashMap<>();
        series.forEach((column, values) -> copy.put(column, Doubles.toArray(values)));
        return copy;
    }

    /** Returns the warnings, each with its cure: what was known at the start, and what has arisen since. */
    public List<String> warnings() {
        return Stream.of(engine.warnings(), engine.monitor().raised(), engine.raisedByObservers())
                .flatMap(List::stream)
                .map(warning -> warning.key() + ": " + warning.message())
                .toList();
    }

    /**
     * Returns a copy of the state at the time of {@link #solution()}. It has all that changes in time: the fields and their
     * momenta, local fields, and the memory of walls and layers. Its order depends on the problem alone.
     */
    public double[] state() {
        requireOpen();
        double[] state = new double[Math.toIntExact(engine.state().size())];
        engine.stateOfFrame().copyTo(state);
        return state;
    }

    /**
     * Returns where a field or a momentum, such as {@code "u"} or {@code "w"}, lies in the {@link #state()}, in the order of
     * {@link Solution#positions}. An entry is the quantity times a factor that is fixed for its node. For a field that is
     * 1, unless the equation has a {@linkplain org.shiftwave.api.spi.Equation#scale scale}.
     *
     * @throws IllegalArgumentException if the state does not hold that quantity
     */
    public int[] indicesOf(String quantity) {
        requireOpen();
        return engine.indicesOf(quantity);
    }

    /**
     * Returns the derivative in time of any state at any time, with the sources and the boundary data. The filter, which
     * acts between steps, is no part of it. The simulation stays as it was.
     *
     * @throws IllegalArgumentException if the state is not as long as {@link #state()}
     */
    public double[] rightHandSide(double time, double[] state) {
        requireFit(time, state);
        double[] rate = new double[state.length];
        engine.rightHandSide(time, state, rate);
        return rate;
    }

    /**
     * Replaces the state and the time, which may be an earlier one, and returns the solution there. It calls no observer.
     * The solver's own steps go on from there as from a start.
     *
     * @throws IllegalArgumentException if the state is not as long as {@link #state()} or not finite, or if the time is not
     *     between 0 and the problem's end
     */
    public Solution setState(double time, double[] state) {
        requireFit(time, state);
        double rounding = ROUNDING * end();
        if (time < -rounding || time > end() + rounding) {
            throw new IllegalArgumentException("the time must be from 0 to " + end() + ", not " + time);
        }
        for (int entry = 0; entry < state.length; entry++) {
            if (!Double.isFinite(state[entry])) {
                throw new IllegalArgumentException("entry " + entry + " of the state is " + state[entry]);
            }
        }
        engine.restart(time >= end() - rounding ? end() : Math.max(0, time), state);
        solution = engine.frame();
        return solution;
    }

    private void requireFit(double time, double[] state) {
        requireOpen();
        if (!Double.isFinite(time)) {
            throw new IllegalArgumentException("the time is " + time);
        } else if (state.length != engine.state().size()) {
            throw new IllegalArgumentException(
                    "the state has " + engine.state().size() + " entries, not " + state.length);
        }
    }

    /** Returns the longest step with which the solver's own integrator is known to be stable. It is costly once. */
    public double stableStep() {
        requireOpen();
        return engine.stableStep();
    }

    /** Returns the number of whole steps taken so far. */
    public long steps() {
        return engine.progress().steps();
    }

    /** Returns whether the vector kernels are in use. They need solver-simd and the module jdk.incubator.vector. */
    public boolean isVectorised() {
        return engine.info().kernel().equals("vector");
    }

    private double end() {
        return engine.problem().end();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the simulation is closed");
        }
    }

    /** Stops its threads. Its series and warnings can still be read. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            engine.close();
        }
    }
}
