package org.shiftwave.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.StatefulBoundary;

/**
 * A flux or a boundary condition, as the kit calls either.
 *
 * @param kind the word for it in messages
 * @param check looks at a face before the run, and may refuse it
 * @param value the first pass
 * @param flux the second pass
 * @param stateful the same plugin, if it is a boundary with a state
 */
record FacePlugin(
        String kind,
        Consumer<SampleBatch> check,
        BiConsumer<SampleBatch, double[]> value,
        BiConsumer<SampleBatch, double[]> flux,
        @Nullable StatefulBoundary stateful) {

    /**
     * One result that a plugin writes for each node.
     *
     * @param method the method that writes it
     * @param result its name in messages
     * @param variable the variable of the state that it belongs to, if any
     */
    record Pass(String method, String result, int variable) {
        static final Pass VALUE = new Pass("value", "U*", -1);
        static final Pass FLUX = new Pass("flux", "F*", -1);
        static final List<Pass> ON_THE_SOLUTION = List.of(VALUE, FLUX);

        static Pass rate(int variable) {
            return new Pass("rates", "rates[" + variable + "]", variable);
        }

        static Pass start(int variable) {
            return new Pass("start", "state[" + variable + "]", variable);
        }

        boolean knowsOnlyU() {
            return method.equals("value") || method.equals("start");
        }
    }

    static FacePlugin ofFlux(Flux flux) {
        return new FacePlugin("flux", flux::check, flux::value, flux::flux, null);
    }

    static FacePlugin ofBoundary(Boundary boundary) {
        return new FacePlugin(
                "boundary",
                boundary::check,
                boundary::value,
                boundary::flux,
                boundary instanceof StatefulBoundary stateful ? stateful : null);
    }

    /** Returns a flux as one plugin, or as one for each field if it couples them. */
    static List<FacePlugin> ofFlux(Flux flux, List<String> fields) {
        return flux instanceof CoupledFlux coupled ? new CoupledFields(fields).ofFlux(coupled) : List.of(ofFlux(flux));
    }

    /** Returns a boundary condition as one plugin, or as one for each field if it couples them. */
    static List<FacePlugin> ofBoundary(Boundary boundary, List<String> fields) {
        return boundary instanceof CoupledBoundary coupled
                ? new CoupledFields(fields).ofBoundary(coupled)
                : List.of(ofBoundary(boundary));
    }

    int variables() {
        return stateful == null ? 0 : stateful.variables();
    }

    List<Pass> passes() {
        List<Pass> all = new ArrayList<>(Pass.ON_THE_SOLUTION);
        for (int variable = 0; variable < variables(); variable++) {
            all.add(Pass.rate(variable));
            all.add(Pass.start(variable));
        }
        return all;
    }

    /** Has the plugin write one result. Those of a state start at 0, as in the solver. */
    void call(Pass pass, SampleBatch batch, double[] result) {
        if (stateful == null || pass.variable < 0) {
            (pass.knowsOnlyU() ? value : flux).accept(batch, result);
            return;
        }
        double[][] all = new double[variables()][result.length];
        if (pass.knowsOnlyU()) {
            stateful.start(batch, all);
        } else {
            stateful.rates(batch, all);
        }
        System.arraycopy(all[pass.variable], 0, result, 0, result.length);
    }

    boolean accepts(SampleFace face) {
        try {
            check.accept(new SampleBatch(face));
            return true;
        } catch (InputException refusal) {
            return false;
        }
    }

    boolean readsData(SampleFace face) {
        return afterAllPasses(face).dataWasRead();
    }

    /** Returns whether it has a state, or differentiates along the face. Either can make a corner unstable. */
    boolean hasStateOrTangentialDerivative(SampleFace face) {
        return variables() > 0 || afterAllPasses(face).wasDifferentiated();
    }

    private SampleBatch afterAllPasses(SampleFace face) {
        SampleBatch batch = new SampleBatch(face);
        for (Pass pass : passes()) {
            batch.run(this, pass);
        }
        return batch;
    }
}
