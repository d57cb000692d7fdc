package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.grid.LocalElements;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.grid.Tile;

/**
 * The solution at one time, as observers and output see it. It copies nothing: it reads the engine's own memory, and
 * computes each measure when it is first asked for. So it holds only until the engine takes another step.
 */
public final class LiveFrame implements Frame {
    private final Measurements measurements;
    private final Grid grid;
    private final LocalElements elements;
    private final double time;
    private Reductions.@Nullable Totals totals;
    private Reductions.@Nullable Summary squaredError;
    private final Map<String, Boolean> needsRightHandSide = new HashMap<>();
    private boolean hasRightHandSide;
    private boolean expired;

    /** Views the state, which stands at a time. */
    public LiveFrame(Measurements measurements, double time) {
        this.measurements = measurements;
        this.time = time;
        grid = measurements.discretisation().grid();
        elements = measurements.discretisation().state().elements();
    }

    /** Ends the view, since the state is about to change. */
    public void expire() {
        expired = true;
    }

    /** Forgets the right-hand side, since its register is about to be used for something else. */
    public void dropRightHandSide() {
        hasRightHandSide = false;
    }

    private Measurements live() {
        if (expired) {
            throw new IllegalStateException("this solution, at t = " + Numbers.brief(time)
                    + ", is gone: the simulation has moved on. Copy its values first.");
        }
        return measurements;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int dimension() {
        return grid.dimension();
    }

    @Override
    public List<String> fields() {
        return measurements.quantities().unknowns().names();
    }

    @Override
    public List<String> quantities() {
        return measurements.quantities().names();
    }

    @Override
    public double energy() {
        return meanSquare() * totals().energy();
    }

    @Override
    public double momentum() {
        return meanSquare() * totals().momentum();
    }

    /** Returns the mean of cos² mθ around a body of revolution, which an integral of the solution has as a factor. */
    private double meanSquare() {
        return grid.domain()
                .revolution()
                .map(revolution -> revolution.symmetry().meanSquare())
                .orElse(1.0);
    }

    private Reductions.Totals totals() {
        if (totals == null) {
            totals = live().reductions().totals(0, time, true);
        }
        return totals;
    }

    @Override
    public OptionalDouble l2Error() {
        return error(summary -> meanSquare() * summary.integral());
    }

    @Override
    public OptionalDouble maxError() {
        return error(Reductions.Summary::maximum);
    }

    private OptionalDouble error(ToDoubleFunction<Reductions.Summary> measure) {
        Optional<Field> error = measurements.squaredError();
        if (squaredError == null && error.isPresent()) {
            squaredError = live().reductions().summarise(error.get(), time);
        }
        return squaredError == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(measure.applyAsDouble(squaredError)));
    }

    @Override
    public double integral(Field integrand) {
        boolean ofSolution = integrand.dependsOn(Variable.U)
                || integrand.dependsOn(Variable.W)
                || !integrand.names().isEmpty();
        return (ofSolution ? meanSquare() : 1) * summarise(integrand).integral();
    }

    @Override
    public double maximum(Field field) {
        return summarise(field).maximum();
    }

    private Reductions.Summary summarise(Field field) {
        if (live().quantities().needsRightHandSide(field)) {
            computeRightHandSide();
        }
        return measurements.reductions().summarise(field, time);
    }

    @Override
    public int localElements() {
        return elements.count();
    }

    @Override
    public long localElement(int element) {
        return elements.get(element).element();
    }

    @Override
    public void readLocal(String quantity, int element, double[] values) {
        prepare(quantity);
        measurements.quantities().read(quantity, elements.get(element), time, values);
    }

    /** Computes the right-hand side if the quantity needs it. That exchanges traces, so all ranks must ask. */
    private void prepare(String quantity) {
        // Output asks for one quantity element by element, and finding what a formula needs costs more than reading it.
        Quantities quantities = live().quantities();
        if (needsRightHandSide.computeIfAbsent(quantity, quantities::needsRightHandSide)) {
            computeRightHandSide();
        }
    }

    private void computeRightHandSide() {
        if (!hasRightHandSide) {
            measurements.rightHandSide().take(time, 0, 1, 1, true);
            hasRightHandSide = true;
        }
    }

    @Override
    public double valueAt(double... point) {
        return valueAt("u", point);
    }

    @Override
    public double valueAt(String quantity, double... point) {
        return interpolate(quantity, List.of(new Location(grid, point)))[0];
    }

    @Override
    public double[] valuesAt(String quantity, double[][] points) {
        return interpolate(quantity, measurements.locations().locate(points));
    }

    @Override
    public double[][] valuesAt(List<String> quantities, double[][] points) {
        return interpolate(quantities, measurements.locations().locate(points));
    }

    @Override
    public double[] valuesAt(String quantity, List<Probe> probes) {
        return interpolate(quantity, probes.stream().map(Location.class::cast).toList());
    }

    private double[] interpolate(String quantity, List<Location> locations) {
        return interpolate(List.of(quantity), locations)[0];
    }

    /** Each part of a point is on one rank and zero on the others, so their sum over the ranks is exact. */
    private double[][] interpolate(List<String> quantities, List<Location> locations) {
        quantities.forEach(this::prepare);
        int shares = locations.stream().mapToInt(Location::shares).sum();
        double[] parts = new double[quantities.size() * shares];
        Map<Long, Map<Integer, Location.Part>> byElement = new HashMap<>();
        int before = 0;
        for (Location location : locations) {
            for (Location.Part part : location.localParts()) {
                byElement
                        .computeIfAbsent(part.localElement().element(), unused -> new HashMap<>())
                        .put(before + part.number(), part);
            }
            before += location.shares();
        }
        double[] nodal = new double[grid.layout().nodes()];
        for (Map<Integer, Location.Part> inElement : byElement.values()) {
            LocalElement element = inElement.values().iterator().next().localElement();
            for (int quantity = 0; quantity < quantities.size(); quantity++) {
                int first = quantity * shares;
                measurements.quantities().read(quantities.get(quantity), element, time, nodal);
                inElement.forEach((place, part) -> parts[first + place] = part.interpolate(nodal));
            }
        }
        grid.cluster().sum(parts);
        double[][] means = new double[quantities.size()][locations.size()];
        int first = 0;
        for (double[] mean : means) {
            for (int i = 0; i < mean.length; i++) {
                int count = locations.get(i).shares();
                mean[i] = Arrays.stream(parts, first, first + count).sum() / count;
                first += count;
            }
        }
        return means;
    }

    @Override
    public double[] valuesOn(String quantity, String boundary) {
        prepare(quantity);
        return measurements
                .faces()
                .read(boundary, (element, nodal) -> measurements.quantities().read(quantity, element, time, nodal));
    }

    @Override
    public double[] positions(int axis) {
        return values(Variable.coordinate(axis).name().toLowerCase(Locale.ROOT));
    }

    @Override
    public double[] values(String quantity) {
        prepare(quantity);
        double[] nodal = new double[grid.layout().nodes()];
        double[] all = new double[Math.toIntExact(grid.elements() * nodal.length)];
        for (Tile tile : grid.tiling().tiles()) {
            for (int element = 0; element < tile.elements(); element++) {
                measurements.quantities().read(quantity, new LocalElement(tile, element), time, nodal);
                System.arraycopy(nodal, 0, all, (int) tile.element(element) * nodal.length, nodal.length);
            }
        }
        grid.cluster().sum(all);
        return all;
    }
}
