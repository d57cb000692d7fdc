package org.shiftwave.app.sound;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;

/**
 * Maps the level of the mean square. A sound that builds up is taken over the second half of the run, which leaves out its
 * start, and any other over the whole. It looks once in each of some equal stretches of time, at a random moment, so
 * that no tone is always seen at one phase.
 */
final class MeanLevelMap extends LevelMaps {
    private static final int EARLY = 0;
    private static final int LATE = 1;
    private static final double FEWEST_LOOKS = 64;
    private static final double MOST_LOOKS = 1024;

    /** A look costs up to some ten evaluations of the right-hand side. */
    private static final double STEPS_FOR_A_LOOK = 25;

    /** So many nodes are read in about a tenth of a second. */
    private static final double FREE_READINGS = 2e6;

    /** The energy is smooth in time, so a few looks at it do. */
    private static final int LOOKS_FOR_AN_ENERGY = 8;

    /** A sound has built up if its mean energy has grown by this factor from one half to the other. */
    private static final double GROWTH = 1.05;

    private final Engine engine;
    private final double stretch;
    private double begun;
    private double middle;
    private long next;

    /** For each half, the time that its looks stand for; and the same weighted with the energy. */
    private final double[] durations = new double[2];

    private final double[] energies = new double[2];

    MeanLevelMap(Presentation.Sound sound, Scene scene, Engine engine) {
        super(sound, scene, 2);
        this.engine = engine;
        double end = engine.problem().end();
        // An adaptive run's guess of its steps changes as it goes, and a resumed run must look at the same times.
        double steps = engine.info().adaptive() ? 0 : (double) engine.plannedSteps();
        double looks = Math.max(
                FEWEST_LOOKS,
                Math.min(
                        MOST_LOOKS,
                        Math.max(
                                steps / STEPS_FOR_A_LOOK,
                                FREE_READINGS / engine.info().nodes())));
        looks = 2 * LOOKS_FOR_AN_ENERGY * Math.ceil(looks / (2 * LOOKS_FOR_AN_ENERGY));
        stretch = end / looks;
        begun = engine.progress().time();
        middle = Math.max(begun, end / 2);
        next = (long) Math.ceil(begun / stretch);
    }

    @Override
    public double nextLook() {
        return stretch * (next + new SplittableRandom(next).nextDouble());
    }

    @Override
    public void look(Solution solution) {
        int half = nextLook() < middle ? EARLY : LATE;
        double[] weights = new double[2];
        weights[half] = stretch;
        sums.add((Frame) solution, sound.quantity(), pressure -> Math.pow(pressure / sound.reference(), 2), weights);
        durations[half] += stretch;
        energies[half] += next % LOOKS_FOR_AN_ENERGY == LOOKS_FOR_AN_ENERGY / 2 ? stretch * solution.energy() : 0;
        next++;
    }

    @Override
    double[] place() {
        return new double[] {
            begun, middle, stretch, (double) next, durations[EARLY], durations[LATE], energies[EARLY], energies[LATE]
        };
    }

    @Override
    void resume(double[] place) {
        System.arraycopy(place, 4, durations, 0, 2);
        System.arraycopy(place, 6, energies, 0, 2);
        next = place[2] == stretch ? (long) place[3] : next;
        if (middle > begun) {
            // The second half is still to come, though under an earlier end it may have begun.
            sums.move(LATE, EARLY);
            for (double[] byHalf : List.of(durations, energies)) {
                byHalf[EARLY] += byHalf[LATE];
                byHalf[LATE] = 0;
            }
        } else {
            middle = durations[LATE] > 0 || place[2] == stretch ? place[1] : middle;
        }
        begun = place[0];
    }

    private boolean hasBuiltUp() {
        return durations[LATE] > 0 && energies[LATE] * durations[EARLY] >= GROWTH * energies[EARLY] * durations[LATE];
    }

    @Override
    public double from() {
        return hasBuiltUp() ? middle : begun;
    }

    @Override
    List<Picture> pictures(boolean hasDied) {
        double duration = durations[LATE] + (hasBuiltUp() ? 0 : durations[EARLY]);
        if (duration == 0) {
            return List.of();
        }
        double[] levels = sums.sample(new double[] {hasBuiltUp() ? 0 : 1 / duration, 1 / duration});
        // Between the nodes a square's polynomial may turn negative.
        Arrays.setAll(levels, pixel -> 10 * Math.log10(Math.abs(levels[pixel])));
        return List.of(new Picture(
                levels,
                "Sound pressure level from t = " + Numbers.brief(from(), 4) + " to "
                        + Numbers.brief(engine.progress().time(), 4)));
    }
}
