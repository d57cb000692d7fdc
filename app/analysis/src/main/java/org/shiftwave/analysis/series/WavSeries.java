package org.shiftwave.analysis.series;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.data.signal.WavFile;

/** The channels of a WAV, numbered from 1. Its full scale is 1. */
final class WavSeries implements SeriesReader {
    private static final String CHANNEL = "channel ";

    private final Path file;
    private final WavFile wav;

    WavSeries(Path file) {
        this.file = file;
        wav = WavFile.open(file);
    }

    @Override
    public String firstOf(String... names) {
        if (wav.channels() > 1) {
            throw new InputException("", file + ": it has " + Numbers.count(wav.channels(), "channel"), choices());
        }
        return names().get(0);
    }

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(1, wav.channels())
                .mapToObj(number -> CHANNEL + number)
                .toList();
    }

    @Override
    public String nameOf(String column) {
        // A run names each of its files after the column of the series.
        boolean isOwnName = wav.channels() == 1 && file.endsWith(column + ".wav");
        String name = isOwnName ? names().get(0) : names().contains(column) ? column : CHANNEL + column;
        if (!names().contains(name)) {
            throw new InputException("", file + ": there is no channel " + column, choices());
        }
        return name;
    }

    private String choices() {
        return wav.channels() == 1
                ? "It has one, so leave --column out."
                : "Give --column a number from 1, the left one, to " + wav.channels() + ".";
    }

    @Override
    public Samples column(String... parts) {
        double[][] values = Stream.of(parts)
                .map(part -> wav.channel(names().indexOf(nameOf(part))))
                .map(samples -> IntStream.range(0, samples.length)
                        .mapToDouble(i -> samples[i])
                        .toArray())
                .toArray(double[][]::new);
        return new Samples(
                IntStream.range(0, values[0].length)
                        .mapToDouble(i -> i / wav.rate())
                        .toArray(),
                values);
    }
}
