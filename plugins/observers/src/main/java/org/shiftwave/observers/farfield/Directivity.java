package org.shiftwave.observers.farfield;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.Options;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.text.Numbers;

/** The tones at one distance in all directions, as a table and as plots. */
record Directivity(Options options, Sphere sphere, List<Directivity.Tone> tones, Directivity.PressureRule pressure) {
    private static final int PLOTTED_ANGLES = 180;
    private static final int MOST_CURVES = 8;

    /** One frequency, with its field. */
    record Tone(double frequency, KirchhoffIntegral field) {}

    /** The pressure is this multiple of u plus that of w. */
    record PressureRule(double ofU, double ofW) {
        double rootMeanSquare(KirchhoffIntegral.Amplitudes sound) {
            return Math.sqrt(sound.u().times(ofU).plus(sound.w().times(ofW)).squared() / 2);
        }
    }

    private KirchhoffIntegral.Amplitudes sound(Tone tone, double[] direction) {
        return tone.field().at(sphere.pointAlong(direction, options.get(FarField.DISTANCE)));
    }

    private boolean isAudible(double[] direction) {
        return tones.get(0).field().reaches(sphere.pointAlong(direction, options.get(FarField.DISTANCE)));
    }

    private double level(KirchhoffIntegral.Amplitudes sound) {
        return 20 * Math.log10(pressure.rootMeanSquare(sound) / options.get(FarField.REFERENCE));
    }

    /** Returns the text of the CSV file. */
    String table() {
        int angles = options.get(FarField.ANGLES);
        String header =
                "frequency,angle," + (sphere.dimension() == 3 ? "elevation," : "") + "u_real,u_imag,pressure,spl\n";
        double[] elevations = elevations(angles);
        return tones.stream()
                .flatMap(tone -> IntStream.range(0, angles * elevations.length)
                        .parallel()
                        .mapToObj(row -> row(tone, 360.0 * (row % angles) / angles, elevations[row / angles]))
                        .toList()
                        .stream())
                .collect(Collectors.joining("", header, ""));
    }

    /** Returns the multiples of the spacing, and both poles. */
    private double[] elevations(int angles) {
        int most = sphere.dimension() == 3 ? (angles + 3) / 4 : 0;
        return IntStream.rangeClosed(-most, most)
                .mapToDouble(k -> Math.max(-90, Math.min(90, 360.0 * k / angles)))
                .toArray();
    }

    /** Returns a row of the table, or nothing for a direction behind a wall. */
    private String row(Tone tone, double angle, double elevation) {
        double around = Math.toRadians(angle);
        double up = Math.toRadians(elevation);
        double[] direction = {Math.cos(around) * Math.cos(up), Math.sin(around) * Math.cos(up), Math.sin(up)};
        if (!isAudible(direction)) {
            return "";
        }
        KirchhoffIntegral.Amplitudes sound = sound(tone, direction);
        return tone.frequency() + "," + angle + "," + (sphere.dimension() == 3 ? elevation + "," : "")
                + sound.u().real() + "," + sound.u().imaginary() + "," + pressure.rootMeanSquare(sound) + ","
                + level(sound) + "\n";
    }

    /** Returns a plot for each plane of two axes. */
    List<Plot> plots() {
        return sphere.dimension() == 2 ? List.of(plot(0, 1)) : List.of(plot(0, 1), plot(0, 2), plot(1, 2));
    }

    private Plot plot(int first, int second) {
        DoubleFunction<double[]> toward = angle -> {
            double[] direction = new double[3];
            direction[first] = Math.cos(Math.toRadians(angle));
            direction[second] = Math.sin(Math.toRadians(angle));
            return direction;
        };
        // A curve that begins behind a wall is in one piece.
        int start = IntStream.range(0, PLOTTED_ANGLES)
                .filter(k -> !isAudible(toward.apply(360.0 * k / PLOTTED_ANGLES)))
                .findFirst()
                .orElse(0);
        List<Double> angles = IntStream.rangeClosed(start, start + PLOTTED_ANGLES)
                .mapToObj(k -> 360.0 * k / PLOTTED_ANGLES)
                .filter(angle -> isAudible(toward.apply(angle)))
                .toList();
        List<Plot.Curve> curves = new ArrayList<>();
        for (Tone tone : tones) {
            List<Double> levels = angles.parallelStream()
                    .map(angle -> level(sound(tone, toward.apply(angle))))
                    .toList();
            curves.add(new Plot.Curve("frequency " + Numbers.brief(tone.frequency(), 4), angles, levels));
        }
        curves.removeIf(curve -> curve.x().isEmpty());
        while (curves.size() > MOST_CURVES) {
            curves.remove(Collections.min(curves, Comparator.comparing(curve -> Collections.max(curve.y()))));
        }
        Plot plot = Plot.ofDirectivity(
                "Far field at distance " + Numbers.brief(options.get(FarField.DISTANCE), 4),
                "angle from " + "xyz".charAt(first) + " toward " + "xyz".charAt(second),
                "sound pressure level");
        for (Plot.Curve curve : curves) {
            plot = plot.with(curve);
        }
        return plot;
    }
}
