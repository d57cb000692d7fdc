package org.shiftwave.solver.mesh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.problem.Mesh;

/** The topology of a box, by arithmetic. Its elements are numbered with x running fastest. */
public final class BoxTopology implements Topology {
    private final int dimension;
    private final int[] counts = {1, 1, 1};
    private final long[] steps;
    private final boolean[] periodic = new boolean[3];

    /** Numbers the elements of a box that is nowhere periodic. */
    BoxTopology(Mesh mesh) {
        dimension = mesh.dimension();
        for (int axis = 0; axis < dimension; axis++) {
            counts[axis] = mesh.elements(axis);
        }
        steps = new long[] {1, counts[0], (long) counts[0] * counts[1]};
    }

    BoxTopology(Mesh mesh, List<Condition> boundaries) {
        this(mesh);
        for (Face face : Face.all(dimension)) {
            Face opposite = Sides.opposite(face);
            Condition own = boundaries.get(Sides.index(face));
            if (own.isPeriodic() && !boundaries.get(Sides.index(opposite)).isPeriodic()) {
                throw new InputException(
                        own.key(),
                        face.key() + " is periodic but " + opposite.key() + " is not",
                        "Make both periodic, or neither.");
            }
            periodic[face.axis()] = own.isPeriodic();
        }
    }

    /** Returns the elements along an axis, which is 1 for a missing one. */
    public int elements(int axis) {
        return counts[axis];
    }

    /** Returns an element's place along an axis. */
    public int index(long element, int axis) {
        return (int) (element / steps[axis] % counts[axis]);
    }

    /** Returns the element at three places. */
    public long element(int x, int y, int z) {
        return x + y * steps[1] + z * steps[2];
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public long elements() {
        return steps[2] * counts[2];
    }

    @Override
    public @Nullable NeighbourSide across(long element, Face side) {
        int axis = side.axis();
        boolean outer = boundary(element, side) != INTERIOR;
        if (outer && !periodic[axis]) {
            return null;
        }
        long distance = steps[axis] * (outer ? 1L - counts[axis] : 1L);
        return new NeighbourSide(element + Sides.sign(side) * distance, Sides.opposite(side), Orientation.ALIGNED);
    }

    @Override
    public int boundary(long element, Face side) {
        return index(element, side.axis()) == Sides.end(side) * (counts[side.axis()] - 1)
                ? Sides.index(side)
                : INTERIOR;
    }
}
