package org.shiftwave.acoustics.wall;

import org.apache.commons.math3.complex.Complex;
import org.shiftwave.acoustics.fit.Reflection;

/**
 * A passive model of a wall that reacts locally, for the time factor e^(iωt).
 *
 * @param reflection that of the wall without its springs
 * @param springs what is in series with it
 */
record Liner(Reflection reflection, Springs springs) {
    /** Returns (Z - 1)/(Z + 1) at a positive angular frequency. */
    Complex reflectionAt(double omega) {
        return withReactance(reflection.at(omega), springs.reactance(omega));
    }

    /** Returns the impedance over the medium's that has a reflection coefficient. */
    static Complex impedance(Complex reflection) {
        // A rigid wall gets a huge one.
        return reflection.add(1).divide(new Complex(1 + 1e-12).subtract(reflection));
    }

    /** Returns the reflection coefficient of a wall after a reactance has been added to its impedance. */
    static Complex withReactance(Complex reflection, double reactance) {
        Complex added = Complex.ONE.subtract(reflection).multiply(new Complex(0, reactance / 2));
        return reflection.add(added).divide(added.add(1));
    }
}
