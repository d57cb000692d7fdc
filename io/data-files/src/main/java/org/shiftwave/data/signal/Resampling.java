package org.shiftwave.data.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns rows at any times into samples at one rate. */
public final class Resampling {
    /** So many rows on each side hold a wave of four rows to a period to 1e-3. */
    private static final int REACH = 9;

    private Resampling() {}

    /**
     * Returns the samples from the first row to the last. What lies above half the rate is filtered out, with a fall that
     * begins at 0.4 of the rate.
     */
    public static float[] of(double[] times, double[] values, double rate) {
        TimeGrid grid = TimeGrid.of(times, REACH);
        int count = 1 + (int) ((times[times.length - 1] - times[0]) * rate + 1e-6);
        int oversampling = (int) Math.max(1, Math.ceil(1 / (grid.meanInterval() * rate) - 1e-6));
        double[] fine = IntStream.rangeClosed(0, (count - 1) * oversampling)
                .mapToDouble(i -> grid.interpolate(row -> values[row], times[0] + i / (rate * oversampling), 0))
                .toArray();
        if (oversampling > 1) {
            LowPass filter = LowPass.decimating(oversampling);
            return Arrays.copyOfRange(filter.apply(i -> fine[i], fine.length), filter.lead, filter.lead + count);
        }
        float[] samples = new float[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (float) fine[i];
        }
        return samples;
    }
}
