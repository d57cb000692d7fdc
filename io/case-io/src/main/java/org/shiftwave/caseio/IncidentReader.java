package org.shiftwave.caseio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Scope;
import org.shiftwave.caseio.formula.Symbol;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.problem.Problem;

/** The table {@code [incident]}. It comes before all else that follows a response's pulse, since it may delay that. */
final class IncidentReader {
    private static final String NAME = "incident";

    private final ReadContext reading;

    IncidentReader(ReadContext reading) {
        this.reading = reading;
    }

    Problem read(Problem given) {
        if (reading.root().find(NAME).isEmpty()) {
            return given;
        }
        Table table = reading.root().checked(NAME);
        List<Integer> alongX = IntStream.range(0, reading.dimension())
                .mapToObj(axis -> axis == 0 ? 1 : 0)
                .toList();
        Optional<List<Double>> direction = table.require("direction", alongX.toString())
                .flatMap(node -> reading.values().perAxis(node, reading.dimension(), reading.values()::number));
        Optional<Term> signal = table.find("signal").isEmpty() && ResponseReader.isGiven(reading)
                ? Optional.of(Term.of(1))
                : table.require("signal", "\"sin(t)\"")
                        .flatMap(node -> reading.values().term(node, Scope.CONSTANT.and(Symbol.T)));
        if (direction.isEmpty() || signal.isEmpty()) {
            return given;
        }
        reading.identity().put(NAME + ".direction", direction.get());
        reading.identity().put(NAME + ".signal", signal.get());
        double[] toward = Values.array(direction.get());
        Problem problem = given.response()
                .map(response -> given.response(response.delayed(
                        lead(given, Vector.of(toward, 0, toward.length).unit()))))
                .orElse(given);
        Item blamed = table.find("signal").orElse(table.node());
        return blamed.attempt(() -> problem.response()
                        .map(response -> response.drive(signal.get().field()))
                        .orElse(signal.get().field()))
                .flatMap(field -> table.find("direction").orElseThrow().attempt(() -> problem.incident(field, toward)))
                .orElse(given);
    }

    /** Returns how much sooner the wave reaches the mesh than the origin, at the most. */
    private double lead(Problem problem, Vector normal) {
        double[] points = MeshPoints.allOver(problem.mesh());
        Vector first = IntStream.range(0, points.length / 3)
                .mapToObj(point -> Vector.of(points, 3 * point, 3))
                .min(Comparator.comparingDouble(normal::dot))
                .orElse(Vector.ZERO);
        return reading.assembly().equationOfDraft(problem).stream()
                .flatMapToDouble(equation -> speeds(equation.coefficients(), normal, first))
                .filter(speed -> speed > 0)
                .map(speed -> -normal.dot(first) / speed)
                .max()
                .orElse(0);
    }

    /** Returns the speed of the fronts at a point, in each region that it may lie in. */
    private DoubleStream speeds(Coefficients medium, Vector normal, Vector point) {
        Field across = Field.ZERO;
        Field flow = Field.ZERO;
        for (int row = 0; row < reading.dimension(); row++) {
            flow = flow.minus(medium.a().get(row).times(normal.get(row)));
            for (int column = 0; column < reading.dimension(); column++) {
                across = across.plus(medium.b().get(row).get(column).times(normal.get(row) * normal.get(column)));
            }
        }
        Field speed = across.dividedBy(medium.rho()).sqrt().plus(flow);
        List<String> regions = speed.regions();
        Sampler sampler = new Sampler(List.of(speed), regions.size() + 1);
        IntStream.range(0, 3).forEach(axis -> sampler.set(Variable.coordinate(axis), point.get(axis)));
        for (int region = 0; region < regions.size(); region++) {
            double[] indicators = new double[regions.size() + 1];
            indicators[region] = 1;
            sampler.setRegion(regions.get(region), indicators);
        }
        return Arrays.stream(sampler.values(0));
    }
}
