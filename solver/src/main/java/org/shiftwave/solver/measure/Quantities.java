package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Element;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Seat;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.Registers;

/** Reads named quantities, as physical values, at the nodes of one element. */
public final class Quantities {
    /** The register that holds the slope, for u_t. It is scratch between steps. */
    public static final int SLOPE = 1;

    private static final List<String> COORDINATES = List.of("x", "y", "z");
    private static final List<String> GRADIENT = List.of("u_x", "u_y", "u_z");
    private static final List<String> BUILT_IN = List.of("u", "u_t", "w");

    private final Grid grid;
    private final Registers registers;
    private final Map<String, Field> outputs;
    private final Map<String, PointSampler> samplers = new HashMap<>();
    private final List<String> names;
    private final Points points;
    private final double[] nodes;
    private long placed = -1;

    /** Prepares to read the built-in quantities and an equation's outputs. */
    public Quantities(Discretisation discretisation, Map<String, Field> outputs) {
        grid = discretisation.grid();
        registers = discretisation.registers();
        this.outputs = new TreeMap<>(outputs);
        for (String name : outputs.keySet()) {
            if (BUILT_IN.contains(name) || COORDINATES.contains(name)) {
                throw new InputException(
                        "equation.model",
                        "the equation names an output '" + name + "', which is taken",
                        "Rename it in the plugin.");
            }
        }
        names = Stream.concat(BUILT_IN.stream(), this.outputs.keySet().stream()).toList();
        points = grid.geometry().points(grid.layout().nodes());
        nodes = grid.element().nodes();
    }

    List<String> names() {
        return names;
    }

    void read(String quantity, Seat seat, double time, double[] values) {
        int axis = COORDINATES.indexOf(quantity);
        if (axis >= grid.dimension()) {
            Arrays.fill(values, 0, points.count(), 0);
        } else if (axis >= 0) {
            System.arraycopy(pointsOf(seat).position(axis), 0, values, 0, points.count());
        } else if (BUILT_IN.contains(quantity)) {
            readField(
                    seat, quantity.equals("u_t") ? SLOPE : 0, quantity.equals("w") ? Registers.W : Registers.U, values);
        } else if (GRADIENT.contains(quantity) && !outputs.containsKey(quantity)) {
            readGradient(seat, GRADIENT.indexOf(quantity), values);
        } else {
            readOutput(quantity, seat, time, values);
        }
    }

    private void readField(Seat seat, int register, int field, double[] values) {
        Slice start =
                registers.field(seat.tile(), register, field).plus(grid.layout().elementOffset(seat.index()));
        boolean scaled = field == Registers.W && grid.geometry().hasMetric();
        if (scaled) {
            pointsOf(seat);
        }
        for (int node = 0; node < points.count(); node++) {
            double value = start.get(grid.layout().nodeOffset(node));
            values[node] = scaled ? value / points.jacobian(node) : value;
        }
    }

    /** Differentiates u within the element, which needs no neighbour. */
    private void readGradient(Seat seat, int component, double[] values) {
        Layout layout = grid.layout();
        Element operator = grid.element();
        Slice u = registers.field(seat.tile(), 0, Registers.U).plus(layout.elementOffset(seat.index()));
        Arrays.fill(values, 0, points.count(), 0);
        for (int axis = 0; component < grid.dimension() && axis < grid.dimension(); axis++) {
            double scale = 2 / grid.geometry().width(seat.element(), axis);
            for (int node = 0; node < points.count(); node++) {
                double factor =
                        scale * (grid.geometry().hasMetric() ? pointsOf(seat) : points).inverse(axis, component, node);
                int row = layout.along(node, axis);
                for (int column = operator.first(row); factor != 0 && column < operator.end(row); column++) {
                    values[node] += factor
                            * operator.derivative(row, column)
                            * u.get(layout.nodeOffset(node) + (column - row) * layout.stride(axis));
                }
            }
        }
    }

    private void readOutput(String quantity, Seat seat, double time, double[] values) {
        Field field = outputs.get(quantity);
        if (field == null) {
            throw new InputException(
                    "", "there is no quantity '" + quantity + "'", "Use one of " + String.join(", ", names) + ".");
        }
        PointSampler sampler = samplers.computeIfAbsent(quantity, unused -> PointSampler.quick(List.of(field), points));
        if (sampler.dependsOnPlace()) {
            pointsOf(seat);
            sampler.follow();
        }
        readField(seat, 0, Registers.U, values);
        sampler.set(Variable.U, values);
        readField(seat, 0, Registers.W, values);
        sampler.set(Variable.W, values);
        sampler.set(Variable.T, time);
        System.arraycopy(sampler.values(0), 0, values, 0, points.count());
    }

    private Points pointsOf(Seat seat) {
        if (placed != seat.element()) {
            placed = seat.element();
            points.placeGrid(placed, nodes);
        }
        return points;
    }
}
