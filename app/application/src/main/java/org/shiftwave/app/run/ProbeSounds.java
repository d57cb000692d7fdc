package org.shiftwave.app.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.OutputSettings;
import org.shiftwave.data.signal.Resampling;
import org.shiftwave.data.signal.WavFile;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.series.Columns;
import org.shiftwave.results.series.SeriesFile;
import org.shiftwave.results.series.SeriesTable;
import org.shiftwave.solver.cluster.Cluster;

/** The WAV of each probe. It is made from the stored series, so a resumed run writes that of an unbroken one. */
final class ProbeSounds {
    private static final String SUFFIX = ".wav";

    private final OutputSettings output;

    ProbeSounds(OutputSettings output) {
        this.output = output;
    }

    List<String> files() {
        return columns().stream().map(column -> column + SUFFIX).toList();
    }

    private List<String> columns() {
        return output.wav().stream()
                .flatMap(wav -> IntStream.rangeClosed(1, output.probes().size())
                        .mapToObj(probe -> Columns.ofProbe(wav.quantity(), probe)))
                .toList();
    }

    /** Writes the files, on one process. */
    void write(RunFolder folder, Columns series, Consumer<String> notes) throws IOException {
        if (output.wav().isEmpty()) {
            return;
        }
        int rate = output.wav().get().rate();
        SeriesTable table = new SeriesTable(series.names());
        table.load(folder.file(SeriesFile.NAME), Cluster.singleProcess());
        Map<String, double[]> rows = table.byColumn();
        double peak = 0;
        for (String column : columns()) {
            float[] samples = Resampling.of(
                    Objects.requireNonNull(rows.get("t")), Objects.requireNonNull(rows.get(column)), rate);
            for (float sample : samples) {
                peak = Math.max(peak, Math.abs(sample));
            }
            folder.write(column + SUFFIX, WavFile.encode(samples, rate));
        }
        if (peak > 1) {
            notes.accept("the WAV files keep the true amplitude, up to " + Numbers.brief(peak, 3)
                    + ", and a player clips at 1. Normalise them before you listen.");
        }
    }
}
