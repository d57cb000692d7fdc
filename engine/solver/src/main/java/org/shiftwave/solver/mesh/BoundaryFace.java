package org.shiftwave.solver.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shiftwave.api.spi.Face;

/** The sides that make up one named boundary, and how they adjoin. The lower sides come first, each kind by element. */
public final class BoundaryFace {

    /**
     * The next side of the mesh's boundary, beyond an edge of another.
     *
     * @param element its element
     * @param side that side
     * @param edge the element's other side that meets it in the edge
     * @param reversed whether the two count their nodes along the edge in opposite directions
     */
    public record Adjoining(long element, Face side, Face edge, boolean reversed) {}

    private final Topology topology;
    private final List<NeighbourSide> sides = new ArrayList<>();
    private final Map<NeighbourSide, Integer> places = new HashMap<>();

    /** Finds the sides of the boundary at a place in {@link Domain#boundaries()}. */
    public BoundaryFace(Topology topology, int boundary) {
        this.topology = topology;
        for (int end = 0; end < 2; end++) {
            for (long element = 0; element < topology.elements(); element++) {
                for (int axis = 0; axis < topology.dimension(); axis++) {
                    Face side = Face.of(axis, end == 1);
                    if (topology.boundary(element, side) == boundary) {
                        NeighbourSide found = new NeighbourSide(element, side, Orientation.ALIGNED);
                        places.put(found, sides.size());
                        sides.add(found);
                    }
                }
            }
        }
    }

    /** Returns the sides. */
    public List<NeighbourSide> sides() {
        return sides;
    }

    /** Returns whether a side is one of them. */
    public boolean contains(long element, Face side) {
        return places.containsKey(new NeighbourSide(element, side, Orientation.ALIGNED));
    }

    /** Returns the place of one of them in the list. */
    public int place(long element, Face side) {
        return Objects.requireNonNull(places.get(new NeighbourSide(element, side, Orientation.ALIGNED)));
    }

    /**
     * Walks around an edge of a side, through however many elements share it, until it meets the mesh's boundary again.
     *
     * @param edge the element's other side that meets this one in the edge
     */
    public Adjoining beyond(NeighbourSide start, Face edge) {
        long element = start.element();
        Face from = start.side();
        Face to = edge;
        boolean reversed = false;
        for (NeighbourSide next = topology.across(element, to); next != null; next = topology.across(element, to)) {
            int direction = Sides.along(to, 0) == from.axis() ? 0 : 1;
            Orientation turn = next.orientation();
            reversed ^= topology.dimension() == 3 && turn.reverses(1 - direction);
            to = Face.of(
                    Sides.along(next.side(), turn.direction(direction)), from.isUpper() != turn.reverses(direction));
            from = next.side();
            element = next.element();
        }
        return new Adjoining(element, to, from, reversed);
    }
}
