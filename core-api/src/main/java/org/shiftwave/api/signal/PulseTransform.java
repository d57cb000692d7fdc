package org.shiftwave.api.signal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shiftwave.api.Response;

/**
 * Finds the amplitudes that some signals would have under a steady tone, from their samples under the pulse of a {@link
 * Response}. It needs no end to the sound: what still rings is fitted, and summed to infinity.
 *
 * <p>It keeps no samples. Cubic B-splines divide the time into blocks, and it keeps each block's share of the Fourier
 * integral. When the blocks run out, it merges them in pairs.
 */
public final class PulseTransform {
    /** A slow resonance that the fit has missed changes little in a fifth of the record, and leaves up to this multiple of the doubt. */
    public static final double ERROR_FOR_DOUBT = 10;

    /** A B-spline is this sum of those of half its width. */
    private static final double[] HALVES = {0.125, 0.5, 0.75, 0.5, 0.125};

    private static final int SPLINE_WIDTH = 4;

    /**
     * The amplitudes, and how far they can be trusted.
     *
     * @param best those from the whole record
     * @param rival those that differ most from them, among the ones that a record up to a fifth shorter gives
     * @param doubt the norm of that difference over the norm of the best, in the signals that steer the fit. It is
     *     infinite while nothing has been heard.
     * @param growth the norm of the best over that of the record alone. On a resonance that is about the time that it
     *     takes to die or to fall out of step with the frequency, over the length of the record.
     */
    public record Estimate(Amplitudes best, Amplitudes rival, double doubt, double growth) {}

    private final Response response;
    private final double frequency;
    private final int signals;

    /** Block i reaches from i − 3 to i + 1 spacings. */
    private final List<Amplitudes> blocks = new ArrayList<>();

    private double spacing;
    private double last;

    /**
     * Begins at time 0, where all signals are 0.
     *
     * @param blocks how many it keeps at most, each of two numbers for a signal. With 40 it fits up to 20 resonances
     *     near the frequency; with 8, one.
     * @param span how long the record is expected to be. If it is longer, only about half the blocks may be in use.
     */
    public PulseTransform(Response response, double frequency, int signals, int blocks, double span) {
        if (blocks < 2 * SPLINE_WIDTH || !(span > 0)) {
            throw new IllegalArgumentException("a transform needs 8 blocks or more, and a positive span");
        }
        this.response = response;
        this.frequency = frequency;
        this.signals = signals;
        Stream.generate(() -> new Amplitudes(signals))
                .limit(blocks + SPLINE_WIDTH)
                .forEach(this.blocks::add);
        spacing = span / (blocks + 1e-6);
    }

    /** Adds a sample of each signal. Samples must be equally far apart, and no further than the response allows. */
    public void add(double time, double[] values) {
        while ((int) (time / spacing) + SPLINE_WIDTH > blocks.size()) {
            merge();
        }
        int first = (int) (time / spacing);
        double x = time / spacing - first;
        double y = 1 - x;
        double[] splines = {y * y * y, 4 + x * x * (3 * x - 6), 4 + y * y * (3 * y - 6), x * x * x};
        double angle = 2 * Math.PI * frequency * time;
        double real = (time - last) / 6 * Math.cos(angle);
        double imaginary = (time - last) / 6 * Math.sin(angle);
        for (int i = 0; i < SPLINE_WIDTH; i++) {
            blocks.get(first + i).add(splines[i] * real, splines[i] * imaginary, values);
        }
        last = time;
    }

    private void merge() {
        List<Amplitudes> fine = List.copyOf(blocks);
        for (int coarse = 0; coarse < fine.size(); coarse++) {
            Amplitudes sum = new Amplitudes(signals);
            for (int k = 0; k < HALVES.length; k++) {
                int index = 2 * coarse - 3 + k;
                if (index >= 0 && index < fine.size()) {
                    sum.add(HALVES[k], 0, fine.get(index));
                }
            }
            blocks.set(coarse, sum);
        }
        spacing *= 2;
    }

    /**
     * Returns the amplitudes under a drive cos ωt.
     *
     * @param steering the signals to which the resonances are fitted. They should be of one kind, and hear all the
     *     resonances that any signal does.
     */
    public Estimate estimate(int[] steering) {
        List<Amplitudes> complete = blocks.subList(0, (int) (last / spacing));
        if (complete.size() < SPLINE_WIDTH) {
            return new Estimate(new Amplitudes(signals), new Amplitudes(signals), Double.POSITIVE_INFINITY, 1);
        }
        Estimate sum = new Extrapolation(complete, steering).estimate();
        double modulus = 1 / response.gain(frequency);
        double angle = -response.phase(frequency);
        return new Estimate(sum.best.times(modulus, angle), sum.rival.times(modulus, angle), sum.doubt, sum.growth);
    }

    /** Returns how many numbers {@link #save} writes. */
    public int size() {
        return 2 + 2 * signals * blocks.size();
    }

    /** Writes all that it has gathered. */
    public void save(DoubleBuffer to) {
        to.put(spacing).put(last);
        blocks.forEach(block -> to.put(block.real).put(block.imaginary));
    }

    /** Reads what one of the same size has saved. */
    public void restore(DoubleBuffer from) {
        spacing = from.get();
        last = from.get();
        blocks.forEach(block -> from.get(block.real).get(block.imaginary));
    }
}
