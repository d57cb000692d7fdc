package org.shiftwave.einstein.observers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.math.SphereGrid;
import org.shiftwave.einstein.tensor.Spacetime;

/** The surfaces r = h(θ, φ) about the origin. A shape is the list of h's coefficients in real spherical harmonics. */
final class StarShapes {
    /** The highest degree. It gives a horizon of spin 0.9 to about 1e-5. */
    private static final int DEGREE = 8;

    /** The places of h, of its gradient and of its second derivatives, where h is taken to be constant along each ray. */
    static final int VALUE = 0;

    private final SphereGrid grid = new SphereGrid(2 * DEGREE + 2);

    /** The unit vectors at which surfaces are sampled. */
    final double[][] directions = grid.points(List.of(0.0, 0.0, 0.0), 1);

    /** By harmonic, derivative and direction. */
    private final List<double[][]> harmonics = new ArrayList<>();

    private final List<Integer> degrees = new ArrayList<>();

    StarShapes() {
        Field r = Field.X.pow(2).plus(Field.Y.pow(2)).plus(Field.Z.pow(2)).sqrt();
        Field x = Field.X.dividedBy(r);
        Field y = Field.Y.dividedBy(r);
        Field z = Field.Z.dividedBy(r);
        // These are the parts of (x + iy)^m. Legendre's recurrence in l gives the factor in z.
        Field cosine = Field.ONE;
        Field sine = Field.ZERO;
        for (int m = 0; m <= DEGREE; m++) {
            Field before = Field.ZERO;
            Field legendre = Field.ONE;
            for (int l = m; l <= DEGREE; l++) {
                add(l, legendre.times(cosine));
                if (m > 0) {
                    add(l, legendre.times(sine));
                }
                Field next = legendre.times(z).times(2 * l + 1).minus(before.times(l + m));
                before = legendre;
                legendre = next.dividedBy(l + 1 - m);
            }
            Field turned = cosine.times(x).minus(sine.times(y));
            sine = sine.times(x).plus(cosine.times(y));
            cosine = turned;
        }
    }

    /** Returns the place of ∂_i h, for i from 1 to 3. */
    static int derivative(int i) {
        return i;
    }

    /** Returns the place of ∂_i ∂_j h. */
    static int derivative(int i, int j) {
        return Spacetime.field(i, j);
    }

    private void add(int degree, Field harmonic) {
        Field[] derivatives = new Field[derivative(3, 3) + 1];
        derivatives[VALUE] = harmonic;
        for (int i = 1; i <= 3; i++) {
            derivatives[derivative(i)] =
                    harmonic.derivative(Variable.coordinate(i - 1)).orElseThrow();
            for (int j = i; j <= 3; j++) {
                derivatives[derivative(i, j)] = derivatives[derivative(i)]
                        .derivative(Variable.coordinate(j - 1))
                        .orElseThrow();
            }
        }
        Sampler sampler = new Sampler(List.of(derivatives), directions.length);
        IntStream.range(0, 3)
                .forEach(axis -> sampler.set(
                        Variable.coordinate(axis),
                        Arrays.stream(directions).mapToDouble(n -> n[axis]).toArray(),
                        0));
        double norm = Math.sqrt(integral(sampler.values(VALUE), sampler.values(VALUE)));
        harmonics.add(IntStream.range(0, derivatives.length)
                .mapToObj(part -> Arrays.stream(sampler.values(part))
                        .map(value -> value / norm)
                        .toArray())
                .toArray(double[][]::new));
        degrees.add(degree);
    }

    /** Returns the degree of a coefficient. */
    int degree(int coefficient) {
        return degrees.get(coefficient);
    }

    /** Returns the integral over all directions of a product. */
    double integral(double[] one, double[] other) {
        double sum = 0;
        for (int point = 0; point < directions.length; point++) {
            sum += grid.solidAngle(point) * one[point] * other[point];
        }
        return sum;
    }

    /** Returns the coefficients of a function of the direction. */
    double[] project(double[] values) {
        return harmonics.stream()
                .mapToDouble(harmonic -> integral(harmonic[VALUE], values))
                .toArray();
    }

    /** Returns h or one of its derivatives, on the unit sphere. */
    double[] evaluate(double[] shape, int derivative) {
        double[] values = new double[directions.length];
        for (int coefficient = 0; coefficient < shape.length; coefficient++) {
            double[] harmonic = harmonics.get(coefficient)[derivative];
            for (int point = 0; point < values.length; point++) {
                values[point] += shape[coefficient] * harmonic[point];
            }
        }
        return values;
    }
}
