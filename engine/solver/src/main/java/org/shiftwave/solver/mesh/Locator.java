package org.shiftwave.solver.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.SmallMatrices;

/** Finds physical points in the mesh. Every rank gets the same answer, without a message. */
public final class Locator {
    /** A point this close to a face, in reference coordinates, is on it. */
    static final double ON_FACE = 2e-9;

    private Locator() {}

    /**
     * Returns a point in each element that it lies in: several if it is on a face, an edge or a corner.
     *
     * @throws InputException with an empty key, if it is outside the domain
     */
    public static List<ElementPoint> locate(Domain domain, double[] point) {
        if (point.length != domain.dimension()) {
            throw new InputException(
                    "",
                    "the point " + Numbers.point(point) + " does not fit a " + domain.dimension() + "D mesh",
                    "Give one coordinate for each axis.");
        }
        ElementPoint found = domain.geometry().find(point).orElseThrow(() -> outside(domain, point));
        double[] snapped = Arrays.stream(found.xi())
                .map(xi -> Math.abs(xi) >= 1 - ON_FACE ? Math.signum(xi) : xi)
                .toArray();
        return sharing(domain.topology(), new ElementPoint(found.element(), snapped), (element, side) -> true);
    }

    /** Returns a point in its own element, and in each other one that holds it and can be reached across open sides. */
    public static List<ElementPoint> sharing(Topology topology, ElementPoint spot, BiPredicate<Long, Face> isOpen) {
        List<ElementPoint> spots = new ArrayList<>(List.of(spot));
        for (int next = 0; next < spots.size(); next++) {
            spread(topology, spots.get(next), isOpen, spots);
        }
        return spots;
    }

    /** Adds the same point as the neighbours of one element see it, across the sides that it lies on. */
    private static void spread(
            Topology topology, ElementPoint from, BiPredicate<Long, Face> isOpen, List<ElementPoint> spots) {
        double[] xi = from.xi();
        for (Face side : Face.all(xi.length)) {
            NeighbourSide across = xi[side.axis()] == Sides.sign(side) ? topology.across(from.element(), side) : null;
            if (across != null && isOpen.test(from.element(), side)) {
                double[] carried = across.carry(side, xi);
                if (spots.stream()
                        .noneMatch(spot -> spot.element() == across.element()
                                && SmallMatrices.distance(spot.xi(), carried) == 0)) {
                    spots.add(new ElementPoint(across.element(), carried));
                }
            }
        }
    }

    private static InputException outside(Domain domain, double[] point) {
        String cure = "Move it into the mesh, and out of any body.";
        if (domain.geometry() instanceof BoxGeometry box) {
            cure = !domain.mesh().map().isEmpty()
                    ? "Move it into the mapped domain; points are physical, not in the box."
                    : "Move it into the box from " + Numbers.point(box.corner(0)) + " to "
                            + Numbers.point(box.corner(1)) + ".";
        }
        return new InputException("", "the point " + Numbers.point(point) + " is outside the domain", cure);
    }
}
