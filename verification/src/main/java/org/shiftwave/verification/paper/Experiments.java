package org.shiftwave.verification.paper;

import java.util.ArrayList;
import java.util.List;

/** The list of experiments: the paper's, a spinning black hole, and Einstein's equations. */
final class Experiments {
    private static final List<Integer> DEGREES = List.of(1, 2, 3, 4, 5, 6);
    private static final List<Integer> MESHES = List.of(5, 10, 20, 40);
    private static final List<Integer> MESHES_TO_80 = List.of(5, 10, 20, 40, 80);

    private Experiments() {}

    /** The quick set has fewer degrees, coarser meshes and a shorter pulse in 2D, and one spin of the black hole. */
    static List<Experiment> all(boolean quick) {
        List<Integer> degrees1d = quick ? List.of(2, 3, 4) : DEGREES;
        List<Integer> degrees2d = quick ? List.of(2, 3) : DEGREES;
        List<Experiment> all = new ArrayList<>(List.of(new Pulse1d(), new Momentum()));
        for (boolean upwind : List.of(false, true)) {
            for (boolean periodic : List.of(true, false)) {
                all.add(new RateTable(1, periodic, upwind, degrees1d, MESHES));
            }
            for (boolean periodic : List.of(true, false)) {
                all.add(new RateTable(2, periodic, upwind, degrees2d, quick || upwind ? MESHES : MESHES_TO_80));
            }
        }
        all.add(new Pulse2d(quick));
        if (quick) {
            all.add(new KerrModes(List.of(0.7), List.of(8)));
        } else {
            all.addAll(List.of(
                    new KerrModes(List.of(0.5, 0.7, 0.9, 0.99), List.of(7, 9)), new KerrDegrees(), new KerrTail()));
        }
        all.addAll(List.of(
                EinsteinWaves.of(quick),
                EinsteinRates.of(quick),
                quick ? new EinsteinNoise(List.of(1), 2) : new EinsteinNoise(List.of(1, 2), 100)));
        return all;
    }
}
