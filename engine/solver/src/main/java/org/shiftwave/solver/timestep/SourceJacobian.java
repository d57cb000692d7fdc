package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.measure.LiveFrame;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.method.SpectralRadius;
import org.shiftwave.solver.parts.Unknowns;

/**
 * The response of sources that are too large to differentiate, from differences about the start at about a thousand nodes.
 * Each node's matrices keep their signs, since the many terms of such a source mostly cancel in its eigenvalues.
 */
final class SourceJacobian {
    /** Sources are too large once their derivatives would have about this many operations in all. */
    private static final long MOST_OPERATIONS = 100_000;

    private static final int POINTS = 1024;
    private static final int MOST_ELEMENTS = 512;
    private static final int TIMES = 8;
    private static final double NUDGE = 1e-6;

    /** The largest spectral radius of ∂f/∂u over rho. */
    final double spring;

    /** The same of ∂f/∂u_t over rho, plus or minus ∂f/∂u_x over √(rho b), along any axis. */
    final double drag;

    private final Model model;
    private final List<String> names;
    private final PointSampler sampler;
    private final Points points;

    static boolean isNeededFor(Model model) {
        return model.sources().stream()
                        .map(SourceTerm::interaction)
                        .mapToLong(
                                source -> (long) source.size() * source.names().size())
                        .sum()
                > MOST_OPERATIONS;
    }

    /** Measures it. It is collective, and overwrites a scratch register. */
    SourceJacobian(Measurements measurements, Model model) {
        this.model = model;
        Grid grid = measurements.grid();
        int dimension = grid.dimension();
        int size = grid.layout().size();
        long stride = 1 + (grid.elements() - 1) / MOST_ELEMENTS;
        int across =
                Math.min(size, Math.max(2, (int) StrictMath.pow((double) POINTS / grid.elements(), 1.0 / dimension)));
        int[] chosen = IntStream.range(0, across)
                .map(i -> i * (size - 1) / (across - 1))
                .toArray();
        int[] nodes = IntStream.range(0, grid.layout().nodes())
                .filter(node -> IntStream.range(0, dimension)
                        .allMatch(axis ->
                                Arrays.binarySearch(chosen, grid.layout().along(node, axis)) >= 0))
                .toArray();
        names = model.unknowns().inSources(dimension);
        points = grid.geometry().points(nodes.length);
        List<Field> formulas = new ArrayList<>();
        model.sources().forEach(source -> formulas.add(source.interaction().dividedBy(model.rho())));
        IntStream.range(0, dimension)
                .forEach(axis ->
                        formulas.add(model.b(axis, axis).dividedBy(model.rho()).sqrt()));
        sampler = PointSampler.quick(formulas, points);
        int times = formulas.stream().anyMatch(formula -> formula.dependsOn(Variable.T)) ? TIMES : 0;

        LiveFrame start = new LiveFrame(measurements, 0);
        // Any rate makes the frame evaluate the right-hand side, which all ranks must do together.
        start.valuesAt(model.unknowns().name(0, Unknowns.Aspect.RATE), new double[0][]);
        double[] largest = new double[2];
        double[] nodal = new double[grid.layout().nodes()];
        for (int element = 0; element < start.localElements(); element++) {
            if (start.localElement(element) % stride != 0) {
                continue;
            }
            double[][] state = new double[names.size()][];
            for (int name = 0; name < state.length; name++) {
                start.readLocal(names.get(name), element, nodal);
                state[name] =
                        Arrays.stream(nodes).mapToDouble(node -> nodal[node]).toArray();
                sampler.set(names.get(name), state[name]);
            }
            points.placeGrid(
                    start.localElement(element),
                    Arrays.stream(chosen)
                            .mapToDouble(i -> grid.operator().nodes()[i])
                            .toArray());
            sampler.follow();
            for (int time = 0; time <= times; time++) {
                sampler.set(Variable.T, time * model.problem().end() / TIMES);
                raise(largest, differences(state));
            }
        }
        grid.cluster().max(largest);
        spring = largest[0];
        drag = largest[1];
    }

    /** Returns the derivatives by point, aspect, the field whose source it is, and the field that it responds to. */
    private double[][][][] differences(double[][] state) {
        int fields = model.unknowns().count();
        int aspects = names.size() / fields;
        double[][][][] slopes = new double[points.count()][aspects][fields][fields];
        double[][] base = IntStream.range(0, fields)
                .mapToObj(field -> sampler.values(field).clone())
                .toArray(double[][]::new);
        for (int name = 0; name < state.length; name++) {
            double nudge =
                    NUDGE * (1 + Arrays.stream(state[name]).map(Math::abs).max().orElse(0));
            sampler.set(
                    names.get(name),
                    Arrays.stream(state[name]).map(value -> value + nudge).toArray());
            for (int field = 0; field < fields; field++) {
                double[] moved = sampler.values(field);
                for (int point = 0; point < points.count(); point++) {
                    double slope = (moved[point] - base[field][point]) / nudge;
                    slopes[point][name % aspects][field][name / aspects] = Double.isFinite(slope) ? slope : 0;
                }
            }
            sampler.set(names.get(name), state[name]);
        }
        return slopes;
    }

    private void raise(double[] largest, double[][][][] slopes) {
        int fields = model.unknowns().count();
        double[][] sum = new double[fields][fields];
        for (int point = 0; point < slopes.length; point++) {
            double[][][] at = slopes[point];
            largest[0] = Math.max(largest[0], SpectralRadius.of(at[0]));
            for (int way = 0; way < 2 * model.dimension(); way++) {
                double slowness = (1 - 2 * (way % 2)) / sampler.values(fields + way / 2)[point];
                for (int row = 0; row < fields; row++) {
                    for (int column = 0; column < fields; column++) {
                        sum[row][column] = at[1][row][column] + slowness * at[2 + way / 2][row][column];
                    }
                }
                largest[1] = Math.max(largest[1], SpectralRadius.of(sum));
            }
        }
    }
}
