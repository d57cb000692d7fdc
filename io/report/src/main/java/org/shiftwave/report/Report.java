package org.shiftwave.report;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.plot.Figure;
import org.shiftwave.results.files.RunFolder;
import org.shiftwave.results.series.Columns;
import org.shiftwave.results.series.SeriesFile;
import org.shiftwave.results.vtk.Snapshot;

/** Writes {@code report.html} and the same pictures as PNG files, from what a run has left in its folder. */
public final class Report {
    /** The name of the page. */
    public static final String PAGE = "report.html";

    static final String FIELD = "field.png";
    static final String OVERVIEW = "snapshots.png";
    static final String MESH = "mesh.png";
    static final String DATA = "data.png";
    static final String RESOLUTION = "resolution.png";
    static final String DECAY = "decay.png";
    static final String ENERGY = "energy.png";
    static final String ERROR = "error.png";
    static final String PROBES = "probes.png";
    static final String OBSERVERS = "observers.png";
    static final String DIRECTIVITY = "directivity.png";
    static final String PLOTS = "plots.png";
    static final String RESPONSE = "response.png";
    static final String SPECTRA = "spectra.png";
    static final String LEVELS = "level-maps.png";

    /** The names of all that it may write. */
    public static final List<String> FILES = List.of(
            PAGE,
            FIELD,
            OVERVIEW,
            MESH,
            DATA,
            RESOLUTION,
            DECAY,
            ENERGY,
            ERROR,
            PROBES,
            OBSERVERS,
            DIRECTIVITY,
            PLOTS,
            RESPONSE,
            SPECTRA,
            LEVELS);

    /**
     * How a run went.
     *
     * @param results its figures in words, by label
     * @param outline what was run, by label
     * @param failure why it did not reach its end
     * @param warnings its warnings
     * @param plots what its observers give to draw
     * @param leads what comes first
     */
    public record Outcome(
            Map<String, String> results,
            Map<String, String> outline,
            Optional<String> failure,
            List<String> warnings,
            List<Plot> plots,
            Leads leads) {}

    /**
     * What the page shows of a sound, ahead of the rest.
     *
     * @param response the curves of its frequency response
     * @param spectra its spectra at the probes
     * @param levels the maps of its level
     */
    public record Leads(List<Plot> response, List<Figure> spectra, List<Figure> levels) {
        /** Nothing. */
        public static final Leads NONE = new Leads(List.of(), List.of(), List.of());
    }

    private final RunFolder folder;
    private final CaseFile caseFile;
    private final Columns columns;
    private final Presentation presentation;
    private final SetUpPictures setUp;
    private final Film film;

    /** Prepares the report of a run. */
    public Report(
            RunFolder folder,
            CaseFile caseFile,
            Columns columns,
            Presentation presentation,
            PictureSamples pictureSamples,
            SetUpPictures setUp,
            List<Snapshot> snapshots)
            throws IOException {
        this.folder = folder;
        this.caseFile = caseFile;
        this.columns = columns;
        this.presentation = presentation;
        this.setUp = setUp;
        film = new Film(pictureSamples, pictureSamples.pictures(snapshots));
    }

    /** Writes it. Where Java cannot draw PNG files, it warns and leaves the page, which needs no font, complete. */
    public void write(Outcome outcome, Consumer<String> warn) throws IOException {
        Map<String, List<Figure>> charts = ObserverPlots.of(outcome.plots());
        SeriesCharts series = new SeriesCharts(
                folder.file(SeriesFile.NAME), columns, caseFile.output().probes(), presentation);
        charts.putAll(series.byFile);
        Map<String, Supplier<Figure>> files = new LinkedHashMap<>();
        if (!film.times().isEmpty()) {
            files.put(FIELD, film::lastFrame);
        }
        if (film.times().size() > 1) {
            files.put(OVERVIEW, film::overview);
        }
        Map<String, Figure> fixed = new LinkedHashMap<>();
        setUp.byFile.forEach((name, figure) -> fixed.put(name, figure.get()));
        fixed.forEach((name, figure) -> files.put(name, () -> figure));
        charts.forEach((name, figures) -> files.put(name, () -> Figure.grid(figures, 2)));

        List<Figure> response =
                outcome.leads().response().stream().map(ObserverPlots::figure).toList();
        if (!response.isEmpty()) {
            files.put(RESPONSE, () -> Figure.grid(response, 2));
        }
        if (!outcome.leads().spectra().isEmpty()) {
            files.put(SPECTRA, () -> Figure.grid(outcome.leads().spectra(), 2));
        }
        if (!outcome.leads().levels().isEmpty()) {
            files.put(LEVELS, () -> Figure.stack(outcome.leads().levels()));
        }
        Map<String, byte[]> drawn = new ConcurrentHashMap<>();
        Set<String> warnings = ConcurrentHashMap.newKeySet();
        Stream<Runnable> page =
                Stream.of(() -> drawn.put(PAGE, page(outcome, fixed.values(), charts, series.leading, response)));
        Stream<Runnable> images = files.entrySet().stream().map(file -> () -> {
            try {
                drawn.put(file.getKey(), file.getValue().get().png());
            } catch (IOException noFonts) {
                warnings.add(noFonts.getMessage() + ". All else was written.");
            }
        });
        Stream.concat(page, images).toList().parallelStream().forEach(Runnable::run);
        for (Map.Entry<String, byte[]> file : drawn.entrySet()) {
            folder.write(file.getKey(), file.getValue());
        }
        warnings.forEach(warn);
    }

    private byte[] page(
            Outcome outcome,
            Collection<Figure> fixed,
            Map<String, List<Figure>> charts,
            List<Figure> leading,
            List<Figure> response) {
        HtmlPage page = new HtmlPage(caseFile.title().orElse(caseFile.name()), outcome.outline());
        outcome.failure().ifPresent(page::failure);
        page.warnings(outcome.warnings());
        page.results(outcome.results());
        page.charts(response.stream().map(Figure::svg).toList());
        page.animation(film.times(), film.svgFrames(outcome.failure().isPresent()));
        page.charts(Stream.concat(outcome.leads().spectra().stream(), leading.stream())
                .map(Figure::svg)
                .toList());
        outcome.leads().levels().forEach(figure -> page.figure(figure.svg()));
        page.charts(charts.values().stream()
                .flatMap(List::stream)
                .filter(figure -> !leading.contains(figure))
                .map(Figure::svg)
                .toList());
        fixed.forEach(figure -> page.figure(figure.svg()));
        page.caseText(caseFile.text());
        return page.bytes();
    }
}
