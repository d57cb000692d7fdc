package org.shiftwave.acoustics.wall;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.shiftwave.api.spi.WholeFace;

/** A square matrix over the nodes of a face, kept by rows. */
final class SparseMatrix {
    private final int[][] columns;
    private final double[][] values;

    /** Creates one from what lists its entries. */
    SparseMatrix(int size, Consumer<WholeFace.Entries> listing) {
        List<Map<Integer, Double>> rows =
                Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(size).toList();
        listing.accept((row, column, value) -> {
            if (value != 0) {
                rows.get(row).merge(column, value, Double::sum);
            }
        });
        rows.forEach(row -> {
            // Entries that cancel leave rounding.
            double largest = row.values().stream().mapToDouble(Math::abs).max().orElse(0);
            row.values().removeIf(value -> Math.abs(value) < 1e-13 * largest);
        });
        columns = rows.stream()
                .map(row -> row.keySet().stream().mapToInt(column -> column).toArray())
                .toArray(int[][]::new);
        values = rows.stream()
                .map(row -> row.values().stream().mapToDouble(value -> value).toArray())
                .toArray(double[][]::new);
    }

    /** Lists its entries. */
    void forEach(WholeFace.Entries entries) {
        for (int row = 0; row < columns.length; row++) {
            for (int i = 0; i < columns[row].length; i++) {
                entries.add(row, columns[row][i], values[row][i]);
            }
        }
    }

    /** Returns one entry of its product with a vector. */
    double times(int row, double[] vector) {
        int[] places = columns[row];
        double[] factors = values[row];
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            sum += factors[i] * vector[places[i]];
        }
        return sum;
    }

    /** Returns one entry of its product with the sum of two vectors and a multiple of a third, in one pass. */
    double times(int row, double[] one, double[] other, double factor, double[] third) {
        int[] places = columns[row];
        double[] factors = values[row];
        double sum = 0;
        for (int i = 0; i < places.length; i++) {
            int place = places[i];
            sum += factors[i] * (one[place] + other[place] + factor * third[place]);
        }
        return sum;
    }

    /** Returns its product with another matrix. */
    SparseMatrix times(SparseMatrix inner) {
        return new SparseMatrix(
                columns.length,
                entries -> forEach((row, middle, value) -> {
                    for (int i = 0; i < inner.columns[middle].length; i++) {
                        entries.add(row, inner.columns[middle][i], value * inner.values[middle][i]);
                    }
                }));
    }
}
