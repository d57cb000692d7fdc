package org.shiftwave.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Figure;
import org.shiftwave.report.picture.FieldPictures;
import org.shiftwave.report.picture.Scene;

/** The pictures of the solution over time. */
final class Film {
    private static final int MOST_FRAMES = 101;
    private static final int FRAMES_IN_THE_OVERVIEW = 6;
    private static final double DECADES_SHOWN = 6;

    private final Scene scene;
    private final List<Presentation.Picture> shown;
    private final FieldPictures pictures;
    private final List<PictureSamples.Picture> frames;

    Film(PictureSamples samples, List<PictureSamples.Picture> all) {
        scene = samples.scene;
        shown = samples.shown;
        pictures = new FieldPictures(scene);
        frames = spread(all, MOST_FRAMES);
    }

    /** Picks at most so many items, evenly, with the first and the last. */
    private static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }

    List<Double> times() {
        return frames.stream().map(PictureSamples.Picture::time).toList();
    }

    Figure lastFrame() {
        return frame(frames.get(frames.size() - 1), List.of());
    }

    /** Lines share one range, so that the slider shows growth and decay. A map needs all its colours at each time. */
    List<String> svgFrames(boolean failed) {
        List<double[]> common = scene.isLine() && !failed
                ? IntStream.range(0, shown.size()).mapToObj(this::rangeOverTime).toList()
                : List.of();
        return frames.parallelStream()
                .map(picture -> frame(picture, common).svg())
                .toList();
    }

    private double[] rangeOverTime(int quantity) {
        return Scene.rangeOf(frames.stream()
                .flatMapToDouble(
                        picture -> Arrays.stream(Scene.rangeOf(picture.samples().apply(quantity))))
                .toArray());
    }

    /** Draws each quantity at one time, over its own range unless ranges are given. */
    private Figure frame(PictureSamples.Picture picture, List<double[]> ranges) {
        return eachQuantity(index -> {
            Presentation.Picture quantity = shown.get(index);
            double[] samples = picture.samples().apply(index);
            double[] range = ranges.isEmpty() ? Scene.rangeOf(samples) : ranges.get(index);
            String title = quantity.quantity() + " at t = " + Numbers.brief(picture.time());
            return quantity.logarithmic()
                    ? logarithmic(quantity, samples, title, range[1])
                    : pictures.solution(quantity.label(), samples, picture.time(), title, range, 1);
        });
    }

    private Figure logarithmic(Presentation.Picture quantity, double[] exponents, String title, double highest) {
        double[] sizes =
                Arrays.stream(exponents).map(exponent -> Math.pow(10, exponent)).toArray();
        double top = Math.ceil(highest);
        return pictures.logarithmic(
                sizes, title, quantity.label(), Math.pow(10, top - DECADES_SHOWN), Math.pow(10, top));
    }

    /** Draws a few times side by side. */
    Figure overview() {
        List<PictureSamples.Picture> chosen = spread(frames, FRAMES_IN_THE_OVERVIEW);
        return eachQuantity(index -> pictures.overview(
                (shown.get(index).logarithmic() ? "log₁₀ " : "")
                        + shown.get(index).label(),
                chosen.stream().map(picture -> picture.samples().apply(index)).toList(),
                chosen.stream().map(PictureSamples.Picture::time).toList()));
    }

    private Figure eachQuantity(IntFunction<Figure> draw) {
        return Figure.stack(IntStream.range(0, shown.size()).mapToObj(draw).toList());
    }
}
