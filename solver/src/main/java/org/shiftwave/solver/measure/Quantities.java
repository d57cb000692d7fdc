package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.medium.Points;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.Registers;

/** Reads named quantities, as physical values, at the nodes of one element. */
public final class Quantities {
    /** The register that holds the slope, for u_t. It is scratch between steps. */
    public static final int SLOPE = 1;

    private static final List<String> COORDINATES = List.of("x", "y", "z");
    private static final List<String> BUILT_IN = List.of("u", "u_t", "w");

    private final Grid grid;
    private final Registers registers;
    private final Map<String, Field> outputs;
    private final Map<String, Sampler> samplers = new HashMap<>();
    private final List<String> names;
    private final Points points;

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
        points = new Points(grid.mesh(), grid.layout().nodes());
    }

    List<String> names() {
        return names;
    }

    void read(String quantity, Tile tile, int element, double time, double[] values) {
        int axis = COORDINATES.indexOf(quantity);
        if (axis >= grid.dimension()) {
            Arrays.fill(values, 0, points.count(), 0);
        } else if (axis >= 0) {
            moveTo(tile, element, axis);
            System.arraycopy(points.position(axis), 0, values, 0, points.count());
        } else if (BUILT_IN.contains(quantity)) {
            readField(
                    tile,
                    element,
                    quantity.equals("u_t") ? SLOPE : 0,
                    quantity.equals("w") ? Registers.W : Registers.U,
                    values);
        } else {
            readOutput(quantity, tile, element, time, values);
        }
    }

    private void readField(Tile tile, int element, int register, int field, double[] values) {
        Slice start = registers.field(tile, register, field).plus(grid.layout().elementOffset(element));
        boolean scaled = field == Registers.W && !grid.mesh().map().isEmpty();
        if (scaled) {
            moveTo(tile, element, 0);
        }
        for (int node = 0; node < points.count(); node++) {
            double value = start.get(grid.layout().nodeOffset(node));
            values[node] = scaled ? value / points.jacobian(node) : value;
        }
    }

    private void readOutput(String quantity, Tile tile, int element, double time, double[] values) {
        Field field = outputs.get(quantity);
        if (field == null) {
            throw new InputException(
                    "", "there is no quantity '" + quantity + "'", "Use one of " + String.join(", ", names) + ".");
        }
        Sampler sampler = samplers.computeIfAbsent(quantity, unused -> new Sampler(List.of(field), points.count()));
        for (int axis = 0; axis < grid.dimension(); axis++) {
            if (field.dependsOn(Variable.coordinate(axis))) {
                moveTo(tile, element, axis);
            }
        }
        points.feed(sampler);
        readField(tile, element, 0, Registers.U, values);
        sampler.set(Variable.U, values, 0);
        readField(tile, element, 0, Registers.W, values);
        sampler.set(Variable.W, values, 0).set(Variable.T, time);
        System.arraycopy(sampler.values(0), 0, values, 0, points.count());
    }

    /** Moves the points so that one physical coordinate is right. Under a map that takes all the box's. */
    private void moveTo(Tile tile, int element, int needed) {
        Layout layout = grid.layout();
        double[] along = new double[layout.size()];
        for (int axis = 0; axis < grid.dimension(); axis++) {
            if (axis == needed || !grid.mesh().map().isEmpty()) {
                int moved = axis;
                int index = tile.meshIndex(element, axis);
                Arrays.setAll(
                        along,
                        node -> grid.coordinate(moved, index, grid.element().node(node)));
                points.set(axis, node -> along[layout.along(node, moved)]);
            }
        }
    }
}
