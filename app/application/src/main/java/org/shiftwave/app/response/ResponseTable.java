package org.shiftwave.app.response;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.signal.PulseTransform;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.results.series.Columns;
import org.shiftwave.results.text.Csv;
import org.shiftwave.solver.control.Warning;

/** The frequency response that a run has found: its columns, its curves, and how it came to its end. */
public final class ResponseTable {
    /** The name of its file. */
    public static final String FILE = "response.csv";

    private static final String FREQUENCY = "frequency";
    private static final String TRANSMISSION_LOSS = "transmission_loss";

    /** The error from which a frequency draws a warning, which is about 0.2 dB. */
    private static final double DOUBTFUL = 0.02;

    private static final int MOST_NAMED = 6;
    private static final int MOST_CURVES = 8;

    private final Channels channels;
    private final List<Row> rows;
    private final List<Row> doubtful;
    private final boolean hasDied;
    private final double energyLeft;
    private final Map<String, List<Double>> columns = new LinkedHashMap<>();
    private final List<Plot> plots = new ArrayList<>();

    ResponseTable(Channels channels, List<Row> rows, boolean hasDied, double energyLeft) {
        this.channels = channels;
        this.rows = rows;
        this.hasDied = hasDied;
        this.energyLeft = energyLeft;
        doubtful = rows.stream()
                .filter(row -> row.isOnAResonance || !(PulseTransform.ERROR_FOR_DOUBT * row.doubt <= DOUBTFUL))
                .toList();
        column(FREQUENCY, row -> row.frequency);
        addProbes();
        channels.drivenPort().map(channels.ports::indexOf).ifPresent(this::addDrivenPort);
        addPowers();
    }

    private List<Double> values(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).boxed().toList();
    }

    private void column(String name, ToDoubleFunction<Row> value) {
        columns.put(name, values(value));
    }

    private Plot plot(String title, String label) {
        return Plot.of(title, channels.sound.isPresent() ? "frequency (Hz)" : FREQUENCY, label);
    }

    private Plot.Curve curve(String name, ToDoubleFunction<Row> value) {
        return new Plot.Curve(name, values(row -> row.frequency), values(value));
    }

    private void addProbes() {
        Plot plot = plot(
                "Response at the probes",
                channels.sound.isPresent()
                        ? "sound pressure level (dB)"
                        : "amplitude of " + channels.quantity + " (dB)");
        for (int index = 0; index < channels.probes; index++) {
            int probe = index;
            String name = Columns.ofProbe(channels.quantity, probe + 1);
            column(name + "_real", row -> row.amplitudes.real(probe));
            column(name + "_imag", row -> row.amplitudes.imaginary(probe));
            ToDoubleFunction<Row> level = row -> level(row.amplitudes.modulus(probe));
            if (channels.sound.isPresent()) {
                column("spl_" + (probe + 1), level);
            }
            plot = probe < MOST_CURVES ? plot.with(curve("probe " + (probe + 1), level)) : plot;
        }
        if (channels.probes > 0) {
            plots.add(plot);
        }
    }

    private double level(double amplitude) {
        return channels.sound
                .map(sound -> sound.level(amplitude * amplitude / 2))
                .orElse(20 * Math.log10(amplitude));
    }

    private void addDrivenPort(int driven) {
        ToDoubleFunction<Row> real = row -> row.waves.get(driven).reflectionReal();
        ToDoubleFunction<Row> imaginary = row -> row.waves.get(driven).reflectionImaginary();
        plots.add(
                0,
                plot("Reflection at " + channels.ports.get(driven).name(), "modulus")
                        .with(curve("", row -> Math.hypot(real.applyAsDouble(row), imaginary.applyAsDouble(row)))));
        if (channels.ports.size() > 1) {
            ToDoubleFunction<Row> loss = row -> transmissionLoss(row.waves, driven);
            column(TRANSMISSION_LOSS, loss);
            plots.add(0, plot("Transmission loss", "dB").with(curve("", loss)));
        }
        column("reflection_real", real);
        column("reflection_imag", imaginary);
        column("incident_power", row -> row.waves.get(driven).incomingPower());
    }

    /** It has no value below the cut-on of the driven mode. */
    private static double transmissionLoss(List<Port.Waves> waves, int driven) {
        double through = IntStream.range(0, waves.size())
                .filter(port -> port != driven)
                .mapToDouble(port -> waves.get(port).outgoingPower())
                .sum();
        double incoming = waves.get(driven).incomingPower();
        return incoming > 0 ? 10 * Math.log10(incoming / through) : Double.NaN;
    }

    private void addPowers() {
        for (int index = 0; index < channels.ports.size(); index++) {
            int port = index;
            column(
                    "power_" + channels.ports.get(port).name(),
                    row -> row.waves.get(port).outgoingPower());
        }
    }

    /** Returns copies of its columns, by name. */
    public Map<String, double[]> byColumn() {
        Map<String, double[]> copies = new LinkedHashMap<>();
        columns.forEach((name, values) ->
                copies.put(name, values.stream().mapToDouble(value -> value).toArray()));
        return copies;
    }

    /** Returns the text of its file. */
    public String csv() {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> Csv.row(columns.values().stream()
                        .mapToDouble(column -> column.get(row))
                        .toArray()))
                .collect(Collectors.joining("", Csv.header(List.copyOf(columns.keySet())), ""));
    }

    /** Returns what the report is to draw of it. */
    public List<Plot> plots() {
        return List.copyOf(plots);
    }

    /** Returns whether the sound had died by the end. */
    public boolean hasDied() {
        return hasDied;
    }

    /** Returns how the record ended, in one word for scripts. */
    public String ending() {
        return !doubtful.isEmpty() ? "unsettled" : hasDied ? "died" : "fitted";
    }

    /** Returns its main results in words, by label. */
    public Map<String, String> lines() {
        Map<String, String> lines = new LinkedHashMap<>();
        String ringing = Numbers.percent(energyLeft) + " of the energy still rang";
        lines.put(
                "response",
                rows.size() + (rows.size() == 1 ? " frequency in " : " frequencies in ") + FILE + "; "
                        + (!doubtful.isEmpty()
                                ? doubtful.size() + " not settled"
                                : hasDied ? "the sound died" : ringing + ", and was fitted"));
        List<Double> loss = columns.getOrDefault(TRANSMISSION_LOSS, List.of());
        loss.stream().filter(Double::isFinite).max(Comparator.naturalOrder()).ifPresent(most -> {
            double frequency = rows.get(loss.indexOf(most)).frequency;
            lines.put("loss", "up to " + Numbers.brief(most, 3) + " dB, at " + Numbers.brief(frequency) + " Hz");
        });
        return lines;
    }

    /** Names the frequencies that cannot be trusted, if there are any. */
    public Optional<Warning> warning() {
        if (doubtful.isEmpty()) {
            return Optional.empty();
        }
        List<Row> resonant = doubtful.stream().filter(row -> row.isOnAResonance).toList();
        List<Row> cutOff = doubtful.stream().filter(row -> !row.isOnAResonance).toList();
        List<String> sentences = new ArrayList<>();
        if (!cutOff.isEmpty()) {
            Row worst = Collections.max(cutOff, Comparator.comparingDouble(row -> row.doubt));
            sentences.add("The run reached its end before the sound had died or could be fitted. The response is not"
                    + " settled at " + frequenciesOf(cutOff) + "; at " + Numbers.brief(worst.frequency)
                    + " it may be off by " + Numbers.percent(Math.min(1, PulseTransform.ERROR_FOR_DOUBT * worst.doubt))
                    + ". Continue with --resume and a later time.end.");
        }
        if (!resonant.isEmpty()) {
            sentences.add("A resonance that does not die lies right at " + frequenciesOf(resonant)
                    + ", where the response has no bound and its number means nothing. Give the case the loss that it"
                    + " really has, as by an impedance wall or equation.damping.");
        }
        return Optional.of(new Warning("response", String.join(" ", sentences)));
    }

    private static String frequenciesOf(List<Row> some) {
        return some.stream()
                        .limit(MOST_NAMED)
                        .map(row -> Numbers.brief(row.frequency))
                        .collect(Collectors.joining(", "))
                + (some.size() > MOST_NAMED ? " and " + (some.size() - MOST_NAMED) + " more" : "");
    }
}
