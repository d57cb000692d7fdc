package org.shiftwave.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;

/**
 * The frequencies at which a run finds its response, and the one pulse by which it finds them all. Whatever drives the
 * run follows that pulse. A signal's Fourier transform over the pulse's is then its amplitude under a steady tone.
 *
 * <p>Frequencies are in cycles per unit of time. A complex amplitude û stands for Re(û e^(−iωt)).
 *
 * @param from the lowest frequency
 * @param to the upper end of the band
 * @param every the distance between frequencies
 * @param delay how much later the pulse begins than at time 0
 */
public record Response(double from, double to, double every, double delay) {
    private static final int MOST_FREQUENCIES = 100_000;

    /** The pulse's Gaussian spectrum has fallen to a tenth at the edges of the band, which is at so many of its deviations. */
    private static final double EDGE = 2.146;

    /** A narrower spectrum would only make the pulse long. */
    private static final double LEAST_HALF_WIDTH = 0.25;

    /** The pulse begins and ends at so many deviations of its envelope, where that is 2e-11. */
    private static final double REACH = 7;

    /**
     * Checks the band.
     *
     * @throws InputException under the name of the component at fault
     */
    public Response {
        requirePositive("from", from);
        requirePositive("to", to);
        requirePositive("every", every);
        if (to < from) {
            throw new InputException(
                    "to",
                    "the band ends at " + Numbers.brief(to) + ", below its start at " + Numbers.brief(from),
                    "Give the lower frequency as from, and the higher one as to.");
        }
        if ((to - from) / every >= MOST_FREQUENCIES) {
            throw new InputException(
                    "every",
                    "this asks for more than " + Numbers.count(MOST_FREQUENCIES) + " frequencies",
                    "Give " + Numbers.brief(1.06 * (to - from) / MOST_FREQUENCIES, 2) + " or more.");
        }
    }

    /** Creates a response whose pulse begins at time 0. */
    public Response(double from, double to, double every) {
        this(from, to, every, 0);
    }

    /**
     * Returns the same with a later pulse, as for an incident wave that meets the mesh before the origin. The delay may be
     * negative only if nothing follows the pulse sooner than that after it.
     */
    public Response delayed(double time) {
        return new Response(from, to, every, delay + time);
    }

    private static void requirePositive(String name, double frequency) {
        if (!(frequency > 0 && Double.isFinite(frequency))) {
            throw new InputException(
                    name,
                    "it cannot be " + Numbers.brief(frequency),
                    "Give a positive frequency, in cycles per unit of time.");
        }
    }

    /** Returns the frequencies, from the lowest in equal steps as far as they lie in the band. */
    public List<Double> frequencies() {
        // In decimal, so that the third step of 0.1 is 0.3.
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal step = BigDecimal.valueOf(every);
        return IntStream.rangeClosed(0, (int) Math.floor((to - from) / every + 1e-9))
                .mapToObj(index ->
                        first.add(step.multiply(BigDecimal.valueOf(index))).doubleValue())
                .toList();
    }

    /** Returns whether a frequency lies in the band, up to rounding. */
    public boolean covers(double frequency) {
        return frequency >= from * (1 - 1e-9) && frequency <= to * (1 + 1e-9);
    }

    /**
     * Returns the pulse, a field of t: a sine under a Gaussian of height 1. It starts from 0 and has no mean, and its
     * spectrum is below a thousandth from 1.45 times the upper end of the band.
     */
    public Field pulse() {
        Field lag = Field.T.minus(delay + REACH * deviation());
        Field scaled = lag.dividedBy(deviation());
        return scaled.times(scaled).times(-0.5).exp().times(lag.times(carrier()).sin());
    }

    /**
     * Returns the signal of something that drives the run, such as a source or a piston: its amplitude times the pulse.
     *
     * @param amplitude a number, or a field of position
     * @throws InputException with an empty key, if the amplitude has a course in time of its own
     */
    public Field drive(Field amplitude) {
        if (amplitude.dependsOn(Variable.T)) {
            throw new InputException(
                    "",
                    "it depends on t, but a frequency response drives everything with its own pulse",
                    "Give an amplitude without t, or leave it out for an amplitude of 1.");
        }
        return amplitude.times(pulse());
    }

    /** Returns the time at which the pulse is over. */
    public double duration() {
        return timeOfPeak() + REACH * deviation();
    }

    /** Returns the time at which the pulse is strongest. */
    public double timeOfPeak() {
        return Math.max(0, delay) + REACH * deviation();
    }

    /** Returns the modulus of the pulse's transform, the integral of pulse(t) e^(iωt) over all time. */
    public double gain(double frequency) {
        double omega = 2 * Math.PI * frequency;
        double below = deviation() * (omega - carrier());
        double mirrored = -2 * deviation() * deviation() * omega * carrier();
        return -deviation() * Math.sqrt(Math.PI / 2) * StrictMath.exp(-below * below / 2) * StrictMath.expm1(mirrored);
    }

    /** Returns the argument of the pulse's transform, in radians. */
    public double phase(double frequency) {
        return 2 * Math.PI * frequency * (delay + REACH * deviation()) + Math.PI / 2;
    }

    /** Returns the longest time between samples with which nothing of the pulse passes for a frequency of the band. */
    public double sampleInterval() {
        return 1 / (4 * to);
    }

    private double carrier() {
        return Math.PI * (from + to);
    }

    private double deviation() {
        return EDGE / (2 * Math.PI * Math.max((to - from) / 2, LEAST_HALF_WIDTH * to));
    }
}
