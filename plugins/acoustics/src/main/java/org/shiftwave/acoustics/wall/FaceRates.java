package org.shiftwave.acoustics.wall;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.WholeFace;

/**
 * The rates that the elements on a face can hold, in radians per unit of time.
 *
 * @param reach a pole up to this rate is no faster than the scheme's own modes, so it leaves the step alone
 * @param resolved the frequency of a wave at rest with five nodes to a wavelength
 */
record FaceRates(double reach, double resolved) {
    /** The scheme's fastest modes have about the rate at which a wave crosses the weight of a side's node. */
    private static final double SHARE_OF_FASTEST = 0.7;

    /** A fit needs poles above its band, which ends at this share of the reach. The mesh holds no wave beyond that. */
    private static final double SHARE_FITTED = 0.6;

    static FaceRates of(WholeFace face, Operator operator) {
        double inverseWeight = inverseWeight(operator);
        double[] speed = face.soundSpeed();
        double[] crossings = face.inverseWidth();
        Arrays.setAll(crossings, node -> crossings[node] * speed[node]);
        var range = Arrays.stream(crossings).summaryStatistics();
        return new FaceRates(
                rounded(SHARE_OF_FASTEST * inverseWeight * range.getMax()),
                rounded(2 * Math.PI / 5 * face.degree() * range.getAverage()));
    }

    /** Returns the largest thickness of the medium for which the nodes on a face stand. */
    static double thickness(WholeFace face, Operator operator) {
        return 1
                / (inverseWeight(operator)
                        * Arrays.stream(face.inverseWidth()).min().orElseThrow());
    }

    /** Returns an element's width over the weight of its trace, which is P (P + 1) for Gauss-Lobatto nodes. */
    private static double inverseWeight(Operator operator) {
        double[] trace = operator.interpolation(1);
        double[] weights = operator.weights();
        return IntStream.range(0, trace.length)
                .mapToDouble(i -> 2 * trace[i] * trace[i] / weights[i])
                .sum();
    }

    /** Rounds down to a quarter of an octave, so that similar faces share one fit. */
    private static double rounded(double rate) {
        return StrictMath.pow(2, Math.floor(4 * StrictMath.log(rate) / StrictMath.log(2) + 0.01) / 4);
    }

    /** Returns the highest frequency that a wall is fitted for. */
    double top() {
        return SHARE_FITTED * reach;
    }
}
