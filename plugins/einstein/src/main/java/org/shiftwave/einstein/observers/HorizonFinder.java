package org.shiftwave.einstein.observers;

import static org.shiftwave.einstein.tensor.Tensor.next;
import static org.shiftwave.einstein.tensor.Tensor.spatialSum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.einstein.tensor.Slice;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/**
 * Finds the apparent horizon: the surface F = r − h(θ, φ) = 0 on which outgoing light has no expansion Θ. Each step solves
 * for h as if the hole were Schwarzschild's, and Broyden's updates make up for the difference.
 */
final class HorizonFinder {
    /**
     * A horizon.
     *
     * @param shape its {@link StarShapes shape}
     * @param area its area
     * @param angularMomentum its angular momentum, which is negative if it points below the plane z = 0
     */
    @SuppressWarnings("ArrayRecordComponent") // Horizons are never compared.
    record Found(double[] shape, double area, double angularMomentum) {
        /** Returns Christodoulou's mass. */
        double mass() {
            double irreducible = area / (16 * Math.PI);
            return Math.sqrt(irreducible + angularMomentum * angularMomentum / (4 * irreducible));
        }

        double spin() {
            return angularMomentum / (mass() * mass());
        }
    }

    /** The last correction of h, as a share of h. */
    private static final double TOLERANCE = 1e-8;

    private static final int MOST_STEPS = 60;

    // The places of the formulas. Those for the three components of the angular momentum come last.
    private static final int CORRECTION = 0;
    private static final int AREA = 1;

    private final StarShapes shapes = new StarShapes();
    private final MetricSampler sampler = new MetricSampler(formulas(), shapes.directions.length);

    private static Field partOfShape(int derivative) {
        return Field.named("h" + derivative);
    }

    /** Returns r² |∇F| Θ, and the area and the angular momentum in a unit of solid angle. */
    private static List<Field> formulas() {
        Spacetime spacetime = Spacetime.ofSolution(3);
        Slice slice = new Slice(spacetime);
        List<Field> x = List.of(Field.T, Field.X, Field.Y, Field.Z);
        Field r = spatialSum(i -> x.get(i).pow(2)).sqrt();
        Tensor dF = Tensor.of(
                i -> x.get(i).minus(partOfShape(StarShapes.derivative(i))).dividedBy(r));
        Tensor ddF = Tensor.symmetric((i, j) -> Spacetime.FLAT
                .at(i, j)
                .times(r)
                .minus(x.get(i).times(x.get(j)).dividedBy(r))
                .minus(partOfShape(StarShapes.derivative(i, j)))
                .dividedBy(r.pow(2)));
        Field steepness = Slice.contract(slice.inverse, dF, dF).sqrt();
        Tensor s = slice.unit(slice.raised(dF));
        Field expansion = spatialSum((i, j) -> slice.inverse
                .at(i, j)
                .minus(s.at(i).times(s.at(j)))
                .times(ddF.at(i, j)
                        .minus(spatialSum(k -> slice.connection.at(k, i, j).times(dF.at(k))))
                        .dividedBy(steepness)
                        .minus(slice.curvature.at(i, j))));
        Field area = spacetime.determinant.sqrt().times(steepness).times(r.pow(2));
        List<Field> all = new ArrayList<>(List.of(expansion.times(steepness).times(r.pow(2)), area));
        for (int axis = 1; axis <= 3; axis++) {
            int about = axis;
            Tensor rotation = Tensor.of(i ->
                    i == about ? Field.ZERO : i == next(about) ? x.get(next(i)).negate() : x.get(next(about)));
            all.add(Slice.contract(slice.curvature, slice.normalPart(rotation, s), s)
                    .times(area)
                    .dividedBy(8 * Math.PI));
        }
        return all;
    }

    /** Returns the shape of a Kerr-Schild hole's horizon. */
    double[] kerrSchild(double spin) {
        double pole = 1 + Math.sqrt(1 - spin * spin);
        return shapes.project(Arrays.stream(shapes.directions)
                .mapToDouble(n -> 1 / Math.sqrt((n[0] * n[0] + n[1] * n[1]) / (2 * pole) + n[2] * n[2] / (pole * pole)))
                .toArray());
    }

    /** Searches from a first guess. It finds nothing if the surface leaves the mesh or does not settle. */
    Optional<Found> find(Solution solution, double[] guess) {
        double[] shape = guess;
        double[] residual = residual(solution, shape);
        List<double[][]> updates = new ArrayList<>();
        for (int steps = 0; residual.length > 0 && steps < MOST_STEPS; steps++) {
            if (Math.sqrt(dot(residual, residual)) <= TOLERANCE * shape[0]) {
                return Optional.of(measure(shape));
            }
            double[] step = plus(new double[shape.length], -1, applied(updates, residual));
            double[] next = residual(solution, plus(shape, 1, step));
            for (int cuts = 0; next.length == 0 && cuts < 8; cuts++) {
                step = plus(step, -0.5, step);
                next = residual(solution, plus(shape, 1, step));
            }
            if (next.length > 0) {
                double[] change = plus(next, -1, residual);
                updates.add(new double[][] {plus(step, -1, applied(updates, change)), change});
            }
            shape = plus(shape, 1, step);
            residual = next;
        }
        return Optional.empty();
    }

    /** Applies the estimate of the inverse Jacobian, which is the identity with updates of rank one. */
    private static double[] applied(List<double[][]> updates, double[] vector) {
        double[] result = vector;
        for (double[][] update : updates) {
            result = plus(result, dot(update[1], vector) / dot(update[1], update[1]), update[0]);
        }
        return result;
    }

    /** Returns about how far each coefficient is too large, or no numbers if the surface is not within the mesh. */
    private double[] residual(Solution solution, double[] shape) {
        double[] h = shapes.evaluate(shape, StarShapes.VALUE);
        double[][] points = IntStream.range(0, h.length)
                .mapToObj(point -> plus(new double[3], h[point], shapes.directions[point]))
                .toArray(double[][]::new);
        if (!Arrays.stream(h).allMatch(radius -> radius > 0 && Double.isFinite(radius))) {
            return new double[0];
        }
        try {
            sampler.read(solution, points);
        } catch (InputException outside) {
            return new double[0];
        }
        for (int derivative = 1; derivative <= StarShapes.derivative(3, 3); derivative++) {
            sampler.set("h" + derivative, shapes.evaluate(shape, derivative));
        }
        double[] residual = shapes.project(sampler.values(CORRECTION));
        // On Schwarzschild's horizon, a harmonic of degree l in h adds l (l + 1) + 1 times itself to r² |∇F| Θ.
        Arrays.setAll(residual, i -> residual[i] / (shapes.degree(i) * (shapes.degree(i) + 1) + 1));
        return residual;
    }

    private Found measure(double[] shape) {
        double[] ones = new double[shapes.directions.length];
        Arrays.fill(ones, 1);
        double[] spin = IntStream.rangeClosed(1, 3)
                .mapToDouble(axis -> shapes.integral(sampler.values(AREA + axis), ones))
                .toArray();
        return new Found(
                shape, shapes.integral(sampler.values(AREA), ones), Math.copySign(Math.sqrt(dot(spin, spin)), spin[2]));
    }

    private static double[] plus(double[] vector, double factor, double[] other) {
        return IntStream.range(0, vector.length)
                .mapToDouble(i -> vector[i] + factor * other[i])
                .toArray();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
