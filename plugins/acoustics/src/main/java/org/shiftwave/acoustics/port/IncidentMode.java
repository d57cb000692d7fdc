package org.shiftwave.acoustics.port;

import org.apache.commons.math3.complex.Complex;

/**
 * Turns a port's signal into the flux 2 f u of the mode that it sends in, with s and f as in {@link Dispersion}. M is the
 * Mach number of the flow out of the mesh.
 *
 * <p>The signal q is -w/rho, so the mode's potential is u = -(1 - M²) q/(s + M f). In an inflow that has a pole at
 * s = a &gt; 0, with a = |M| Ω/√(1 - M²): no causal wave has just any course of the pressure. The pole is mirrored to -a, which
 * keeps the amplitude at every frequency and shifts the phase. The wave is then u = -(s + |M| f) q/(s + a)².
 */
final class IncidentMode {
    /** Whether u is the velocity potential. Otherwise the signal is u itself. */
    final boolean ofPotential;

    private final double cutOn;
    private final double mach;

    private final double pole;
    /** Where its state begins: the oscillators, the value that drives them and, in an inflow, Ω times its integral. */
    private final int first;

    /** Sends in a mode whose signal is either the potential's -w/rho, or u itself. */
    IncidentMode(double cutOn, double mach, boolean ofPotential, int first) {
        this.cutOn = cutOn;
        this.mach = mach;
        this.ofPotential = ofPotential;
        this.first = first;
        pole = ofPotential && mach < 0 ? -mach * cutOn / Math.sqrt(1 - mach * mach) : 0;
    }

    /** Returns how many numbers of state it needs. */
    int variables() {
        return cutOn == 0 ? 0 : Dispersion.VARIABLES + (!ofPotential ? 0 : pole > 0 ? 2 : 1);
    }

    /** Returns the part of 2 f u that follows at once from a signal of 1; or from a rate of 1, if the signal is u itself. */
    double gain() {
        return ofPotential ? -2 * (1 - mach) : 2;
    }

    /** Returns the rest of 2 f u. */
    double remembered(double[] state) {
        double excess = excess(state);
        if (!ofPotential) {
            return 2 * excess;
        } else if (pole > 0) {
            return -2 * ((1 - mach) * rate(0, state) + excess - mach * cutOn * state[driver() + 1]);
        }
        return -2 * (1 - mach * mach) * (rate(0, state) + excess);
    }

    /** Writes the rates of its state. */
    void rates(double signal, double[] state, double[] rates) {
        if (cutOn == 0) {
            return;
        }
        Dispersion.rates(cutOn, ofPotential ? state[driver()] : signal, state, first, rates);
        if (ofPotential) {
            rates[driver()] = rate(signal, state);
        }
        if (pole > 0) {
            rates[driver() + 1] = cutOn * state[driver()];
        }
    }

    private int driver() {
        return first + Dispersion.VARIABLES;
    }

    private double excess(double[] state) {
        return cutOn == 0 ? 0 : Dispersion.excess(cutOn, state, first);
    }

    /** Returns the rate of what drives the oscillators: s q/(s + a)² in an inflow, and otherwise q/(s + M f). */
    private double rate(double signal, double[] state) {
        return pole > 0
                ? signal - pole * (2 * state[driver()] + pole / cutOn * state[driver() + 1])
                : (signal - mach * excess(state)) / (1 + mach);
    }

    /** Returns the amplitude of u under a signal of amplitude 1. */
    Complex amplitude(Complex s) {
        return ofPotential ? shift(s).negate().divide(convected(s, Dispersion.exact(cutOn, s), mach)) : Complex.ONE;
    }

    /** Returns the pressure's amplitude over the signal's. */
    Complex shift(Complex s) {
        return s.subtract(pole).divide(s.add(pole));
    }

    /** Returns a mode's rate along the flow over its value, for a flow that runs against it at a Mach number. */
    static Complex convected(Complex s, Complex f, double against) {
        return s.add(f.multiply(against)).divide(1 - against * against);
    }
}
