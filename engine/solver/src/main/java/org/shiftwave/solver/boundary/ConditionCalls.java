package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.face.Linearity;
import org.shiftwave.solver.mesh.Condition;

/** Calls a boundary plugin on the batches that it sees together: those of all fields if it couples them, or else one. */
final class ConditionCalls {
    private final Condition named;
    private final Boundary condition;
    private final PatchNodes[] batches;
    private final PatchNodes first;
    private final ByField<BoundaryBatch> fields;
    private final double[][] results;
    private final double[][][] states;
    private final double[][][] rates;

    ConditionCalls(Condition named, List<String> names, List<PatchNodes> batches) {
        this.named = named;
        this.batches = batches.toArray(PatchNodes[]::new);
        condition = named.boundary();
        first = batches.get(0);
        fields = new ByField<>(names, batches);
        results = batches.stream().map(batch -> batch.result).toArray(double[][]::new);
        states = batches.stream().map(batch -> batch.state).toArray(double[][][]::new);
        rates = batches.stream().map(batch -> batch.rates).toArray(double[][][]::new);
    }

    /** Returns its boundary's place in the domain's list. */
    int boundary() {
        return first.boundary;
    }

    /** Returns its boundary's name. */
    String name() {
        return named.name();
    }

    /** Lets the plugin refuse the patch, and tries both passes, so that invalid data is refused before the run. */
    void check() {
        try {
            if (condition instanceof CoupledBoundary coupled) {
                coupled.checkFields(fields.names());
            }
        } catch (InputException refusal) {
            throw refusal.under(named.key());
        }
        checkMedium();
        call(true, 0, true);
        call(false, 0, true);
        callRates();
        boolean defers = Arrays.stream(batches).anyMatch(batch -> batch.endFluxes.length > 0);
        Arrays.stream(batches).forEach(batch -> batch.settle(defers));
        // Now that it is known whether the rates are deferred, a first pass that reads the state is refused.
        call(true, 0, true);
        Arrays.stream(batches).forEach(PatchNodes::checkData);
    }

    /** Lets the plugin refuse the medium of the present stage. */
    void checkMedium() {
        try {
            condition.check(first);
        } catch (InputException refusal) {
            throw refusal.under(named.key());
        }
    }

    /** Calls one pass of the plugin, which writes the results. Unless it is forced, the data is zero. */
    void call(boolean firstPass, double time, boolean forced) {
        for (PatchNodes batch : batches) {
            batch.begin(firstPass, time, forced);
        }
        if (condition instanceof CoupledBoundary coupled) {
            if (firstPass) {
                coupled.value(fields, results);
            } else {
                coupled.flux(fields, results);
            }
        } else if (firstPass) {
            condition.value(first, first.result);
        } else {
            condition.flux(first, first.result);
        }
    }

    /** Has the plugin write the rates of its state, straight after its second pass. */
    void callRates() {
        if (first.faceRates.length > 0) {
            for (PatchNodes batch : batches) {
                Arrays.fill(batch.faceRates, 0);
                ((NonlocalBoundary) condition).faceRates(batch, batch.faceRates);
            }
        }
        if (first.variables == 0) {
            return;
        }
        for (PatchNodes batch : batches) {
            clear(batch.rates);
            batch.inRates = true;
        }
        if (condition instanceof CoupledBoundary coupled) {
            coupled.rates(fields, rates);
        } else {
            ((StatefulBoundary) condition).rates(first, first.rates);
        }
        for (PatchNodes batch : batches) {
            batch.inRates = false;
        }
    }

    /** Has the plugin write its state at time 0. */
    void start() {
        for (PatchNodes batch : batches) {
            batch.begin(true, 0, true);
            clear(batch.state);
            Arrays.fill(batch.faceState, 0);
        }
        if (condition instanceof CoupledBoundary coupled) {
            coupled.start(fields, states);
        } else if (condition instanceof StatefulBoundary stateful) {
            stateful.start(first, first.state);
        }
    }

    private static void clear(double[][] arrays) {
        for (double[] values : arrays) {
            Arrays.fill(values, 0);
        }
    }

    boolean dependsOnTime() {
        return Arrays.stream(batches).anyMatch(PatchNodes::dependsOnTime);
    }

    boolean readsMomentum() {
        List<double[]> others = new ArrayList<>();
        for (PatchNodes batch : batches) {
            others.addAll(List.of(batch.inside.u, batch.inside.flux, batch.inside.conormal));
        }
        return Arrays.stream(batches)
                .anyMatch(batch -> Arrays.stream(results)
                        .anyMatch(result ->
                                Linearity.dependsOn(batch.inside.w, others, () -> call(false, 0, true), result)));
    }

    boolean isLinear() {
        List<double[]> traces = new ArrayList<>();
        List<double[]> firstTraces = new ArrayList<>();
        for (PatchNodes batch : batches) {
            BoundaryTraces inside = batch.inside;
            traces.addAll(List.of(inside.u, inside.w, inside.flux, inside.conormal, inside.drift));
            traces.addAll(List.of(inside.gradient));
            traces.addAll(List.of(batch.state));
            if (batch.shared != null) {
                traces.addAll(batch.shared.inputs());
            }
            firstTraces.addAll(List.of(batch.state));
            firstTraces.add(inside.u);
        }
        return Arrays.stream(batches)
                .allMatch(batch -> Linearity.holds(firstTraces, () -> call(true, 0, false), batch.result)
                        && Linearity.holds(traces, () -> call(false, 0, false), batch.result)
                        && Stream.concat(Arrays.stream(batch.rates), Stream.of(batch.faceRates))
                                .filter(rate -> rate.length > 0)
                                .allMatch(rate -> Linearity.holds(traces, this::callRates, rate)));
    }
}
