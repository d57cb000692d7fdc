package org.shiftwave.solver.diagnostics;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.TravelTimes;
import org.shiftwave.solver.subject.Subject;

/**
 * Predicts an operator's error on the waves of one frequency, as if all elements were as large as the largest.
 *
 * @param operator the operator
 * @param times those of the mesh
 */
public record BandResolution(Operator operator, TravelTimes times) {
    /** The error of one transit from which a band draws a warning. It is about 0.2 dB. */
    public static final double LIMIT = 0.02;

    private static final int POINTS = 32;
    private static final int BISECTIONS = 40;

    /** Returns the relative error of a wave that has travelled for some time. */
    public double error(double frequency, double time) {
        double waveNumber = Math.PI * frequency * times.slowestEdge();
        return interpolationError(waveNumber) + speedError(waveNumber) * 2 * Math.PI * frequency * time;
    }

    private double interpolationError(double waveNumber) {
        return IntStream.range(0, POINTS)
                .mapToDouble(point ->
                        miss(waveNumber, (2 * point + 0.618) / POINTS - 1).abs())
                .max()
                .orElseThrow();
    }

    private static Complex wave(double angle) {
        return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    /** Returns the wave at a point, less its interpolant there. */
    private Complex miss(double waveNumber, double at) {
        double[] nodes = operator.nodes();
        double[] weights = operator.interpolation(at);
        Complex miss = wave(waveNumber * at);
        for (int node = 0; node < nodes.length; node++) {
            miss = miss.subtract(wave(waveNumber * nodes[node]).multiply(weights[node]));
        }
        return miss;
    }

    /** Takes the Rayleigh quotient of the wave's nodal values, with its true values on the faces. That errs on the safe side. */
    private double speedError(double waveNumber) {
        double[] nodes = operator.nodes();
        double[] weights = operator.weights();
        double[] left = operator.interpolation(-1);
        double[] right = operator.interpolation(1);
        Complex onTheLeft = miss(waveNumber, -1);
        Complex onTheRight = miss(waveNumber, 1);
        Complex[] values =
                Arrays.stream(nodes).mapToObj(node -> wave(waveNumber * node)).toArray(Complex[]::new);
        double mean = 0;
        for (int row = 0; row < nodes.length; row++) {
            Complex slope = onTheRight
                    .multiply(right[row])
                    .subtract(onTheLeft.multiply(left[row]))
                    .divide(weights[row]);
            int end = Math.min(nodes.length, row + operator.bandwidth() + 1);
            for (int column = Math.max(0, row - operator.bandwidth()); column < end; column++) {
                slope = slope.add(values[column].multiply(operator.derivative(row, column)));
            }
            mean += weights[row] / 2 * slope.abs() * slope.abs();
        }
        return waveNumber > 0 ? Math.abs(Math.sqrt(mean) / waveNumber - 1) : 0;
    }

    /** Says what a frequency is too high for, as a clause. */
    public String describe(double frequency) {
        int degree = operator.nodes().length - 1;
        return "at the frequency " + Numbers.brief(frequency) + " the element at "
                + Numbers.point(Doubles.toArray(times.place())) + " has "
                + Numbers.brief(degree / (frequency * times.slowestEdge()), 2) + " nodes to a wavelength at degree "
                + degree;
    }

    /** Says how to bring a frequency within the limit, as a sentence that ends with a cure of the caller's. */
    public String cure(double frequency, String other) {
        double holds = 0;
        double fails = frequency;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (holds + fails) / 2;
            if (error(middle, times.transit()) <= LIMIT) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        // Smaller elements leave the distance to travel as it is, so they must shrink by a little more.
        return "Lower " + Subject.RESPONSE.key("to") + " to " + Numbers.brief(0.95 * holds, 2)
                + ", or make the elements " + Numbers.brief(Math.ceil(Math.pow(frequency / holds, 1.15)))
                + " times smaller, as " + Subject.SPLIT + " does" + other + ".";
    }
}
