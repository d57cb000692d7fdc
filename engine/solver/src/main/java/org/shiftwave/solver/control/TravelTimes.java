package org.shiftwave.solver.control;

import java.util.List;
import org.shiftwave.api.Response;

/**
 * How long waves take on a mesh, from which follow the degree, the step and the end of a frequency response.
 *
 * @param transit the time to cross the box around the whole mesh
 * @param slowestEdge the longest time to pass along an element's edge, against the flow
 * @param place where that element is
 * @param elementsInALayer how many of the longest edges fit across the thinnest absorbing layer; infinite without layers
 */
public record TravelTimes(double transit, double slowestEdge, List<Double> place, double elementsInALayer) {
    /** However close the frequencies are, a sound is followed accurately for so many transits at most. */
    private static final double MOST_TRANSITS_FOLLOWED = 300;

    private static final double LEAST_TRANSITS_ALLOWED = 100;
    private static final double MOST_TRANSITS_ALLOWED = 5000;

    /**
     * Returns the time over which errors in phase add up. That is the life of the sharpest resonance that the response's
     * frequencies can show, or else one transit.
     */
    public double residence(Response response) {
        return Math.max(transit, Math.min(1 / (Math.PI * response.every()), MOST_TRANSITS_FOLLOWED * scale(response)));
    }

    /** Returns the time at which to give up on a sound that neither dies nor can be fitted. */
    public double latestEnd(Response response) {
        double wanted = Math.min(5 / response.every(), MOST_TRANSITS_ALLOWED * scale(response));
        return response.duration() + Math.max(LEAST_TRANSITS_ALLOWED * scale(response), wanted);
    }

    /** A resonator may be much smaller than the wave. */
    private double scale(Response response) {
        return transit + 1 / response.to();
    }
}
