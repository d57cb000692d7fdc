package org.shiftwave.solver.measure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.state.StateLayout;
import org.shiftwave.solver.state.WaveFields;
import org.shiftwave.solver.subject.Subject;

/** Reads named quantities, as physical values, at the nodes of one element. */
public final class Quantities {
    /** The register that holds the right-hand side, for u_t. It is scratch between steps. */
    public static final int RIGHT_HAND_SIDE = 1;

    private static final List<String> COORDINATES = List.of("x", "y", "z");

    private final StateLayout state;
    private final Grid grid;

    private final Unknowns unknowns;
    final NodalScale scale;
    private final Map<String, Field> outputs;
    private final Map<String, Formula> formulas = new HashMap<>();
    private final List<String> names;
    private final Points points;
    private final double[] nodes;
    private long placed = -1;

    /** The band of each row of the operator, once a derivative has been asked for. */
    private double[][] derivative = {};

    private ToDoubleFunction<LocalElement> unresolved = localElement -> 0;

    /** An output, ready to be evaluated: its sampler, and the quantities that it needs. */
    private record Formula(PointSampler sampler, List<String> inputs) {}

    /** Prepares to read the quantities of the fields, and an equation's outputs. */
    Quantities(Grid grid, StateLayout state, Unknowns unknowns, NodalScale scale, Map<String, Field> outputs) {
        this.scale = scale;
        this.state = state;
        this.grid = grid;

        this.unknowns = unknowns;
        this.outputs = new TreeMap<>(outputs);
        for (String name : outputs.keySet()) {
            if (unknowns.quantities().contains(name) || COORDINATES.contains(name)) {
                throw new InputException(
                        Subject.EQUATION_PLUGIN.key(),
                        "the equation names an output '" + name + "', which is taken",
                        unknowns.equals(Unknowns.U) ? "Rename it in the plugin." : "Rename it, or the field.");
            }
        }
        names = Stream.concat(unknowns.quantities().stream(), this.outputs.keySet().stream())
                .toList();
        points = grid.geometry().points(grid.layout().nodes());
        nodes = grid.operator().nodes();
        outputs.forEach((name, output) -> {
            try {
                expand(output);
            } catch (InputException refusal) {
                throw new InputException(
                        Subject.EQUATION_PLUGIN.key(),
                        "in the output '" + name + "', " + refusal.reason(),
                        refusal.cure());
            }
        });
    }

    /** Returns a reader of the same quantities for another thread. */
    Quantities copy() {
        return new Quantities(grid, state, unknowns, scale, outputs);
    }

    /** Sets where each element's {@link Frame#UNRESOLVED} comes from. */
    public void readUnresolvedFrom(ToDoubleFunction<LocalElement> shares) {
        unresolved = shares;
    }

    /** Returns the fields that are solved for. */
    public Unknowns unknowns() {
        return unknowns;
    }

    List<String> names() {
        return names;
    }

    /** Returns a formula with only the fields' own quantities as its variables, by name, beside position and time. */
    Field expand(Field formula) {
        Field plain = formula;
        for (int depth = 0; plain.names().stream().anyMatch(outputs::containsKey); depth++) {
            if (depth > outputs.size()) {
                throw new InputException(
                        "", "outputs are defined by each other", "Write one of them in the fields alone.");
            }
            for (String name : plain.names()) {
                plain = plain.substitute(name, outputs.getOrDefault(name, Field.named(name)));
            }
        }
        plain.names().forEach(this::find);
        return plain.substitute(Variable.U, Field.named(unknowns.name(unknowns.main())))
                .substitute(Variable.W, Field.named(unknowns.name(unknowns.main(), Unknowns.Aspect.MOMENTUM)));
    }

    /** Returns one of the fields' own quantities. */
    Unknowns.Quantity find(String name) {
        return unknowns.find(name)
                .orElseThrow(() -> new InputException(
                        "", "there is no quantity '" + name + "'", "Use one of " + String.join(", ", names) + "."));
    }

    /** Returns whether reading a quantity needs the right-hand side in its register. */
    boolean needsRightHandSide(String name) {
        if (isDerivative(name)) {
            return needsRightHandSide(differentiated(name));
        }
        return outputs.containsKey(name)
                ? needsRightHandSide(Field.named(name))
                : unknowns.find(name)
                        .filter(quantity -> quantity.aspect() == Unknowns.Aspect.RATE)
                        .isPresent();
    }

    /** Returns whether evaluating a formula needs the right-hand side in its register. */
    boolean needsRightHandSide(Field formula) {
        return !formula.names().isEmpty() && expand(formula).names().stream().anyMatch(this::needsRightHandSide);
    }

    void read(String name, LocalElement localElement, double time, double[] values) {
        int axis = COORDINATES.indexOf(name);
        if (axis >= grid.dimension()) {
            Arrays.fill(values, 0, points.count(), 0);
        } else if (axis >= 0) {
            System.arraycopy(pointsOf(localElement).position(axis), 0, values, 0, points.count());
        } else if (outputs.containsKey(name)) {
            readOutput(name, localElement, time, values);
        } else if (name.equals(Frame.UNRESOLVED) && unknowns.find(name).isEmpty()) {
            Arrays.fill(values, 0, points.count(), unresolved.applyAsDouble(localElement));
        } else if (isDerivative(name)) {
            double[] nodal = new double[points.count()];
            read(differentiated(name), localElement, time, nodal);
            differentiate(localElement, nodal, COORDINATES.indexOf(name.substring(name.length() - 1)), values);
        } else {
            read(find(name), localElement, values);
        }
    }

    /** Returns whether a name stands for the derivative of another quantity than a field, as u_t_x does. */
    private boolean isDerivative(String name) {
        if (!(name.endsWith("_x") || name.endsWith("_y") || name.endsWith("_z")) || isPlain(name)) {
            return false;
        }
        return isPlain(differentiated(name)) || isDerivative(differentiated(name));
    }

    private boolean isPlain(String name) {
        return outputs.containsKey(name) || unknowns.find(name).isPresent();
    }

    private static String differentiated(String derivative) {
        return derivative.substring(0, derivative.length() - 2);
    }

    void read(Unknowns.Quantity quantity, LocalElement localElement, double[] values) {
        readState(quantity, localElement, values);
        scale.remove(quantity.aspect(), localElement, values);
    }

    /** Reads a field's values at an element's nodes, as the state holds them. */
    public void readValues(int field, LocalElement localElement, double[] values) {
        readState(new Unknowns.Quantity(field, Unknowns.Aspect.VALUE), localElement, values);
    }

    /** Reads a quantity with the equation's scale still in it. */
    void readState(Unknowns.Quantity quantity, LocalElement localElement, double[] values) {
        Slice start = stored(quantity, localElement.tile()).plus(grid.layout().elementOffset(localElement.index()));
        if (quantity.aspect().axis() >= 0) {
            double[] nodal = new double[points.count()];
            Arrays.setAll(nodal, node -> start.get(grid.layout().nodeOffset(node)));
            differentiate(localElement, nodal, quantity.aspect().axis(), values);
            return;
        }
        boolean scaled =
                quantity.aspect() == Unknowns.Aspect.MOMENTUM && grid.geometry().hasMetric();
        if (scaled) {
            pointsOf(localElement);
        }
        for (int node = 0; node < points.count(); node++) {
            double value = start.get(grid.layout().nodeOffset(node));
            values[node] = scaled ? value / points.jacobian(node) : value;
        }
    }

    /** Returns the half of a register that a quantity comes from. A momentum there carries the Jacobian. */
    Slice stored(Unknowns.Quantity quantity, Tile tile) {
        int register = quantity.aspect() == Unknowns.Aspect.RATE ? RIGHT_HAND_SIDE : 0;
        int half = quantity.aspect() == Unknowns.Aspect.MOMENTUM ? WaveFields.W : WaveFields.U;
        return state.half(tile, register, quantity.field(), half);
    }

    /** Returns the place in the state's vector of a field or a momentum, at each node of the mesh. */
    public int[] indicesInState(String name) {
        Unknowns.Quantity quantity = unknowns.find(name)
                .filter(found -> found.aspect() == Unknowns.Aspect.VALUE || found.aspect() == Unknowns.Aspect.MOMENTUM)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the state holds the fields and their momenta, such as " + unknowns.name(0) + " and "
                                + unknowns.name(0, Unknowns.Aspect.MOMENTUM) + ", but not '" + name + "'"));
        int half = quantity.aspect() == Unknowns.Aspect.MOMENTUM ? WaveFields.W : WaveFields.U;
        int count = grid.layout().nodes();
        return IntStream.range(0, Math.toIntExact(grid.elements() * count))
                .map(node -> Math.toIntExact(state.offset(node / count, quantity.field(), half) + node % count))
                .toArray();
    }

    /** Differentiates nodal values within the element, which needs no neighbour. */
    private void differentiate(LocalElement localElement, double[] nodal, int component, double[] values) {
        int size = grid.layout().size();
        AxisOperator operator = grid.operator();
        if (derivative.length == 0) {
            derivative = new double[size][];
            Arrays.setAll(
                    derivative,
                    row -> IntStream.range(operator.first(row), operator.end(row))
                            .mapToDouble(column -> operator.derivative(row, column))
                            .toArray());
        }
        Points placedPoints = grid.geometry().hasMetric() ? pointsOf(localElement) : points;
        Arrays.fill(values, 0, points.count(), 0);
        for (int axis = 0, stride = 1;
                component < grid.dimension() && axis < grid.dimension();
                axis++, stride *= size) {
            double scale = 2 / grid.geometry().width(localElement.element(), axis);
            for (int node = 0; node < points.count(); node++) {
                double factor = scale * placedPoints.inverse(axis, component, node);
                int row = grid.layout().along(node, axis);
                double sum = values[node];
                double[] band = derivative[row];
                int first = node + (operator.first(row) - row) * stride;
                for (int column = 0; factor != 0 && column < band.length; column++) {
                    sum += factor * band[column] * nodal[first + column * stride];
                }
                values[node] = sum;
            }
        }
    }

    private void readOutput(String name, LocalElement localElement, double time, double[] values) {
        Formula formula = formulas.computeIfAbsent(name, unused -> {
            Field field = expand(Field.named(name));
            return new Formula(PointSampler.quick(List.of(field), points), field.names());
        });
        PointSampler sampler = formula.sampler;
        if (sampler.dependsOnPlace()) {
            pointsOf(localElement);
            sampler.follow();
        }
        for (String input : formula.inputs) {
            read(find(input), localElement, values);
            sampler.set(input, values);
        }
        sampler.set(Variable.T, time);
        System.arraycopy(sampler.values(0), 0, values, 0, points.count());
    }

    private Points pointsOf(LocalElement localElement) {
        if (placed != localElement.element()) {
            placed = localElement.element();
            points.placeGrid(placed, nodes);
        }
        return points;
    }
}
