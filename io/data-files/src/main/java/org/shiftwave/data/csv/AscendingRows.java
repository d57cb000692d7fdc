package org.shiftwave.data.csv;

import java.util.Arrays;
import org.shiftwave.api.text.Numbers;

/**
 * Collects the rows of a series. A solver that restarts from an earlier time writes some rows again, and those are
 * skipped. Rows that go back in time with other values are another series, or out of order, and are refused.
 */
public final class AscendingRows implements CsvFile.Rows {
    /** A restart from rounded data repeats a row to this share of the signal's range over the nearby rows. */
    private static final double TOLERANCE = 0.01;

    private static final int NEARBY = 32;

    private final CsvFile csv;

    /** The times, and then each part of the values. */
    private final double[][] columns;

    private int size;
    private double largest;

    /** Prepares for rows that have the time, and then so many values. */
    public AscendingRows(CsvFile csv, int parts) {
        this.csv = csv;
        columns = new double[1 + parts][1024];
    }

    @Override
    public void accept(int line, double[] row) {
        double[] times = columns[0];
        if (size == 0 || row[0] > times[size - 1] + 4 * Math.ulp(row[0])) {
            append(row);
            return;
        }
        int found = Arrays.binarySearch(times, 0, size, row[0]);
        int next = Math.min(size - 1, found >= 0 ? found : -found - 1);
        int nearest = next > 0 && row[0] - times[next - 1] < times[next] - row[0] ? next - 1 : next;
        double interval = next > 0 ? times[next] - times[next - 1] : 0;
        boolean isSameTime = Math.abs(row[0] - times[nearest]) <= 1e-6 * interval + 4 * Math.ulp(row[0]);
        // With adaptive steps, the new times lie between the old. A row that fills a gap is out of order instead.
        boolean isBetween = next > 1 && interval < 1.5 * (times[next - 1] - times[next - 2]);
        for (int part = 1; part < row.length; part++) {
            double[] values = columns[part];
            double miss = isSameTime
                    ? Math.abs(row[part] - values[nearest])
                    : isBetween ? errorBetween(values, next, row[0], row[part]) : Double.POSITIVE_INFINITY;
            if (!(miss <= TOLERANCE * rangeNear(values, nearest) + 1e-12 * largest)) {
                throw csv.refusal(
                        line,
                        "t does not ascend, and the row at t = " + Numbers.brief(row[0])
                                + " does not repeat an earlier one",
                        "Keep the rows of one run, sort them by time, and give the times enough digits.");
            }
        }
    }

    /** Returns the distance from the line through two rows, less what the signal's curvature explains. */
    private double errorBetween(double[] values, int next, double time, double value) {
        double share = (time - columns[0][next - 1]) / (columns[0][next] - columns[0][next - 1]);
        double curvature = 0;
        for (int i = next - 1; i <= Math.min(next, size - 2); i++) {
            curvature = Math.max(curvature, Math.abs(values[i + 1] - 2 * values[i] + values[i - 1]));
        }
        return Math.abs(value - (1 - share) * values[next - 1] - share * values[next]) - curvature / 2;
    }

    private double rangeNear(double[] values, int index) {
        var nearby = Arrays.stream(values, Math.max(0, index - NEARBY), Math.min(size, index + NEARBY))
                .summaryStatistics();
        return nearby.getMax() - nearby.getMin();
    }

    private void append(double[] row) {
        for (int i = 0; i < row.length; i++) {
            columns[i] = size < columns[i].length ? columns[i] : Arrays.copyOf(columns[i], 2 * size);
            columns[i][size] = row[i];
            largest = Math.max(largest, i > 0 ? Math.abs(row[i]) : 0);
        }
        size++;
    }

    /** Returns the times, and then each column of values. */
    public double[][] columns() {
        return Arrays.stream(columns).map(column -> Arrays.copyOf(column, size)).toArray(double[][]::new);
    }
}
