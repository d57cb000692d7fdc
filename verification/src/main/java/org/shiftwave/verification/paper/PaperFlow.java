package org.shiftwave.verification.paper;

import java.util.List;
import java.util.Locale;

/** The paper's three flows. */
enum PaperFlow {
    SUBSONIC(-0.5, 1, "case1"),
    SUPERSONIC(-1, 0.25, "case3"),
    SONIC(-0.5, 0.25, "case1");

    /** The flows of the experiments with a pulse. */
    static final List<PaperFlow> OF_PULSES = List.of(SUBSONIC, SUPERSONIC);

    /** The shift along the stream. */
    final double a;

    final double b;

    /** The paper's condition on the faces that the stream crosses. */
    final String boundary;

    PaperFlow(double a, double b, String boundary) {
        this.a = a;
        this.b = b;
        this.boundary = boundary;
    }

    double soundSpeed() {
        return Math.sqrt(b);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
