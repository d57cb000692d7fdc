package org.shiftwave.cli.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.shiftwave.analysis.modes.Mode;
import org.shiftwave.analysis.modes.ModeFit;
import org.shiftwave.analysis.modes.ModePlot;
import org.shiftwave.analysis.modes.Samples;
import org.shiftwave.analysis.modes.SeriesReader;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.cli.options.Console;
import org.shiftwave.cli.options.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code shiftwave modes}. */
@Command(
        name = "modes",
        header = "Fit damped oscillations to a probe's series.",
        description = {
            "Each mode is amplitude * exp(omega_imaginary * s) * cos(omega_real * s + phase), where s is the time"
                    + " since the first fitted row. The strongest comes first. modes.png shows the fit.",
            "The uncertainty is how far a frequency moves when the first tenth of the rows is left out."
        },
        footer = {"%nExample:", "  shiftwave modes out/ringdown-1d/series.csv --column probe_1 --from 60"})
public final class ModesCommand implements Callable<Integer> {
    private static final double POOR_RESIDUAL = 0.1;

    @Parameters(paramLabel = "SERIES", description = "A CSV file with a column t, such as a run's series.csv.")
    Path series = Path.of("");

    @CommandLine.Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column (default: ${DEFAULT-VALUE}).")
    String column = "probe_1";

    @CommandLine.Option(
            names = "--from",
            paramLabel = "T",
            description = "Leave out earlier rows, as of the direct pulse.")
    double from = Double.NEGATIVE_INFINITY;

    @CommandLine.Option(names = "--to", paramLabel = "T", description = "Leave out later rows.")
    double to = Double.POSITIVE_INFINITY;

    @CommandLine.Option(names = "--all", description = "Also list the terms whose frequency is uncertain.")
    boolean all;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    Console console = new Console();

    @Override
    public Integer call() throws IOException {
        if (!(from < to)) {
            throw new InputException("", "--from is " + from + " and --to is " + to, "Give a --from below --to.");
        }
        Samples samples = SeriesReader.read(series).column(column).between(from, to);
        ModeFit fit = ModeFit.of(samples);
        List<Mode> modes = all ? fit.modes() : fit.certainModes();
        console.result(modes.stream().map(ModesCommand::fields).toList(), () -> text(fit, modes));
        if (fit.residual() > POOR_RESIDUAL || fit.certainModes().isEmpty()) {
            console.warn("these rows are not a sum of damped oscillations. Try a later --from, after the direct pulse"
                    + " has passed.");
        }
        new StudyFiles(output.folder(runName()), console).plot("modes", () -> ModePlot.of(column, fit));
        return 0;
    }

    /** A run's series is named after its folder, and any other after its file. */
    private String runName() {
        Path file = series.toAbsolutePath().normalize();
        int last = file.getNameCount() - 1;
        Path name = file.getName(file.endsWith("series.csv") ? Math.max(0, last - 1) : last);
        return name.toString().replaceFirst("(?i)\\.csv$", "");
    }

    private static Map<String, Object> fields(Mode mode) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("omega_real", mode.omegaReal());
        fields.put("omega_imaginary", mode.omegaImaginary());
        fields.put("amplitude", mode.amplitude());
        fields.put("phase", mode.phase());
        fields.put("uncertainty", mode.uncertainty());
        return fields;
    }

    private static String text(ModeFit fit, List<Mode> modes) {
        StringBuilder text = new StringBuilder("    omega_real  omega_imaginary   amplitude    phase  uncertainty\n");
        for (Mode mode : modes) {
            text.append(String.format(
                            Locale.ROOT,
                            "%14.9g  %15.8g  %10.4e  %7.4f  %11.0e",
                            mode.omegaReal(),
                            mode.omegaImaginary(),
                            mode.amplitude(),
                            mode.phase(),
                            mode.uncertainty()))
                    .append('\n');
        }
        double[] times = fit.samples().times();
        int hidden = fit.modes().size() - modes.size();
        return text + "\n" + times.length + " rows from t = " + Numbers.brief(times[0]) + " to "
                + Numbers.brief(times[times.length - 1]) + ", fitted to " + Numbers.brief(fit.residual(), 2)
                + " of their norm." + (hidden == 0 ? "" : " --all lists " + hidden + " more, which are uncertain.");
    }
}
