package org.shiftwave.solver.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.solver.face.Linearity;
import org.shiftwave.solver.subject.Subject;

/** Calls a flux plugin on some faces. One that couples fields has a batch for each; any other has one that they use in turn. */
final class FluxCalls {
    private final Flux flux;
    private final List<InterfaceNodes> batches;
    private final ByField<InterfaceBatch> fields;
    private final double[][] results;

    /** Makes the batches, and lets the flux refuse them. */
    FluxCalls(Flux flux, List<String> names, Supplier<InterfaceNodes> maker) {
        this.flux = flux;
        if (flux instanceof CoupledFlux coupled) {
            try {
                coupled.checkFields(names);
            } catch (InputException refusal) {
                throw refusal.under(Subject.FLUX.key());
            }
        }
        int count = flux instanceof CoupledFlux ? names.size() : 1;
        batches = Stream.generate(maker).limit(count).toList();
        batches.get(0).acceptedBy(flux);
        fields = new ByField<>(names.subList(0, count), batches);
        results = batches.stream().map(batch -> batch.result).toArray(double[][]::new);
    }

    /** Returns how many fields the flux sees in one call. */
    int count() {
        return batches.size();
    }

    InterfaceNodes batch(int index) {
        return batches.get(index);
    }

    /** Calls one pass of the flux, which writes each batch's result. */
    void call(boolean firstPass, double time) {
        for (InterfaceNodes batch : batches) {
            batch.setTime(time);
            batch.own.firstPass = firstPass;
            batch.other.firstPass = firstPass;
        }
        if (!(flux instanceof CoupledFlux coupled)) {
            batch(0).call(flux, firstPass);
        } else if (firstPass) {
            coupled.value(fields, results);
        } else {
            coupled.flux(fields, results);
        }
    }

    boolean readsMomentum() {
        List<double[]> others = new ArrayList<>();
        batches.forEach(batch -> others.addAll(List.of(batch.own.u, batch.own.flux, batch.own.conormal)));
        return batches.stream()
                .anyMatch(batch -> Arrays.stream(results)
                        .anyMatch(result -> Linearity.dependsOn(batch.own.w, others, () -> call(false, 0), result)));
    }
}
