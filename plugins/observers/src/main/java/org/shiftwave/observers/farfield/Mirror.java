package org.shiftwave.observers.farfield;

import static org.shiftwave.observers.farfield.FreeStream.dot;

import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/**
 * A rigid plane without end.
 *
 * @param boundary the name of a boundary that lies in it
 * @param normal its unit normal, which points away from the sound
 * @param offset the product of the normal with any of its points
 * @param tolerance how far from it a point may be, and still lie in it
 */
@SuppressWarnings("ArrayRecordComponent") // Mirrors are compared by identity alone.
record Mirror(String boundary, double[] normal, double offset, double tolerance) {
    /** Returns how far a point lies in front of it. */
    double height(double[] point) {
        return offset - dot(normal, point);
    }

    boolean holds(double[] point) {
        return Math.abs(height(point)) <= tolerance;
    }

    boolean hides(double[] point) {
        return height(point) < -tolerance;
    }

    /** Returns a point moved along the normal to another height. */
    double[] atHeight(double[] point, double height) {
        double move = height(point) - height;
        return IntStream.range(0, point.length)
                .mapToDouble(axis -> point[axis] + move * normal[axis])
                .toArray();
    }

    double[] image(double[] point) {
        return atHeight(point, -height(point));
    }

    /** Returns a field that is 0 behind it, and elsewhere 1. */
    Field frontIndicator() {
        return IntStream.range(0, normal.length)
                .mapToObj(axis -> Field.of(Variable.coordinate(axis)).times(-normal[axis]))
                .reduce(Field.of(offset + tolerance), Field::plus)
                .sign()
                .max(Field.ZERO);
    }
}
