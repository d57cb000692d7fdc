package org.shiftwave.analysis.room;

import org.apache.commons.math3.complex.Complex;
import org.shiftwave.analysis.levels.ThirdOctaves;

/**
 * A Butterworth band pass with six poles, one octave wide.
 *
 * @param third the number of its middle {@linkplain ThirdOctaves third}
 */
record OctaveFilter(int third) {
    double lower() {
        return ThirdOctaves.lowerEdge(third - 1);
    }

    double upper() {
        return ThirdOctaves.lowerEdge(third + 2);
    }

    double width() {
        return upper() - lower();
    }

    /** Returns the gain of the filter run backwards in time, so that its own ringing does not lengthen a decay. */
    Complex timeReversed(double frequency) {
        double x = detuning(frequency);
        return new Complex(1 - 2 * x * x, 2 * x - x * x * x).multiply(powerGain(frequency));
    }

    /** Returns its gain without the phase, so that it delays nothing. */
    Complex zeroPhase(double frequency) {
        return new Complex(Math.sqrt(powerGain(frequency)));
    }

    double powerGain(double frequency) {
        double x = detuning(frequency);
        return 1 / (1 + x * x * x * x * x * x);
    }

    /** Returns the frequency of the equivalent low pass, which is ±1 at the edges. */
    private double detuning(double frequency) {
        return (frequency - lower() * upper() / frequency) / width();
    }
}
