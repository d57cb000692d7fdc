package org.shiftwave.analysis.series;

import java.nio.file.Path;
import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.data.signal.WavFile;

/** A file of signals in time: the columns of a table, or the channels of a WAV. */
public sealed interface SeriesReader permits TableSeries, WavSeries {
    /**
     * Opens a file.
     *
     * @throws InputException if it cannot be read or has no column of times
     */
    static SeriesReader read(Path file) {
        return WavFile.isOne(file) ? new WavSeries(file) : new TableSeries(file);
    }

    /**
     * Returns the first of some names that is a column's; or else the one column beside the times; or the last name.
     *
     * @throws InputException if the file has no names, and does not leave only one choice
     */
    String firstOf(String... names);

    /** Returns the names of the columns. */
    List<String> names();

    /**
     * Returns the file's own name for a column that is given by name or by number.
     *
     * @throws InputException if there is no such column
     */
    String nameOf(String column);

    /**
     * Returns a column with its times; or two, as the real and imaginary parts of one signal.
     *
     * @throws InputException if there is no such column, a cell is no finite number, or the times go back and the rows
     *     do not repeat earlier ones
     */
    Samples column(String... parts);
}
