package org.shiftwave.analysis.modes;

/**
 * One term of a fit: {@code amplitude · exp(omegaImaginary · τ) · cos(omegaReal · τ + phase)}, where τ is the time since
 * the first fitted sample.
 *
 * @param omegaReal the angular frequency, which is 0 for a plain exponential
 * @param omegaImaginary the rate of growth, which is negative for decay
 * @param amplitude the amplitude at the first fitted sample
 * @param phase the phase there
 * @param uncertainty how far the complex frequency moves when the first tenth of the samples is left out
 */
public record Mode(double omegaReal, double omegaImaginary, double amplitude, double phase, double uncertainty) {
    /** Returns its value at a time since the first fitted sample. */
    public double at(double elapsed) {
        return Math.exp(Math.log(amplitude) + omegaImaginary * elapsed) * Math.cos(omegaReal * elapsed + phase);
    }
}
