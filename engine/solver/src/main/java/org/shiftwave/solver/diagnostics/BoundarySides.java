package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;

/** The sides of elements that lie on each named boundary. */
public final class BoundarySides {
    private static final int SIDES_PER_ELEMENT = 6;
    private static final int MOST_POINTS_ALONG_A_SIDE = 17;

    /** A point on one side of an element. */
    record Point(ElementPoint spot, Face side) {}

    private final Domain domain;
    /** By boundary, each side as its element times {@link #SIDES_PER_ELEMENT} plus its index. */
    private final long[][] sides;

    BoundarySides(Domain domain) {
        this.domain = domain;
        List<LongStream.Builder> found =
                domain.boundaries().stream().map(unused -> LongStream.builder()).toList();
        Topology topology = domain.topology();
        for (long element = 0; element < topology.elements(); element++) {
            for (int side = 0; side < 2 * domain.dimension(); side++) {
                int boundary = topology.boundary(element, Sides.at(side));
                if (boundary != Topology.INTERIOR) {
                    found.get(boundary).add(element * SIDES_PER_ELEMENT + side);
                }
            }
        }
        sides = found.stream().map(builder -> builder.build().toArray()).toArray(long[][]::new);
    }

    /** Returns the places in the domain's list of the boundaries that have sides and whose condition passes a test. */
    int[] boundaries(Predicate<Condition> test) {
        return IntStream.range(0, sides.length)
                .filter(boundary -> sides[boundary].length > 0
                        && test.test(domain.boundaries().get(boundary)))
                .toArray();
    }

    /**
     * Returns about so many points of a boundary, side by side: on each a lattice that includes its corners and its
     * centre. On a large boundary some sides are left out.
     */
    List<Point> points(int boundary, int most) {
        long[] own = sides[boundary];
        int directions = domain.dimension() - 1;
        double share = directions == 0 ? 0 : Math.pow((double) most / own.length, 1.0 / directions);
        // An odd number, so that the centre is among them.
        int along = 1 | (int) Math.max(3, Math.min(MOST_POINTS_ALONG_A_SIDE, share));
        int taken = Math.min(own.length, Math.max(2, most / (int) Math.pow(along, directions)));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < taken; i++) {
            // The first and the last are among them, and no regular stride lines up with the rows of a box.
            int index =
                    taken == own.length ? i : i == 1 ? own.length - 1 : (int) (own.length * GoldenSequence.share(i));
            Face side = Sides.at((int) (own[index] % SIDES_PER_ELEMENT));
            for (double[] xi : Sides.lattice(domain.dimension(), side, along)) {
                points.add(new Point(new ElementPoint(own[index] / SIDES_PER_ELEMENT, xi), side));
            }
        }
        return points;
    }

    /** Returns about so many points of each boundary whose condition passes a test. */
    List<Point> points(Predicate<Condition> test, int most) {
        return Arrays.stream(boundaries(test))
                .boxed()
                .flatMap(boundary -> points(boundary, most).stream())
                .toList();
    }

    /** Returns the same point as the neighbour across its side has it. There must be one. */
    Point partner(Point point) {
        NeighbourSide across =
                Objects.requireNonNull(domain.topology().across(point.spot().element(), point.side()));
        return new Point(
                new ElementPoint(
                        across.element(),
                        across.carry(point.side(), point.spot().xi())),
                across.side());
    }

    /** Returns a spot moved onto a side of its element that lies on a boundary, if there is one. */
    Optional<Point> project(ElementPoint spot, int boundary) {
        return Face.all(domain.dimension()).stream()
                .filter(side -> domain.topology().boundary(spot.element(), side) == boundary)
                .max(Comparator.comparingDouble(side -> Sides.sign(side) * spot.xi()[side.axis()]))
                .map(side -> {
                    double[] xi = spot.xi();
                    xi[side.axis()] = Sides.sign(side);
                    return new Point(new ElementPoint(spot.element(), xi), side);
                });
    }
}
