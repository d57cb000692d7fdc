package org.shiftwave.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A grid of samples laid flat on a plane, perhaps bent, and the pixels that it covers. */
public final class Sheet {
    private static final int BENT_PIXELS = 900;

    final String xLabel;
    final String yLabel;
    final Scale x;
    final Scale y;
    /** The sheet's edge, as x and y; empty if it is the frame of the axes. */
    final double[][] edge;

    private final int columns;
    private final int width;
    private final int height;
    /** For each pixel of a bent sheet, its place among the samples along each axis of the grid, or -1. */
    private final float[] along;

    private final float[] across;

    /** Creates a rectangle whose samples are the centres of equal cells, with the first row at the bottom. */
    public Sheet(String xLabel, String yLabel, double[] xRange, double[] yRange, int columns, int rows) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.columns = columns;
        x = Scale.around(List.of(xRange), false, 0);
        y = Scale.around(List.of(yRange), false, 0);
        edge = new double[2][0];
        width = columns;
        height = rows;
        along = new float[0];
        across = along;
    }

    /**
     * Creates a bent sheet.
     *
     * @param positions the x, the y and the height of each sample. Where it folds over itself, the highest part shows.
     * @param columns the samples in each row of the grid
     */
    public Sheet(String xLabel, String yLabel, double[][] positions, int columns) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.columns = columns;
        x = Scale.around(List.of(positions[0]), false, 0.02);
        y = Scale.around(List.of(positions[1]), false, 0.02);
        width = (int) (BENT_PIXELS * Math.min(1, aspect()));
        height = (int) (BENT_PIXELS / Math.max(1, aspect()));
        along = new float[width * height];
        across = new float[width * height];
        Arrays.fill(along, -1);
        edge = new double[][] {edgeOf(positions[0]), edgeOf(positions[1])};
        double[] right =
                Arrays.stream(positions[0]).map(v -> width * x.share(v) - 0.5).toArray();
        double[] down = Arrays.stream(positions[1])
                .map(v -> height * (1 - y.share(v)) - 0.5)
                .toArray();
        float[] tops = new float[along.length];
        for (int corner = 0; corner + columns < right.length; corner++) {
            if (corner % columns < columns - 1) {
                cover(right, down, corner, 1, (float) positions[2][corner], tops);
                cover(right, down, corner + columns + 1, -1, (float) positions[2][corner], tops);
            }
        }
    }

    /** Returns its width over its height as drawn: the true one, unless that would leave a sliver. */
    double aspect() {
        return Math.max(0.2, Math.min(8, (x.high() - x.low()) / (y.high() - y.low())));
    }

    /** Goes round the grid. */
    private double[] edgeOf(double[] coordinate) {
        int rows = coordinate.length / columns;
        DoubleStream.Builder edge = DoubleStream.builder();
        for (int side = 0; side < 2; side++) {
            for (int row = 0; row < rows; row++) {
                edge.add(coordinate[row * columns + side * (columns - 1)]);
            }
            edge.add(Double.NaN);
            for (int column = 0; column < columns; column++) {
                edge.add(coordinate[side * (rows - 1) * columns + column]);
            }
            edge.add(Double.NaN);
        }
        return edge.build().toArray();
    }

    /** Claims the pixels in the triangle of a sample and its two neighbours in one direction of the grid. */
    private void cover(double[] right, double[] down, int a, int direction, float top, float[] tops) {
        int b = a + direction;
        int c = a + direction * columns;
        double area = (right[b] - right[a]) * (down[c] - down[a]) - (right[c] - right[a]) * (down[b] - down[a]);
        int firstRow = (int) Math.max(0, Math.ceil(Math.min(down[a], Math.min(down[b], down[c]))));
        int firstColumn = (int) Math.max(0, Math.ceil(Math.min(right[a], Math.min(right[b], right[c]))));
        double lastRow = Math.min(height - 1, Math.max(down[a], Math.max(down[b], down[c])));
        double lastColumn = Math.min(width - 1, Math.max(right[a], Math.max(right[b], right[c])));
        int gridRow = a / columns;
        for (int row = firstRow; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double s = ((column - right[a]) * (down[c] - down[a]) - (right[c] - right[a]) * (row - down[a])) / area;
                double t = ((right[b] - right[a]) * (row - down[a]) - (column - right[a]) * (down[b] - down[a])) / area;
                int pixel = row * width + column;
                if (s > -1e-9 && t > -1e-9 && s + t < 1 + 1e-9 && (along[pixel] < 0 || top > tops[pixel])) {
                    along[pixel] = (float) Math.max(0, a % columns + direction * s);
                    across[pixel] = (float) Math.max(0, gridRow + direction * t);
                    tops[pixel] = top;
                }
            }
        }
    }

    Pixels paint(double[] values, ColourScale colours) {
        Pixels pixels = new Pixels(width, height, ColourScale.palette());
        int rows = values.length / columns;
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                int pixel = row * width + column;
                if (along.length == 0) {
                    pixels.indices[pixel] = colours.index(values[(height - 1 - row) * width + column]);
                } else if (along[pixel] >= 0) {
                    pixels.indices[pixel] = colours.index(interpolate(values, rows, along[pixel], across[pixel]));
                }
            }
        }
        return pixels;
    }

    private double interpolate(double[] values, int rows, float s, float t) {
        int column = Math.min((int) s, columns - 2);
        int row = Math.min((int) t, rows - 2);
        int at = row * columns + column;
        double lower = values[at] + (s - column) * (values[at + 1] - values[at]);
        double upper = values[at + columns] + (s - column) * (values[at + columns + 1] - values[at + columns]);
        return lower + (t - row) * (upper - lower);
    }
}
