package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.text.Numbers;

/** A wall that is given by a table of its impedance. */
final class MeasuredLining extends Lining {
    private final NavigableMap<Double, Complex> rows;
    private final double tolerance;

    /**
     * Takes the reflection coefficient by angular frequency.
     *
     * @throws InputException if the table does not cover the band
     */
    MeasuredLining(NavigableMap<Double, Complex> rows, double tolerance, Optional<Response> band) {
        super(band);
        this.rows = rows;
        this.tolerance = tolerance;
        double from = rows.firstKey() / (2 * Math.PI);
        double to = rows.lastKey() / (2 * Math.PI);
        band.map(Response::frequencies)
                .filter(all -> all.get(0) < 0.999 * from || all.get(all.size() - 1) > 1.001 * to)
                .ifPresent(all -> {
                    throw new InputException(
                            "",
                            "the table goes from the frequency " + Numbers.brief(from) + " to " + Numbers.brief(to)
                                    + ", but the response from " + Numbers.brief(all.get(0)) + " to "
                                    + Numbers.brief(all.get(all.size() - 1)),
                            "Extend the table, or narrow the response to its band.");
                });
    }

    @Override
    Design atRest(FaceRates rates) {
        Liner liner = new ImpedanceTable(reflections(rates), rates.top(), tolerance, Springs.NONE).fit(rates.reach());
        return new Design(liner, rows.firstKey(), end(), 0);
    }

    @Override
    NavigableMap<Double, Complex> reflections(FaceRates rates) {
        if (rows.firstKey() > rates.top()) {
            throw new InputException(
                    "",
                    "the table begins at the frequency " + Numbers.brief(rows.firstKey() / (2 * Math.PI))
                            + ", but the mesh holds no wave above " + Numbers.brief(rates.top() / (2 * Math.PI), 2),
                    "Give the frequencies in cycles per unit of the case's time, and check the speed of sound; or refine the mesh.");
        }
        return rows;
    }

    @Override
    boolean isTabulated() {
        return true;
    }

    @Override
    double end() {
        return rows.lastKey();
    }

    @Override
    double toleranceInReflection() {
        return tolerance;
    }

    @Override
    List<Plot> plots(Design design, String names) {
        return List.of(WallPlots.impedance(names, rows, design.liner()), WallPlots.error(names, rows, design.liner()));
    }
}
