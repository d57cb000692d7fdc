package org.shiftwave.analysis.series;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.data.csv.CsvFile;

/** A CSV file with a column of times. */
public final class SeriesReader {
    private static final List<String> TIME = List.of("t", "time", "time_s", "t_s", "seconds");

    private final Path file;
    private final CsvFile csv;

    private SeriesReader(Path file) {
        this.file = file;
        this.csv = CsvFile.open(file, TIME);
    }

    /**
     * Opens a file.
     *
     * @throws InputException if it cannot be read or has no column of times
     */
    public static SeriesReader read(Path file) {
        return new SeriesReader(file);
    }

    /** Returns the first of some names that is a column's; or else the one column beside the times; or the last name. */
    public String firstOf(String... names) {
        return Stream.of(names)
                .filter(name -> csv.find(List.of(name)).isPresent())
                .findFirst()
                .orElseGet(() -> csv.names().size() == 2 ? csv.names().get(1 - timeColumn()) : names[names.length - 1]);
    }

    private int timeColumn() {
        return csv.find(TIME).orElseThrow();
    }

    /**
     * Returns a column with its times; or two, as the real and imaginary parts of one signal.
     *
     * @throws InputException if there is no such column, a cell is no finite number or the times do not ascend
     */
    public Samples column(String... parts) {
        int[] columns = IntStream.concat(
                        IntStream.of(timeColumn()), Stream.of(parts).mapToInt(this::indexOf))
                .toArray();
        List<DoubleStream.Builder> read =
                Stream.generate(DoubleStream::builder).limit(columns.length).toList();
        double[] latest = {Double.NEGATIVE_INFINITY};
        csv.read(columns, (line, numbers) -> {
            if (numbers[0] <= latest[0]) {
                throw csv.refusal(
                        line, "t does not ascend", "Sort the rows by time, and give the times enough digits.");
            }
            latest[0] = numbers[0];
            for (int i = 0; i < numbers.length; i++) {
                read.get(i).add(numbers[i]);
            }
        });
        return new Samples(
                read.get(0).build().toArray(),
                read.stream().skip(1).map(part -> part.build().toArray()).toArray(double[][]::new));
    }

    private int indexOf(String name) {
        return csv.find(List.of(name))
                .orElseThrow(() -> new InputException(
                        "",
                        file + ": there is no column " + name,
                        "Choose one of " + String.join(", ", csv.names()) + "."
                                + (name.startsWith("probe") ? " A case adds probes in output.probes." : "")
                                + (name.startsWith("pressure") ? " A case records it by output.record." : "")));
    }
}
