package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.api.spi.Face;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;

/** Estimates the depth of the medium in front of a face, by following its normals to the boundary that faces it. */
final class FaceDepth {
    private static final int MOST_RAYS = 400;

    /** Two sides face each other if the cosine between their normals is below this. Others only form a corner. */
    private static final double FACING = -0.6;

    /** A side of the mesh's boundary, as a flat disc that covers it. */
    private record Disc(Vector centre, Vector normal, double radius, boolean isHard) {}

    private final Domain domain;
    private final Points point;
    private final List<Disc> discs = new ArrayList<>();

    private FaceDepth(Domain domain) {
        this.domain = domain;
        point = domain.geometry().points(1);
        Topology topology = domain.topology();
        List<Face> sides = Face.all(domain.dimension());
        for (long element = 0; element < topology.elements(); element++) {
            for (Face side : sides) {
                if (topology.boundary(element, side) != Topology.INTERIOR) {
                    discs.add(disc(element, side));
                }
            }
        }
    }

    /** Returns the least depth. In space the walls at the sides may yield too, and a pipe has half its radius. */
    static double of(Domain domain, BoundaryFace face) {
        FaceDepth boundary = new FaceDepth(domain);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < face.sides().size(); i += 1 + face.sides().size() / MOST_RAYS) {
            NeighbourSide side = face.sides().get(i);
            least = Math.min(least, boundary.depthBefore(boundary.disc(side.element(), side.side())));
        }
        return domain.dimension() == 3 || domain.revolution().isPresent() ? least / 2 : least;
    }

    private Disc disc(long element, Face side) {
        double[] xi = new double[domain.dimension()];
        xi[side.axis()] = Sides.sign(side);
        Vector centre = position(element, xi);
        Vector normal = Vector.of(point.normal(side, 0), 0, xi.length);
        double radius = 0;
        for (int corner = 0; corner < 1 << (xi.length - 1); corner++) {
            for (int direction = 0; direction < xi.length - 1; direction++) {
                xi[Sides.along(side, direction)] = 2 * ((corner >> direction) & 1) - 1;
            }
            radius = Math.max(radius, position(element, xi).minus(centre).length());
        }
        Condition condition = domain.boundaries().get(domain.topology().boundary(element, side));
        boolean isHard = condition.equals(Revolution.AXIS)
                || condition.boundary().wallMotion().isPresent();
        return new Disc(centre, normal, 1.05 * radius, isHard);
    }

    private Vector position(long element, double[] xi) {
        point.place(0, element, xi);
        return Vector.of(point.physicalPoint(0), 0, xi.length);
    }

    /** Returns the gap before a side, or half of it if what faces the side yields too. Failing that, the mesh's reach. */
    private double depthBefore(Disc from) {
        double depth = Double.POSITIVE_INFINITY;
        double furthest = 0;
        for (Disc other : discs) {
            Vector offset = other.centre.minus(from.centre);
            furthest = Math.max(furthest, -offset.dot(from.normal));
            double cosine = from.normal.dot(other.normal);
            double gap = -offset.dot(other.normal) / cosine;
            // The back of a thin wall lies at no distance, and faces away.
            if (cosine < FACING
                    && gap > 0.01 * from.radius
                    && offset.plus(from.normal.times(gap)).length() <= other.radius) {
                depth = Math.min(depth, other.isHard ? gap : gap / 2);
            }
        }
        return Double.isFinite(depth) ? depth : Math.max(furthest / 2, from.radius);
    }
}
