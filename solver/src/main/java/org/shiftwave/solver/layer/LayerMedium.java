package org.shiftwave.solver.layer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.mesh.Sides;

/**
 * Refuses a medium that the layers cannot absorb. They are matched to a scalar b and a uniform, subsonic flow along one
 * axis. The flow far from a body is never quite that, so small departures pass.
 */
final class LayerMedium {
    private static final double TOLERANCE = 1e-9;

    /** The flow across the stream, and its variation within a layer, may be this share of the speed of sound. */
    private static final double SLIGHT = 0.03;

    private final int dimension;

    /** By side: the greatest value, and the greatest negative, of each component of a and then of the sound speed. */
    private final double[][] extremes;

    LayerMedium(int dimension) {
        this.dimension = dimension;
        extremes = new double[2 * dimension][2 * (dimension + 1)];
        Arrays.stream(extremes).forEach(own -> Arrays.fill(own, -Double.MAX_VALUE));
    }

    /** Checks one node of a side's layer. */
    void check(Face side, Medium medium, int point) {
        double b = medium.b(0, 0, point);
        double speed = Math.sqrt(b / medium.rho(point));
        int moving = 0;
        boolean scalar = true;
        for (int row = 0; row < dimension; row++) {
            moving += Math.abs(medium.shift(row, point)) > SLIGHT * speed ? 1 : 0;
            include(side, row, medium.shift(row, point));
            for (int column = 0; column < dimension; column++) {
                scalar &= Math.abs(medium.b(row, column, point) - (row == column ? b : 0)) <= TOLERANCE * b;
            }
        }
        include(side, dimension, speed);
        String fault = !scalar
                ? "b is not a scalar"
                : medium.machSquared(point) >= 1 - TOLERANCE
                        ? "the flow is not subsonic"
                        : moving > 1 ? "the flow is not along one axis" : "";
        if (!fault.isEmpty()) {
            throw refusal(fault, side, "at " + Numbers.point(medium.points().physicalPoint(point)));
        }
    }

    private void include(Face side, int quantity, double value) {
        double[] own = extremes[Sides.index(side)];
        own[2 * quantity] = Math.max(own[2 * quantity], value);
        own[2 * quantity + 1] = Math.max(own[2 * quantity + 1], -value);
    }

    /** Checks each layer as a whole. At rest the speed of sound may vary. It is collective. */
    void checkUniform(Cluster cluster) {
        for (Face side : Face.all(dimension)) {
            double[] own = extremes[Sides.index(side)];
            cluster.max(own);
            double speed = own[2 * dimension];
            boolean flows = IntStream.range(0, 2 * dimension).anyMatch(extreme -> own[extreme] > TOLERANCE * speed);
            for (int quantity = 0; speed > 0 && flows && quantity <= dimension; quantity++) {
                double spread = (own[2 * quantity] + own[2 * quantity + 1]) / speed;
                if (spread > 2 * SLIGHT) {
                    throw refusal(
                            "the flow is not uniform",
                            side,
                            "where " + (quantity < dimension ? "it" : "the speed of sound") + " varies by "
                                    + Numbers.brief(spread, 2) + " of the speed of sound");
                }
            }
        }
    }

    private static InputException refusal(String fault, Face side, String where) {
        return new InputException(
                "absorb",
                fault + " in the layer on " + side.key() + ", " + where
                        + "; a layer needs a scalar b and a uniform, subsonic flow along one axis",
                "Leave that face out of absorb.faces, or use equation.damping near it.");
    }
}
