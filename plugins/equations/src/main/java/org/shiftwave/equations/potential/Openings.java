package org.shiftwave.equations.potential;

import static org.shiftwave.equations.potential.Multigrid.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.equations.potential.ElementSpace.BoundaryPoint;
import org.shiftwave.equations.potential.ElementSpace.Facet;

/**
 * Where the flow enters and leaves one connected part of the mesh. It passes where sound does, and where the case says. An
 * opening that is about flat is the <em>end</em> of a duct, and has a uniform flux. Any other lies in the {@link FarStream}.
 */
final class Openings {
    /** The normals of an end are within 40° of their mean. */
    private static final double FLAT = 0.766;

    /** The stream enters through an end that faces it by more than this cosine. */
    private static final double FACING = 0.1;

    /** Given flows may miss their balance by this share, as rounded ones do. */
    private static final double IMBALANCE = 2e-3;

    /** An end, with its mean normal and the mass flux out through it, which is NaN until it is known. */
    private static final class End {
        final String name;
        final List<BoundaryPoint> points;
        final double[] normal;
        final double area;
        double flux = Double.NaN;

        End(List<Facet> facets) {
            name = facets.get(0).side().name();
            points = facets.stream().flatMap(facet -> facet.points().stream()).toList();
            double[] sum = new double[points.get(0).normal().length];
            points.forEach(point -> Multigrid.addMultiple(sum, point.extent(), point.normal()));
            double length = Math.sqrt(dot(sum, sum));
            normal = Arrays.stream(sum).map(part -> part / length).toArray();
            area = points.stream().mapToDouble(BoundaryPoint::area).sum();
        }

        boolean isFlat() {
            return points.stream().allMatch(point -> dot(point.normal(), normal) > FLAT);
        }

        double streamFlux(double[] stream) {
            return points.stream()
                            .mapToDouble(point -> point.area() * dot(point.normal(), stream))
                            .sum()
                    / area;
        }
    }

    private final Stream stream;
    private final List<End> ends = new ArrayList<>();
    private final Optional<FarStream> far;

    /** Sorts the facets of one connected part, and balances the flows through its ends. */
    Openings(List<Facet> facets, Stream stream) {
        this.stream = stream;
        List<BoundaryPoint> outside = new ArrayList<>();
        List<BoundaryPoint> walls = new ArrayList<>();
        List<Facet> open = new ArrayList<>();
        for (Facet facet : facets) {
            Boundary condition = facet.side().condition();
            if (isGiven(facet) || condition instanceof Port || condition.radiates()) {
                open.add(facet);
            } else if (!condition.joinsOppositeFaces()) {
                walls.addAll(facet.points());
            }
        }
        for (List<Facet> opening : connected(open)) {
            End end = new End(opening);
            if (isGiven(opening.get(0))) {
                double speed = stream.outflows().getOrDefault(end.name, 0.0);
                end.flux = stream.gas().density(speed * speed) * speed;
            }
            if (standsAlone(opening.get(0)) || end.isFlat()) {
                ends.add(end);
            } else {
                outside.addAll(end.points);
            }
        }
        for (End end : ends) {
            if (Double.isNaN(end.flux)
                    && (!outside.isEmpty() || dot(end.normal, stream.velocity()) < -FACING * stream.speed())) {
                end.flux = end.streamFlux(stream.velocity());
            }
        }
        if (outside.isEmpty()) {
            balance();
        }
        far = outside.isEmpty()
                ? Optional.empty()
                : Optional.of(new FarStream(outside, centre(walls, outside), stream, -net()));
    }

    private boolean isGiven(Facet facet) {
        return stream.outflows().containsKey(facet.side().name());
    }

    private boolean standsAlone(Facet facet) {
        return isGiven(facet) || facet.side().condition() instanceof Port;
    }

    /** Groups the facets that touch. A port, or a boundary with a flow of its own, touches no other. */
    private Collection<List<Facet>> connected(List<Facet> facets) {
        Partition openings = new Partition(facets.size());
        Map<List<Object>, Integer> firstAt = new HashMap<>();
        for (int index = 0; index < facets.size(); index++) {
            Facet facet = facets.get(index);
            for (BoundaryPoint point : facet.points()) {
                Integer first = firstAt.putIfAbsent(
                        List.of(standsAlone(facet) ? facet.side().name() : "", point.unknown()), index);
                openings.join(index, first == null ? index : first);
            }
        }
        Map<Integer, List<Facet>> byLeader = new LinkedHashMap<>();
        for (int index = 0; index < facets.size(); index++) {
            byLeader.computeIfAbsent(openings.leader(index), unused -> new ArrayList<>())
                    .add(facets.get(index));
        }
        return byLeader.values();
    }

    /** Returns the mass flow out through the ends whose flux is known. */
    private double net() {
        return ends.stream()
                .filter(end -> !Double.isNaN(end.flux))
                .mapToDouble(end -> end.flux * end.area)
                .sum();
    }

    /** Lets the other ends take what is left, at one flux. */
    private void balance() {
        List<End> free = ends.stream().filter(end -> Double.isNaN(end.flux)).toList();
        double net = net();
        if (!free.isEmpty()) {
            double area = free.stream().mapToDouble(end -> end.area).sum();
            free.forEach(end -> end.flux = -net / area);
            return;
        }
        double gross =
                ends.stream().mapToDouble(end -> Math.abs(end.flux) * end.area).sum();
        if (Math.abs(net) > IMBALANCE * gross) {
            throw new InputException(
                    (stream.outflows().isEmpty() ? PotentialFlow.STREAM : PotentialFlow.OUTFLOW).name(),
                    "the flows through "
                            + ends.stream()
                                    .map(end -> "'" + end.name + "'")
                                    .distinct()
                                    .collect(Collectors.joining(", "))
                            + " miss their balance by " + Numbers.percent(Math.abs(net) / gross)
                            + ", and no other end is left to take the rest",
                    "The stream enters through each open end or port that faces it. Give the speeds under outflow instead, as in"
                            + " { inlet = -30 }, for all ends but one that is open or a port.");
        }
        ends.stream().filter(end -> end.flux != 0).forEach(end -> end.flux -= net * Math.abs(end.flux) / gross);
    }

    /** Returns the middle of what disturbs the stream: the walls, as far as they face it, and the ends. */
    private double[] centre(List<BoundaryPoint> walls, List<BoundaryPoint> outside) {
        Centroid centroid = new Centroid(stream.velocity().length);
        walls.forEach(point -> centroid.add(point, dot(point.normal(), stream.velocity())));
        for (End end : ends) {
            end.points.forEach(point -> centroid.add(point, end.flux - dot(point.normal(), stream.velocity())));
        }
        // This decides only where nothing does disturb it.
        outside.forEach(point -> centroid.add(point, 1e-12));
        return Arrays.stream(centroid.moment)
                .map(moment -> moment / centroid.weight)
                .toArray();
    }

    private static final class Centroid {
        final double[] moment;
        double weight;

        Centroid(int dimension) {
            moment = new double[dimension];
        }

        void add(BoundaryPoint point, double flux) {
            weight += Math.abs(flux) * point.area();
            Multigrid.addMultiple(moment, Math.abs(flux) * point.area(), point.position());
        }
    }

    /** Returns whether anything can flow in or out. */
    boolean exist() {
        return !ends.isEmpty() || far.isPresent();
    }

    /** Returns the stream outside, if the part lies in one. Without it the potential is fixed only up to a constant. */
    Optional<FarStream> far() {
        return far;
    }

    /** Subtracts the mass flow that is prescribed to leave at each unknown. */
    void subtractOutflow(double[] sums) {
        ends.forEach(end -> end.points.forEach(point -> sums[point.unknown()] -= end.flux * point.area()));
        far.ifPresent(outside -> outside.subtractOutflow(sums));
    }
}
