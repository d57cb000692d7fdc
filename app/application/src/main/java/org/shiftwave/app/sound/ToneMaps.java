package org.shiftwave.app.sound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.Response;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.ResponseSettings;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.solver.control.Frame;

/**
 * Maps the level of a frequency response at some of its frequencies.
 *
 * <p>A fit at every node would take too much memory, so a sound that has not died is faded out, by (1 − (t/T)⁴)². That is
 * a polynomial, so three sums serve for any end T. It smooths the map over about 1/T in frequency.
 */
final class ToneMaps extends LevelMaps {
    private static final double[] FADE = {1, -2, 1};
    private static final int SUMS_FOR_A_MAP = 2 * FADE.length;

    private final Response response;
    private final List<Double> frequencies;
    private double last;
    private double next;

    /** A run that is resumed without the sums has missed the pulse, and has no maps. */
    ToneMaps(Presentation.Sound sound, Scene scene, ResponseSettings settings, double time) {
        super(sound, scene, SUMS_FOR_A_MAP * settings.maps().size());
        response = settings.response();
        frequencies = settings.maps();
        next = time == 0 && !frequencies.isEmpty() ? response.sampleInterval() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double nextLook() {
        return next;
    }

    @Override
    public void look(Solution solution) {
        double time = solution.time();
        double[] weights = new double[SUMS_FOR_A_MAP * frequencies.size()];
        for (int map = 0; map < frequencies.size(); map++) {
            double angle = 2 * Math.PI * frequencies.get(map) * time;
            for (int power = 0; power < FADE.length; power++) {
                double weight = (time - last) / response.gain(frequencies.get(map)) * moment(time, power);
                weights[SUMS_FOR_A_MAP * map + 2 * power] = weight * Math.cos(angle);
                weights[SUMS_FOR_A_MAP * map + 2 * power + 1] = weight * Math.sin(angle);
            }
        }
        sums.add((Frame) solution, sound.quantity(), pressure -> pressure, weights);
        last = time;
        next = Math.max(Math.nextUp(next), time + response.sampleInterval());
    }

    /** Time is in units of ten pulses, which keeps its eighth power within single precision. */
    private double moment(double time, int power) {
        return Math.pow(time / (10 * response.duration()), 4 * power);
    }

    @Override
    double[] place() {
        return new double[] {last, next};
    }

    @Override
    void resume(double[] place) {
        last = place[0];
        next = place[1];
    }

    @Override
    public double from() {
        return 0;
    }

    @Override
    List<Picture> pictures(boolean hasDied) {
        return IntStream.range(0, last > 0 ? frequencies.size() : 0)
                .mapToObj(map -> picture(map, hasDied))
                .toList();
    }

    private Picture picture(int map, boolean hasDied) {
        double[] levels = part(map, 0, hasDied);
        double[] imaginary = part(map, 1, hasDied);
        Arrays.setAll(levels, pixel -> sound.level(Math.pow(Math.hypot(levels[pixel], imaginary[pixel]), 2) / 2));
        return new Picture(
                levels,
                "Sound pressure level at " + Numbers.brief(frequencies.get(map))
                        + (hasDied ? "" : " ± " + Numbers.brief(0.5 / last, 1)) + " Hz");
    }

    private double[] part(int map, int part, boolean hasDied) {
        double[] weights = new double[SUMS_FOR_A_MAP * frequencies.size()];
        for (int power = 0; power < (hasDied ? 1 : FADE.length); power++) {
            weights[SUMS_FOR_A_MAP * map + 2 * power + part] = FADE[power] / moment(last, power);
        }
        return sums.sample(weights);
    }
}
