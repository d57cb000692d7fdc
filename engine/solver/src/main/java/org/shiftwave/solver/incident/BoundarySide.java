package org.shiftwave.solver.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;

/**
 * The side of one element, on the boundary of the mesh.
 *
 * @param condition its boundary
 * @param face which side of its element it is
 * @param spot its middle, in the element
 * @param middle its middle, in space
 * @param normal the outward normal there
 * @param depth the element's width across it
 * @param corners its corners
 */
record BoundarySide(
        Condition condition,
        Face face,
        ElementPoint spot,
        Vector middle,
        Vector normal,
        double depth,
        List<Vector> corners) {

    /** Returns those of a domain, without the axis of a body of revolution. */
    static List<BoundarySide> all(Domain domain) {
        List<BoundarySide> sides = new ArrayList<>();
        Points point = domain.geometry().points(1);
        List<Face> faces = Face.all(domain.dimension());
        for (long element = 0; element < domain.topology().elements(); element++) {
            for (Face face : faces) {
                int boundary = domain.topology().boundary(element, face);
                if (boundary != Topology.INTERIOR
                        && !domain.boundaries().get(boundary).equals(Revolution.AXIS)) {
                    sides.add(of(domain, point, boundary, element, face));
                }
            }
        }
        return sides;
    }

    private static BoundarySide of(Domain domain, Points point, int boundary, long element, Face face) {
        int dimension = domain.dimension();
        List<Vector> corners = new ArrayList<>();
        for (double[] xi : Sides.lattice(dimension, face, 2)) {
            point.place(0, element, xi);
            corners.add(Vector.of(point.physicalPoint(0), 0, dimension));
        }
        double[] xi = new double[dimension];
        xi[face.axis()] = Sides.sign(face);
        point.place(0, element, xi);
        return new BoundarySide(
                domain.boundaries().get(boundary),
                face,
                new ElementPoint(element, xi),
                Vector.of(point.physicalPoint(0), 0, dimension),
                Vector.of(point.normal(face, 0), 0, dimension),
                domain.geometry().width(element, face.axis()) / point.steepness(face.axis(), 0),
                corners);
    }

    /** Returns whether it is open to what lies beyond. A port leads into a duct of its own. */
    boolean isOpen() {
        return condition.boundary().radiates() && condition.boundary().suitsLayers();
    }

    /** Returns how far a point lies beyond its plane. */
    double beyond(Vector point) {
        return normal.dot(point.minus(middle));
    }

    /** Names it in a message. */
    String describe() {
        return condition.name() + ", at " + Numbers.point(Arrays.copyOf(middle.toArray(), spot.xi().length));
    }
}
