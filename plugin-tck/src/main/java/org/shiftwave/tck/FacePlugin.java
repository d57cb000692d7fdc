package org.shiftwave.tck;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Flux;

/**
 * A flux or a boundary condition, as the kit calls either.
 *
 * @param kind the word for it in messages
 * @param check looks at a face before the run, and may refuse it
 * @param value the first pass
 * @param flux the second pass
 */
record FacePlugin(
        String kind,
        Consumer<SampleBatch> check,
        BiConsumer<SampleBatch, double[]> value,
        BiConsumer<SampleBatch, double[]> flux) {
    enum Pass {
        VALUE("value", "U*"),
        FLUX("flux", "F*");

        final String method;
        final String result;

        Pass(String method, String result) {
            this.method = method;
            this.result = result;
        }
    }

    static FacePlugin ofFlux(Flux flux) {
        return new FacePlugin("flux", batch -> {}, flux::value, flux::flux);
    }

    static FacePlugin ofBoundary(Boundary boundary) {
        return new FacePlugin("boundary", boundary::check, boundary::value, boundary::flux);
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
        SampleBatch batch = new SampleBatch(face);
        for (Pass pass : Pass.values()) {
            batch.run(this, pass);
        }
        return batch.dataWasRead();
    }
}
