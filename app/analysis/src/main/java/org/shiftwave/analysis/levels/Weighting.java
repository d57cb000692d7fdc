package org.shiftwave.analysis.levels;

/** The frequency weightings of IEC 61672-1. Frequencies are in hertz. */
public enum Weighting {
    /** Follows the ear at moderate levels. */
    A,
    /** Flat but for the ends of the audible range. */
    C,
    /** No weighting. */
    Z;

    private static final double LOW_POLE = 20.598997;
    private static final double HIGH_POLE = 12194.217;
    private static final double[] POLES_OF_A = {107.65265, 737.86223};

    /** Returns the factor on a mean square, which is 1 at 1 kHz. */
    public double powerGain(double frequency) {
        return unnormalised(frequency) / unnormalised(1000);
    }

    private double unnormalised(double frequency) {
        return switch (this) {
            case A ->
                C.unnormalised(frequency) * highPass(frequency, POLES_OF_A[0]) * highPass(frequency, POLES_OF_A[1]);
            case C -> Math.pow(highPass(frequency, LOW_POLE) / (1 + Math.pow(frequency / HIGH_POLE, 2)), 2);
            case Z -> 1;
        };
    }

    private static double highPass(double frequency, double pole) {
        return frequency * frequency / (frequency * frequency + pole * pole);
    }

    /** Returns the unit of a level, as in {@code dB(A)}. */
    public String unit() {
        return this == Z ? "dB" : "dB(" + name() + ")";
    }
}
