package org.shiftwave.data.signal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A filter without delay: a sinc under Blackman's window. It keeps a band to 0.003 dB, and takes 70 dB off from 1.25 times its edge. */
final class LowPass {
    private static final double STOP = 1.25;

    /** The window's length, times the width of the band in which the filter falls. */
    private static final double STEEPNESS = 5.6;

    /** What passes keeps at least this many samples to a period of the band's edge. */
    private static final double SAMPLES_PER_PERIOD = 5;

    /** One sample in this many is kept. */
    final int stride;

    /** The kept samples by which the result begins earlier than its input, and ends later. */
    final int lead;

    /** The weights from the middle outward. */
    private final double[] weights;

    /** Designs the filter whose band ends at so many cycles for each sample. */
    LowPass(double edge) {
        this(edge, (int) Math.max(1, 1 / (SAMPLES_PER_PERIOD * edge)));
    }

    /** Designs the filter that keeps one sample in so many, and lets nothing alias. */
    static LowPass decimating(int stride) {
        return new LowPass(0.5 / STOP / stride, stride);
    }

    private LowPass(double edge, int stride) {
        int half = (int) Math.ceil(STEEPNESS / ((STOP - 1) * edge) / 2);
        this.stride = stride;
        lead = half / stride + 1;
        double cut = Math.min(1, (1 + STOP) * edge);
        weights = IntStream.range(0, half)
                .mapToDouble(i -> (i == 0 ? cut : StrictMath.sin(Math.PI * cut * i) / (Math.PI * i))
                        * (0.42
                                + 0.5 * StrictMath.cos(Math.PI * i / half)
                                + 0.08 * StrictMath.cos(2 * Math.PI * i / half)))
                .toArray();
    }

    /** Filters so many samples, with silence before and after them. */
    float[] apply(IntToDoubleFunction samples, int count) {
        float[] kept = new float[count / stride + 2 * lead + 1];
        for (int k = 0; k < kept.length; k++) {
            int middle = (k - lead) * stride;
            double sum = 0;
            for (int i = Math.max(0, middle - weights.length + 1); i < Math.min(count, middle + weights.length); i++) {
                sum += weights[Math.abs(i - middle)] * samples.applyAsDouble(i);
            }
            kept[k] = (float) sum;
        }
        return kept;
    }
}
