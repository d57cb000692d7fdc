package org.shiftwave.tck;

import static org.shiftwave.tck.Checks.check;

import java.util.function.Function;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.FaceFormulas;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.JumpWeights;
import org.shiftwave.api.spi.Traces;
import org.shiftwave.tck.FacePlugin.Pass;

/** One node of an interface, whose formulas are plain numbers. A flux's weights there must give what its passes do. */
record WeightCheck(InterfaceBatch batch, int node) implements FaceFormulas {
    private static final double ROUNDING = 1e-11;

    static void requireSameAsPasses(Flux flux, SampleFace face) {
        for (Pass pass : Pass.ON_THE_SOLUTION) {
            double[] expected = new SampleBatch(face).run(FacePlugin.ofFlux(flux), pass);
            for (int node = 0; node < SampleFace.NODES; node++) {
                WeightCheck here = new WeightCheck(new SampleBatch(face), node);
                double ofPass = expected[node];
                double weighted = flux.weights(here)
                        .map(weights -> pass.knowsOnlyU() ? here.value(weights) : here.flux(weights))
                        .orElse(ofPass);
                check(
                        Math.abs(weighted - ofPass) <= ROUNDING * (1 + Math.abs(ofPass)),
                        () -> "weights() gives " + pass.result() + " = " + weighted + ", but " + pass.method()
                                + "() gives " + ofPass + ", " + face + ". They must state the same flux");
            }
        }
    }

    private double value(JumpWeights weights) {
        return mean(Traces::u) + halfJump(weights.value(), Traces::u);
    }

    private double flux(JumpWeights weights) {
        return mean(Traces::flux)
                + halfJump(weights.flux(), Traces::flux)
                + halfJump(weights.conormal(), Traces::conormal)
                + halfJump(weights.momentum(), Traces::w)
                + halfJump(weights.penalty(), Traces::u);
    }

    private double mean(Function<Traces, double[]> trace) {
        return (trace.apply(batch.lower())[node] + trace.apply(batch.upper())[node]) / 2;
    }

    private double halfJump(Field weight, Function<Traces, double[]> trace) {
        return weight.at(0, 0, 0, 0) * (trace.apply(batch.upper())[node] - trace.apply(batch.lower())[node]) / 2;
    }

    @Override
    public Field normalShift() {
        return Field.of(batch.normalShift()[node]);
    }

    @Override
    public Field normalB() {
        return Field.of(batch.normalB()[node]);
    }

    @Override
    public Field rho() {
        return Field.of(batch.rho()[node]);
    }

    @Override
    public Field soundSpeed() {
        return Field.of(batch.soundSpeed()[node]);
    }

    @Override
    public Field inverseWidth() {
        return Field.of(batch.inverseWidth()[node]);
    }

    @Override
    public Field impedanceShare() {
        return Field.of(batch.impedanceShare()[node]);
    }

    @Override
    public Field subsonicJump() {
        return batch.subsonicJumps()[node] ? Field.ONE : Field.ZERO;
    }

    @Override
    public int degree() {
        return batch.degree();
    }
}
