package org.shiftwave.app.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.app.response.ResponseTable;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.results.files.CollectiveIo;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.results.series.Columns;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.problem.BlowUpException;

/** What goes into a row of the series: the built-in measures, the probes and the observers. */
public final class RowSampler {
    private final List<Probe> probes;
    private final List<Observer> observers;
    private final List<Condition> conditions;
    private final Columns columns;

    /** The names of the files that the observers and a frequency response may write. */
    final List<String> files = new ArrayList<>();

    /**
     * Names the columns, and starts the observers.
     *
     * @throws InputException if two columns or files have one name, or an observer refuses the case
     */
    public RowSampler(CaseFile caseFile, Engine engine, List<Probe> probes, List<Observer> observers) {
        boolean hasError = caseFile.problem().exact().isPresent();
        List<String> recorded = caseFile.output().recorded();
        this.probes = probes;
        this.observers = observers;
        conditions = engine.domain().boundaries();
        caseFile.response().ifPresent(unused -> files.add(ResponseTable.FILE));
        List<String> observed = new ArrayList<>();
        Set<String> taken = new HashSet<>(new Columns(hasError, probes.size(), recorded, List.of()).names());
        for (int i = 0; i < observers.size(); i++) {
            for (String name : observers.get(i).columns()) {
                if (!taken.add(name)) {
                    throw new InputException(
                            keyOfObserver(i),
                            "the series already has a column '" + name + "'",
                            "Give this one another name, or remove it.");
                }
                observed.add(name);
            }
            for (String name : observers.get(i).files()) {
                if (!name.matches("\\w[\\w.-]*")
                        || files.contains(name)
                        || Recorder.filesOf(0, 0, 1).contains(name)) {
                    throw new InputException(
                            keyOfObserver(i),
                            "its file cannot be named '" + name + "'",
                            "Give it a plain name that no other file of the run has.");
                }
                files.add(name);
            }
        }
        columns = new Columns(hasError, probes.size(), recorded, observed);
        engine.introduce(observers);
    }

    /**
     * Finds a case's probes in the mesh, and has the engine check the problem with them.
     *
     * @throws InputException for the first that is outside the domain, suppressing one for each other
     */
    public static List<Probe> locate(CaseFile caseFile, Engine engine) {
        List<Probe> probes = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        List<List<Double>> points = caseFile.output().probes();
        for (int i = 0; i < points.size(); i++) {
            try {
                probes.add(
                        engine.locate(points.get(i).stream().mapToDouble(x -> x).toArray()));
            } catch (InputException outside) {
                refusals.add(outside.under("output.probes." + i));
            }
        }
        if (!refusals.isEmpty()) {
            refusals.stream().skip(1).forEach(refusals.get(0)::addSuppressed);
            throw refusals.get(0);
        }
        engine.validate(points);
        return probes;
    }

    /** Returns the columns of the series. */
    public Columns columns() {
        return columns;
    }

    List<Probe> probes() {
        return probes;
    }

    List<Observer> observers() {
        return observers;
    }

    double[] row(Frame frame, double time) {
        DoubleStream.Builder row =
                DoubleStream.builder().add(time).add(finiteEnergy(frame)).add(frame.momentum());
        frame.l2Error().ifPresent(row);
        Arrays.stream(atProbes(frame)).forEach(row);
        Arrays.stream(observe(frame)).forEach(row);
        return row.build().toArray();
    }

    /** Returns the columns of the probes. */
    double[] atProbes(Frame frame) {
        return columns.recorded().stream()
                .filter(quantity -> !probes.isEmpty())
                .flatMapToDouble(quantity -> Arrays.stream(frame.valuesAt(quantity, probes)))
                .toArray();
    }

    /** Squares overflow long before the solution itself does, and that is a blow-up too. */
    static double finiteEnergy(Frame frame) {
        double energy = frame.energy();
        if (!Double.isFinite(energy)) {
            throw new BlowUpException(
                    frame.time(),
                    "the solution blew up: its energy is not finite at t = " + Numbers.brief(frame.time())
                            + ". Shorten time.step or leave it to \"auto\"; if that does not help, try scheme.flux ="
                            + " \"upwind\" or a finer mesh.");
        }
        return energy;
    }

    double[] observe(Frame frame) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (Observer observer : observers) {
            double[] values = observer.observe(frame);
            if (values.length != observer.columns().size()) {
                throw new OutputException("the observer " + observer.getClass().getName() + " gave " + values.length
                        + " values for its " + observer.columns().size() + " columns. It must give one for each.");
            }
            Arrays.stream(values).forEach(all);
        }
        return all.build().toArray();
    }

    void finish(Cluster cluster) {
        CollectiveIo.onEach(cluster, "write an observer's file", () -> observers.forEach(Observer::finish));
    }

    /** Returns what finished observers and the boundary conditions give the report to draw. */
    List<Plot> plots() {
        return Stream.concat(
                        observers.stream().flatMap(observer -> observer.plots().stream()),
                        conditions.stream().flatMap(this::plotsOf))
                .toList();
    }

    /** Boundaries with the same condition share the plots of the first. */
    private Stream<Plot> plotsOf(Condition condition) {
        List<Condition> alike = conditions.stream()
                .filter(other -> other.equals(condition) || other.isSameAs(condition))
                .filter(other -> !other.boundary().plots(other.name()).isEmpty())
                .toList();
        String names = alike.stream().map(Condition::name).collect(Collectors.joining(", "));
        return alike.indexOf(condition) == 0 ? condition.boundary().plots(names).stream() : Stream.empty();
    }

    /** Returns what the observers have gathered, each under its key in the case. Those that keep nothing are left out. */
    Map<String, byte[]> savedStates() {
        Map<String, byte[]> savedStates = new TreeMap<>();
        for (int i = 0; i < observers.size(); i++) {
            byte[] state = observers.get(i).saveState();
            if (state.length > 0) {
                savedStates.put(keyOfObserver(i), state);
            }
        }
        return savedStates;
    }

    void restore(Map<String, byte[]> savedStates) {
        for (int i = 0; i < observers.size(); i++) {
            Optional.ofNullable(savedStates.get(keyOfObserver(i))).ifPresent(observers.get(i)::restoreState);
        }
    }

    private static String keyOfObserver(int index) {
        return "output.observers." + index;
    }
}
