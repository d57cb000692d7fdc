package org.shiftwave.analysis.levels;

/** The thirds of an octave of IEC 61260-1. Number n is centred on 10^(n/10), and every third one on an octave. */
public final class ThirdOctaves {
    private static final double[] NOMINAL_CENTRES = {1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8};

    private ThirdOctaves() {}

    /** Returns the number of the third that holds a frequency. */
    public static int numberOf(double frequency) {
        return (int) Math.round(10 * Math.log10(frequency));
    }

    /** Returns where a third begins. */
    public static double lowerEdge(int number) {
        return Math.pow(10, (number - 0.5) / 10);
    }

    /** Returns the rounded centre by which a third is known, such as 315. */
    public static double nominalCentre(int number) {
        return Double.parseDouble(NOMINAL_CENTRES[Math.floorMod(number, 10)] + "e" + Math.floorDiv(number, 10));
    }
}
