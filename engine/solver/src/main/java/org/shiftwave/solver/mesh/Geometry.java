package org.shiftwave.solver.mesh;

import java.util.Optional;
import org.shiftwave.api.text.Numbers;

/**
 * Where each point of each element lies. Any thread may ask it.
 *
 * <p>The engine takes its derivatives in <em>local</em> coordinates. On a box these are the position before any map,
 * so that a straight box needs no metric. On other meshes they are each element's reference coordinates ξ.
 */
public interface Geometry {
    /** Returns the number of axes. */
    int dimension();

    /** Returns whether local coordinates differ from physical ones, as they do on all but a plain box. */
    boolean hasMetric();

    /** Returns an element's width along one of its axes, in local coordinates. */
    double width(long element, int axis);

    /** Returns whether all elements have the same {@link #width} along an axis. */
    boolean hasEqualWidths(int axis);

    /** Returns a batch of points, for one thread to move about the mesh. */
    Points points(int count);

    /** Returns an element that holds a physical point. {@link Locator} finds all of them, and explains a failure. */
    Optional<ElementPoint> find(double[] point);

    /** Returns the number by which the user knows an element. */
    long tag(long element);

    /** Returns the physical position of an element's centre. */
    default double[] centre(long element) {
        Points point = points(1);
        point.place(0, element, new double[dimension()]);
        return point.physicalPoint(0);
    }

    /** Describes an element for a message, as in {@code element 12, at (0.5, 1)}. */
    default String describe(long element) {
        return "element " + tag(element) + ", at " + Numbers.point(centre(element));
    }
}
