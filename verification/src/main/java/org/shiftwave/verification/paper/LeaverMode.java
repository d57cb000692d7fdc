package org.shiftwave.verification.paper;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.text.Numbers;

/**
 * A fundamental frequency of a scalar field around a hole of mass 1, computed by Leaver's continued fraction (1985).
 *
 * @param spin the hole's spin
 * @param l the harmonic's degree
 * @param m its order, which is positive if it turns with the hole
 * @param omega the frequency
 */
record LeaverMode(double spin, int l, int m, Complex omega) {
    static final List<LeaverMode> ALL = Resources.rows("kerr-scalar-modes.csv").stream()
            .skip(1)
            .map(row -> row.stream().mapToDouble(Double::parseDouble).toArray())
            .map(row -> new LeaverMode(row[0], (int) row[1], (int) row[2], new Complex(row[3], row[4])))
            .toList();

    String label() {
        return "spin " + Numbers.full(spin) + ", l = " + l + ", m = " + m;
    }
}
