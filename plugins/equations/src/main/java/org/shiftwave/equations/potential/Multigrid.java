package org.shiftwave.equations.potential;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Multigrid by aggregation, for a {@link Network}. Each level merges about four nodes into one, along strong links, so it
 * follows stretched elements. Two steps of conjugate gradients on each coarse level make up for the crude interpolation,
 * and keep the rate independent of the size.
 */
final class Multigrid {
    private static final int COARSE_STEPS = 2;

    /** A coarse level needs no second step if the first has reduced its residual to this share. */
    private static final double COARSE_TOLERANCE = 0.25;

    private final Network network;
    private final int[] groups;
    private final @Nullable Multigrid coarser;

    /** Builds the levels, down to one node for each connected part. Every part must be grounded. */
    Multigrid(Network network) {
        this.network = network;
        int[] pairs = network.pairs();
        Network halved = network.merged(pairs);
        int[] again = halved.pairs();
        groups = Arrays.stream(pairs).map(pair -> again[pair]).toArray();
        coarser = network.hasLinks() ? new Multigrid(halved.merged(again)) : null;
    }

    /** Returns roughly the potentials that drive some currents. */
    double[] cycle(double[] currents) {
        double[] potentials = new double[network.size];
        network.relax(currents, potentials, true);
        if (coarser != null) {
            double[] rest = new double[coarser.network.size];
            for (int node = 0; node < network.size; node++) {
                rest[groups[node]] += currents[node] - network.current(node, potentials);
            }
            double[] correction = coarser.solve(coarser::currents, rest, COARSE_TOLERANCE, COARSE_STEPS);
            for (int node = 0; node < network.size; node++) {
                potentials[node] += correction[groups[node]];
            }
            network.relax(currents, potentials, false);
        }
        return potentials;
    }

    private double[] currents(double[] potentials) {
        double[] currents = new double[network.size];
        for (int node = 0; node < currents.length; node++) {
            currents[node] = network.current(node, potentials);
        }
        return currents;
    }

    /** Returns the size of some currents, in a norm that does not depend on the sizes of the elements. */
    double norm(double[] currents) {
        double sum = 0;
        for (int node = 0; node < currents.length; node++) {
            sum += currents[node] * currents[node] / network.total(node);
        }
        return Math.sqrt(sum);
    }

    /**
     * Solves for a symmetric positive matrix like the network's, by conjugate gradients. They are the flexible kind, since a
     * cycle is not quite linear.
     *
     * @param tolerance the share of the right-hand side that may be left
     */
    double[] solve(UnaryOperator<double[]> matrix, double[] rightHandSide, double tolerance, int mostSteps) {
        double[] solution = new double[rightHandSide.length];
        double[] residual = rightHandSide.clone();
        double enough = tolerance * norm(residual);
        double[] direction = {};
        double[] image = {};
        double curvature = 0;
        for (int step = 0; step < mostSteps && (step == 0 || norm(residual) > enough); step++) {
            double[] next = cycle(residual);
            if (step > 0) {
                addMultiple(next, -dot(next, image) / curvature, direction);
            }
            direction = next;
            image = matrix.apply(direction);
            curvature = dot(direction, image);
            if (!(curvature > 0)) {
                break;
            }
            double length = dot(direction, residual) / curvature;
            addMultiple(solution, length, direction);
            addMultiple(residual, -length, image);
        }
        return solution;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static void addMultiple(double[] target, double factor, double[] added) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * added[i];
        }
    }
}
