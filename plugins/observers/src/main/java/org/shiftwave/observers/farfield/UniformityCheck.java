package org.shiftwave.observers.farfield;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/** Measures how far the medium departs from the free stream. */
final class UniformityCheck {
    /** The relative departure that is allowed. It causes about the same relative error in the phase. */
    static final double LIMIT = 0.005;

    private record Departure(String what, String words, Field share) {}

    private final Surroundings surroundings;
    private final List<Departure> departures;

    UniformityCheck(Surroundings surroundings, FreeStream stream, double radius) {
        this.surroundings = surroundings;
        Coefficients own = surroundings.coefficients();
        Field flow = Field.ZERO;
        Field speed = Field.ZERO;
        for (int i = 0; i < stream.shift.length; i++) {
            flow = flow.plus(own.a().get(i).minus(stream.shift[i]).pow(2));
            for (int j = 0; j <= i; j++) {
                speed = speed.max(own.b()
                        .get(i)
                        .get(j)
                        .dividedBy(own.rho())
                        .minus(stream.b[i][j] / stream.rho)
                        .abs());
            }
        }
        double sound = stream.soundSpeed();
        Field impedance = own.b()
                .get(0)
                .get(0)
                .times(own.rho())
                .dividedBy(stream.b[0][0] * stream.rho)
                .sqrt();
        departures = Stream.of(
                        new Departure("medium", "it changes with time by %s", surroundings.changeInTime()),
                        new Departure(
                                "flow",
                                "it departs from the free stream by %s of the speed of sound",
                                flow.sqrt().dividedBy(sound)),
                        new Departure(
                                "medium",
                                "the speed of sound departs from its mean by %s",
                                speed.dividedBy(2 * sound * sound)),
                        new Departure(
                                "medium",
                                "its impedance departs from the mean by %s",
                                impedance.minus(1).abs()),
                        new Departure(
                                "potential",
                                "it departs from its mean by %s of b/radius²",
                                own.potential().minus(stream.potential).abs().times(radius * radius / stream.meanB())))
                .filter(departure -> !departure.share().isZero())
                .toList();
    }

    /** Describes the largest departure at some points, if it exceeds a limit. Points outside the mesh do not count. */
    Optional<String> violationAt(double[][] points, String where, double limit) {
        for (Departure departure : departures) {
            double[] shares = surroundings.valuesAt(departure.share(), points);
            Optional<String> violation = IntStream.range(0, shares.length)
                    .filter(point -> shares[point] > limit)
                    .boxed()
                    .max(Comparator.comparingDouble(point -> shares[point]))
                    .map(worst -> "the " + departure.what() + " is not uniform " + where + ": at "
                            + Numbers.point(points[worst]) + " "
                            + departure.words().replace("%s", Numbers.percent(shares[worst])));
            if (violation.isPresent()) {
                return violation;
            }
        }
        return Optional.empty();
    }
}
