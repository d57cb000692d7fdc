package org.shiftwave.solver.mesh;

import java.util.List;
import org.shiftwave.api.spi.Face;

/** Arithmetic on the sides of an element. A side is named by a {@link Face}, in the element's own axes. */
public final class Sides {
    private static final List<Face> ALL = Face.all(3);

    private Sides() {}

    /** Returns the reference coordinates of equally spaced points on a side, with so many along each of its edges. */
    public static double[][] lattice(int dimension, Face side, int along) {
        double[][] lattice = new double[(int) Math.pow(along, dimension - 1)][dimension];
        for (int point = 0; point < lattice.length; point++) {
            lattice[point][side.axis()] = sign(side);
            for (int direction = 0, rest = point; direction < dimension - 1; direction++, rest /= along) {
                lattice[point][along(side, direction)] = 2.0 * (rest % along) / (along - 1) - 1;
            }
        }
        return lattice;
    }

    /** Returns a side's place in a table: 0 for xmin, 1 for xmax, 2 for ymin and so on. */
    public static int index(Face side) {
        return 2 * side.axis() + end(side);
    }

    /** Returns the side at a place in a table. */
    public static Face at(int index) {
        return ALL.get(index);
    }

    /** Returns 0 for a lower side and 1 for an upper one. */
    public static int end(Face side) {
        return side.isUpper() ? 1 : 0;
    }

    /** Returns the reference coordinate of a side, which is also the sign of its outward direction. */
    public static int sign(Face side) {
        return side.isUpper() ? 1 : -1;
    }

    /** Returns the other side of the same axis. */
    public static Face opposite(Face side) {
        return at(index(side) ^ 1);
    }

    /** Returns the element's axis that runs along a side as its first (0) or second (1) direction. */
    public static int along(Face side, int direction) {
        return direction < side.axis() ? direction : direction + 1;
    }

    /** Returns the element's corner that is a corner of one of its sides. Bit k of each is its end along direction k. */
    public static int corner(Face side, int cornerOfSide) {
        int below = cornerOfSide & ((1 << side.axis()) - 1);
        return ((cornerOfSide - below) << 1) + (end(side) << side.axis()) + below;
    }
}
