package org.shiftwave.acoustics.fit;

import org.apache.commons.math3.complex.Complex;

/**
 * A pair of stable poles, real or complex: (lowPass ω₀² + bandPass ω₀ s)/(s² + decay s + ω₀²). No pole is faster than
 * the larger of ω₀ and the decay.
 *
 * @param omega ω₀, which is positive
 * @param decay the sum of the two poles' rates of decay, which is positive
 * @param lowPass its value at frequency 0
 * @param bandPass the weight of its other term
 */
public record Section(double omega, double decay, double lowPass, double bandPass) {
    /** Returns its value at an angular frequency. */
    Complex at(double frequency) {
        return new Complex(lowPass, bandPass * frequency / omega).multiply(unitLowPass(frequency));
    }

    /** Returns ω₀²/(s² + decay s + ω₀²). */
    Complex unitLowPass(double frequency) {
        double ratio = frequency / omega;
        return new Complex(1 - ratio * ratio, ratio * decay / omega).reciprocal();
    }

    /** Returns ω₀ s/(s² + decay s + ω₀²). */
    Complex unitBandPass(double frequency) {
        return unitLowPass(frequency).multiply(new Complex(0, frequency / omega));
    }

    Section withWeights(double low, double band) {
        return new Section(omega, decay, low, band);
    }
}
