package org.shiftwave.report.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.ColourScale;
import org.shiftwave.plot.Figure;
import org.shiftwave.plot.Overlay;
import org.shiftwave.plot.PanelFigure;
import org.shiftwave.plot.Pen;
import org.shiftwave.solver.control.Frame;

/** Draws the samples of a {@link Scene}: a line in 1D, a colour map in 2D, and three slices on one scale in 3D. */
public final class FieldPictures {
    private static final Pen OUTLINE = new Pen(Pen.Shape.LINE, 0x52606D, 1.1);

    private static final double LEAST_DECIBELS = 10;
    private static final double MOST_DECIBELS = 60;

    private final Scene scene;

    /** Prepares pictures of a scene. */
    public FieldPictures(Scene scene) {
        this.scene = scene;
    }

    /** Draws the first field. It is collective. */
    public Figure solution(Frame frame, String title) {
        String name = frame.fields().get(0);
        double[] samples = scene.sample(frame, name);
        return solution(name, samples, frame.time(), title, Scene.rangeOf(samples), 1);
    }

    /** Draws samples of a quantity over a range of values, at a share of the full size. */
    public Figure solution(String name, double[] samples, double time, String title, double[] range, double share) {
        if (!scene.isLine()) {
            PanelFigure panels = map(title, name, samples, colours(samples, range), share);
            if (share == 1) {
                scene.annotations.addLegend(panels);
            }
            return panels.figure();
        }
        double margin = 0.05 * (range[1] - range[0]);
        Optional<Field> exact = scene.problem
                .exact()
                .filter(unused -> scene.fields.contains(name))
                .map(all -> all.component(name));
        Chart chart = chart(title, name, share).yRange(range[0] - margin, range[1] + margin);
        chart.line(exact.isPresent() ? "computed" : "", positions(), samples);
        exact.ifPresent(field -> chart.dashed("exact", positions(), scene.sample(field, time)));
        return chart.figure();
    }

    /** Draws several times of a quantity in one figure. */
    public Figure overview(String name, List<double[]> samples, List<Double> times) {
        Chart lines = chart(name + " at " + times.size() + " times", name, 1);
        List<Figure> maps = new ArrayList<>();
        boolean sliced = scene.slices.size() > 1;
        for (int i = 0; i < times.size(); i++) {
            String title = "t = " + Numbers.brief(times.get(i));
            double[] own = samples.get(i);
            if (scene.isLine()) {
                lines.line(title, positions(), own);
            } else {
                maps.add(solution(name, own, times.get(i), title, Scene.rangeOf(own), sliced ? 0.75 : 0.5));
            }
        }
        return scene.isLine() ? lines.figure() : Figure.grid(maps, sliced ? 2 : 3);
    }

    /** Draws any function of position, such as a property of the medium. */
    public Figure function(Field field, String title, String name) {
        double[] samples = scene.sample(field, 0);
        double[] range = Scene.rangeOf(samples);
        return scene.isLine()
                ? chart(title, name, 1).line("", positions(), samples).figure()
                : map(title, name, samples, ColourScale.spanning(range[0], range[1]), 1)
                        .figure();
    }

    /** Draws positive samples on a logarithmic scale between two values, to which it raises any below. */
    public Figure logarithmic(double[] samples, String title, String name, double low, double high) {
        if (scene.isLine()) {
            double[] raised =
                    Arrays.stream(samples).map(value -> Math.max(low, value)).toArray();
            return chart(title, name, 1)
                    .size(900, 300)
                    .logY()
                    .yRange(low, high)
                    .line("", positions(), raised)
                    .figure();
        }
        return map(title, name, samples, new ColourScale(low, high, ColourScale.Kind.LOGARITHMIC), 1)
                .figure();
    }

    /** Draws levels in decibels, over the range of all but the loudest and the quietest spots. */
    public Figure levels(double[] samples, String title) {
        double[] sorted = IntStream.range(0, samples.length / 7)
                .mapToDouble(i -> samples[7 * i])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double loudest = sorted.length == 0 ? 0 : sorted[(int) (0.998 * sorted.length)];
        double quietest = sorted.length == 0 ? 0 : sorted[(int) (0.02 * sorted.length)];
        double high = 5 * Math.ceil(loudest / 5);
        double low = Math.max(high - MOST_DECIBELS, Math.min(high - LEAST_DECIBELS, 5 * Math.floor(quietest / 5)));
        double[] raised =
                Arrays.stream(samples).map(level -> Math.max(low, level)).toArray();
        return scene.isLine()
                ? chart(title, "dB", 1)
                        .size(900, 300)
                        .yRange(low, high + 1)
                        .line("", positions(), raised)
                        .figure()
                : map(title, "dB", raised, new ColourScale(low, high, ColourScale.Kind.SEQUENTIAL), 1)
                        .figure();
    }

    private PanelFigure map(String title, String name, double[] samples, ColourScale colours, double share) {
        PanelFigure panels = scene.panels(title, share).colourBar(name, colours);
        int offset = 0;
        for (Slice slice : scene.slices) {
            Overlay overlay = new Overlay();
            slice.boundaries.forEach(lines -> lines.drawOn(overlay, OUTLINE));
            if (share == 1) {
                scene.annotations.drawOn(overlay, slice.plane, /* numbered= */ false);
            }
            int end = offset + slice.elements.length;
            panels.add(slice.plane.panel, Arrays.copyOfRange(samples, offset, end), overlay, slice.plane.caption);
            offset = end;
        }
        return panels;
    }

    /** A point source is a singularity, which would leave all else white if it set the scale. */
    private ColourScale colours(double[] samples, double[] range) {
        if (scene.annotations.sources.isEmpty()) {
            return ColourScale.covering(range[0], range[1]);
        }
        double[] sizes = IntStream.range(0, samples.length / 7)
                .mapToDouble(i -> Math.abs(samples[7 * i]))
                .filter(size -> !Double.isNaN(size))
                .sorted()
                .toArray();
        double most = sizes.length == 0 ? 0 : sizes[(int) (0.998 * sizes.length)];
        double limit = Math.max(most, 0.05 * Math.max(-range[0], range[1]));
        return ColourScale.covering(-limit, limit);
    }

    private Chart chart(String title, String name, double share) {
        return new Chart(title, "x", name)
                .size(900 * share, 420 * share)
                .xRange(scene.bounds.lower(0), scene.bounds.upper(0));
    }

    private double[] positions() {
        Projection line = scene.slices.get(0).plane.projection;
        return IntStream.range(0, line.columns())
                .mapToDouble(pixel -> line.centreOf(pixel, 0))
                .toArray();
    }
}
