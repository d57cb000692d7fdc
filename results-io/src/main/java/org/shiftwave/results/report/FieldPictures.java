package org.shiftwave.results.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.ColourMap;
import org.shiftwave.plot.ColourScale;
import org.shiftwave.plot.Figure;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/** Draws u in physical space: a line in 1D, a colour map in 2D, and three slices in 3D. */
public final class FieldPictures {
    private final Problem problem;
    private final List<Slice> slices = new ArrayList<>();
    /** Where a 1D field is sampled. */
    private final double[] line;

    private FieldPictures(Problem problem) {
        this.problem = problem;
        Mesh mesh = problem.mesh();
        long nodes = (long) mesh.elements(0) * (problem.degree() + 1);
        line = Slice.spread(mesh, 0, (int) Math.max(241, Math.min(2401, 3 * nodes)), true);
        for (int normal = 2; normal >= 0 && mesh.dimension() == 3; normal--) {
            double[] range = Slice.range(mesh, normal);
            boolean atSource = mesh.map().isEmpty() && !problem.pointSources().isEmpty();
            double level = atSource ? problem.pointSources().get(0).at().get(normal) : (range[0] + range[1]) / 2;
            slices.add(new Slice(problem, normal, level));
        }
        if (mesh.dimension() == 2) {
            slices.add(new Slice(problem, 2, 0));
        }
    }

    /** Prepares pictures of a problem's solution. */
    public static FieldPictures of(Problem problem) {
        return new FieldPictures(problem);
    }

    /** Draws a frame. */
    public Figure figure(Frame frame, String title) {
        double[] samples = sample(frame);
        return figure(samples, frame.time(), title, rangeOf(samples), 1);
    }

    /** Returns u wherever the picture needs it. It is collective. */
    double[] sample(Frame frame) {
        if (slices.isEmpty()) {
            return frame.sample("u", new double[][] {line});
        } else if (slices.size() == 1) {
            return frame.sample("u", slices.get(0).coordinates);
        }
        double[] all = new double[sampleCount()];
        int offset = 0;
        for (Slice slice : slices) {
            System.arraycopy(frame.sample("u", slice.coordinates), 0, all, offset, slice.size());
            offset += slice.size();
        }
        return all;
    }

    int sampleCount() {
        return slices.isEmpty()
                ? line.length
                : slices.stream().mapToInt(Slice::size).sum();
    }

    boolean isLine() {
        return slices.isEmpty();
    }

    /** Returns the least and the greatest value. */
    static double[] rangeOf(double[] samples) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double value : samples) {
            range[0] = value < range[0] ? value : range[0];
            range[1] = value > range[1] ? value : range[1];
        }
        return range;
    }

    /** Draws samples over a range of values, at a share of the full size. */
    Figure figure(double[] samples, double time, String title, double[] range, double share) {
        if (isLine()) {
            return chart(samples, time, title, range)
                    .size(900 * share, 420 * share)
                    .figure();
        }
        ColourMap map = new ColourMap(title, "u", colours(samples, range), (slices.size() == 1 ? 520 : 250) * share);
        int offset = 0;
        for (Slice slice : slices) {
            double[] own = slices.size() == 1 ? samples : Arrays.copyOfRange(samples, offset, offset + slice.size());
            map.add(slice.sheet(), own, slice.caption());
            offset += slice.size();
        }
        return map.figure();
    }

    /** A point source is a singularity, which would leave all else white if it set the scale. */
    private ColourScale colours(double[] samples, double[] range) {
        if (problem.pointSources().isEmpty()) {
            return ColourScale.covering(range[0], range[1]);
        }
        double[] sizes = IntStream.range(0, samples.length / 7)
                .mapToDouble(i -> Math.abs(samples[7 * i]))
                .sorted()
                .toArray();
        double limit = Math.max(sizes[(int) (0.998 * sizes.length)], 0.05 * Math.max(-range[0], range[1]));
        return ColourScale.covering(-limit, limit);
    }

    private double[] linePositions() {
        List<Field> map = problem.mesh().map();
        return map.isEmpty() ? line : along(map.get(0), line, 0);
    }

    private static double[] along(Field field, double[] x, double time) {
        return new Sampler(List.of(field), x.length)
                .set(Variable.X, x, 0)
                .set(Variable.T, time)
                .values(0);
    }

    private Chart chart(double[] samples, double time, String title, double[] range) {
        double[] x = linePositions();
        double margin = 0.05 * (range[1] - range[0]);
        Chart chart = new Chart(title, "x", "u").yRange(range[0] - margin, range[1] + margin);
        chart.line(problem.exact().isPresent() ? "computed" : "", x, samples);
        problem.exact().ifPresent(exact -> chart.dashed("exact", x, along(exact, x, time)));
        return chart;
    }

    /** Draws several times in one figure. */
    Figure overview(List<double[]> samples, List<Double> times) {
        Chart lines = new Chart("u at " + times.size() + " times", "x", "u").size(900, 420);
        List<Figure> maps = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            String title = "t = " + Numbers.brief(times.get(i));
            if (isLine()) {
                lines.line(title, linePositions(), samples.get(i));
            } else {
                double share = slices.size() == 1 ? 0.5 : 0.75;
                maps.add(figure(samples.get(i), times.get(i), title, rangeOf(samples.get(i)), share));
            }
        }
        return isLine() ? lines.figure() : Figure.grid(maps, slices.size() == 1 ? 3 : 2);
    }
}
