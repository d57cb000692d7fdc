package org.shiftwave.caseio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.text.InputLimits;
import org.shiftwave.caseio.text.MessageText;
import org.shiftwave.caseio.text.Suggestions;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [output]}, and the interval between checkpoints. */
final class OutputReader {
    private static final int DEFAULT_INTERVALS = 20;
    private static final String PRESSURE = "pressure";
    /** A time that a formula computes may miss the end by this much of it. */
    private static final double ROUNDING = 1e-12;

    private final ReadContext reading;
    private final Problem stated;
    private final Values values;
    private final Table table;
    /** NaN if the end has an error, which makes every comparison with it pass. */
    private final double end;

    /** The time of the last of the snapshots at equal intervals. */
    private final double filmEnd;

    OutputReader(ReadContext reading, Problem stated, double filmEnd) {
        this.filmEnd = filmEnd;
        this.stated = stated;
        this.reading = reading;
        this.values = reading.values();
        this.table = reading.root().checked("output");
        this.end = stated.end();
    }

    OutputSettings settings(Table time) {
        List<List<Double>> probes = table.find("probes").flatMap(this::probes).orElse(List.of());
        reading.identity().put("output.probes", probes);
        List<String> recorded = table.find("record")
                .map(this::recorded)
                .orElseGet(() -> withFields(equation()
                        .filter(unused -> !probes.isEmpty())
                        .map(Equation::recordedOutputs)
                        .orElse(List.of())));
        reading.identity().put("output.record", recorded);
        reading.identity().noteDefault("output.record", reading.unknowns().names());
        table.find("record")
                .filter(unused -> probes.isEmpty())
                .ifPresent(node ->
                        node.note("there are no probes, so it has no effect. Give output.probes, or remove it."));
        Optional<Item> every = table.find("series_every");
        return new OutputSettings(
                probes,
                recorded,
                interval(every.filter(node -> !node.isTable()), "rows"),
                rows(every.filter(Item::isTable)),
                table.find("snapshots").map(this::snapshots).orElseGet(() -> equalIntervals(DEFAULT_INTERVALS)),
                table.find("slices").flatMap(this::slices).orElse(List.of()),
                interval(time.find("checkpoint_every"), "checkpoints"),
                table.find("wav").flatMap(node -> wav(node, probes.size(), recorded)));
    }

    /** The files hold the pressure, or the first recorded quantity of an equation that has none. */
    private Optional<OutputSettings.Wav> wav(Item node, int probes, List<String> recorded) {
        if (!(node.value() instanceof Number || node.value() instanceof String)) {
            node.reject("Give the samples in a second, such as 48000.");
            return Optional.empty();
        }
        if (table.find("probes").isEmpty() || recorded.isEmpty()) {
            node.error("the sound is that at the probes, and none is recorded", "Give output.probes.");
            return Optional.empty();
        }
        boolean hasPressure = quantities().orElse(recorded).contains(PRESSURE);
        if (hasPressure && probes > 0 && !recorded.contains(PRESSURE)) {
            node.error("the probes do not record the pressure", "Add \"pressure\" to output.record.");
            return Optional.empty();
        }
        return values.whole(node, 1, InputLimits.WAV_RATE)
                .filter(rate -> Values.fits(
                        node,
                        rate * filmEnd,
                        InputLimits.WAV_SAMPLES,
                        "samples",
                        "Give a lower rate, and the times in seconds."))
                .map(rate -> new OutputSettings.Wav(rate, hasPressure ? PRESSURE : recorded.get(0)));
    }

    Problem observers(Problem given, Identity identity) {
        Optional<Item> list = table.find("observers")
                .filter(node ->
                        Values.fits(node, node.asList().size(), InputLimits.OBSERVERS, "observers", "Use fewer."));
        Optional<List<String>> quantities = list.flatMap(unused -> quantities())
                .map(names -> Stream.concat(names.stream(), reading.unknowns().inSources(reading.dimension()).stream())
                        .distinct()
                        .toList());
        PluginReader reader = new PluginReader(
                reading, Kind.OBSERVER, scope -> quantities.map(scope::andNamed).orElseGet(scope::andAnyName));
        Problem problem = given;
        for (Item node : list.map(Item::asList).orElse(List.of())) {
            Optional<PluginReader.Chosen> chosen = reader.read(node);
            if (chosen.isPresent()) {
                String key = "output.observers." + problem.observers().size();
                chosen.get().identify(identity, key, key);
                problem = problem.observer(chosen.get().choice());
            }
        }
        return problem;
    }

    /** Returns the equation, unless it has an error, which is reported elsewhere. */
    private Optional<Equation> equation() {
        return reading.assembly().equationOfDraft(stated);
    }

    /** Returns the names of the solution's quantities, if the equation has no error. */
    private Optional<List<String>> quantities() {
        return equation()
                .map(equation -> Stream.concat(
                                reading.unknowns().quantities().stream(),
                                equation.outputs().keySet().stream().sorted())
                        .toList());
    }

    private List<String> withFields(List<String> outputs) {
        return Stream.concat(reading.unknowns().all().stream(), outputs.stream())
                .toList();
    }

    private List<String> recorded(Item list) {
        Optional<List<String>> known = quantities();
        List<String> names = new ArrayList<>();
        if (list.asList().isEmpty()) {
            list.error(
                    "the list is empty",
                    "Name a quantity, as in [\"" + reading.unknowns().name(0) + "\"], or remove output.probes.");
        }
        for (Item node : list.asList()) {
            if (!(node.value() instanceof String name)) {
                node.reject("Give the name of a quantity in quotes.");
            } else if (known.isPresent()
                    && !known.get().contains(name)
                    && !reading.unknowns().inSources(reading.dimension()).contains(name)) {
                node.error(
                        "this equation has no quantity " + MessageText.quoted(name),
                        Suggestions.among(name, known.get(), "Its quantities are"));
            } else if (names.contains(name)) {
                node.error(MessageText.quoted(name) + " is listed twice", "Remove one.");
            } else {
                names.add(name);
            }
        }
        return List.copyOf(names);
    }

    private Optional<List<List<Double>>> probes(Item node) {
        List<Item> points = node.asList();
        boolean flat = !points.isEmpty() && points.stream().noneMatch(Item::isList);
        if (flat && reading.dimension() > 1) {
            node.error(
                    "this is not a list of points",
                    "Give each point brackets of its own, as in [" + Collections.nCopies(reading.dimension(), 0)
                            + "].");
            return Optional.empty();
        }
        if (!Values.fits(
                        node,
                        points.size(),
                        InputLimits.POINTS,
                        "probes",
                        "Use fewer, and snapshots for the whole field.")
                || (flat && !Values.hasClearCommas(node))) {
            return Optional.empty();
        }
        return Values.all(points, point -> values.perAxis(point, reading.dimension(), values::number));
    }

    private Optional<List<Double>> slices(Item node) {
        if (reading.dimension() < 3) {
            node.error("only a 3D mesh is drawn as slices", "Remove it.");
            return Optional.empty();
        }
        return values.perAxis(node, 3, values::number);
    }

    private OptionalDouble interval(Optional<Item> given, String things) {
        return given.flatMap(node -> values.positive(node)
                        .filter(every ->
                                Values.fits(node, end / every, InputLimits.ROWS, things, "Give a longer interval.")))
                .map(OptionalDouble::of)
                .orElseGet(OptionalDouble::empty);
    }

    /** Reads an interval that is given as a number of rows. */
    private OptionalInt rows(Optional<Item> given) {
        return given.flatMap(node -> {
                    Table spacing = new Table(node);
                    spacing.allowOnly(List.of("rows"), "It is a time, or a table with the key");
                    return spacing.require("rows", "500");
                })
                .flatMap(node -> values.whole(node, 1, InputLimits.ROWS))
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }

    private List<Double> snapshots(Item node) {
        if (!node.isList()) {
            return values.number(node)
                    .filter(count -> isCount(node, count))
                    .filter(count -> Values.fits(node, count, InputLimits.SNAPSHOTS, "snapshots", "Ask for fewer."))
                    .map(count -> equalIntervals(count.intValue()))
                    .orElse(List.of());
        }
        if (!Values.fits(node, node.children().size(), InputLimits.SNAPSHOTS, "snapshots", "Ask for fewer.")) {
            return List.of();
        }
        List<Double> times = values.numbers(node).orElse(List.of());
        if (times.stream().anyMatch(time -> time < 0)) {
            node.error("a time is negative", "Give times from 0 to time.end.");
        }
        List<Double> late =
                times.stream().filter(time -> time > end * (1 + ROUNDING)).toList();
        if (!late.isEmpty()) {
            node.note("the run ends at t = " + Numbers.full(end) + ", so no snapshot is taken at t = "
                    + Numbers.full(Collections.min(late)) + " or later. Raise time.end to get them.");
        }
        return times.stream()
                .filter(time -> time <= end * (1 + ROUNDING))
                .map(time -> time >= end * (1 - ROUNDING) ? end : Math.abs(time))
                .distinct()
                .sorted()
                .toList();
    }

    private boolean isCount(Item node, double count) {
        boolean whole = count >= 0 && count == Math.rint(count);
        if (!whole) {
            node.error(
                    "it cannot be " + Numbers.full(count),
                    "Give a whole number of equal intervals, 0 for no snapshots, or a list of times.");
        }
        return whole;
    }

    private List<Double> equalIntervals(int count) {
        return count == 0
                ? List.of()
                : IntStream.rangeClosed(0, count)
                        .mapToObj(index -> index == count ? filmEnd : filmEnd * index / count)
                        .toList();
    }
}
