package org.shiftwave.solver.incident;

import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.geometry.Vector;

/**
 * The incident wave, or one of its images.
 *
 * @param slowness the normal of its fronts over their speed
 * @param lag how much later it passes the origin than the incident wave does
 * @param sign 1, or -1 after a soft wall
 */
record PlaneWave(Vector slowness, double lag, int sign) {
    /** Returns how much later it passes a point than the incident wave does the origin. */
    double delayAt(Vector point) {
        return slowness.dot(point) + lag;
    }

    /** Returns the same for every point. */
    Field delay() {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Field.of(Variable.coordinate(axis)).times(slowness.get(axis)))
                .reduce(Field.of(lag), Field::plus);
    }
}
