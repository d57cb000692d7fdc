package org.shiftwave.solver.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;

/** A box of 1 to 3 axes cut into elements, and perhaps a map that bends it. */
public final class Mesh {
    private static final int MOST_ELEMENTS_ON_AN_AXIS = 100_000_000;

    /** Equal elements, or unequal ones with their edges. */
    private static final class Axis {
        final double lower;
        final double upper;
        final int elements;
        final double @Nullable [] edges;

        Axis(double lower, double upper, int elements, double @Nullable [] edges) {
            this.lower = lower;
            this.upper = upper;
            this.elements = elements;
            this.edges = edges;
        }
    }

    private final List<Axis> axes;
    private final List<Field> map;

    private Mesh(List<Axis> axes, List<Field> map) {
        if (axes.isEmpty() || axes.size() > 3) {
            throw new InputException("mesh", "the mesh has " + axes.size() + " axes", "Give 1, 2 or 3.");
        }
        this.axes = List.copyOf(axes);
        this.map = List.copyOf(map);
    }

    /** Returns an interval of equal elements. */
    public static Mesh interval(double lower, double upper, int elements) {
        return box(new double[] {lower}, new double[] {upper}, elements);
    }

    /** Returns a box of equal elements. Each argument has an entry for each axis. */
    public static Mesh box(double[] lower, double[] upper, int... elements) {
        if (upper.length != lower.length || elements.length != lower.length) {
            throw new InputException(
                    upper.length != lower.length ? "mesh.upper" : "mesh.elements",
                    "lower, upper and elements have " + lower.length + ", " + upper.length + " and " + elements.length
                            + " entries",
                    "Give each of them one entry for each axis.");
        }
        List<Axis> axes = new ArrayList<>();
        for (int axis = 0; axis < lower.length; axis++) {
            if (!(upper[axis] > lower[axis]) || !Double.isFinite(upper[axis] - lower[axis])) {
                throw new InputException(
                        "mesh.upper",
                        "axis " + (axis + 1) + " runs from " + lower[axis] + " to " + upper[axis],
                        "Give finite ends, with upper above lower.");
            }
            if (elements[axis] < 1 || elements[axis] > MOST_ELEMENTS_ON_AN_AXIS) {
                throw new InputException(
                        "mesh.elements",
                        "axis " + (axis + 1) + " has " + elements[axis] + " elements",
                        "Give from 1 to " + MOST_ELEMENTS_ON_AN_AXIS + ".");
            }
            axes.add(new Axis(lower[axis], upper[axis], elements[axis], null));
        }
        return new Mesh(axes, List.of());
    }

    /** Returns a box with the given edges of elements, in ascending order, along each axis. */
    public static Mesh ofEdges(double[]... edges) {
        List<Axis> axes = new ArrayList<>();
        for (double[] along : edges) {
            if (along.length < 2
                    || IntStream.range(1, along.length)
                            .anyMatch(i -> !(along[i] > along[i - 1]) || !Double.isFinite(along[i] - along[0]))) {
                throw new InputException(
                        "mesh.edges",
                        "the edges of axis " + (axes.size() + 1) + " do not ascend",
                        "Give at least two finite edges, each above the last.");
            }
            axes.add(new Axis(along[0], along[along.length - 1], along.length - 1, along.clone()));
        }
        return new Mesh(axes, List.of());
    }

    /**
     * Returns this mesh bent by a map. Each field gives one physical coordinate, with {@link Field#X}, {@link Field#Y}
     * and {@link Field#Z} standing for the coordinates of the box.
     */
    public Mesh mapped(List<Field> map) {
        if (map.size() != dimension()) {
            throw new InputException(
                    "mesh.map",
                    "the map has " + map.size() + " formulas but the mesh is " + dimension() + "D",
                    "Give one formula for each axis.");
        }
        return new Mesh(axes, map);
    }

    /** Returns the number of axes. */
    public int dimension() {
        return axes.size();
    }

    /** Returns the number of elements along an axis. */
    public int elements(int axis) {
        return axes.get(axis).elements;
    }

    /** Returns the box coordinate of an edge, from 0 to {@code elements(axis)}. */
    public double edge(int axis, int index) {
        Axis along = axes.get(axis);
        if (along.edges != null) {
            return along.edges[index];
        }
        return index == along.elements
                ? along.upper
                : along.lower + (along.upper - along.lower) * index / along.elements;
    }

    /** Returns the width in the box of an element along an axis. */
    public double width(int axis, int element) {
        Axis along = axes.get(axis);
        return along.edges != null
                ? along.edges[element + 1] - along.edges[element]
                : (along.upper - along.lower) / along.elements;
    }

    /** Returns the map, or an empty list if there is none. */
    public List<Field> map() {
        return map;
    }
}
