package org.shiftwave.solver.layer;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.FaceFormulas;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.JumpWeights;

/** One flux outside the layers, and another on the faces in them where the stream is fast. */
record LayeredFlux(Flux outside, Flux inside, Slabs slabs) implements Flux {
    /** Below Mach 0.3 no flux has been seen to make a layer grow. */
    private static final double FAST_SQUARED = 0.09;

    /** Joins two fluxes. If the outer one sees all fields at once, so does the inner one, and so does the result. */
    static Flux of(Flux outside, Flux inside, Slabs slabs) {
        LayeredFlux both = new LayeredFlux(outside, inside, slabs);
        if (outside instanceof CoupledFlux outer && inside instanceof CoupledFlux inner) {
            return new Coupled(outer, inner, both);
        } else if (inside instanceof CoupledFlux) {
            throw new IllegalStateException("inSlantedLayers() returned a CoupledFlux for a flux that is not one");
        }
        return both;
    }

    private record Coupled(CoupledFlux outside, CoupledFlux inside, LayeredFlux both) implements CoupledFlux {
        @Override
        public void checkFields(List<String> names) {
            outside.checkFields(names);
        }

        @Override
        public void check(InterfaceBatch face) {
            outside.check(face);
        }

        @Override
        public void value(ByField<InterfaceBatch> fields, double[][] uStar) {
            outside.value(fields, uStar);
            overwrite(fields, uStar, other -> inside.value(fields, other));
        }

        @Override
        public void flux(ByField<InterfaceBatch> fields, double[][] fStar) {
            outside.flux(fields, fStar);
            overwrite(fields, fStar, other -> inside.flux(fields, other));
        }

        private void overwrite(ByField<InterfaceBatch> fields, double[][] results, Consumer<double[][]> pass) {
            double[][] others = new double[results.length][results[0].length];
            pass.accept(others);
            for (int field = 0; field < results.length; field++) {
                double[] own = others[field];
                both.overwrite(fields.get(field), results[field], other -> Arrays.setAll(other, node -> own[node]));
            }
        }
    }

    @Override
    public void value(InterfaceBatch face, double[] uStar) {
        outside.value(face, uStar);
        overwrite(face, uStar, other -> inside.value(face, other));
    }

    @Override
    public void flux(InterfaceBatch face, double[] fStar) {
        outside.flux(face, fStar);
        overwrite(face, fStar, other -> inside.flux(face, other));
    }

    private void overwrite(InterfaceBatch face, double[] result, Consumer<double[]> pass) {
        double[] other = new double[result.length];
        pass.accept(other);
        double[] machSquared = face.machSquared();
        double[] point = new double[face.dimension()];
        for (int i = 0; i < face.size(); i++) {
            int node = i;
            Arrays.setAll(point, axis -> face.position(axis)[node]);
            // Both elements of a face must choose alike, so the limits are off the round values that cases have.
            if (machSquared[node] > FAST_SQUARED * (1 + 1e-6) && slabs.depth(point) > 1e-6) {
                result[node] = other[node];
            }
        }
    }

    /** At rest there is only the outer flux. */
    @Override
    public Optional<JumpWeights> weights(FaceFormulas face) {
        return face.normalShift().isZero() ? outside.weights(face) : Optional.empty();
    }

    @Override
    public void check(InterfaceBatch face) {
        outside.check(face);
    }

    @Override
    public boolean mayBeLinear() {
        return outside.mayBeLinear() && inside.mayBeLinear();
    }
}
