package org.shiftwave.observers.farfield;

import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.text.Numbers;

/**
 * A sphere, or in 2D a circle.
 *
 * @param axisymmetry if present, the circle is the section of a sphere, and only its half above the axis is in the mesh
 */
@SuppressWarnings("ArrayRecordComponent") // Spheres are never compared.
record Sphere(double[] centre, double radius, Optional<Axisymmetry> axisymmetry) {

    Sphere resized(double other) {
        return new Sphere(centre, other, axisymmetry);
    }

    Sphere moved(double[] other) {
        return new Sphere(other, radius, axisymmetry);
    }

    /** Returns the number of dimensions that the sound spreads in. */
    int space() {
        return axisymmetry.isPresent() ? 3 : centre.length;
    }

    int dimension() {
        return centre.length;
    }

    /** Returns a point's distance from the centre, in radii. */
    double relativeDistance(double[] point) {
        double sum = 0;
        for (int axis = 0; axis < centre.length; axis++) {
            sum += (point[axis] - centre[axis]) * (point[axis] - centre[axis]);
        }
        return Math.sqrt(sum) / radius;
    }

    /** Returns the point at a distance from the centre, along a unit vector. */
    double[] pointAlong(double[] direction, double distance) {
        return IntStream.range(0, centre.length)
                .mapToDouble(axis -> centre[axis] + distance * direction[axis])
                .toArray();
    }

    /** Refuses it as the surface, for a fault at some place. */
    InputException refusal(String fault, double[] place, String cure) {
        return new InputException(
                FarField.RADIUS.name(),
                "the surface of radius " + Numbers.brief(radius, 4) + " " + fault + ", near " + Numbers.point(place),
                cure);
    }

    /** Returns a field that is 1 outside and 0 inside. */
    Field exteriorIndicator() {
        Field squared = IntStream.range(0, centre.length)
                .mapToObj(axis ->
                        Field.of(Variable.coordinate(axis)).minus(centre[axis]).pow(2))
                .reduce(Field.ZERO, Field::plus);
        return squared.minus(radius * radius).sign().max(Field.ZERO);
    }
}
