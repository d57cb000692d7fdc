package org.shiftwave.solver.setup;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.subject.Subject;

/** The nodal values that an application gives for the start, checked against the mesh and the fields. */
final class InitialArrays {
    private static final String KEY = Subject.INITIAL.key();

    private final Grid grid;
    private final Map<Unknowns.Quantity, double[]> arrays = new HashMap<>();

    InitialArrays(Grid grid, Model model) {
        this.grid = grid;
        Unknowns unknowns = model.unknowns();
        model.problem().initialArrays().forEach((name, values) -> {
            Unknowns.Quantity quantity = unknowns.find(name)
                    .filter(found -> found.aspect().axis() < 0)
                    .filter(found -> found.aspect() == Unknowns.Aspect.VALUE || !unknowns.isLocal(found.field()))
                    .orElseThrow(() -> new InputException(
                            KEY,
                            "no array of the start can be named '" + name + "'",
                            "Use " + String.join(", ", unknowns.quantities()) + "."));
            requireFit(name, values);
            if (arrays.put(quantity, values) != null
                    || (has(quantity.field(), Unknowns.Aspect.RATE)
                            && has(quantity.field(), Unknowns.Aspect.MOMENTUM))) {
                throw new InputException(
                        KEY,
                        "the array '" + name + "' says again what another has said",
                        "Give each field once, with its rate or its momentum but not both.");
            }
        });
    }

    private void requireFit(String name, double[] values) {
        long nodes = grid.elements() * grid.layout().nodes();
        if (values.length != nodes) {
            throw new InputException(
                    KEY,
                    "the array '" + name + "' has " + values.length + " values, but the mesh has " + nodes + " nodes",
                    "Give one for each, in the order of Solution.positions.");
        }
        for (int node = 0; node < values.length; node++) {
            if (!Double.isFinite(values[node])) {
                throw new InputException(
                        KEY,
                        "the array '" + name + "' has " + values[node] + " at index " + node,
                        "Give finite values.");
            }
        }
    }

    boolean isEmpty() {
        return arrays.isEmpty();
    }

    private boolean has(int field, Unknowns.Aspect aspect) {
        return arrays.containsKey(new Unknowns.Quantity(field, aspect));
    }

    /** Returns the array for an aspect of a field, if there is one. */
    double @Nullable [] get(int field, Unknowns.Aspect aspect) {
        return arrays.get(new Unknowns.Quantity(field, aspect));
    }
}
