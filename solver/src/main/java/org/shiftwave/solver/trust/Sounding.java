package org.shiftwave.solver.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Spot;

/** One field measured on many lines: how large it is, and where the nodes miss most of it. */
final class Sounding {
    /** The miss on one line. */
    record Reading(Transect line, Miss miss) {
        Spot spot() {
            return line.at(miss.at());
        }

        Spot loudest() {
            return line.at(miss.largestAt());
        }
    }

    private final ProblemView view;
    private final Evaluator evaluator;
    private final List<Reading> readings = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    Sounding(ProblemView view, Field field) {
        this.view = view;
        evaluator = new Evaluator(view.domain, List.of(field));
    }

    /** Measures a field all over the mesh, and through its narrow features. */
    static Sounding of(ProblemView view, Field field) {
        Sounding sounding = new Sounding(view, field);
        if (field.isConstant()) {
            sounding.add(new Transect(new Spot(0, new double[view.dimension()]), Transect.NO_AXIS, 0, false));
            return sounding;
        }
        Transect.spread(view, field.dependsOn(Variable.T)).forEach(sounding::add);
        linesThroughNarrows(view, field, sounding.largest()).forEach(sounding::add);
        return sounding;
    }

    /** Returns a line along each axis through each narrow feature of a field that lies in the mesh. */
    static List<Transect> linesThroughNarrows(ProblemView view, Field field, double size) {
        List<Transect> lines = new ArrayList<>();
        for (double[] place : view.envelope().narrows(field, size)) {
            view.domain
                    .geometry()
                    .find(Arrays.copyOf(place, view.dimension()))
                    .ifPresent(spot -> IntStream.range(0, view.dimension())
                            .forEach(axis -> lines.add(new Transect(spot, axis, place[Narrows.TIME], true))));
        }
        return lines;
    }

    void add(Transect line) {
        Miss miss = line.measure(view.span, evaluator).get(0);
        readings.add(new Reading(line, miss));
        least = Math.min(least, miss.least());
        greatest = Math.max(greatest, miss.greatest());
    }

    List<Reading> readings() {
        return readings;
    }

    /** Returns the largest absolute value. */
    double largest() {
        return readings.isEmpty() ? 0 : Math.max(greatest, -least);
    }

    /** Returns the field's size, to which a constant offset adds nothing. */
    double size() {
        return readings.isEmpty() ? 0 : Span.size(least, greatest);
    }

    Optional<Reading> worst() {
        return readings.stream()
                .max(Comparator.comparingDouble(reading -> reading.miss().amount()));
    }

    /** Returns what is left of a miss on a span short enough to hold the field within an amount, if any is. */
    Miss refined(Reading reading, double allowed) {
        return reading.miss().refined(view.span, along -> reading.line().values(evaluator, along)[0], allowed);
    }

    /**
     * Returns a place where the field differs between two elements, periodic ones too, by more than a share of its value
     * there plus an amount.
     */
    Optional<Spot> jumpOnAFace(double share, double amount) {
        List<Perimeter.Point> ends = new ArrayList<>();
        for (Reading reading : readings) {
            for (int end = 0; end < 2 && reading.line().axis() != Transect.NO_AXIS; end++) {
                Face side = Face.of(reading.line().axis(), end == 1);
                if (view.domain.topology().across(reading.line().through().element(), side) != null) {
                    ends.add(new Perimeter.Point(reading.line().at(Sides.sign(side)), side));
                }
            }
        }
        Arrays.stream(view.perimeter.boundaries(Condition::isPeriodic))
                .forEach(boundary -> ends.addAll(view.perimeter.points(boundary, view.budget() / 32)));
        double[] own = evaluator.at(ends.size(), end -> ends.get(end).spot(), unused -> 0)[0];
        double[] other = evaluator
                .at(ends.size(), end -> view.perimeter.partner(ends.get(end)).spot(), unused -> 0)[0];
        return IntStream.range(0, own.length)
                .filter(end -> Math.abs(own[end] - other[end])
                        > amount + share * Math.max(Math.abs(own[end]), Math.abs(other[end])))
                .mapToObj(end -> ends.get(end).spot())
                .findFirst();
    }

    /** Returns the sampled points at which the field has more than a share of its largest value. */
    Stream<Spot> loudSpots(double share) {
        double least = share * largest();
        return readings.stream()
                .filter(reading -> reading.miss().largest() > least)
                .map(Reading::loudest);
    }
}
