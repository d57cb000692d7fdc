package org.shiftwave.api.field;

/** What a {@link Field} can depend on. */
public enum Variable {
    /** The first coordinate. */
    X,
    /** The second coordinate. */
    Y,
    /** The third coordinate. */
    Z,
    /** The time. */
    T,
    /** The solution. */
    U,
    /** The momentum. */
    W;

    /** Returns the coordinate along an axis, from 0 to 2. */
    public static Variable coordinate(int axis) {
        return switch (axis) {
            case 0 -> X;
            case 1 -> Y;
            case 2 -> Z;
            default -> throw new IllegalArgumentException("there is no axis " + axis);
        };
    }
}
