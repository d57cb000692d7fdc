package org.shiftwave.integrators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.spi.Stage;

/** Builds splitting methods that read the same backwards, which gives them an even order. */
final class Splitting {

    private Splitting() {}

    /**
     * Returns the stages of a method with an even number of kicks, which begins and ends with a drift.
     *
     * @param drifts the drifts before the middle one, which makes their sum 1
     * @param kicks the kicks before the middle two, which make theirs 1
     */
    static List<Stage> mirrored(double[] drifts, double[] kicks) {
        List<Double> shares = new ArrayList<>();
        for (int i = 0; i < drifts.length; i++) {
            shares.add(drifts[i]);
            shares.add(i < kicks.length ? kicks[i] : 0.5 - Arrays.stream(kicks).sum());
        }
        shares.add(1 - 2 * Arrays.stream(drifts).sum());
        List<Stage> stages = new ArrayList<>();
        double time = 0;
        for (int i = 0, last = 2 * shares.size() - 2; i <= last; i++) {
            double share = shares.get(Math.min(i, last - i));
            stages.add(i % 2 == 0 ? Stage.drift(share) : Stage.kick(time, share));
            time += i % 2 == 0 ? share : 0;
        }
        return List.copyOf(stages);
    }
}
