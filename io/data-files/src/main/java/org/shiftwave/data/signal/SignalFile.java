package org.shiftwave.data.signal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.data.csv.AscendingRows;
import org.shiftwave.data.csv.Column;
import org.shiftwave.data.csv.CsvFile;

/**
 * How to read a function of time from a WAV file or a table. Its refusals have the key of the entry to blame.
 *
 * @param path the file
 * @param array a table's column, which one with no other beside its times may leave out
 * @param component a WAV's channel, which one with no other may leave out
 * @param scale multiplies the file's times
 * @param lowpass the highest frequency to keep
 */
public record SignalFile(
        Path path, Optional<String> array, OptionalInt component, OptionalDouble scale, OptionalDouble lowpass) {
    /** The spellings of a column of times, the usual one first. */
    public static final List<String> TIME = List.of("t", "time", "time_s", "t_s", "seconds", "flow-time");

    /** Sound is interpolated from this many samples on each side, which holds up to 0.3 of the sample rate to 1e-4. */
    private static final int REACH_IN_SOUND = 18;

    /** A table may have kinks, which fewer rows keep from ringing. */
    private static final int REACH_IN_A_TABLE = 4;

    /** A filter for a band below this many cycles for each sample would be too long. */
    private static final double NARROWEST_BAND = 1e-5;

    /**
     * Reads it.
     *
     * @throws InputException if the file is damaged, or the choices do not fit it
     */
    public SampledSignal read() {
        return WavFile.isOne(path) ? readSound() : readTable();
    }

    private SampledSignal readSound() {
        WavFile wav = WavFile.open(path);
        if (array.isPresent()) {
            throw new InputException(
                    "array", path + ": a WAV file has no arrays", "Remove it. A channel is chosen by component.");
        }
        float[] samples = wav.channel(wav.chosen(component));
        double interval = scale.orElse(1) / wav.rate();
        return filtered(0, interval, i -> samples[i], samples.length)
                .orElseGet(() -> amidSilence(0, interval, samples));
    }

    /** Sound is played with silence around it, so it comes from 0 within one sample, and has no jump at its ends. */
    private static SampledSignal amidSilence(double start, double interval, float[] samples) {
        int silence = REACH_IN_SOUND + 1;
        return new SampledSignal(
                TimeGrid.even(start - silence * interval, interval, samples.length + 2 * silence, REACH_IN_SOUND),
                i -> i >= silence && i < silence + samples.length ? samples[i - silence] : 0,
                REACH_IN_SOUND);
    }

    private Optional<SampledSignal> filtered(double start, double interval, IntToDoubleFunction samples, int count) {
        double edge = lowpass.orElse(Double.POSITIVE_INFINITY) * interval;
        if (lowpass.isPresent() && !(edge >= NARROWEST_BAND && edge < 0.4)) {
            throw new InputException(
                    "lowpass",
                    path + ": it has " + Numbers.brief(1 / interval)
                            + " samples in a unit of time, which this band does not suit",
                    "Give a frequency from " + Numbers.brief(NARROWEST_BAND / interval, 3) + " to below "
                            + Numbers.brief(0.4 / interval) + ", or leave it out.");
        }
        return lowpass.stream().mapToObj(unused -> new LowPass(edge)).findAny().map(filter -> {
            double longer = interval * filter.stride;
            return amidSilence(start - filter.lead * longer, longer, filter.apply(samples, count));
        });
    }

    private SampledSignal readTable() {
        CsvFile csv = CsvFile.openSeries(path, TIME);
        Column time = csv.find(TIME).orElseThrow();
        if (component.isPresent()) {
            throw new InputException(
                    "component",
                    path + ": a signal's column has no components",
                    "Remove it, and name the column in array.");
        }
        if (scale.isEmpty() && time.name().matches("(?is).*[\\[(_/ ]\\s*(ms|[uµμ]s|ns)\\s*[\\])]?\\s*")) {
            throw new InputException(
                    "scale",
                    path + ": its times, '" + time.name() + "', are not in seconds",
                    "Add scale, which multiplies them: 0.001 from milliseconds to seconds, or 1 to keep them.");
        }
        AscendingRows rows = new AscendingRows(csv, 1);
        csv.read(List.of(time, column(csv, time)), rows);
        double[][] columns = rows.columns();
        if (columns[0].length < 2) {
            throw new InputException("", path + ": it has fewer than two rows of numbers", "Export it again.");
        }
        double[] times = EvenTimes.restored(columns[0]);
        double shift = columns[0][0] - times[0];
        TimeGrid grid = TimeGrid.of(
                Arrays.stream(times)
                        .map(each -> scale.orElse(1) * (each + shift))
                        .toArray(),
                REACH_IN_A_TABLE);
        if (lowpass.isPresent() && !grid.isEven()) {
            throw new InputException(
                    "lowpass",
                    path + ": its times are not evenly spaced, as a filter needs",
                    "Resample it, or leave this out.");
        }
        double[] values = columns[1];
        return filtered(grid.time(0), grid.meanInterval(), i -> values[i], values.length)
                .orElseGet(() -> new SampledSignal(grid, i -> values[i]));
    }

    private Column column(CsvFile csv, Column time) {
        List<String> others = csv.names().stream()
                .filter(name -> !name.isBlank() && !name.equals(time.name()))
                .toList();
        return array.or(() -> others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty())
                .flatMap(name -> csv.find(List.of(name)))
                .filter(column -> column.index() != time.index())
                .orElseThrow(() -> new InputException(
                        "array",
                        path + ": it has "
                                + array.map(name -> "no column '" + name + "'")
                                        .orElse(Numbers.count(others.size(), "column"))
                                + " beside the time",
                        "For array, choose one of " + String.join(", ", others) + "."));
    }
}
