package org.shiftwave.acoustics.wall;

/**
 * What keeps a wall in a flow stable, in series with the rest of its impedance. Over the medium's, and for a wave with the
 * wave number k along the flow V, they add (stiffness + tension V² k²/c)/(iω).
 *
 * @param stiffness a spring at each node, as a rate
 * @param tension a tension along the flow, as a length
 * @param lag the tension adds the reactance -lag·ω on average. It is twice that for sound that grazes upstream, and 0 head on
 */
record Springs(double stiffness, double tension, double lag) {
    /** A wall at rest needs none. */
    static final Springs NONE = new Springs(0, 0, 0);

    /** Returns the mean reactance that they add at a positive angular frequency. */
    double reactance(double omega) {
        return -stiffness / omega - lag * omega;
    }
}
