package org.shiftwave.einstein.observers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.einstein.equation.VacuumEquation;
import org.shiftwave.einstein.tensor.Spacetime;

/** Evaluates formulas of the metric and its derivatives at points of the mesh. */
final class MetricSampler {
    private final Sampler sampler;
    private final List<String> quantities;

    /** Prepares formulas for a number of points. They may also use names of the caller's own, which it {@link #set}s. */
    MetricSampler(List<Field> formulas, int points) {
        Predicate<String> ofMetric = name -> Spacetime.FIELDS.stream().anyMatch(name::startsWith);
        Map<String, Field> ordered = new HashMap<>();
        for (String field : Spacetime.FIELDS) {
            for (String axes : List.of("yx", "zx", "zy")) {
                ordered.put(
                        field + "_" + axes.charAt(0) + "_" + axes.charAt(1),
                        Field.named(field + "_" + axes.charAt(1) + "_" + axes.charAt(0)));
            }
        }
        List<Field> all =
                formulas.stream().map(formula -> formula.substitute(ordered)).toList();
        quantities = all.stream()
                .flatMap(formula -> formula.names().stream())
                .filter(ofMetric)
                .distinct()
                .sorted()
                .toList();
        sampler = new Sampler(all, points);
    }

    /** Returns a case's equation, and refuses an observer of the metric unless that is Einstein's, in 3D. */
    static VacuumEquation equationOf(String observer, Context context) {
        if (!(context.get(Equation.class) instanceof VacuumEquation equation)) {
            throw new InputException(
                    "", "'" + observer + "' reads a metric", "Set equation.model = \"einstein\", or remove it.");
        }
        if (context.dimension() != 3) {
            throw new InputException(
                    "",
                    "'" + observer + "' needs a 3D mesh, and this one is " + context.dimension() + "D",
                    "Remove it.");
        }
        return equation;
    }

    /**
     * Reads the solution at some points.
     *
     * @throws InputException if one is outside the mesh
     */
    void read(Solution solution, double[][] points) {
        double[][] values = solution.valuesAt(quantities, points);
        for (int quantity = 0; quantity < values.length; quantity++) {
            set(quantities.get(quantity), values[quantity]);
        }
        double[] coordinates = new double[points.length];
        for (int axis = 0; axis < 3; axis++) {
            for (int point = 0; point < points.length; point++) {
                coordinates[point] = points[point][axis];
            }
            sampler.set(Variable.coordinate(axis), coordinates, 0);
        }
    }

    void set(String name, double[] values) {
        sampler.set(name, values, 0);
    }

    double[] values(int formula) {
        return sampler.values(formula);
    }
}
