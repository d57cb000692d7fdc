package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.acoustics.fit.Reflection;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Plot;

/** A wall with one real impedance at all frequencies. At rest it needs no fit. */
final class Resistance extends Lining {
    private final double impedance;

    Resistance(double impedance, Optional<Response> band) {
        super(band);
        this.impedance = impedance;
    }

    @Override
    Design atRest(FaceRates rates) {
        return new Design(new Liner(Reflection.ofResistance(impedance), Springs.NONE), 0, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    List<Plot> plots(Design design, String names) {
        if (design.mach() == 0) {
            return List.of();
        }
        NavigableMap<Double, Complex> rows = new TreeMap<>();
        spread(design.from(), Math.min(design.to(), 100 * design.from()), 4)
                .forEach(omega -> rows.put(omega, Reflection.of(new Complex(impedance))));
        return List.of(WallPlots.impedance(names, rows, design.liner()));
    }
}
