package org.shiftwave.api.spi;

import org.shiftwave.api.Response;

/**
 * A boundary through which waves enter and leave, and that can tell them apart. A run with a {@link Response} listens
 * to it, transforms what it hears, and asks it for the waves at each frequency.
 */
public interface Port extends Boundary {
    /**
     * The waves of one frequency at a port.
     *
     * @param incomingPower the mean power that it sends in, which is 0 unless it is driven
     * @param outgoingPower the mean power of all the modes that leave through it
     * @param reflectionReal the real part of the driven mode's outgoing pressure over its incoming one
     * @param reflectionImaginary the imaginary part
     */
    record Waves(double incomingPower, double outgoingPower, double reflectionReal, double reflectionImaginary) {}

    /** Returns whether it sends in the run's {@linkplain Response#pulse() pulse}. */
    boolean isDriven();

    /**
     * Returns the phase, in radians, of the pressure that it sends in under a drive cos ωt. A run divides all amplitudes
     * that it reports by e^(i phase).
     */
    default double phase(double frequency) {
        return 0;
    }

    /** Returns some signals that are linear in the solution, as many in every call. Every process must get the same. */
    double[] listen(Solution solution);

    /**
     * Returns the waves under a drive cos ωt.
     *
     * @param frequency ω/2π
     * @param real the real parts of the amplitudes of the signals of {@link #listen}, for the time factor e^(−iωt)
     * @param imaginary their imaginary parts
     */
    Waves waves(double frequency, double[] real, double[] imaginary);
}
