package org.shiftwave.api.spi;

import java.util.List;
import java.util.Locale;

/** A face of the box. Under a map the names still refer to the box. */
public enum Face {
    /** The lower end of the first axis. */
    XMIN(0, false),
    /** The upper end of the first axis. */
    XMAX(0, true),
    /** The lower end of the second axis. */
    YMIN(1, false),
    /** The upper end of the second axis. */
    YMAX(1, true),
    /** The lower end of the third axis. */
    ZMIN(2, false),
    /** The upper end of the third axis. */
    ZMAX(2, true);

    private final int axis;
    private final boolean upper;

    Face(int axis, boolean upper) {
        this.axis = axis;
        this.upper = upper;
    }

    /** Returns the face at one end of an axis. */
    public static Face of(int axis, boolean upper) {
        return values()[2 * axis + (upper ? 1 : 0)];
    }

    /** Returns the faces of a box with 1 to 3 axes. */
    public static List<Face> all(int dimension) {
        return List.of(values()).subList(0, 2 * dimension);
    }

    /** Returns the axis that it is normal to, from 0. */
    public int axis() {
        return axis;
    }

    /** Returns whether it is at the upper end of its axis. */
    public boolean isUpper() {
        return upper;
    }

    /** Returns its name in case files, such as {@code xmin}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
