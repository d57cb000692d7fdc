package org.shiftwave.app.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.app.response.ResponseTable;
import org.shiftwave.app.sound.LevelMaps;
import org.shiftwave.app.sound.ProbeSpectra;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.plot.Figure;
import org.shiftwave.report.PictureSamples;
import org.shiftwave.report.Report;
import org.shiftwave.report.SetUpPictures;
import org.shiftwave.report.picture.Scene;
import org.shiftwave.results.checkpoint.Checkpoint;
import org.shiftwave.results.checkpoint.CheckpointFile;
import org.shiftwave.results.files.CollectiveIo;
import org.shiftwave.results.files.OutputException;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.series.SeriesFile;
import org.shiftwave.results.text.Json;
import org.shiftwave.results.vtk.Snapshots;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.FailedCheckException;

/** Writes the files of a run into the folder that it has reserved. All methods are collective. */
final class Recorder implements AutoCloseable {
    static final String SUMMARY = "summary.json";
    static final String CASE = "case.toml";

    private final CaseFile caseFile;
    private final Engine engine;
    private final Cluster cluster;
    private final FolderReservation reservation;
    private final RunFolder folder;
    private final RowSampler rowSampler;
    private final @Nullable Checkpoint resumed;
    private final Presentation presentation;
    private final Snapshots snapshots;
    private final Scene scene;
    private final PictureSamples pictureSamples;
    private final Optional<LevelMaps> levelMaps;
    /** Only the first rank has it. */
    private @Nullable SeriesFile series;

    private SeriesFile.Extent seriesSaved = SeriesFile.Extent.NONE;
    private long stateChecksum;

    Recorder(
            CaseFile caseFile,
            Engine engine,
            FolderReservation reservation,
            RowSampler rowSampler,
            @Nullable Checkpoint resumed) {
        this.caseFile = caseFile;
        this.engine = engine;
        this.reservation = reservation;
        this.rowSampler = rowSampler;
        this.resumed = resumed;
        cluster = engine.cluster();
        folder = reservation.folder;
        presentation = engine.parts().equation().presentation();
        snapshots = new Snapshots(folder, engine, resumed == null ? List.of() : resumed.snapshots());
        scene = new Scene(engine, caseFile.output().probes(), caseFile.output().slices());
        pictureSamples = new PictureSamples(
                folder, scene, presentation.pictures(engine.frame().fields()));
        levelMaps =
                LevelMaps.watch(engine, scene, caseFile.response(), resumed == null ? Map.of() : resumed.savedStates());
    }

    /** Returns the names of all the files of a run whose new snapshots have numbers in a range. */
    static List<String> filesOf(int firstSnapshot, int snapshots, int ranks) {
        List<String> names =
                new ArrayList<>(List.of(SUMMARY, CASE, SeriesFile.NAME, CheckpointFile.NAME, Snapshots.INDEX));
        names.addAll(Report.FILES);
        for (int number = firstSnapshot; number < firstSnapshot + snapshots; number++) {
            names.addAll(Snapshots.filesOf(number, ranks));
        }
        return names;
    }

    /** Clears away the last run, or all that followed the checkpoint, for a run with so many snapshots to come. */
    void begin(int newSnapshots) {
        int kept = snapshots.written().size();
        Set<String> continued =
                resumed == null ? Set.of(CASE) : Set.of(CASE, CheckpointFile.NAME, SeriesFile.NAME, Snapshots.INDEX);
        CollectiveIo.onFirst(cluster, "write to " + folder.path(), () -> {
            List<String> wanted = new ArrayList<>(filesOf(kept, newSnapshots, cluster.size()));
            wanted.addAll(rowSampler.files);
            wanted.addAll(new ProbeSounds(caseFile.output()).files());
            reservation.manifest.requireFree(wanted);
            reservation.manifest.begin(
                    wanted,
                    name -> continued.contains(name) || Snapshots.isAmongFirst(name, kept),
                    CheckpointFile.NAME);
            folder.write(CASE, caseFile.text());
            series = new SeriesFile(
                    folder.file(SeriesFile.NAME),
                    rowSampler.columns().names(),
                    resumed == null ? SeriesFile.Extent.NONE : resumed.series());
        });
        snapshots.writeIndex();
    }

    void row(double[] values) {
        onSeries(() -> Objects.requireNonNull(series).add(values));
    }

    private void onSeries(CollectiveIo.Work work) {
        CollectiveIo.onFirst(cluster, "write " + folder.file(SeriesFile.NAME), work);
    }

    void snapshot(Frame frame, double time) {
        pictureSamples.add(frame, snapshots.written().size(), cluster);
        snapshots.add(frame, time);
    }

    void checkpoint(Checkpoint.Totals totals, Checkpoint.Rows rows, Map<String, byte[]> savedStates) {
        onSeries(() -> seriesSaved = Objects.requireNonNull(series).sync());
        snapshots.writeIndex();

        levelMaps.ifPresent(maps -> maps.save(savedStates));
        Checkpoint checkpoint = new Checkpoint(
                reservation.identity.settings(engine, rowSampler, savedStates.keySet()),
                reservation.identity.choices(engine),
                engine.progress(),
                totals,
                rows,
                seriesSaved,
                snapshots.written(),
                savedStates);
        stateChecksum = reservation.checkpointFile.write(checkpoint, engine.stateWithHistory());
    }

    /** Writes the report, and last the summary, which tells a script that all else is there. */
    void finish(Summary summary, List<String> warnings) {
        summary.setStateChecksum(stateChecksum);
        CollectiveIo.onFirst(
                cluster,
                "write the WAV files in " + folder.path(),
                () -> new ProbeSounds(caseFile.output())
                        .write(folder, rowSampler.columns(), reservation.listener::note));
        if (snapshots.written().isEmpty()) {
            pictureSamples.addLast(engine.frame());
        }
        summary.response()
                .ifPresent(table -> CollectiveIo.onFirst(
                        cluster,
                        "write " + folder.file(ResponseTable.FILE),
                        () -> folder.write(ResponseTable.FILE, table.csv())));
        Report.Leads leads = leads(summary);
        report(summary.lines(), Optional.empty(), warnings, leads);
        CollectiveIo.onFirst(cluster, "write " + folder.file(SUMMARY), () -> {
            folder.write(SUMMARY, Json.of(summary.fields()) + "\n");
            reservation.manifest.finish();
        });
    }

    /** Gathers what the report of a sound leads with, and puts the probes' levels into the summary. */
    private Report.Leads leads(Summary summary) {
        Optional<ResponseTable> response = summary.response();
        boolean hasDied = response.filter(ResponseTable::hasDied).isPresent();
        List<Figure> maps = levelMaps.map(all -> all.figures(hasDied)).orElse(List.of());
        List<Figure> spectra = new ArrayList<>();
        if (response.isEmpty() && levelMaps.isPresent()) {
            CollectiveIo.onFirst(cluster, "read " + folder.file(SeriesFile.NAME), () -> {
                ProbeSpectra measured = new ProbeSpectra(
                        folder.file(SeriesFile.NAME),
                        rowSampler.columns(),
                        presentation.sound().orElseThrow(),
                        levelMaps.get().from());
                spectra.addAll(measured.figures());
                summary.lead(measured.lines());
            });
        }
        return new Report.Leads(response.map(ResponseTable::plots).orElse(List.of()), spectra, maps);
    }

    /** Reports what led up to a failure. Without a checkpoint, or at the end, there is nothing to continue, so the run is over. */
    void reportFailure(BlowUpException blowUp, List<String> warnings) {
        try {
            snapshots.writeIndex();
            if (blowUp instanceof FailedCheckException) {
                pictureSamples.addLast(engine.frame());
            }
            report(Map.of(), Optional.ofNullable(blowUp.getMessage()), warnings, Report.Leads.NONE);
            if (!reservation.checkpointFile.exists()
                    || blowUp.time() >= caseFile.problem().end()) {
                CollectiveIo.onFirst(cluster, "write to " + folder.path(), reservation.manifest::finish);
            }
        } catch (OutputException lesser) {
            reservation.listener.note(String.valueOf(lesser.getMessage()));
        }
    }

    private void report(
            Map<String, String> results, Optional<String> failure, List<String> warnings, Report.Leads leads) {
        SetUpPictures setUp = new SetUpPictures(scene)
                .withFunctions(caseFile.dataFields())
                .withResolution(engine.frame(), resumed != null);
        CollectiveIo.onFirst(cluster, "write the report in " + folder.path(), () -> {
            List<Plot> plots = failure.isEmpty() ? rowSampler.plots() : List.of();
            Report.Outcome outcome = new Report.Outcome(results, Outline.of(engine), failure, warnings, plots, leads);
            new Report(folder, caseFile, rowSampler.columns(), presentation, pictureSamples, setUp, snapshots.written())
                    .write(outcome, reservation.listener::note);
        });
    }

    @Override
    public void close() {
        try (snapshots) {
            if (series != null) {
                series.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
