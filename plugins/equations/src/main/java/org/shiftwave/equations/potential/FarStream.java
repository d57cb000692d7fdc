package org.shiftwave.equations.potential;

import static org.shiftwave.equations.potential.Multigrid.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shiftwave.equations.potential.ElementSpace.BoundaryPoint;

/**
 * The boundary beyond which the stream goes on without end. Far from a body, its disturbance φ of the potential is a source
 * and a dipole of Prandtl and Glauert's equation, div(B ∇φ) = 0 with B = 1 - M Mᵀ. The boundary passes their flux, less κ
 * times what φ has beyond them. The source follows from the balance of mass, and the dipole is fitted to φ on the boundary.
 * So a mesh that ends a few lengths from the body does not confine the flow, as a tunnel would.
 */
final class FarStream {
    /** κ is at least this share of what it is where the boundary faces away from the centre. */
    private static final double LEAST_FACING = 0.1;

    /** If the boundary comes this near the centre, as a share of its reach, it is not far from whatever disturbs the flow. */
    private static final double NEAR = 0.02;

    /** Where the boundary's mean normal is this far along an axis, a wall lies opposite, which no dipole may cross. */
    private static final double ONE_SIDED = 0.1;

    /** A solution by its values and its outward fluxes at the boundary's points. */
    @SuppressWarnings("ArrayRecordComponent") // Poles are never compared.
    private record Pole(double[] values, double[] fluxes) {}

    private final List<BoundaryPoint> points;
    private final Stream stream;
    private final double outflow;

    /** κ times the area, at each point. */
    private final double[] grounds;

    private final Pole source;

    /** They are orthonormal under the grounds. */
    private final List<Pole> dipoles = new ArrayList<>();

    private final double[] outflows;
    private double strength;

    /** Prepares for a stream that is disturbed around a centre, and takes a net mass flow out of the mesh. */
    FarStream(List<BoundaryPoint> points, double[] centre, Stream stream, double outflow) {
        this.points = points;
        this.stream = stream;
        this.outflow = outflow;
        int space = stream.revolved() ? 3 : centre.length;
        double[] mach = stream.velocity();
        double[][] arms = points.stream()
                .map(point -> IntStream.range(0, centre.length)
                        .mapToDouble(
                                axis -> point.position()[axis] - (stream.revolved() && axis == 1 ? 0 : centre[axis]))
                        .toArray())
                .toArray(double[][]::new);
        double[] radii = Arrays.stream(arms)
                .mapToDouble(arm -> Math.sqrt(dot(arm, arm) + dot(arm, mach) * dot(arm, mach) / (1 - dot(mach, mach))))
                .toArray();
        double least = NEAR * Arrays.stream(radii).max().orElseThrow();
        boolean isFar = Arrays.stream(radii).allMatch(radius -> radius > least);
        Arrays.setAll(radii, i -> Math.max(least, radii[i]));
        double[] facing = each(i -> dot(arms[i], points.get(i).normal()));
        double[] decay = each(i -> 1 / (radii[i] * radii[i] * (space == 3 ? radii[i] : 1)));
        grounds = each(i -> points.get(i).area()
                * (space - 1)
                * Math.max(facing[i], LEAST_FACING * radii[i])
                / (radii[i] * radii[i]));
        source = new Pole(
                each(i -> space == 3 ? -1 / radii[i] : StrictMath.log(radii[i] / least)),
                each(i -> points.get(i).area() * facing[i] * decay[i]));
        for (int k = 0; isFar && k < (stream.revolved() ? 1 : space); k++) {
            int axis = k;
            if (Math.abs(sum(each(i -> points.get(i).area() * points.get(i).normal()[axis])))
                    < ONE_SIDED * sum(each(i -> points.get(i).area()))) {
                addDipole(new Pole(each(i -> arms[i][axis] * decay[i]), each(i -> {
                    double[] normal = points.get(i).normal();
                    double conormal = normal[axis] - mach[axis] * dot(mach, normal);
                    return points.get(i).area()
                            * decay[i]
                            * (conormal - space * arms[i][axis] * facing[i] / (radii[i] * radii[i]));
                })));
            }
        }
        outflows = new double[points.size()];
        follow(new double[dipoles.size()]);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, points.size()).mapToDouble(value).toArray();
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    private double product(double[] one, double[] other) {
        return sum(each(i -> grounds[i] * one[i] * other[i]));
    }

    private void addDipole(Pole dipole) {
        for (Pole earlier : dipoles) {
            double share = product(dipole.values, earlier.values);
            Multigrid.addMultiple(dipole.values, -share, earlier.values);
            Multigrid.addMultiple(dipole.fluxes, -share, earlier.fluxes);
        }
        double size = Math.sqrt(product(dipole.values, dipole.values));
        dipoles.add(new Pole(each(i -> dipole.values[i] / size), each(i -> dipole.fluxes[i] / size)));
    }

    /** Fits the dipole to a disturbance. */
    void fit(double[] disturbance) {
        double[] rest = each(i -> disturbance[points.get(i).unknown()] - strength * source.values[i]);
        follow(dipoles.stream()
                .mapToDouble(dipole -> product(dipole.values, rest))
                .toArray());
    }

    private void follow(double[] moments) {
        double[] fluxes = each(i -> points.get(i).area() * dot(points.get(i).normal(), stream.velocity()));
        double[] values = new double[fluxes.length];
        for (int k = 0; k < moments.length; k++) {
            Multigrid.addMultiple(fluxes, moments[k], dipoles.get(k).fluxes);
            Multigrid.addMultiple(values, moments[k], dipoles.get(k).values);
        }
        strength = (outflow - sum(fluxes)) / sum(source.fluxes);
        Arrays.setAll(
                outflows,
                i -> fluxes[i] + strength * source.fluxes[i] + grounds[i] * (values[i] + strength * source.values[i]));
    }

    /** Adds the factor of φ in the flow into each unknown. */
    void addGrounds(double[] sums) {
        IntStream.range(0, grounds.length).forEach(i -> sums[points.get(i).unknown()] += grounds[i]);
    }

    /** Adds the rest of that flow, which is to subtract what leaves. */
    void subtractOutflow(double[] sums) {
        IntStream.range(0, outflows.length).forEach(i -> sums[points.get(i).unknown()] -= outflows[i]);
    }
}
