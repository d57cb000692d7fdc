package org.shiftwave.caseio;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.text.Ceilings;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [output]}, and the interval between checkpoints. */
final class OutputReader {
    private static final int DEFAULT_INTERVALS = 20;
    /** A time that a formula computes may miss the end by this much of it. */
    private static final double ROUNDING = 1e-12;

    private final Reading reading;
    private final Values values;
    private final Table table;
    /** NaN if the end has an error, which makes every comparison with it pass. */
    private final double end;

    OutputReader(Reading reading, double end) {
        this.reading = reading;
        this.values = reading.values();
        this.table = reading.root().checked("output");
        this.end = end;
    }

    OutputSettings settings(Table time) {
        List<List<Double>> probes = table.find("probes").flatMap(this::probes).orElse(List.of());
        reading.identity().put("output.probes", probes);
        return new OutputSettings(
                probes,
                interval(table.find("series_every"), "rows"),
                table.find("snapshots").map(this::snapshots).orElseGet(() -> equalIntervals(DEFAULT_INTERVALS)),
                interval(time.find("checkpoint_every"), "checkpoints"));
    }

    Problem observers(Problem given, Identity identity) {
        Optional<Item> list = table.find("observers")
                .filter(node -> values.fits(node, node.asList().size(), Ceilings.OBSERVERS, "observers", "Use fewer."));
        Problem problem = given;
        for (Item node : list.map(Item::asList).orElse(List.of())) {
            Optional<PluginReader.Chosen> chosen = new PluginReader(reading, Kind.OBSERVER).read(node);
            if (chosen.isPresent()) {
                String key = "output.observers." + problem.observers().size();
                chosen.get().identify(identity, key, key);
                problem = problem.observer(chosen.get().choice());
            }
        }
        return problem;
    }

    private Optional<List<List<Double>>> probes(Item node) {
        List<Item> points = node.asList();
        boolean flat = !points.isEmpty() && points.stream().noneMatch(Item::isList);
        if (flat && reading.dimension() > 1) {
            reading.report()
                    .error(
                            node,
                            "this is not a list of points",
                            "Give each point brackets of its own, as in [" + Collections.nCopies(reading.dimension(), 0)
                                    + "].");
            return Optional.empty();
        }
        if (!values.fits(
                        node, points.size(), Ceilings.POINTS, "probes", "Use fewer, and snapshots for the whole field.")
                || (flat && !values.hasClearCommas(node))) {
            return Optional.empty();
        }
        return Values.all(points, point -> values.perAxis(point, reading.dimension(), values::number));
    }

    private OptionalDouble interval(Optional<Item> given, String things) {
        return given.flatMap(node -> values.positive(node)
                        .filter(every ->
                                values.fits(node, end / every, Ceilings.ROWS, things, "Give a longer interval.")))
                .map(OptionalDouble::of)
                .orElseGet(OptionalDouble::empty);
    }

    private List<Double> snapshots(Item node) {
        if (!node.isList()) {
            return values.number(node)
                    .filter(count -> isCount(node, count))
                    .filter(count -> values.fits(node, count, Ceilings.SNAPSHOTS, "snapshots", "Ask for fewer."))
                    .map(count -> equalIntervals(count.intValue()))
                    .orElse(List.of());
        }
        if (!values.fits(node, node.children().size(), Ceilings.SNAPSHOTS, "snapshots", "Ask for fewer.")) {
            return List.of();
        }
        List<Double> times = values.numbers(node).orElse(List.of());
        if (times.stream().anyMatch(time -> time < 0)) {
            reading.report().error(node, "a time is negative", "Give times from 0 to time.end.");
        }
        List<Double> late =
                times.stream().filter(time -> time > end * (1 + ROUNDING)).toList();
        if (!late.isEmpty()) {
            reading.report()
                    .warn(
                            node.key(),
                            "the run ends at t = " + Numbers.full(end) + ", so no snapshot is taken at t = "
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
            reading.report()
                    .error(
                            node,
                            "it cannot be " + Numbers.full(count),
                            "Give a whole number of equal intervals, 0 for no snapshots, or a list of times.");
        }
        return whole;
    }

    private List<Double> equalIntervals(int count) {
        return count == 0
                ? List.of()
                : IntStream.rangeClosed(0, count)
                        .mapToObj(index -> index == count ? end : end * index / count)
                        .toList();
    }
}
