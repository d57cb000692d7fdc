package org.shiftwave.caseio;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.solver.assembly.ResponsePlan;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [response]}, and what it chooses for the case: the degree and the latest end. */
final class ResponseReader {
    private static final String NAME = "response";
    private static final int USUAL_MAPS = 3;
    private static final int MOST_MAPS = 12;
    private static final String ONLY_THE_PULSE = "a frequency response needs a run that its own pulse alone sets off";

    private final ReadContext reading;

    ResponseReader(ReadContext reading) {
        this.reading = reading;
    }

    /** Returns whether a case has the table, even with errors, so that what it would choose is not reported as missing. */
    static boolean isGiven(ReadContext reading) {
        return reading.root().find(NAME).isPresent() || reading.root().isExcused(NAME);
    }

    /** Reads the band. That comes first, since whatever drives the case needs the pulse. */
    Problem read(Problem given) {
        if (!isGiven(reading)) {
            return given;
        }
        Table table = reading.root().checked(NAME);
        Optional<Double> from = frequency(table, "from", "50");
        Optional<Double> to = frequency(table, "to", "3000");
        Optional<Double> every = frequency(table, "every", "10");
        if (from.isEmpty() || to.isEmpty() || every.isEmpty()) {
            return given;
        }
        return table.node()
                .attempt(() -> given.response(new Response(from.get(), to.get(), every.get())))
                .orElse(given);
    }

    private Optional<Double> frequency(Table table, String key, String example) {
        Optional<Double> value = table.require(key, example).flatMap(reading.values()::number);
        value.ifPresent(read -> reading.identity().put(NAME + "." + key, read));
        return value;
    }

    /** Fills in what the other tables have left out, and refuses what they have that would sound beside the pulse. */
    Problem complete(Problem given) {
        if (given.response().isEmpty()) {
            return given;
        }
        Response response = given.response().get();
        refuseOtherSounds(given);
        Problem driven = withDrivenSource(given, response);
        return plan(driven)
                .map(plan -> withEnd(withDegree(driven, plan, response), plan, response))
                .orElse(driven);
    }

    private Optional<ResponsePlan> plan(Problem draft) {
        return reading.report().errors() > 0
                ? Optional.empty()
                : reading.attempt(() -> ResponsePlan.of(reading.assembly(), draft))
                        .flatMap(plan -> plan);
    }

    private Item at(String key) {
        return reading.root().node().nearest(key);
    }

    private void refuseOtherSounds(Problem problem) {
        boolean starts = Stream.of(
                        problem.initialValue(), Optional.of(problem.initialRate()), problem.initialMomentum())
                .flatMap(Optional::stream)
                .anyMatch(field -> !isZero(field));
        if (starts) {
            at("initial").keyError(ONLY_THE_PULSE, "Remove [initial].");
        }
        if (problem.exact().isPresent()) {
            at("exact").keyError(ONLY_THE_PULSE, "Remove [exact].");
        }
        for (Item face : reading.root().inner("boundary").node().children()) {
            face.child(BoundaryPlugin.DATA.name())
                    .filter(data -> !(data.value() instanceof Number number && number.doubleValue() == 0))
                    .ifPresent(data -> data.keyError(ONLY_THE_PULSE, "Remove the data, and use a port or a piston."));
        }
    }

    private boolean isZero(Field field) {
        return reading.unknowns().names().stream()
                .allMatch(name -> field.component(name).isZero());
    }

    /** A source of position alone is an amplitude, as a point source's signal is. */
    private Problem withDrivenSource(Problem problem, Response response) {
        Field source = problem.source();
        Field forcing = source.substitute(Variable.U, Field.ZERO);
        for (String name : source.names()) {
            forcing = forcing.substitute(name, Field.ZERO);
        }
        if (isZero(forcing)) {
            return problem;
        }
        Item node = at("equation.source");
        if (source.dependsOn(Variable.U) || !source.names().isEmpty()) {
            node.error(ONLY_THE_PULSE, "Give either an amplitude, as a formula of position, or terms in the fields.");
            return problem;
        }
        return node.attempt(() -> problem.source(response.drive(source))).orElse(problem);
    }

    private Problem withDegree(Problem problem, ResponsePlan plan, Response response) {
        if (reading.root().inner("scheme").find("degree").isPresent()) {
            return problem;
        }
        Optional<Integer> degree = reading.attempt(() -> plan.degree(response));
        degree.ifPresent(chosen -> reading.identity().put("scheme.degree", chosen));
        return degree.map(problem::degree).orElse(problem);
    }

    private Problem withEnd(Problem problem, ResponsePlan plan, Response response) {
        if (Double.isNaN(problem.end())) {
            return problem.end(roundedUp(plan.times().latestEnd(response)));
        }
        if (problem.end() <= response.duration()) {
            at("time.end")
                    .error(
                            "the pulse of the response lasts until t = " + Numbers.brief(response.duration(), 3),
                            "Leave the end out: the run ends by itself when the sound has died.");
        }
        return problem;
    }

    private static double roundedUp(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    /** Returns what the run of a finished problem needs to know of its response, if it has one. */
    Optional<ResponseSettings> settings(Problem problem) {
        return problem.response().flatMap(response -> {
            List<Double> maps = maps(response);
            reading.identity().put(NAME + ".maps", maps);
            return plan(problem).map(ResponsePlan::times).map(times -> {
                double filmEnd = Math.min(problem.end(), roundedUp(response.duration() + 1.5 * times.transit()));
                boolean hearsItOut = reading.root().inner("time").find("end").isPresent()
                        || reading.root().inner("output").find("wav").isPresent();
                return new ResponseSettings(
                        response, times.transit(), times.residence(response), filmEnd, hearsItOut, maps);
            });
        });
    }

    private List<Double> maps(Response response) {
        Optional<Item> given = reading.root().inner(NAME).find("maps");
        if (given.isEmpty()) {
            List<Double> all = response.frequencies();
            return IntStream.range(0, USUAL_MAPS)
                    .mapToObj(map -> all.get((2 * map + 1) * all.size() / (2 * USUAL_MAPS)))
                    .distinct()
                    .toList();
        }
        Item node = given.get();
        List<Double> maps = reading.values().numbers(node).orElse(List.of());
        Values.fits(node, maps.size(), MOST_MAPS, "maps", "Ask for fewer.");
        maps.stream()
                .filter(frequency -> !response.covers(frequency))
                .findFirst()
                .ifPresent(outside -> node.error(
                        Numbers.brief(outside) + " is outside the band",
                        "Give frequencies from " + Numbers.brief(response.from()) + " to "
                                + Numbers.brief(response.to()) + "."));
        return maps.stream().distinct().toList();
    }
}
