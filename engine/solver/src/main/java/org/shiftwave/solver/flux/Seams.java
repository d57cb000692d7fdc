package org.shiftwave.solver.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Topology;

/** Compares a moving medium on the two sides of periodic faces, where even a smooth formula may jump. */
final class Seams {
    private static final int MOST_POINTS = 256;
    private static final int TRIALS = 16;
    private static final double ROUNDING = 1e-9;

    private Seams() {}

    /** Returns whether it differs across a seam at seeded points, times and values of the fields. Every rank finds the same. */
    static boolean jump(Domain domain, MovingCoefficients medium, double end) {
        List<ElementPoint[]> pairs = pairs(domain);
        if (pairs.isEmpty()) {
            return false;
        }
        // These do not change if one face is turned against the other.
        Field b = medium.sum(axis -> medium.b(axis, axis));
        List<Field> scalars = List.of(
                medium.rho(),
                b,
                medium.shiftAlong(medium::shift).plus(medium.damping().pow(2)).plus(b.dividedBy(medium.rho())));
        List<Field> formulas = Stream.concat(
                        scalars.stream(), medium.inputs().stream().map(MovingCoefficients.Input::start))
                .toList();
        PointSampler[] sides = {sampler(domain, formulas, pairs, 0), sampler(domain, formulas, pairs, 1)};
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            double time = random.nextDouble() * end;
            for (int input = 0; input < medium.inputs().size(); input++) {
                double offset = trial % 2 * random.nextDouble();
                double[] values = Arrays.stream(sides[0].values(scalars.size() + input))
                        .map(start -> start + offset)
                        .toArray();
                sides[0].set(medium.inputs().get(input).name(), values);
                sides[1].set(medium.inputs().get(input).name(), values);
            }
            sides[0].set(Variable.T, time);
            sides[1].set(Variable.T, time);
            if (IntStream.range(0, scalars.size())
                    .anyMatch(index -> differ(sides[0].values(index), sides[1].values(index)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean differ(double[] one, double[] other) {
        return IntStream.range(0, one.length).anyMatch(i -> Math.abs(one[i] - other[i]) > ROUNDING * Math.abs(one[i]));
    }

    private static PointSampler sampler(Domain domain, List<Field> formulas, List<ElementPoint[]> pairs, int side) {
        Points points = domain.geometry().points(pairs.size());
        for (int point = 0; point < pairs.size(); point++) {
            points.place(point, pairs.get(point)[side].element(), pairs.get(point)[side].xi());
        }
        PointSampler sampler = PointSampler.quick(formulas, points);
        sampler.follow();
        return sampler;
    }

    /** Returns some points on periodic faces, each as its two elements have it. */
    private static List<ElementPoint[]> pairs(Domain domain) {
        Topology topology = domain.topology();
        SplittableRandom random = new SplittableRandom(1);
        List<ElementPoint[]> pairs = new ArrayList<>();
        boolean hasSeams = domain.boundaries().stream().anyMatch(Condition::isPeriodic);
        for (long element = 0; hasSeams && element < topology.elements(); element++) {
            for (int axis = 0; axis < domain.dimension(); axis++) {
                Face side = Face.of(axis, true);
                NeighbourSide across =
                        topology.boundary(element, side) == Topology.INTERIOR ? null : topology.across(element, side);
                if (across != null) {
                    double[] xi = random.doubles(domain.dimension(), -1, 1).toArray();
                    xi[axis] = 1;
                    pairs.add(new ElementPoint[] {
                        new ElementPoint(element, xi), new ElementPoint(across.element(), across.carry(side, xi))
                    });
                }
            }
        }
        Collections.shuffle(pairs, new Random(1));
        return pairs.subList(0, Math.min(MOST_POINTS, pairs.size()));
    }
}
